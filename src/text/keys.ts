// Keys in Vim's own encoding, which scripts can see. A key is one code point, or 0x80 and two bytes, after an optional
// prefix that holds modifiers. In a run of keys, a 0x80 inside a code point is escaped; in a single key it is not.
import { asciiLower, isAsciiUpper, isLetter, isWordByte } from './ascii';
import type { Bytes } from './bytes';
import { codePointAt, codePointLength, encodeCodePoint, sequenceLength } from './utf8';

/** The keys that commands name. Any other is `parseKeys('<F5>')`, and a control key is also `control('w')`. */
export const Key = {
  Nul: '\x80\xffX',
  Tab: '\t',
  NL: '\n',
  CR: '\r',
  Esc: '\x1b',
  CtrlC: '\x03',
  CtrlV: '\x16',
  BS: '\x80kb',
  Del: '\x80kD',
  Insert: '\x80kI',
  Up: '\x80ku',
  Down: '\x80kd',
  Left: '\x80kl',
  Right: '\x80kr',
  Home: '\x80kh',
  End: '\x80@7',
  PageUp: '\x80kP',
  PageDown: '\x80kN',
  Help: '\x80%1',
  Undo: '\x80&8',
  ShiftTab: '\x80kB',
  ShiftUp: '\x80\xfd\x04',
  ShiftDown: '\x80\xfd\x05',
  ShiftLeft: '\x80#4',
  ShiftRight: '\x80%i',
  ShiftHome: '\x80#2',
  ShiftEnd: '\x80*7',
  CtrlLeft: '\x80\xfdU',
  CtrlRight: '\x80\xfdV',
  CtrlHome: '\x80\xfdW',
  CtrlEnd: '\x80\xfdX',
  PasteStart: '\x80PS',
  PasteEnd: '\x80PE',
  /** Does nothing, and ends the wait for a key. */
  Ignore: '\x80\xfd5',
  /** Does nothing. */
  Nop: '\x80\xfda',
  /** Follows a Visual mapping that was used in Select mode, to go back to Select mode. */
  Select: '\x80\xf5X',
  /** Opens the command-line window from the command line, whatever 'cedit' is. */
  CommandWindow: '\x80\xfdT',
  /** Starts completion in the command line, for `wildtrigger()`. */
  Wildcard: '\x80\xfdl',
  Cmd: '\x80\xfdg',
  ScriptCmd: '\x80\xfdh',
  Plug: '\x80\xfdS',
  SNR: '\x80\xfdR',
  CursorHold: '\x80\xfd`',
  FocusGained: '\x80\xfdb',
  FocusLost: '\x80\xfdc',
} as const;

/** The bits of `getcharmod()`. */
export const Modifier = { Shift: 2, Ctrl: 4, Alt: 8, Meta: 16, Clicks: 96, Command: 128 } as const;

const SPECIAL = 0x80;
const MODIFIER_PREFIX = '\x80\xfc';
const ESCAPED_SPECIAL = '\x80\xfeX';

const extra = (code: number): Bytes => `\x80\xfd${String.fromCharCode(code)}`;
const series = (count: number, entry: (index: number) => [string, Bytes]) =>
  Array.from({ length: count }, (_, index) => entry(index));
const run = (names: string, first: number) => names.split(' ').map((name, index) => [name, extra(first + index)]);

const FUNCTION_KEYS = series(37, (index) => [
  `F${index + 1}`,
  index < 10 ? `\x80k${'123456789;'[index]}` : `\x80F${'123456789ABCDEFGHIJKLMNOPQR'[index - 10]}`,
]);

