// Finds, in one line, where keywords and patterns match. Each pattern's last result is kept while it still lies ahead.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { OffsetName, SyntaxPattern, SyntaxRule } from '../../editor/highlighting/syntax';
import type { LineMatch } from '../../regex/match';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { isKeyword } from '../../text/char-class';
import { isBefore, type Position } from '../../text/position';
import { charLength, codePointAt, nextCharStart, previousCharStart } from '../../text/utf8';
import type { EditorScope } from '../../navigation/search/scope';
import type { Candidates } from './items';

export interface Opening {
  readonly rule: SyntaxRule;
  readonly start: Position;
  readonly end: Position;
  readonly pattern?: SyntaxPattern;
  readonly match?: LineMatch;
}

/** The end of a region. With a `matchgroup`, its body ends where the delimiter starts. */
export interface Closing {
  readonly bodyEnd: Position;
  readonly end: Position;
  readonly highlightEnd: Position;
  readonly pattern: SyntaxPattern;
}

const hasLeadIn = ({ offsets, leading, text }: SyntaxPattern): boolean =>
  (offsets.ms !== undefined && leading === 0) || text.includes('\\zs');

export class LinePatterns {
  readonly text: Bytes;
  private readonly found = new Map<SyntaxPattern, Opening | undefined>();
  private words: { start: number; end: number; rules: SyntaxRule[] }[] | undefined;

  constructor(
    private readonly buffer: TextBuffer,
    readonly line: number,
    private readonly scope: EditorScope,
  ) {
    this.text = buffer.line(line);
  }

  /** Where an offset puts the start or the end of a match. `e` is the last char for a start, and past it for an end. */
  place({ offsets }: SyntaxPattern, name: OffsetName, match: LineMatch, side: 'start' | 'end'): Position {
    const offset = offsets[name];
    if (!offset) return match[side];
    const { line, col } = offset.from === 's' ? match.start : match.end;
    const text = this.buffer.line(line);
    const isStartName = name === 'ms' || name === 'hs';
    const correction = isStartName ? (offset.from === 'e' ? -1 : 0) : offset.from === 's' && name[0] !== 'r' ? 1 : 0;
    let at = col;
    for (let left = offset.chars + correction; left > 0 && at < text.length; left--) at = nextCharStart(text, at);
    for (let left = offset.chars + correction; left < 0 && at > 0; left++) at = previousCharStart(text, at);
    return { line, col: at };
  }

  /** The first item that starts at `col` or later. A keyword wins a tie. */
  nextOpening(candidates: Candidates, col: number, rejects: (opening: Opening) => boolean): Opening | undefined {
    let best = this.nextKeyword(candidates, col);
    for (const rule of candidates.rules) {
      for (const pattern of rule.starts) {
        if (best?.start.col === col) return best;
        let opening = this.open(rule, pattern, col);
        if (opening?.start.col === col && rejects(opening)) opening = this.search(rule, pattern, col + 1);
        if (opening && (!best || opening.start.col < best.start.col)) best = opening;
      }
    }
    return best;
  }

  /** Where a region ends in this line, looking from `from`. */
  closing(rule: SyntaxRule, externalGroups: readonly Bytes[] | undefined, from: number): Closing | undefined {
    this.scope.externalGroups = externalGroups;
    for (let col = from; col <= this.text.length;) {
      let best: [SyntaxPattern, LineMatch] | undefined;
      for (const pattern of rule.ends) {
        const match = this.match(pattern, col);
        if (match && (!best || match.start.col <= best[1].start.col)) best = [pattern, match];
      }
      if (!best) return undefined;
      const skipped = rule.skip && this.match(rule.skip, col);
      if (!skipped || skipped.start.col > best[1].start.col) return this.close(...best, { line: this.line, col: from });
      const end = this.place(rule.skip, 'me', skipped, 'end');
      if (end.line > this.line || end.col >= this.text.length) return undefined;
      col = Math.max(end.col, col + 1);
    }
    return undefined;
  }

  private close(pattern: SyntaxPattern, match: LineMatch, from: Position): Closing {
    const within = (position: Position, last: Position): Position =>
      isBefore(position, from) ? from : isBefore(last, position) ? last : position;
    const placed = this.place(pattern, 'me', match, 'end');
    const end = within(placed, placed);
    const highlightEnd = within(this.place(pattern, 'he', match, 'end'), end);
    const bodyEnd = pattern.matchGroup ? within(this.place(pattern, 're', match, 'start'), end) : end;
    return { bodyEnd, end, highlightEnd, pattern };
  }

  private match(pattern: SyntaxPattern, col: number): LineMatch | undefined {
    return pattern.regex.matchLine(this.buffer, this.line, Math.max(col - pattern.leading, 0), this.scope);
  }

  private open(rule: SyntaxRule, pattern: SyntaxPattern, col: number): Opening | undefined {
    const known = this.found.get(pattern);
    // Text that a pattern passes over before its start must lie ahead too.
    const isAhead = !known || (known.start.col >= col && !hasLeadIn(pattern));
    if (this.found.has(pattern) && isAhead) return known;
    const opening = this.search(rule, pattern, col);
    this.found.set(pattern, opening);
    return opening;
  }

  private search(rule: SyntaxRule, pattern: SyntaxPattern, from: number): Opening | undefined {
    for (let col = from; col <= this.text.length;) {
      const match = this.match(pattern, col);
      if (!match) return undefined;
      const placed = this.place(pattern, 'ms', match, 'start');
      if (placed.line > this.line) return undefined;
      const start = placed.col < from ? { line: this.line, col: from } : placed;
      const end = rule.kind === 'match' ? this.place(pattern, 'me', match, 'end') : match.end;
      const isUnclosed =
        rule.kind === 'region' && rule.options.oneline && !this.closing(rule, match.externalGroups(), end.col);
      if (!isUnclosed && (rule.kind === 'region' || !isBefore(end, start))) return { rule, start, end, pattern, match };
      col = Math.max(match.start.col + pattern.leading, col) + 1;
    }
    return undefined;
  }

  private nextKeyword({ allows }: Candidates, col: number): Opening | undefined {
    const { line } = this;
    for (const { start, end, rules } of (this.words ??= this.findKeywords())) {
      const rule = start >= col ? rules.find(allows) : undefined;
      if (rule) return { rule, start: { line, col: start }, end: { line, col: end } };
    }
    return undefined;
  }

  private findKeywords() {
    const { text } = this;
    const { keywords, foldedKeywords } = this.buffer.syntax;
    const words = [];
    const set = this.scope.keywords;
    for (let start = 0; start < text.length && keywords.size + foldedKeywords.size > 0;) {
      let end = start;
      while (end < text.length && isKeyword(codePointAt(text, end), set)) end += charLength(text, end);
      const word = text.slice(start, end);
      const folded = foldedKeywords.size > 0 ? foldedKeywords.get(foldCase(word)) : undefined;
      const rules = [...(keywords.get(word) ?? []), ...(folded ?? [])];
      if (rules.length > 0) words.push({ start, end, rules });
      start = end + charLength(text, end);
    }
    return words;
  }
}
