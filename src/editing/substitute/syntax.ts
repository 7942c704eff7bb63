// The argument of `:substitute` and its kin (:help :s_flags).
import type { Editor } from '../../editor/editor';
import type { SubstituteFlags } from '../../editor/modes/search-state';
import { isLetter, skipBlanks, skipDigits, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import type { PatternSlot } from '../../navigation/search/last-pattern';
import { readPattern } from '../../navigation/search/patterns';

interface DelimitedPattern {
  readonly pattern: Bytes;
  /** Set by `\/`, `\?` and `\&`, which name a remembered pattern. */
  readonly slot?: PatternSlot;
  readonly delimiter: Bytes;
  /** Past the closing delimiter, or past the length if there is none. */
  readonly end: number;
}

interface SubstituteSyntax {
  /** Missing when the last substitution is repeated. */
  readonly given?: DelimitedPattern & { readonly replacement: Bytes };
  readonly flags: string;
  readonly count: Bytes;
  /** The index of the `|` before the next command, or the length. */
  readonly end: number;
  /** The end must be found in skipped code too, so an error is only noted. */
  readonly error?: VimError;
}

/** The `/pattern/` that starts the argument of `:substitute` and `:global`. */
export function readDelimited(text: Bytes, magic: boolean): DelimitedPattern | VimError {
  if (isLetter(text.charCodeAt(0))) return vimError('E146');
  if (text[0] === '\\') {
    if (!'/?&'.includes(text[1])) return vimError('E10');
    return { pattern: '', slot: text[1] === '&' ? 'substitute' : 'search', delimiter: text[1], end: 2 };
  }
  const { pattern, end } = readPattern(text, 1, text[0], magic);
  return { pattern, delimiter: text[0], end: end + 1 };
}

const isFlag = (code: number): boolean => 'cegiInp#lr'.includes(String.fromCharCode(code));

function skipReplacement(text: Bytes, from: number, delimiter: Bytes): number {
  let at = from;
  while (at < text.length && text[at] !== delimiter) at += text[at] === '\\' ? 2 : 1;
  return Math.min(at, text.length);
}

/** `takesPattern` is false for `:&` and `:~`. */
export function parseSubstitute(text: Bytes, magic: boolean, takesPattern: boolean): SubstituteSyntax {
  let given: SubstituteSyntax['given'];
  let at = 0;
  if (takesPattern && /^[^ \t0-9cegriIp|"]/.test(text)) {
    const head = readDelimited(text, magic);
    if (!('pattern' in head)) return { flags: '', count: '', end: text.length, error: head };
    at = skipReplacement(text, head.end, head.delimiter);
    const { pattern, slot, delimiter, end } = head;
    given = { pattern, slot, delimiter, end, replacement: text.slice(end, at++) };
  }
  const flags = text.slice(at, skipWhile(text, text[at] === '&' ? at + 1 : at, isFlag));
  const countStart = skipBlanks(text, at + flags.length);
  const count = text.slice(countStart, skipDigits(text, countStart));
  const rest = skipBlanks(text, countStart + count.length);
  if (text[rest] === '|' || text[rest] === '\n') return { given, flags, count, end: rest };
  const error = rest < text.length && text[rest] !== '"' ? vimError('E488b', text.slice(rest)) : undefined;
  return { given, flags, count, end: text.length, error };
}

/** The flags that some letters give. With 'edcompatible', `g` and `c` last until there is a new pattern. */
export function resolveFlags(editor: Editor, letters: string, isRepeat: boolean): SubstituteFlags {
  const { search } = editor;
  const options = editor.script.isVim9 ? { edcompatible: false, gdefault: false } : editor.options;
  const kept = options.edcompatible && !isRepeat ? { ...search.flags, all: false, confirm: false } : search.flags;
  const flags: SubstituteFlags = letters.startsWith('&')
    ? { ...kept }
    : {
        all: options.edcompatible ? kept.all : options.gdefault,
        confirm: options.edcompatible && kept.confirm,
        countOnly: false,
        failsQuietly: false,
        ignoreCase: undefined,
        print: '',
      };
  for (const letter of letters) {
    if (letter === 'g') flags.all = !flags.all;
    else if (letter === 'c') flags.confirm = !flags.confirm;
    else if (letter === 'e') flags.failsQuietly = !flags.failsQuietly;
    else if (letter === 'n') flags.countOnly = true;
    else if (letter === 'i' || letter === 'I') flags.ignoreCase = letter === 'i';
    else if ('p#l'.includes(letter)) flags.print += letter;
  }
  if (flags.countOnly) flags.confirm = false;
  return flags;
}