/** Of two names for one key, the first is the one that is shown. */
export const KEY_NAMES = [
  ...(
    'Nul Tab NL CR Esc BS Del Insert Up Down Left Right Home End PageUp PageDown Help Undo PasteStart PasteEnd ' +
    'Ignore Cmd ScriptCmd Plug SNR CursorHold FocusGained FocusLost'
  )
    .split(' ')
    .map((name) => [name, Key[name as keyof typeof Key]]),
  ...FUNCTION_KEYS,
  ...'kHome - kPageUp kEnd kPageDown kPlus kMinus kDivide kMultiply kEnter kPoint k0 k1 k2 k3 k4 k5 k6 k7 k8 k9'
    .split(' ')
    .map((name, index) => [name, `\x80K${'123456789ABCDEFGHIJKL'[index]}`])
    .filter(([name]) => name !== '-'),
  ...run('LeftMouse LeftDrag LeftRelease MiddleMouse MiddleDrag MiddleRelease RightMouse RightDrag RightRelease', 44),
  ...run('LeftMouseNM LeftReleaseNM', 69),
  ...run('ScrollWheelUp ScrollWheelDown ScrollWheelRight ScrollWheelLeft kInsert kDel xCSI', 75),
  ...run('MouseDown MouseUp', 75),
  ...run('X1Mouse X1Drag X1Release X2Mouse X2Drag X2Release Drop', 89),
  ...Object.entries({ MouseMove: extra(100), Mouse: '\x80\xfbX', Space: ' ', lt: '<', Bslash: '\\', Bar: '|' }),
  ...Object.entries({ NewLine: '\n', LineFeed: '\n', LF: '\n', Return: '\r', Enter: '\r', CSI: '\xc2\x9b' }),
  ...Object.entries({ Delete: Key.Del, Ins: Key.Insert, BackSpace: Key.BS, zHome: Key.Home, zEnd: Key.End }),
  ...(['Up', 'Down', 'Left', 'Right', 'Home', 'End'] as const).map((name) => [`x${name}`, Key[name]]),
  ...FUNCTION_KEYS.slice(0, 4).map(([name, key]) => [`x${name}`, key]),
].map(([name, key]): readonly [name: string, key: Bytes] => [name, key]);

const BY_NAME = new Map(KEY_NAMES.map(([name, key]) => [asciiLower(name), key]));
const NAME_OF = new Map([...KEY_NAMES].reverse().map(([name, key]) => [key, name]));

/** Keys that have a code of their own with a modifier. */
const COMBINED: readonly (readonly [combined: Bytes, modifier: number, base: Bytes])[] = [
  ...(['Tab', 'Up', 'Down', 'Left', 'Right', 'Home', 'End'] as const).map(
    (name) => [Key[`Shift${name}`], Modifier.Shift, Key[name]] as const,
  ),
  ...(['Left', 'Right', 'Home', 'End'] as const).map((name) => [Key[`Ctrl${name}`], Modifier.Ctrl, Key[name]] as const),
  ...FUNCTION_KEYS.map(([, key], index) => [extra(6 + index), Modifier.Shift, key] as const),
  ['\x80*4', Modifier.Shift, Key.Del],
  ['\x80#3', Modifier.Shift, Key.Insert],
  ['\x80#1', Modifier.Shift, Key.Help],
  ['\x80!3', Modifier.Shift, Key.Undo],
];

const MODIFIER_LETTERS: Readonly<Record<string, number>> = {
  m: Modifier.Alt,
  a: Modifier.Alt,
  t: Modifier.Meta,
  c: Modifier.Ctrl,
  s: Modifier.Shift,
  d: Modifier.Command,
  2: 32,
  3: 64,
  4: 96,
};

/** `control('w')` is CTRL-W. */
export const control = (letter: string): Bytes => String.fromCharCode(letter.charCodeAt(0) & 31);

/** False for a key that stands for a character. */
export const isSpecialKey = (key: Bytes): boolean => key.charCodeAt(0) === SPECIAL && key.length >= 3;

export const modifiersOf = (key: Bytes): number => (key.startsWith(MODIFIER_PREFIX) ? key.charCodeAt(2) : 0);
export const withoutModifiers = (key: Bytes): Bytes => (key.startsWith(MODIFIER_PREFIX) ? key.slice(3) : key);

const withModifiers = (key: Bytes, modifiers: number): Bytes =>
  modifiers === 0 ? key : MODIFIER_PREFIX + String.fromCharCode(modifiers) + key;

/** Reads the key at `at`, whether a 0x80 inside its code point is escaped or not. */
function keyAt(keys: Bytes, at: number): { key: Bytes; end: number } {
  const lead = keys.charCodeAt(at);
  if (lead === SPECIAL && at + 3 <= keys.length) {
    const key = keys.slice(at, at + 3);
    if (!key.startsWith(MODIFIER_PREFIX) || at + 3 === keys.length) return { key, end: at + 3 };
    const base = keyAt(keys, at + 3);
    if (base.key.startsWith(MODIFIER_PREFIX)) return base;
    return { key: key + base.key, end: base.end };
  }
  let key = keys[at];
  let end = at + 1;
  for (let left = sequenceLength(lead) - 1; left > 0; left--) {
    if ((keys.charCodeAt(end) & 0xc0) !== 0x80) return { key: keys[at], end: at + 1 };
    key += keys[end];
    end += keys.startsWith(ESCAPED_SPECIAL, end) ? 3 : 1;
  }
  return { key, end };
}

