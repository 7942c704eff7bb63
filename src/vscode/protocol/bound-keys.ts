// The keys that can't come through `type`. `npm run generate` writes package.json's keybindings from this table.
//
// No `when` clause names the Vim mode: contexts reach the window late, and a key that slipped past us would overtake
// the ones that we hold. For the same reason the usual keys hang on contexts that are off until they are set.
import { type Aid, AIDS_OF_KEYS, OPTION_CHARACTER } from './aids';

export interface BoundKey {
  /** In Vim's notation. */
  readonly notation: string;
  /** In VS Code's. */
  readonly binding: string;
  /**
   * 'mapped' keys stay VS Code's until a mapping or `vim.handleKeys` asks for them. So do 'ordered' ones, but they pass
   * through the worker to their aid, so that they wait their turn.
   */
  readonly taken: 'always' | 'ordered' | 'mapped';
  /** When VS Code keeps the key all the same. */
  readonly unless?: string;
  readonly aids: readonly Aid[];
}

/** Another's suggestion that Tab accepts in any mode: VS Code's next edit, or Cursor's. */
const TAB_IS_WANTED =
  'cpp.shouldAcceptTab || inlineEditIsVisible && (tabShouldAcceptInlineEdit || tabShouldJumpToInlineEdit) && !suggestWidgetVisible';

const NAMES: Record<string, string> = {
  escape: 'Esc',
  enter: 'CR',
  tab: 'Tab',
  backspace: 'BS',
  delete: 'Del',
  insert: 'Insert',
  space: 'Space',
  home: 'Home',
  end: 'End',
  pageup: 'PageUp',
  pagedown: 'PageDown',
  left: 'Left',
  right: 'Right',
  up: 'Up',
  down: 'Down',
  '\\': 'Bslash',
};
const MODIFIERS: Record<string, string> = { ctrl: 'C-', shift: 'S-', alt: 'M-', cmd: 'D-' };

function key(binding: string, taken: BoundKey['taken'], rest: Partial<BoundKey> = {}): BoundKey {
  const parts = binding.split('+');
  const name = parts.pop()!;
  const modifiers = parts.map((part) => MODIFIERS[part]).join('');
  const aids = AIDS_OF_KEYS[binding] ?? (parts.includes('alt') && name.length === 1 ? OPTION_CHARACTER : []);
  return { notation: `<${modifiers}${NAMES[name] ?? name.replace(/^f(?=\d)/, 'F')}>`, binding, taken, aids, ...rest };
}

const each = (prefix: string, names: string, taken: BoundKey['taken']): BoundKey[] =>
  names.split(' ').map((name) => key(prefix + name, taken));

const LETTERS = [...'abcdefghijklmnopqrstuvwxyz'].join(' ');
const FUNCTION_KEYS = Array.from({ length: 12 }, (_, index) => `f${index + 1}`).join(' ');
const ARROWS = 'left right up down';

export const BOUND_KEYS: readonly BoundKey[] = [
  key('tab', 'always', { unless: `editorTabMovesFocus || ${TAB_IS_WANTED}` }),
  key('shift+tab', 'always', { unless: 'editorTabMovesFocus' }),
  key('ctrl+6', 'always', { notation: '<C-^>' }),
  key('shift+backspace', 'always', { notation: '<BS>' }),
  ...each('', `escape enter backspace delete insert home end pageup pagedown ${ARROWS}`, 'always'),
  ...each('ctrl+', 'a b c d e f g h i j k l m n o p q r t u v w x y [ ] \\ left right home end', 'always'),
  ...each('shift+', `${ARROWS} home end`, 'ordered'),
  ...each('ctrl+', 'backspace delete shift+left shift+right', 'ordered'),
  ...each('ctrl+', 's z space enter tab up down pageup pagedown / - = , . ;', 'mapped'),
  ...each('shift+', `enter space insert delete ${FUNCTION_KEYS}`, 'mapped'),
  ...each('alt+', `${LETTERS} 0 1 2 3 4 5 6 7 8 9 ${ARROWS} enter backspace , . / - = [ ]`, 'mapped'),
  ...each('ctrl+shift+', `${LETTERS} up down tab`, 'mapped'),
  ...each('shift+alt+', LETTERS, 'mapped'),
  ...each('cmd+', `${LETTERS} /`, 'mapped'),
  ...each('', FUNCTION_KEYS, 'mapped'),
  ...each('ctrl+', FUNCTION_KEYS, 'mapped'),
];

/** VSCodeVim's ids, by which people remove bindings. */
export function commandOf({ binding }: BoundKey): string {
  const odd: Record<string, string> = { 'ctrl+l': 'navigateCtrlL', 'ctrl+q': 'winCtrlQ' };
  return `extension.vim_${odd[binding] ?? binding}`;
}

/** `vim.use<C-x>` says that a key is ours, and `vim.pass<C-x>` that it isn't. A context's name can't have a `=` in it. */
export const contextOf = (kind: 'use' | 'pass', { notation }: BoundKey): string =>
  `vim.${kind}${notation.replace('=', 'Equal')}`;
