import { BOUND_KEYS, type BoundKey, commandOf, contextOf } from '../../src/vscode/protocol/bound-keys';
import { all, workbenchBindings } from './workbench-keys';

const IN_EDITOR = 'editorTextFocus && !vim.inactive && !inDebugRepl';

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

export const keybindings = () => [
  { key: 'ctrl+z', mac: 'cmd+z', command: 'vim.undo', when: IN_EDITOR },
  { key: 'ctrl+shift+z', mac: 'cmd+shift+z', command: 'vim.redo', when: IN_EDITOR },
  ...pasteBindings('shift+insert', '!isMac'),
  ...pasteBindings('cmd+v', 'isMac'),
  // Markdown's preview has this key.
  pasteBindings('ctrl+shift+v', '!isMac && !(editorLangId =~ /^(markdown|prompt|instructions|chatagent|skill)$/)')[1],
  ...BOUND_KEYS.flatMap(bindingsOf),
  ...workbenchBindings(),
];