const STARTS_LONG_KEY = /[\0\x80-\xff]/;

/** The single keys in a run of keys. */
export function splitKeys(keys: Bytes): Bytes[] {
  if (!STARTS_LONG_KEY.test(keys)) return keys.split('');
  const result: Bytes[] = [];
  for (let at = 0; at < keys.length;) {
    const code = keys.charCodeAt(at);
    if (code < SPECIAL) {
      result.push(code === 0 ? Key.Nul : keys[at]);
      at++;
    } else {
      const { key, end } = keyAt(keys, at);
      result.push(key);
      at = end;
    }
  }
  return result;
}

export const firstKey = (keys: Bytes): Bytes => (keys.charCodeAt(0) === 0 ? Key.Nul : keyAt(keys, 0).key);

function escapeKey(key: Bytes): Bytes {
  const start = key.startsWith(MODIFIER_PREFIX) ? 3 : 0;
  if (key.length === 1 || isSpecialKey(key.slice(start))) return key === '\x80' ? ESCAPED_SPECIAL : key;
  return key.slice(0, start) + key.slice(start).replaceAll('\x80', ESCAPED_SPECIAL);
}

/** True if a text has only ASCII and special keys without modifiers. */
function isEscaped(text: Bytes): boolean {
  for (let at = 0; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code === SPECIAL && at + 3 <= text.length && text[at + 1] !== MODIFIER_PREFIX[1]) at += 2;
    else if (code === 0 || code >= SPECIAL) return false;
  }
  return true;
}

/** Text or single keys as a run of keys. Special keys stay as they are, and escaping twice does no harm. */
export const escapeKeys = (text: Bytes): Bytes =>
  text.includes('\x80') && !isEscaped(text) ? splitKeys(text).map(escapeKey).join('') : text;

export const unescapeKeys = (keys: Bytes): Bytes => keys.replaceAll(ESCAPED_SPECIAL, '\x80');

/** Folds modifiers into the key as far as a terminal would: CTRL with `a` is 0x01, and Alt sets the top bit. */
function combine(base: Bytes, given: number, simplify: boolean): Bytes {
  let modifiers = given;
  const isPlain = base.length === 1 && base !== Key.Tab;
  const combined = isPlain ? undefined : COMBINED.find(([, modifier, key]) => key === base && modifiers & modifier);
  if (combined) return withModifiers(combined[0], modifiers & ~combined[1]);
  if (base.length > 1) return withModifiers(base, modifiers);
  let code = base.charCodeAt(0);
  if (isLetter(code) && modifiers & (Modifier.Shift | Modifier.Ctrl)) {
    code &= ~32;
    const others = modifiers & ~Modifier.Shift;
    if (others === 0 || others === Modifier.Alt || others === Modifier.Meta) modifiers = others;
  }
  if (simplify && modifiers & Modifier.Ctrl && code >= 63 && code <= 95) {
    modifiers &= ~(isAsciiUpper(code) ? Modifier.Ctrl | Modifier.Shift : Modifier.Ctrl);
    code ^= 64;
    if (code === 0) return withModifiers(Key.Nul, modifiers);
  }
  if (simplify && modifiers & Modifier.Alt && !(modifiers & Modifier.Command) && code < 0x80) {
    modifiers &= ~Modifier.Alt;
    code |= 0x80;
  }
  return withModifiers(encodeCodePoint(code), modifiers);
}

/** A single key as a terminal without modifier reporting would send it. */
export function simplifyKey(key: Bytes): Bytes {
  const modifiers = modifiersOf(key);
  if (modifiers === Modifier.Ctrl && key.slice(3) === '6') return control('^');
  return modifiers === 0 || key.length === 3 ? key : combine(key.slice(3), modifiers, true);
}

function namedKey(name: Bytes): Bytes | undefined {
  const lower = asciiLower(name);
  const named = BY_NAME.get(lower);
  const number = named ? undefined : /^char-(0x[0-9a-f]+|0b[01]+|0o?[0-7]+|[0-9]+)$/.exec(lower)?.[1];
  if (number === undefined) return named;
  const code = Number(/^0[0-7]+$/.test(number) ? `0o${number}` : number);
  return code > 0 && code <= 0x7fffffff ? encodeCodePoint(code) : undefined;
}

