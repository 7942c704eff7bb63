// One search through a buffer, with no message and no effect on the editor.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { LineMatch } from '../../regex/match';
import type { Regex } from '../../regex/regex';
import { MatchTimeout } from '../../regex/scope';
import { checkInterrupt } from '../../text/interrupt';
import { isBefore, type Position } from '../../text/position';
import { charLength, previousCharStart } from '../../text/utf8';
import { PackWalk } from './packs';
import { EditorScope } from './scope';

export interface SearchOptions {
  /** Matches may overlap, whatever 'cpoptions' says. */
  readonly overlaps?: boolean;
  readonly forward: boolean;
  /** The default is 'wrapscan', or false with a `stopLine`. */
  readonly wrap?: boolean;
  readonly count?: number;
  /** A match right at the starting position counts. */
  readonly acceptsStart?: boolean;
  /** The position of a match is its last char. */
  readonly toEnd?: boolean;
  /** Matching starts at the starting column, and not at the start of its line. */
  readonly fromColumn?: boolean;
  /** The last line to look in. */
  readonly stopLine?: number;
  /** When to give up, by `host.now()`. */
  readonly deadline?: number;
  /** The default is the current window, and its buffer. */
  readonly window?: Window;
  readonly buffer?: TextBuffer;
}

export interface SearchHit {
  readonly position: Position;
  readonly match: LineMatch;
  /** It passed an end of the buffer. */
  readonly wrapped: boolean;
}

