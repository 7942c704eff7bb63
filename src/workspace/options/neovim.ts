// Neovim's options that its users' vimrcs set. They exist only in a workbench, and `:set all` leaves them out.
import type { Editor } from '../../editor/editor';
import { EXTRAS } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { vimError, type VimError } from '../../text/errors';

const DEFAULTS = { inccommand: 'nosplit', shada: "!,'100,<50,s10,h", shadafile: '' };
const SHORT_NAMES: ReadonlyMap<Bytes, NeovimOption> = new Map([
  ['icm', 'inccommand'],
  ['sd', 'shada'],
  ['sdf', 'shadafile'],
]);

type NeovimOption = keyof typeof DEFAULTS;

export function neovimOption({ workbench }: Editor, name: Bytes): NeovimOption | undefined {
  return workbench && (Object.hasOwn(DEFAULTS, name) ? (name as NeovimOption) : SHORT_NAMES.get(name));
}

export const neovimValue = ({ options }: Editor, name: NeovimOption): Bytes =>
  options[EXTRAS].neovim.get(name) ?? DEFAULTS[name];

/** `operator` is that of `:set`, before the `=`. With no value it gets its default. */
export function setNeovimOption(
  editor: Editor,
  name: NeovimOption,
  given = DEFAULTS[name],
  operator = '',
): VimError | undefined {
  const others = neovimValue(editor, name)
    .split(',')
    .filter((item) => item !== given && item !== '' && operator !== '');
  const value = (operator === '-' ? others : operator === '^' ? [given, ...others] : [...others, given]).join();
  if (name === 'inccommand' && !/^((no)?split)?$/.test(value)) return vimError('E474');
  editor.options[EXTRAS].neovim.set(name, value);
  return undefined;
}
