// Settings name keys loosely: in any letter case, with or without brackets, and as `ctrl+x` or `<C-x>`.
import { BOUND_KEYS } from './bound-keys';

const MODIFIERS: Readonly<Record<string, string>> = {
  c: 'C',
  ctrl: 'C',
  control: 'C',
  s: 'S',
  shift: 'S',
  a: 'M',
  alt: 'M',
  m: 'M',
  meta: 'M',
  d: 'D',
  cmd: 'D',
};

const NAMES = new Map([
  ...[
    'Esc',
    'CR',
    'NL',
    'Tab',
    'BS',
    'Del',
    'Insert',
    'Space',
    'Home',
    'End',
    'PageUp',
    'PageDown',
    'Left',
    'Right',
    'Up',
    'Down',
    'Leader',
    'LocalLeader',
    'Nop',
    'Bar',
    'Bslash',
    'lt',
  ]
    .concat(Array.from({ length: 12 }, (_, index) => `F${index + 1}`))
    .map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries({ escape: 'Esc', enter: 'CR', return: 'CR', backspace: 'BS', delete: 'Del' }),
  ...Object.entries({ ' ': 'Space', '\n': 'CR', '\r': 'CR', '\t': 'Tab', '<': 'lt', '|': 'Bar', '\\': 'Bslash' }),
]);

/** One key in Vim's notation, safe to put in a `:map` command. Undefined if it names none. */
export function notationOf(written: string): string | undefined {
  // A keyboard sends an accented letter as one character, however the file spells it.
  const bare = written.replace(/^<(.+)>$/s, '$1').replace(/.\p{M}+/gu, (letter) => letter.normalize());
  const [, prefix, base] = /^((?:[a-z]+[-+](?=.))*)(.+)$/is.exec(bare) ?? [];
  if (base === undefined) return undefined;
  const modifiers = prefix
    .split(/[-+]/)
    .filter(Boolean)
    .map((word) => MODIFIERS[word.toLowerCase()]);
  const name = NAMES.get(base.toLowerCase());
  if (modifiers.some((modifier) => typeof modifier !== 'string') || (!name && !/^[^\0-\x1f]$/u.test(base)))
    return undefined;
  if (modifiers.length === 0) return name ? `<${name}>` : base;
  const ordered = [...'CSMD'].filter((modifier) => modifiers.includes(modifier));
  return `<${ordered.join('-')}-${name ?? base.toLowerCase()}>`;
}

/** The bound key that a setting means. Ctrl+6 is Vim's CTRL-^. */
export const boundKeysNamed = (written: string) =>
  BOUND_KEYS.filter(({ notation, binding }) => [notation, notationOf(binding)].includes(notationOf(written)));