class BufferSearch {
  private readonly buffer: TextBuffer;
  private readonly scope: EditorScope;
  /** With "c" in 'cpoptions', matches in one line don't overlap. */
  private readonly resumesAtEnd: boolean;
  /** Where the last walk through a start line stopped. One to a later column of that line goes on from there. */
  private reached: { readonly line: number; readonly bound: number; readonly match: LineMatch } | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly regex: Regex,
    private readonly options: SearchOptions,
  ) {
    const { window = editor.window, buffer = window.buffer } = options;
    this.buffer = buffer;
    this.scope = new EditorScope(editor, window, buffer);
    this.scope.deadline = options.deadline ?? Infinity;
    this.resumesAtEnd = !options.overlaps && editor.options.cpoptions.includes('c');
  }

  /** `isFirst` is false for the later searches of a count, which start on a match. */
  next(from: Position, isFirst: boolean): SearchHit | undefined {
    const acceptsStart = isFirst && this.options.acceptsStart === true;
    const { forward, toEnd, fromColumn, stopLine, wrap = this.editor.options.wrapscan && !stopLine } = this.options;
    const { lineCount } = this.buffer;

    const edge = forward ? Math.min(stopLine || lineCount, lineCount) : Math.max(stopLine ?? 1, 1);
    const bound = from.col + (forward !== acceptsStart ? charLength(this.buffer.line(from.line), from.col) || 1 : 0);
    const isBehind = ({ start, end }: LineMatch): boolean =>
      isBefore(toEnd ? { line: end.line, col: end.col - 1 } : start, { line: from.line, col: bound });
    const isInside = from.line >= 1 && from.line <= edge;
    const match = forward
      ? ((isInside ? this.inStartLine(from, bound, isFirst && toEnd) : undefined) ??
        this.inLines(Math.max(from.line + 1, 1), edge))
      : this.inLines(
          Math.min(bound === 0 || (fromColumn && bound === from.col) ? from.line - 1 : from.line, lineCount),
          edge,
          isBehind,
        );
    if (match) return { position: this.positionOf(match), match, wrapped: false };
    const around = wrap
      ? this.inLines(forward ? 1 : lineCount, forward ? Math.min(from.line, lineCount) : Math.max(from.line, 1))
      : undefined;
    return around && { position: this.positionOf(around), match: around, wrapped: true };
  }

  /** The first match that is at the column `bound` or past it. */
  private inStartLine(from: Position, bound: number, toEnd = false): LineMatch | undefined {
    const { fromColumn } = this.options;
    const text = this.buffer.line(from.line);
    const { reached } = this;
    const goesOn = reached?.line === from.line && reached.bound <= bound;
    let match = goesOn
      ? reached.match
      : this.regex.matchLine(this.buffer, from.line, fromColumn ? from.col : 0, this.scope);
    for (; match?.start.line === from.line; match = this.following(from.line, match)) {
      const { start, end } = match;
      // The cursor can't be past the last char, so a match there counts as one on it.
      const col = toEnd ? end.col - 1 : start.col - (start.col === text.length ? 1 : 0);
      const isAtStart = bound === 0 && text === '' && end.line === from.line;
      if (col >= bound || isAtStart || (toEnd && end.line > from.line)) break;
    }
    this.reached = match && !fromColumn && !toEnd ? { line: from.line, bound, match } : undefined;
    return match;
  }

  private inLines(first: number, last: number, fits?: (match: LineMatch) => boolean): LineMatch | undefined {
    const { regex, buffer, scope } = this;
    const { forward } = this.options;
    const walk = new PackWalk(buffer, regex, scope);
    for (let line = first; forward ? line <= last : line >= last; line += forward ? 1 : -1) {
      checkInterrupt(scope.interrupt);
      const pack = walk.enter(line, last);
      if ((pack || line % 16 === 0) && scope.isOverdue()) throw new MatchTimeout();
      if (pack && !walk.matcher.test(pack)) {
        line = forward ? pack.first + pack.count - 1 : pack.first;
        continue;
      }
      if (pack) walk.decline(pack);
      const match = forward ? regex.matchLine(buffer, line, 0, scope) : this.lastIn(line, fits);
      if (match) return match;
    }
    return undefined;
  }

  private lastIn(line: number, fits?: (match: LineMatch) => boolean): LineMatch | undefined {
    let last: LineMatch | undefined;
    let match = this.regex.matchLine(this.buffer, line, 0, this.scope);
    for (; match && (fits?.(match) ?? true); match = this.following(line, match)) last = match;
    return last;
  }

  /** The next match that begins in the same line. */
  private following(line: number, { start, end, origin }: LineMatch): LineMatch | undefined {
    if ((this.resumesAtEnd ? end : start).line !== line) return undefined;
    const text = this.buffer.line(line);
    const from = this.options.forward && !this.resumesAtEnd ? origin : start.col;
    const col = this.resumesAtEnd && end.col > start.col ? end.col : from + charLength(text, from);
    return col < text.length ? this.regex.matchLine(this.buffer, line, col, this.scope) : undefined;
  }

  private positionOf({ start, end }: LineMatch): Position {
    const { buffer } = this;
    let position = start;
    if (this.options.toEnd && (end.line !== start.line || end.col !== start.col)) {
      position =
        end.col > 0
          ? { line: end.line, col: previousCharStart(buffer.line(end.line), end.col) }
          : { line: end.line - 1, col: buffer.line(end.line - 1).length };
    }
    const line = buffer.lineCount;
    return position.line > line ? { line, col: Math.max(buffer.line(line).length - 1, 0) } : position;
  }
}

/** What one search after another would find, each from the last one's position. The text must stay as it is meanwhile. */
export function* hitsAfter(editor: Editor, regex: Regex, from: Position, options: SearchOptions): Generator<SearchHit> {
  const search = new BufferSearch(editor, regex, options);
  try {
    for (let hit = search.next(from, true); hit; hit = search.next(hit.position, false)) yield hit;
  } catch (error) {
    if (!(error instanceof MatchTimeout)) throw error;
  }
}

/** The [count]th match after `from`, or before it. */
export function searchBuffer(
  editor: Editor,
  regex: Regex,
  from: Position,
  options: SearchOptions,
): SearchHit | undefined {
  const search = new BufferSearch(editor, regex, options);
  try {
    let hit = search.next(from, true);
    for (let left = (options.count ?? 1) - 1; hit && left > 0; left--) {
      const { wrapped } = hit;
      hit = search.next(hit.position, false);
      if (hit && wrapped) hit = { ...hit, wrapped };
    }
    return hit;
  } catch (error) {
    if (error instanceof MatchTimeout) return undefined;
    throw error;
  }
}
