// The two sides of a mapping and its modes, as the user writes them and as listings show them.
import type { Editor } from '../../editor/editor';
import { MapMode } from '../../editor/input/mappings';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { escapeKeys, Key, keyNotation, parseKeys, specialKeyAt } from '../../text/keys';

const { Normal, Visual, Select, Operator, Insert, CommandLine, Language, Terminal } = MapMode;

/** By the letter that starts a command's name. `:map` itself is the empty string, and `:map!` is `!`. */
export const MODES_BY_LETTER: Readonly<Record<string, number>> = {
  '': Normal | Visual | Select | Operator,
  '!': Insert | CommandLine,
  n: Normal,
  o: Operator,
  v: Visual | Select,
  x: Visual,
  s: Select,
  i: Insert,
  l: Language,
  c: CommandLine,
  t: Terminal,
};

/** The fewest letters that name some modes. */
export function modeLetters(modes: number): Bytes {
  let left = modes;
  let letters = '';
  for (const [letter, bits] of Object.entries(MODES_BY_LETTER)) {
    if ((left & bits) !== bits) continue;
    letters += letter || ' ';
    left &= ~bits;
  }
  return letters;
}

export interface Translation {
  /** A left-hand side, where `#1` is a function key. */
  readonly isLeft?: boolean;
  /** `<special>`: names apply whatever 'cpoptions' says. */
  readonly special?: boolean;
  readonly simplify?: boolean;
  /** The script that `<SID>` stands for; the running one by default. */
  readonly script?: number;
}

/** Whether a character takes the next one literally. */
export const isEscape = ({ options }: Editor, char: Bytes): boolean =>
  char === Key.CtrlV || (char === '\\' && !options.cpoptions.includes('B'));

/** Up to a `<`, a backslash or CTRL-V. */
const PLAIN_KEYS = /[^<\\\x16]*/y;

function nameAt(editor: Editor, text: Bytes, at: number, how: Translation): { key: Bytes; end: number } | undefined {
  const name = asciiLower(text.slice(at + 1, text.indexOf('>', at)));
  const end = at + name.length + 2;
  if (text[end - 1] !== '>') return undefined;
  if (name === 'sid') {
    const script = how.script ?? editor.script.origin().script;
    if (script <= 0) throw vimError('E81');
    const imported = /^\w+\.\w+/.exec(text.slice(end))?.[0];
    const full = imported && editor.script.qualify(imported);
    if (full && full !== imported) return { key: full.replace('<SNR>', Key.SNR), end: end + imported.length };
    return { key: `${Key.SNR}${script}_`, end };
  }
  if (name !== 'leader' && name !== 'localleader') return specialKeyAt(text, at, how);
  const leader = editor.variables.global.entries.get(`map${name}`);
  return { key: (typeof leader === 'object' ? '' : String(leader ?? '')) || '\\', end };
}

/** Keys from a side of a mapping, with `<Leader>`, `<SID>` and the escapes that 'cpoptions' allows. */
export function translateKeys(editor: Editor, text: Bytes, how: Translation = {}): Bytes {
  const usesNames = how.special || !editor.options.cpoptions.includes('<');
  const functionKey = how.isLeft && /^#\d/.test(text);
  let keys = functionKey ? parseKeys(`<F${text[1] === '0' ? 10 : text[1]}>`) : '';
  for (let at = functionKey ? 2 : 0; at < text.length;) {
    const named = usesNames && text[at] === '<' ? nameAt(editor, text, at, how) : undefined;
    if (named) {
      keys += named.key;
      at = named.end;
      continue;
    }
    if (isEscape(editor, text[at]) && (at + 1 < text.length || !how.isLeft)) at++;
    const start = at++;
    PLAIN_KEYS.lastIndex = at;
    if (PLAIN_KEYS.test(text)) at = PLAIN_KEYS.lastIndex;
    keys += text.slice(start, at);
  }
  return escapeKeys(keys);
}

/** A left-hand side with its modifiers kept, and as a terminal would send it if that differs. */
export function translateLeft(editor: Editor, text: Bytes, special = false): { exact: Bytes; simple?: Bytes } {
  const simple = translateKeys(editor, text, { isLeft: true, special });
  if (!/<\*?.-/.test(text)) return { exact: simple };
  const exact = translateKeys(editor, text, { isLeft: true, special, simplify: false });
  return exact === simple ? { exact } : { exact, simple };
}

export const translateRight = (editor: Editor, text: Bytes, how: Translation = {}): Bytes =>
  text.length === 5 && asciiLower(text) === '<nop>' ? '' : translateKeys(editor, text, how);

export const showLeft = (keys: Bytes): Bytes => keyNotation(keys, { lessThan: false });
export const showRight = (keys: Bytes): Bytes =>
  keys === '' ? '<Nop>' : keyNotation(keys, { spaces: false, lessThan: false });
