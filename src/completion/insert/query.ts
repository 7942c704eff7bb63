// What is being completed, and finding it in lines of text.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { CompletionItem } from '../../editor/modes/completion';
import type { Editor } from '../../editor/editor';
import { skipBlanks, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { foldCase, toLower } from '../../text/case';
import { charClass, WORD_CLASS } from '../../text/char-class';
import type { CharSet } from '../../text/char-set';
import { fuzzyMatcher } from '../../text/fuzzy';
import { checkInterrupt } from '../../text/interrupt';
import type { Position } from '../../text/position';
import { charLength, codePointAt, previousCharStart } from '../../text/utf8';
import { lineErasedBackTo } from '../../editing/typing/characters';
import { hasOption, withCaseOf } from './items';

export interface Request {
  readonly start: Position;
  readonly text: Bytes;
  readonly direction: 1 | -1;
  /** `text` is a whole match already, and what follows it elsewhere is wanted. */
  readonly extends?: boolean;
  /** It counts only at the start of a line. */
  readonly startsLine?: boolean;
}

/** A match and the byte at which it was found. */
type Found = readonly [col: number, item: CompletionItem];

/** Finds the matches in one line; `next` gives the line after it. */
export type LineScanner = (text: Bytes, next: () => Bytes | undefined) => Found[];

const classAt = (text: Bytes, at: number, keywords: CharSet): number =>
  at < text.length ? charClass(codePointAt(text, at), keywords) : 0;

/** Where the keyword that ends at `end` starts; `end` if there is none. */
export function keywordStart(text: Bytes, end: number, keywords: CharSet): number {
  const kind = classAt(text, previousCharStart(text, end), keywords);
  let start = end;
  while (kind >= WORD_CLASS && start > 0 && classAt(text, previousCharStart(text, start), keywords) === kind)
    start = previousCharStart(text, start);
  return start;
}

function keywordEnd(text: Bytes, start: number, keywords: CharSet): number {
  const kind = classAt(text, start, keywords);
  let end = start;
  while (kind >= WORD_CLASS && classAt(text, end, keywords) === kind) end += charLength(text, end);
  return end;
}

function nextKeyword(text: Bytes, from: number, keywords: CharSet): number {
  let start = from;
  while (start < text.length && classAt(text, start, keywords) < WORD_CLASS) start += charLength(text, start);
  return start;
}

export function keywordsIn(text: Bytes, keywords: CharSet): [col: number, word: Bytes][] {
  const words: [number, Bytes][] = [];
  for (let start = nextKeyword(text, 0, keywords); start < text.length;) {
    const end = keywordEnd(text, start, keywords);
    words.push([start, text.slice(start, end)]);
    start = nextKeyword(text, end, keywords);
  }
  return words;
}

export class Query {
  readonly ignoresCase: boolean;
  private readonly folded: Bytes;
  private readonly fuzzy: ((text: Bytes) => unknown) | undefined;
  private readonly keywords: CharSet;

  constructor(
    private readonly editor: Editor,
    readonly request: Request,
    allowsFuzzy = true,
  ) {
    const { text } = request;
    const { ignorecase, smartcase } = editor.options;
    this.ignoresCase = ignorecase && (!smartcase || editor.buffer.options.infercase || toLower(text) === text);
    this.folded = this.fold(text);
    this.keywords = editor.buffer.keywords;
    const isFuzzy = allowsFuzzy && hasOption(editor.buffer, 'fuzzy') && text !== '' && !request.extends;
    this.fuzzy = isFuzzy ? fuzzyMatcher(text, true) : undefined;
  }

  accepts(word: Bytes): boolean {
    return this.fuzzy ? this.fuzzy(word) !== undefined : this.fold(word).startsWith(this.folded);
  }

  item(word: Bytes, spansLines = false): CompletionItem {
    const { options, buffer } = this.editor;
    const infers = options.ignorecase && buffer.options.infercase;
    return { word: infers ? withCaseOf(this.request.text, word) : word, ignoresCase: options.ignorecase, spansLines };
  }

  /** A word of one char is not worth completing, unless a keyword char of another script follows it. */
  readonly scanWords: LineScanner = (text, next) => {
    if (!this.fuzzy && !this.fold(text).includes(this.folded)) return [];
    if (this.request.extends) return this.continuations(text, next);
    const goesOn = (col: number): boolean => classAt(text, col + charLength(text, col), this.keywords) >= WORD_CLASS;
    const words = keywordsIn(text, this.keywords).filter(
      ([col, word]) => (this.fuzzy || goesOn(col)) && this.accepts(word),
    );
    // Going back with nothing typed, such a word hides the one that follows it.
    const isHidden = (index: number): boolean => {
      if (index === 0 || this.request.direction > 0 || this.request.text !== '') return false;
      const [before] = words[index - 1];
      return before + charLength(text, before) === words[index][0] && !isHidden(index - 1);
    };
    return words.filter((_, index) => !isHidden(index)).map(([col, word]) => [col, this.item(word)]);
  };

  readonly scanLines: LineScanner = (text, next) => {
    const line = trimBlanksStart(text);
    if (!this.request.extends) return line !== '' && this.accepts(line) ? [[0, this.item(line)]] : [];
    const following = this.fold(line) === this.folded ? next() : undefined;
    const word = this.editor.options.paste ? following : following && trimBlanksStart(following);
    return word ? [[0, { word }]] : [];
  };

  private fold(text: Bytes): Bytes {
    return this.ignoresCase ? foldCase(text) : text;
  }

  private continuations(text: Bytes, next: () => Bytes | undefined): Found[] {
    const { keywords, folded } = this;
    const haystack = this.fold(text);
    const found: Found[] = [];
    for (let at = haystack.indexOf(folded); at >= 0; at = haystack.indexOf(folded, at + 1)) {
      const end = at + folded.length;
      const isInsideWord = classAt(text, at, keywords) >= WORD_CLASS && keywordStart(text, at, keywords) < at;
      if (
        isInsideWord ||
        classAt(text, end, keywords) >= WORD_CLASS ||
        (this.request.startsLine && at !== skipBlanks(text))
      )
        continue;
      const more = end < text.length ? '' : this.firstWordOf(next() ?? '', text);
      const word = text.slice(at, keywordEnd(text, nextKeyword(text, end, keywords), keywords)) + more;
      if (word.length > folded.length) found.push([at, this.item(word, more !== '')]);
    }
    return found;
  }

  /** The first word of a line, with the space that joining it to `before` would add. */
  private firstWordOf(line: Bytes, before: Bytes): Bytes {
    const text = trimBlanksStart(line);
    const word = text.slice(0, keywordEnd(text, nextKeyword(text, 0, this.keywords), this.keywords));
    if (word === '' || word.startsWith(')')) return word;
    return (this.editor.options.joinspaces && /[.?!]$/.test(before) ? '  ' : ' ') + word;
  }
}

/** The matches in some lines, from the top. */
export function scanText(editor: Editor, lines: readonly Bytes[], scan: LineScanner): CompletionItem[] {
  return lines.flatMap((line, index) => {
    checkInterrupt(editor.host.interrupt);
    return scan(line, () => lines[index + 1]).map(([, item]) => item);
  });
}

/** The matches in the current buffer, as a search from the cursor meets them. The typed text itself is left out. */
export function scanAround(editor: Editor, buffer: TextBuffer, request: Request, scan: LineScanner): CompletionItem[] {
  const { start, direction } = request;
  const lines = buffer.lines();
  if (!request.extends) lines[start.line - 1] = lineErasedBackTo(editor, start.col);
  const before: [line: number, item: CompletionItem][] = [];
  const after: typeof before = [];
  lines.forEach((text, index) => {
    checkInterrupt(editor.host.interrupt);
    for (const [col, item] of scan(text, () => lines[index + 1])) {
      const order = index + 1 - start.line || col - start.col;
      if (order !== 0 || !request.extends) (order < 0 ? before : after).push([index + 1, item]);
    }
  });
  const met = [...after, ...before];
  if (direction < 0) met.reverse();
  if (hasOption(editor.buffer, 'nearest') && !hasOption(editor.buffer, 'fuzzy'))
    met.sort(([a], [b]) => Math.abs(a - start.line) - Math.abs(b - start.line));
  return met.map(([, item]) => item);
}
