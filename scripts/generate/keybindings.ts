import { BOUND_KEYS, type BoundKey, commandOf, contextOf } from '../../src/vscode/protocol/bound-keys';

const IN_EDITOR = 'editorTextFocus && !vim.inactive && !inDebugRepl';
const IN_LIST = 'listFocus && !inputFocus && !vim.inactive';

const all = (...clauses: (string | undefined)[]): string => clauses.filter(Boolean).join(' && ');

/** A leading `^` leaves the key's default action to the browser. */
function bindingsOf(bound: BoundKey) {
  const { binding: key, taken, unless, aids } = bound;
  const command = commandOf(bound);
  const inEditor = all(IN_EDITOR, unless && `!(${unless})`);
  const [isUsed, isKept] = [contextOf('use', bound), `!${contextOf('pass', bound)}`];
  const plain = { key, command, when: all(inEditor, taken === 'always' ? isKept : isUsed) };
  const aided = aids.map((aid) => ({
    key,
    command: aid.role === 'character' ? `^${command}` : command,
    when: all(inEditor, taken === 'mapped' ? isUsed : isKept, aid.when),
    args: { aid: aid.command },
  }));
  return aids[0]?.when === '' ? aided : [plain, ...aided];
}

/** In a browser only the page's own paste has images and files, so there the key goes on to make one. */
const pasteBindings = (key: string, when: string) => [
  { key, command: 'vim.paste', when: all(IN_EDITOR, when, '!isWeb') },
  { key, command: '^vim.notePaste', when: all(IN_EDITOR, when, 'isWeb') },
];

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

/** Elsewhere in the workbench Ctrl+W would close the editor that the user means to go back to. A shell keeps the key. */
const OUTSIDE_EDITOR = '!editorTextFocus && !terminalFocus && !vim.inactive && !vim.pass<C-w>';
const IN_VIEW = '(sideBarFocus || panelFocus || auxiliaryBarFocus)';

/** The keys after CTRL-W, VS Code's command, and where. Later ones win. */
const WINDOW_KEYS: readonly (readonly [keys: string, command: string, where?: string])[] = [
  ['h ctrl+h left', 'navigateLeft'],
  ['j ctrl+j down', 'navigateDown'],
  ['k ctrl+k up', 'navigateUp'],
  ['l ctrl+l right', 'navigateRight'],
  ['w ctrl+w', 'focusNextGroup'],
  ['p ctrl+p', 'focusPreviousGroup'],
  ['w ctrl+w p ctrl+p', 'focusActiveEditorGroup', IN_VIEW],
  ['q c', 'closeActiveEditor', '!sideBarFocus && !panelFocus && !auxiliaryBarFocus'],
  ['q c', 'closeSidebar', 'sideBarFocus'],
  ['q c', 'closePanel', 'panelFocus'],
  ['q c', 'closeAuxiliaryBar', 'auxiliaryBarFocus'],
];

const windowBindings = () =>
  WINDOW_KEYS.flatMap(([keys, command, where]) =>
    keys.split(' ').map((key) => ({
      key: `ctrl+w ${key}`,
      command: `workbench.action.${command}`,
      when: where ? `${OUTSIDE_EDITOR} && ${where}` : OUTSIDE_EDITOR,
    })),
  );

export const keybindings = () => [
  { key: 'ctrl+z', mac: 'cmd+z', command: 'vim.undo', when: IN_EDITOR },
  { key: 'ctrl+shift+z', mac: 'cmd+shift+z', command: 'vim.redo', when: IN_EDITOR },
  ...pasteBindings('shift+insert', '!isMac'),
  ...pasteBindings('cmd+v', 'isMac'),
  // Markdown's preview has this key.
  pasteBindings('ctrl+shift+v', '!isMac && !(editorLangId =~ /^(markdown|prompt|instructions|chatagent|skill)$/)')[1],
  ...BOUND_KEYS.flatMap(bindingsOf),
  ...windowBindings(),
  ...Object.entries(LIST_KEYS).map(([key, command]) => ({ key, command, when: IN_LIST })),
];
