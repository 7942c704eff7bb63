// `:sort` and `:uniq`, which compare lines by the same keys (:help sorting).
import { moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { reportLineCount } from '../../display/reports/report';
import { resolvePattern } from '../../navigation/search/last-pattern';
import { compileTyped, skipPattern } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import { asciiLower, isBlank, isDigit, isHexDigit, isLetter, skipBlanks } from '../../text/ascii';
import { byteOrder } from '../../text/byte-order';
import { type Bytes, isAscii, toUnicode } from '../../text/bytes';
import { toLower } from '../../text/case';
import { type VimError, vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import type { LineRange } from '../../text/position';
import { scanFloat, scanNumber } from '../../values/numbers';
import type { VimNumber } from '../../values/value';

interface Syntax {
  readonly flags: string;
  readonly pattern: Bytes | undefined;
  readonly end: number;
  readonly error?: VimError;
}

const SORT_FLAGS = 'bfilnorux';
const UNIQ_FLAGS = 'ilru';

const NUMBER_KINDS = {
  n: { base: 10, isDigit },
  o: { base: 8, isDigit },
  x: { base: 16, isDigit: isHexDigit },
  b: { base: 2, isDigit: (code: number) => code === 48 || code === 49 },
} as const;

function parse(text: Bytes, allowed: string): Syntax {
  let flags = '';
  let pattern: Bytes | undefined;
  const failure = (error: VimError): Syntax => ({ flags, pattern, end: text.length, error });
  for (let at = 0; at < text.length && text[at] !== '"'; at++) {
    const char = text[at];
    if (char === '|' || char === '\n') return { flags, pattern, end: at };
    if (allowed.includes(char)) flags += char;
    else if (isBlank(text.charCodeAt(at))) continue;
    else if (isLetter(text.charCodeAt(at)) || pattern !== undefined) return failure(vimError('E475', text.slice(at)));
    else {
      const end = skipPattern(text, at + 1, char, true);
      if (end === text.length) return failure(vimError('E654', text.slice(at + 1)));
      pattern = text.slice(at + 1, end);
      at = end;
    }
  }
  return { flags, pattern, end: text.length };
}

/** The part of each line that counts: what follows the match, or with `r` the match. `unmatched` gives that of a line with no match. */
function keyTexts(
  editor: Editor,
  lines: Bytes[],
  { flags, pattern }: Syntax,
  unmatched: (line: Bytes) => Bytes,
): Bytes[] {
  if (pattern === undefined) return lines;
  const regex = compileTyped(editor, resolvePattern(editor, pattern).text, { magic: true });
  const scope = new EditorScope(editor);
  const usesMatch = flags.includes('r');
  return lines.map((line) => {
    checkInterrupt(scope.interrupt);
    const match = regex.matchText(line, 0, scope);
    return !match ? unmatched(line) : usesMatch ? match.group(0) : line.slice(match.end);
  });
}

/** The flag `i` folds only ASCII. */
const foldAscii = (text: Bytes): Bytes => (isAscii(text) ? toLower(text) : asciiLower(text));

/** A line with no number goes before all that have one. */
function numberKey(text: Bytes, kind: keyof typeof NUMBER_KINDS | 'f'): VimNumber {
  if (kind === 'f') {
    const start = skipBlanks(text);
    const from = text[start] === '+' ? skipBlanks(text, start + 1) : start;
    return from === text.length ? -Number.MAX_VALUE : scanFloat(text, from).value || 0;
  }
  const { base, isDigit } = NUMBER_KINDS[kind];
  let start = 0;
  while (start < text.length && !isDigit(text.charCodeAt(start))) start++;
  // A minus sign at the end of a line with no digits counts as zero.
  if (start === text.length && text.endsWith('-')) return 0;
  return start === text.length
    ? -Infinity
    : scanNumber(text, text[start - 1] === '-' ? start - 1 : start, { base }).value;
}

/** For the flag `l`: undefined where the locale is "C", which orders bytes. */
function collation({ variables }: Editor): ((a: Bytes, b: Bytes) => number) | undefined {
  const language = /^[a-z]{2,3}(?=[_.@]|$)/.exec(String(variables.get('collate')));
  const collator = language && new Intl.Collator(language[0]);
  return collator ? (a, b) => collator.compare(toUnicode(a), toUnicode(b)) : undefined;
}

/** Lines with equal keys keep their order. */
function sortedBy<Key>(lines: Bytes[], keys: Key[], compare: (a: Key, b: Key) => number): Bytes[] {
  const order = lines.map((_, index) => index);
  return order.sort((a, b) => compare(keys[a], keys[b])).map((index) => lines[index]);
}

const ascending = <Key>(a: Key, b: Key): number => (a < b ? -1 : a > b ? 1 : 0);

/** Whole numbers that are small enough are each joined with their line's index, for the native sort of plain numbers. */
function sortedByNumber(lines: Bytes[], keys: VimNumber[]): Bytes[] {
  const { length } = lines;
  const limit = Math.floor(2 ** 51 / length);
  const isSmall = (key: VimNumber) => key === -Infinity || (Number.isInteger(key) && key > -limit && key < limit);
  if (!keys.every(isSmall)) return sortedBy(lines, keys, ascending);
  const joined = new Float64Array(length);
  for (let index = 0; index < length; index++)
    joined[index] = Math.max(Number(keys[index]) + limit, 0) * length + index;
  joined.sort();
  return lines.map((_, index) => lines[joined[index] % length]);
}

function sorted(editor: Editor, lines: Bytes[], syntax: Syntax): Bytes[] {
  const { flags } = syntax;
  const kinds = [...flags.replace(/[^bfnox]/g, '')] as Parameters<typeof numberKey>[1][];
  if (kinds.length > 1) throw vimError('E474');
  const keys = keyTexts(editor, lines, syntax, () => '');
  if (kinds.length > 0)
    return sortedByNumber(
      lines,
      keys.map((key) => numberKey(key, kinds[0])),
    );
  const collate = flags.includes('l') ? collation(editor) : undefined;
  if (collate) return sortedBy(lines, keys, collate);
  const order = byteOrder(flags.includes('i') ? keys.map(foldAscii) : keys);
  return lines.map((_, index) => lines[order[index]]);
}

/** The marks in the lines that are dropped from the end of the range go, and so do those of the last that stays. */
function dropMarks({ buffer, modifiers }: Editor, { last }: LineRange, dropped: number): void {
  if (!modifiers.lockmarks) buffer.marks.spliced({ first: last - dropped, removed: dropped + 1, added: dropped + 1 });
}

/** A buffer whose lines come out the same is not modified. */
function store(editor: Editor, { first }: LineRange, old: readonly Bytes[], lines: readonly Bytes[]): void {
  if (lines.length !== old.length || lines.some((line, index) => line !== old[index])) {
    editor.buffer.replaceLines(first, old.length, lines);
    editor.buffer.properties.remove({ first, last: first + lines.length - 1 });
    reportLineCount(editor, lines.length - old.length);
  } else editor.buffer.saveForUndo({ first, last: first + old.length - 1 });
  moveToFirstNonBlank(editor.window, Math.min(first, editor.buffer.lineCount));
}

const SYNTAX = { range: { unit: 'lines', default: 'all' }, bang: true, modifies: true } as const;

export const sort = exCommand({
  ...SYNTAX,
  names: ['sor[t]'],
  summary: 'Sort the lines in [range], as text or by a number, on all of each line or on what /{pattern}/ picks.',
  argument: { ends: (text) => parse(text, SORT_FLAGS).end },
  run(editor, { argument, range, bang }) {
    const syntax = parse(argument, SORT_FLAGS);
    if (range.first === range.last) return;
    if (syntax.error) throw syntax.error;
    const old = editor.buffer.lines(range);
    let lines = sorted(editor, old, syntax);
    if (bang) lines.reverse();
    if (syntax.flags.includes('u')) {
      const keys = syntax.flags.includes('i') ? lines.map(foldAscii) : lines;
      lines = lines.filter((_, index) => keys[index] !== keys[index - 1]);
    }
    if (lines.length < old.length) dropMarks(editor, range, old.length - lines.length);
    store(editor, range, old, lines);
  },
});

export const uniq = exCommand({
  ...SYNTAX,
  names: ['uni[q]'],
  summary:
    'Keep one of each run of equal lines in [range]; with u only lines that have no twin, with ! only those that do.',
  argument: { ends: (text) => parse(text, UNIQ_FLAGS).end },
  run(editor, { argument, range, bang }) {
    const syntax = parse(argument, UNIQ_FLAGS);
    if (range.first === range.last) return;
    if (syntax.error) throw syntax.error;
    const old = editor.buffer.lines(range);
    const texts = keyTexts(editor, old, syntax, (line) => line);
    const keys = syntax.flags.includes('i') ? texts.map(foldAscii) : texts;
    const isKept = (_: Bytes, index: number): boolean => {
      const isRepeated = keys[index] === keys[index + 1];
      return keys[index] !== keys[index - 1] && (bang ? isRepeated : !(isRepeated && syntax.flags.includes('u')));
    };
    const lines = old.filter(isKept);
    dropMarks(editor, range, Math.min(old.length - lines.length, range.last - 1));
    store(editor, range, old, lines);
  },
});