interface NotationOptions {
  /** False keeps `<C-a>` and `<M-a>` as a modifier and a letter, as `<*C-a>` does. */
  readonly simplify?: boolean;
  /** In a double-quoted string, where the quote is written `<C-\">`. */
  readonly inString?: boolean;
}

/** The key named by the `<...>` whose `<` is at `at`, unescaped, and the index after its `>`. */
export function specialKeyAt(
  text: Bytes,
  at: number,
  { simplify = true, inString = false }: NotationOptions = {},
): { key: Bytes; end: number } | undefined {
  const isExact = text[at + 1] === '*';
  let start = at + (isExact ? 2 : 1);
  let modifiers = 0;
  for (; text[start + 1] === '-'; start += 2) {
    const modifier = MODIFIER_LETTERS[asciiLower(text[start])];
    if (modifier === undefined) return undefined;
    modifiers |= modifier;
  }
  if (modifiers !== 0 && inString && text.startsWith('\\">', start)) start++;
  else if (inString && text[start] === '"') return undefined;
  let end = start + codePointLength(text, start);
  let base: Bytes | undefined = text.slice(start, end);
  if (modifiers === 0 || text[end] !== '>') {
    for (end = start; isWordByte(text.charCodeAt(end)) || text[end] === '-';) end++;
    base = text[end] === '>' ? namedKey(text.slice(start, end)) : undefined;
  }
  if (base === undefined) return undefined;
  return { key: modifiers === 0 ? base : combine(base, modifiers, simplify && !isExact), end: end + 1 };
}

/** A run of keys from `<>` notation. A `<` that starts no name stands for itself. */
export function parseKeys(notation: Bytes, options?: NotationOptions): Bytes {
  let keys = '';
  let at = 0;
  for (let open = notation.indexOf('<'); open >= 0; open = notation.indexOf('<', at)) {
    const found = specialKeyAt(notation, open, options) ?? { key: '<', end: open + 1 };
    keys += notation.slice(at, open) + found.key;
    at = found.end;
  }
  return escapeKeys(keys + notation.slice(at));
}

function modifierNotation(modifiers: number): string {
  const clicks = (modifiers & Modifier.Clicks) >> 5;
  const shown = (letters: string) =>
    [...letters].map((letter) => (modifiers & MODIFIER_LETTERS[asciiLower(letter)] ? `${letter}-` : '')).join('');
  return shown('MTCS') + (clicks ? `${clicks + 1}-` : '') + shown('D');
}

/** One key in `<>` notation, brackets included even for a plain character. */
export function keyName(key: Bytes): Bytes {
  let modifiers = modifiersOf(key);
  let base = withoutModifiers(key);
  const combined = COMBINED.find(([code]) => code === base);
  if (combined) [modifiers, base] = [modifiers | combined[1], combined[2]];
  let name = NAME_OF.get(base);
  if (name === undefined && base.length === 1 && base < ' ') {
    modifiers |= Modifier.Ctrl;
    name = String.fromCharCode(base.charCodeAt(0) + 64);
  }
  name ??= isSpecialKey(base) ? `t_${base.slice(1)}` : base === '\x7f' ? '^?' : base;
  return `<${modifierNotation(modifiers)}${name}>`;
}

/** A run of keys in `<>` notation. `keytrans()` spells out spaces and `<`; the listing of mappings leaves `<`. */
export function keyNotation(keys: Bytes, { spaces = true, lessThan = true } = {}): Bytes {
  const show = (key: Bytes): Bytes => {
    if (key === ESCAPED_SPECIAL) return '\x80';
    const isNamed = isSpecialKey(key) || key < ' ' || (spaces && key === ' ') || (lessThan && key === '<');
    return isNamed ? keyName(key) : key;
  };
  return splitKeys(keys).map(show).join('');
}

/** The character that a key stands for, or undefined for a special key. NUL is a line feed, as in a buffer's line. */
export function keyText(key: Bytes): Bytes | undefined {
  if (!isSpecialKey(key)) return key;
  return key === Key.Nul ? '\n' : key === ESCAPED_SPECIAL ? '\x80' : undefined;
}

/** Whether a key is Alt with an ASCII character, which a terminal sends as a letter of Latin-1. */
export const isAltCharacter = (key: Bytes): boolean =>
  (modifiersOf(key) & Modifier.Alt) !== 0 && key.length === 4 && codePointAt(key, 3) < 0x80;
