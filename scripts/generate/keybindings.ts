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

export const keybindings = () => [
  { key: 'ctrl+z', mac: 'cmd+z', command: 'vim.undo', when: IN_EDITOR },
  { key: 'ctrl+shift+z', mac: 'cmd+shift+z', command: 'vim.redo', when: IN_EDITOR },
  ...BOUND_KEYS.flatMap(bindingsOf),
  ...Object.entries(LIST_KEYS).map(([key, command]) => ({ key, command, when: IN_LIST })),
];
