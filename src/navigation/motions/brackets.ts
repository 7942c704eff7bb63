// Finding the other half of a bracket pair, a C comment or a preprocessor conditional (:help %).
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { checkInterrupt } from '../../text/interrupt';
import { rememberingLong } from '../../text/long-lines';
import type { Position } from '../../text/position';
import { charLength, codePointLength, lastCharStart, splitCodePoints } from '../../text/utf8';
import { lineCommentStart } from '../lexical/comments';
import { Walker } from './walker';

interface BracketSearch {
  /** The bracket to find, and the one that nests against it. */
  readonly wanted: Bytes;
  readonly nesting: Bytes;
  readonly forward: boolean;
  /** Only brackets that have a backslash before them count; otherwise only those that have none. */
  readonly escaped?: boolean;
  /** Quotes mean nothing, as with "%" in 'cpoptions'. */
  readonly ignoresQuotes?: boolean;
  /** Gives up after this many lines. */
  readonly maxLines?: number;
}

const [QUOTE, APOSTROPHE, BACKSLASH] = [0x22, 0x27, 0x5c];

function isEscaped(text: Bytes, col: number): boolean {
  let start = col;
  while (text[start - 1] === '\\') start--;
  return (col - start) % 2 === 1;
}

/** The double quotes that open or close a string before `end`; `'"'` and `\"` don't. */
function countQuotes(text: Bytes, end: number): number {
  let count = 0;
  for (let col = 0; col < end; col++) {
    const code = text.charCodeAt(col);
    if (code === BACKSLASH) col++;
    else if (code === QUOTE && (text[col - 1] !== "'" || text[col + 1] !== "'")) count++;
  }
  return count;
}

const pairsQuotes = rememberingLong((text) => countQuotes(text, text.length) % 2 === 0);

/** Follows whether a scan is inside a string. Quotes count only in a line where they pair up, or that is continued. */
class StringTracker {
  private isInside = false;
  /** The scan began inside a continued string, whose brackets then count. Undefined before the first line. */
  private beganInside: boolean | undefined;
  private quotesCount = false;

  get hidesBrackets(): boolean {
    return this.isInside && !this.beganInside;
  }

  enterLine({ text, col, line, buffer }: Walker, forward: boolean): void {
    this.quotesCount = pairsQuotes(text);
    if (!this.quotesCount) {
      const continues = text.endsWith('\\');
      const isContinued = buffer.line(line - 1).endsWith('\\');
      this.quotesCount = continues || isContinued;
      if (this.beganInside !== undefined) this.isInside = forward ? isContinued : continues;
      else {
        const isBeforeQuote = countQuotes(text, col + Number(!forward)) % 2 === 0;
        this.beganInside = this.isInside = continues || (isContinued && isBeforeQuote);
      }
    }
    this.beganInside ??= false;
  }

  /** Whether a quote would do nothing but take the scan into a string or out of it. */
  get isSettled(): boolean {
    return this.beganInside === false;
  }

  passQuote(): void {
    if (this.quotesCount) this.isInside = !this.isInside;
  }

  see({ text, col }: Walker): void {
    if (col >= text.length && text[col - 1] !== '\\') this.isInside = this.beganInside = false;
    else if (text[col] === '"' && this.quotesCount && !isEscaped(text, col)) {
      this.isInside = !this.isInside;
      this.beganInside = false;
    }
  }
}

/** From one quote of a character constant such as `'('` or `'\('`, the distance to its other quote; else 0. */
function constantSpan(text: Bytes, col: number, forward: boolean): number {
  if (forward) return text[col + 1] === '\\' && text[col + 3] === "'" ? 3 : text[col + 2] === "'" ? 2 : 0;
  return text[col - 2] === "'" ? -2 : text[col - 2] === '\\' && text[col - 3] === "'" ? -3 : 0;
}

/** Steps to the next char that could matter: a bracket, a quote, a line's end, or one that is not ASCII. */
function plainStepper(at: Walker, { wanted, nesting, forward }: BracketSearch): () => boolean {
  const [one, other, way] = [wanted.charCodeAt(0), nesting.charCodeAt(0), forward ? 1 : -1];
  const isDull = (code: number) =>
    code < 0x80 && code !== one && code !== other && code !== QUOTE && code !== APOSTROPHE;
  return () => {
    const { text } = at;
    let { col } = at;
    while (isDull(text.charCodeAt(col + way))) col += way;
    at.col = col;
    return (forward ? at.forward() : at.backward()) !== 'stuck';
  };
}

