// The keys outside the text: in views, lists, menus, the terminal and a group with no editor. Later bindings win.
import { BOUND_KEYS, commandOf, contextOf } from '../../src/vscode/protocol/bound-keys';
import type { Part } from '../../src/face';

export const all = (...clauses: (string | false | undefined)[]): string => clauses.filter(Boolean).join(' && ');

const ACTIVE = '!vim.inactive';
const IN_LIST = `listFocus && !inputFocus && ${ACTIVE}`;
const IN_EXPLORER = `filesExplorerFocus && foldersViewVisible && ${IN_LIST}`;

/** `keys` has commas between them. */
const bind = (keys: string, command: string, when: string, args?: unknown) =>
  keys.split(', ').map((key) => ({ key, command, when, ...(args !== undefined && { args }) }));

const PARTS: Readonly<Record<Part, { readonly focus: string; readonly closer: string }>> = {
  sideBar: { focus: 'sideBarFocus', closer: 'closeSidebar' },
  panel: { focus: 'panelFocus', closer: 'closePanel' },
  secondarySideBar: { focus: 'auxiliaryBarFocus', closer: 'closeAuxiliaryBar' },
};
const IN_NO_PART = all(...Object.values(PARTS).map(({ focus }) => `!${focus}`));

/** Only the window knows which part has the focus, so the way out of each names it, for `CTRL-W p`. */
const leaving = (keys: string, action: string, when: string) =>
  Object.entries(PARTS).flatMap(([part, { focus }]) =>
    bind(keys, 'runCommands', all(focus, when), {
      commands: [`workbench.action.${action}`, { command: 'vim.noteReturn', args: part }],
    }),
  );

const LIST_KEYS = {
  j: 'list.focusDown',
  k: 'list.focusUp',
  h: 'list.collapse',
  l: 'list.select',
  o: 'list.toggleExpand',
  'g g': 'list.focusFirst',
  'shift+g': 'list.focusLast',
  'ctrl+d': 'list.focusPageDown',
  'ctrl+u': 'list.focusPageUp',
  '/': 'list.find',
};

const NOT_ROOT = '!explorerResourceIsRoot';
const WRITABLE = '!explorerResourceReadonly';

const explorerBindings = () => [
  ...bind('a', 'explorer.newFile', all(IN_EXPLORER, WRITABLE)),
  ...bind('shift+a', 'explorer.newFolder', all(IN_EXPLORER, WRITABLE)),
  ...bind('r', 'renameFile', all(IN_EXPLORER, NOT_ROOT, WRITABLE)),
  ...bind('d', 'deleteFile', all(IN_EXPLORER, NOT_ROOT, WRITABLE)),
  ...bind('d', 'moveFileToTrash', all(IN_EXPLORER, NOT_ROOT, WRITABLE, 'explorerResourceMoveableToTrash')),
  ...bind('y', 'filesExplorer.copy', all(IN_EXPLORER, NOT_ROOT)),
  ...bind('x', 'filesExplorer.cut', all(IN_EXPLORER, NOT_ROOT, WRITABLE)),
  ...bind('p', 'filesExplorer.paste', all(IN_EXPLORER, WRITABLE)),
];

const menuBindings = () =>
  [...'njpk'].flatMap((letter) => {
    const [key, isKept, isDown] = [`ctrl+${letter}`, all(ACTIVE, `!vim.pass<C-${letter}>`), 'nj'.includes(letter)];
    return [
      ...bind(key, `workbench.action.quickOpenSelect${isDown ? 'Next' : 'Previous'}`, all('inQuickOpen', isKept)),
      ...bind(key, `select${isDown ? 'Next' : 'Prev'}CodeAction`, all('codeActionMenuVisible', isKept)),
    ];
  });

/** The views that Esc leads back from, each while it has nothing of its own for the key to end. */
const IDLE_VIEWS = [
  "focusedView == 'workbench.explorer.fileView' && !inputFocus && !explorerResourceCut",
  "focusedView == 'outline' && !inputFocus",
  "focusedView == 'workbench.view.search' && !searchState && !replaceInputBoxFocus",
  "focusedView == 'workbench.scm' && !suggestWidgetVisible && !inlineSuggestionVisible && !editorHasSelection && !scmInputHasValidationMessage",
  "focusedView == 'workbench.panel.markers.view' && !inputFocus",
];

const escapeBindings = () =>
  leaving(
    'escape',
    'focusActiveEditorGroup',
    all(ACTIVE, '!vim.pass<Esc> && !treeFindOpen && !listMultiSelection', `(${IDLE_VIEWS.join(' || ')})`),
  );

