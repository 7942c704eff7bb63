import { BOUND_KEYS, type BoundKey, commandOf } from '../../src/vscode/protocol/bound-keys';

const IN_EDITOR = 'editorTextFocus && !vim.inactive && !inDebugRepl';
const IN_LIST = 'listFocus && !inputFocus && !vim.inactive';

function bindingsOf(bound: BoundKey) {
  const { binding: key, notation, taken, unless, aids = {} } = bound;
  const exceptions = unless?.split(' || ').map((context) => `!${context}`) ?? [];
  const when = [IN_EDITOR, taken === 'always' ? `!vim.pass${notation}` : `vim.use${notation}`, ...exceptions].join(
    ' && ',
  );
  const command = commandOf(bound);
  return [
    { key, command, when },
    ...Object.entries(aids).map(([aid, state]) => ({ key, command, when: `${when} && ${state}`, args: { aid } })),
  ];
}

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
  ...BOUND_KEYS.flatMap(bindingsOf),
  ...windowBindings(),
  ...Object.entries(LIST_KEYS).map(([key, command]) => ({ key, command, when: IN_LIST })),
];