const SKIMMED_BRACKET = /^[!#-[\]-~]$/;

/**
 * Does within a line what the turns of `findUnmatched` would, for as long as it meets only ASCII, with no apostrophe
 * and nothing escaped, and stops short of the bracket that ends the search. Returns the new depth.
 */
function skim(at: Walker, search: BracketSearch, strings: StringTracker | undefined, oldDepth: number): number {
  const { text } = at;
  const wanted = search.wanted.charCodeAt(0);
  const nesting = search.nesting.charCodeAt(0);
  const way = search.forward ? 1 : -1;
  let depth = oldDepth;
  let col = at.col + way;
  for (; col > 0 && col < text.length; col += way) {
    const code = text.charCodeAt(col);
    if (code >= 0x80 || code === APOSTROPHE) break;
    if (code !== QUOTE && code !== wanted && code !== nesting) continue;
    if (text.charCodeAt(col - 1) === BACKSLASH) break;
    if (code === QUOTE) strings?.passQuote();
    else if (strings?.hidesBrackets) continue;
    else if (code !== wanted) depth++;
    else if (depth > 0) depth--;
    else break;
  }
  at.col = col - way;
  return depth;
}

/** With 'lisp', a scan passes over `;` comments, or stays within the one that it starts in. */
function lispStepper(at: Walker, forward: boolean): () => boolean {
  let comment = lineCommentStart(at.buffer, at.text) ?? Infinity;
  const isConfined = at.col > comment;
  return () => {
    if (forward && at.col === comment) at.col = at.text.length;
    const step = forward ? at.forward() : at.backward();
    if (step === 'stuck' || (isConfined && (step === 'crossed' || at.col < comment))) return false;
    if (step !== 'crossed') return true;
    comment = lineCommentStart(at.buffer, at.text) ?? Infinity;
    at.col = Math.min(at.col, comment);
    return true;
  };
}

/** The first bracket from just beyond `from` that nothing nested pairs with. */
export function findUnmatched(editor: Editor, from: Position, search: BracketSearch): Position | undefined {
  const { wanted, nesting, forward, escaped = false, maxLines = Infinity } = search;
  const { buffer, options } = editor;
  const { lisp } = buffer.options;
  const strings = search.ignoresQuotes || options.cpoptions.includes('%') ? undefined : new StringTracker();
  const ignoresEscapes = options.cpoptions.includes('M');
  const at = new Walker(buffer, from);
  const step = lisp ? lispStepper(at, forward) : plainStepper(at, search);
  const skims = !lisp && !escaped && SKIMMED_BRACKET.test(wanted) && SKIMMED_BRACKET.test(nesting);
  let depth = 0;
  for (let seenLine = 0; ;) {
    if (skims && at.line === seenLine && (strings?.isSettled ?? true)) depth = skim(at, search, strings, depth);
    if (!step()) return undefined;
    const { text, col, line } = at;
    if (line !== seenLine) {
      checkInterrupt(editor.host.interrupt);
      if (Math.abs(line - from.line) > maxLines) return undefined;
      strings?.enterLine(at, forward);
      seenLine = line;
    }
    strings?.see(at);
    const isWanted = text.startsWith(wanted, col);
    if (!isWanted && !text.startsWith(nesting, col)) {
      if (strings && text[col] === "'") at.col += constantSpan(text, col, forward);
      continue;
    }
    if (strings?.hidesBrackets || (lisp && col > 1 && text.startsWith('#\\', col - 2))) continue;
    if (!ignoresEscapes && isEscaped(text, col) !== escaped) continue;
    if (!isWanted) depth++;
    else if (depth-- === 0) return at.position;
  }
}

/** The search for the other half of `char`, if it is in 'matchpairs'. */
function searchForPair(buffer: TextBuffer, char: Bytes): BracketSearch | undefined {
  const items = splitCodePoints(buffer.options.matchpairs);
  for (let index = 0; index + 2 < items.length; index += 4) {
    if (items[index] === char) return { wanted: items[index + 2], nesting: char, forward: true };
    if (items[index + 2] === char) return { wanted: items[index], nesting: char, forward: false };
  }
  return undefined;
}

/** The bracket that pairs with the one at `position`, or with the first one after it in the line. */
export function findMatchingBracket(editor: Editor, position: Position): Position | undefined {
  const found = bracketFrom(editor.buffer, position);
  return found && findUnmatched(editor, found.at, found.search);
}

function bracketFrom(
  buffer: TextBuffer,
  { line, col: from }: Position,
): { at: Position; search: BracketSearch } | undefined {
  const text = buffer.line(line);
  for (let col = Math.min(from, lastCharStart(text)); col < text.length; col += charLength(text, col)) {
    const search = searchForPair(buffer, text.slice(col, col + codePointLength(text, col)));
    if (search) return { at: { line, col }, search: { ...search, escaped: isEscaped(text, col) } };
  }
  return undefined;
}

/** The slash that ends the next C comment. */
export function findCommentEnd({ buffer }: Editor, from: Position): Position | undefined {
  for (let line = from.line; line <= buffer.lineCount; line++) {
    const col = buffer.line(line).indexOf('*/', line === from.line ? from.col + 1 : 0);
    if (col >= 0) return { line, col: col + 1 };
  }
  return undefined;
}

/** The outermost `/*` since the end of the comment before. With `passesEnds`, the nearest comment is found from outside. */
export function findCommentStart(buffer: TextBuffer, from: Position, passesEnds: boolean): Position | undefined {
  let found: Position | undefined;
  for (let line = from.line; line >= 1; line--) {
    const text = buffer.line(line);
    if (!text.includes('*')) continue;
    const lineComment = lineCommentStart(buffer, text) ?? Infinity;
    for (let col = (line === from.line ? from.col : text.length) - 2; col >= 0; col--) {
      if (text.startsWith('/*', col) && text[col - 1] !== '*' && col + 1 < lineComment) found = { line, col };
      else if (text.startsWith('*/', col)) {
        if (!found && text[col - 1] === '/' && col < lineComment) return { line, col: col - 1 };
        if (found || !passesEnds) return found;
      }
    }
  }
  return found;
}

const directiveOf = (text: Bytes): Bytes | undefined => /^[ \t]*#[ \t]*(if|el|endif)/.exec(text)?.[1];

/** The `#if`, `#else` or `#endif` of the conditional around a line. Going back, `#else` counts only with `stopsAtElse`. */
export function findDirective(
  buffer: TextBuffer,
  from: number,
  forward: boolean,
  stopsAtElse: boolean,
): Position | undefined {
  const step = forward ? 1 : -1;
  let depth = 0;
  for (let line = from + step; line >= 1 && line <= buffer.lineCount; line += step) {
    const directive = directiveOf(buffer.line(line));
    if (directive === undefined) continue;
    if (directive === (forward ? 'if' : 'endif')) depth++;
    else if (directive === 'el' ? depth === 0 && stopsAtElse : depth-- === 0)
      return { line, col: skipBlanks(buffer.line(line)) };
  }
  return undefined;
}

/** Where `%` goes. A match of a directive is linewise. */
export function findMatch(editor: Editor, position: Position): { to: Position; isLinewise: boolean } | undefined {
  const { line, col } = position;
  const text = editor.buffer.line(line);
  const result = (to: Position | undefined, isLinewise = false) => to && { to, isLinewise };
  if (editor.options.cpoptions.includes('%')) return result(findMatchingBracket(editor, position));
  const directive = directiveOf(text);
  if (directive && (col <= skipBlanks(text) || !bracketFrom(editor.buffer, position))) {
    return result(findDirective(editor.buffer, line, directive !== 'endif', directive !== 'endif'), true);
  }
  for (const start of col > 0 ? [col, col - 1] : [col]) {
    if (text.startsWith('/*', start)) return result(findCommentEnd(editor, { line, col: start + 1 }));
    if (text.startsWith('*/', start)) return result(findCommentStart(editor.buffer, { line, col: start }, false));
  }
  return result(findMatchingBracket(editor, position));
}