/** Elsewhere in the workbench Ctrl+W would close the editor that the user means to go back to. A shell keeps the key. */
const OUTSIDE_EDITOR = `!editorTextFocus && !terminalFocus && ${ACTIVE} && !vim.pass<C-w>`;

/** The keys after CTRL-W, and VS Code's command for them in the editor area. In a part, it is the second if there is one. */
const WINDOW_KEYS: readonly (readonly [keys: string, action: string, inPart?: string])[] = [
  ['h ctrl+h left', 'navigateLeft'],
  ['j ctrl+j down', 'navigateDown'],
  ['k ctrl+k up', 'navigateUp'],
  ['l ctrl+l right', 'navigateRight'],
  ['w ctrl+w', 'focusNextGroup', 'focusActiveEditorGroup'],
  ['p ctrl+p', 'focusPreviousGroup', 'focusActiveEditorGroup'],
];

const afterCtrlW = (keys: string): string => `ctrl+w ${keys.replaceAll(' ', ', ctrl+w ')}`;

const windowBindings = () => [
  ...WINDOW_KEYS.flatMap(([keys, action, inPart = action]) => [
    ...bind(afterCtrlW(keys), `workbench.action.${action}`, OUTSIDE_EDITOR),
    ...leaving(afterCtrlW(keys), inPart, OUTSIDE_EDITOR),
  ]),
  ...bind(afterCtrlW('q c'), 'runCommands', all(OUTSIDE_EDITOR, IN_NO_PART), {
    commands: ['workbench.action.closeActiveEditor', 'workbench.action.focusActiveEditorGroup'],
  }),
  ...Object.values(PARTS).flatMap(({ focus, closer }) =>
    bind(afterCtrlW('q c'), `workbench.action.${closer}`, all(OUTSIDE_EDITOR, focus)),
  ),
];

const IN_TERMINAL = `terminalFocus && ${ACTIVE} && !vim.pass<C-Bslash>`;
const TERMINAL_EXIT = 'ctrl+\\ ctrl+n';

/** Vim's own way out of a terminal. Its first key reaches the shell when it is pressed twice. */
const terminalBindings = () => [
  ...leaving(TERMINAL_EXIT, 'focusActiveEditorGroup', IN_TERMINAL),
  ...bind(TERMINAL_EXIT, 'workbench.action.openPreviousRecentlyUsedEditor', all(IN_TERMINAL, 'terminalEditorFocus')),
  ...bind('ctrl+\\ ctrl+\\', 'workbench.action.terminal.sendSequence', IN_TERMINAL, { text: '\x1c' }),
];

/**
 * No context says that the focus is in the editor area, but `editorPartMultipleEditorGroups` has a value only there. That
 * leaves buttons elsewhere their Enter and Space.
 */
const IN_EMPTY_GROUP = `activeEditorGroupEmpty && editorPartMultipleEditorGroups =~ /^(true|false)$/ && !inputFocus && ${ACTIVE}`;
const IS_UNDER_WAY = "(vim.mode != 'Normal' || vim.command)";

/** The keys of a US keyboard, and what they type with Shift. VS Code finds them on other layouts. */
const PLAIN = "abcdefghijklmnopqrstuvwxyz0123456789`-=[]\\;',./";
const SHIFTED = 'ABCDEFGHIJKLMNOPQRSTUVWXYZ)!@#$%^&*(~_+{}|:"<>?';

/**
 * With no editor nothing is typed, so each character needs a binding. VS Code keeps its Ctrl keys, which open something,
 * and Esc, until a command is under way; there is no text here for a key that slips past to change.
 */
function emptyGroupBindings() {
  const character = (key: string, text: string) => bind(key, 'type', IN_EMPTY_GROUP, { text, isInEmptyGroup: true });
  const specials = BOUND_KEYS.filter(({ taken }) => taken === 'always').flatMap((key) => {
    const isShared = /^(ctrl\+(?!c$)|escape)/.test(key.binding);
    const isKept = all(`!${contextOf('pass', key)}`, key.binding.endsWith('tab') && '!editorTabMovesFocus');
    const when = all(IN_EMPTY_GROUP, isKept, isShared && IS_UNDER_WAY);
    return bind(key.binding, commandOf(key), when, { isInEmptyGroup: true });
  });
  return [
    ...character('space', ' '),
    ...[...PLAIN].flatMap((key, index) => [...character(key, key), ...character(`shift+${key}`, SHIFTED[index])]),
    ...specials,
  ];
}

export const workbenchBindings = () => [
  ...windowBindings(),
  ...Object.entries(LIST_KEYS).flatMap(([key, command]) => bind(key, command, IN_LIST)),
  ...explorerBindings(),
  ...menuBindings(),
  ...escapeBindings(),
  ...terminalBindings(),
  ...emptyGroupBindings(),
];
