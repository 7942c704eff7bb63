// Finds, in one line, where keywords and patterns match (:help :syn-priority, :syn-pattern-offset).
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { OffsetName, SyntaxPattern, SyntaxRule } from '../../editor/highlighting/syntax';
import type { EditorScope } from '../../navigation/search/scope';
import type { LineMatch } from '../../regex/match';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { isKeyword } from '../../text/char-class';
import { isBefore, type Position } from '../../text/position';
import { charLength, codePointAt, nextCharStart, previousCharStart } from '../../text/utf8';
import type { Candidates, Starter } from './candidates';
import type { Ending } from './items';

/** Where an item would start. `ending` is unknown for a region that may go on to other lines. */
export interface Opening {
  readonly starter: Starter;
  readonly match: LineMatch;
  readonly col: number;
  readonly ending: Ending | undefined;
}

export interface Keyword {
  readonly end: number;
  /** The one that wins comes first. */
  readonly rules: readonly SyntaxRule[];
}

const notAfter = (position: Position, last: Position): Position => (isBefore(last, position) ? last : position);

export class LinePatterns {
  readonly text: Bytes;
  /** A pattern was passed over in one place only, so the next column must be searched afresh. */
  hasPassedOver = false;
  private words: (Keyword | undefined)[] | undefined;

  constructor(
    private readonly buffer: TextBuffer,
    readonly line: number,
    private readonly scope: EditorScope,
  ) {
    this.text = buffer.line(line);
  }

  /** Where an offset puts a start. `e` is the last char of the match. */
  startOf({ offsets }: SyntaxPattern, name: OffsetName, match: LineMatch): Position {
    const offset = offsets[name];
    if (!offset) return match.start;
    return offset.from === 's' ? this.moved(match.start, offset.chars) : this.moved(match.end, offset.chars - 1);
  }

  /** Where an offset puts an end. In a region's end pattern, `s` takes in the first char. */
  endOf({ offsets }: SyntaxPattern, name: OffsetName, match: LineMatch, takesFirst = false): Position {
    const offset = offsets[name];
    if (!offset) return match.end;
    return offset.from === 's'
      ? this.moved(match.start, offset.chars + +takesFirst)
      : this.moved(match.end, offset.chars);
  }

  /** The first item that starts at `col` or later. */
  nextOpening({ starters }: Candidates, col: number, skips: (starter: Starter) => boolean): Opening | undefined {
    let best: Opening | undefined;
    for (const starter of starters) {
      const { rule, pattern } = starter;
      const match = this.nextMatch(starter, Math.max(col - pattern.leading, 0));
      const start = match && this.startOf(pattern, 'ms', match);
      if (!start || start.line > this.line || (best && start.col >= best.col) || skips(starter)) continue;
      const isEndless = rule.kind === 'region' && !rule.options.oneline;
      const ending = isEndless ? undefined : this.endingOf(starter, match, start);
      if (ending || isEndless) best = { starter, match, col: start.col, ending };
    }
    return best;
  }

  /** Where a region ends, if it does in this line from `from` on. */
  ending(rule: SyntaxRule, externalGroups: readonly Bytes[] | undefined, from: number): Ending | undefined {
    this.scope.externalGroups = externalGroups;
    for (let col = from; ;) {
      let best: { pattern: SyntaxPattern; match: LineMatch } | undefined;
      for (const pattern of rule.ends) {
        const match = this.match(pattern, Math.max(col - pattern.leading, 0));
        if (match && (!best || match.start.col <= best.match.start.col)) best = { pattern, match };
      }
      if (!best) return undefined;
      const skipped = rule.skip && this.match(rule.skip, Math.max(col - rule.skip.leading, 0));
      if (!skipped || skipped.start.col > best.match.start.col) return this.close(rule, best.pattern, best.match, from);
      const end = this.endOf(rule.skip, 'me', skipped, true);
      col = Math.max(end.col, col + 1);
      if (end.line > this.line || col >= this.text.length) return undefined;
    }
  }

  keywordAt(col: number): Keyword | undefined {
    return (this.words ??= this.findKeywords())[col];
  }

  private moved({ line, col }: Position, chars: number): Position {
    const text = this.buffer.line(line);
    let at = col;
    for (let left = chars; left > 0 && at < text.length; left--) at = nextCharStart(text, at);
    for (let left = chars; left < 0 && at > 0; left++) at = previousCharStart(text, at);
    return { line, col: at };
  }

  private match({ regex }: SyntaxPattern, col: number): LineMatch | undefined {
    return col > this.text.length ? undefined : regex.matchLine(this.buffer, this.line, col, this.scope);
  }

  /** A search from further left still holds while its match lies ahead. */
  private nextMatch(starter: Starter, col: number): LineMatch | undefined {
    if (starter.pass === this && starter.from <= col && (!starter.match || starter.match.origin >= col))
      return starter.match;
    starter.match = this.match(starter.pattern, col);
    starter.from = col;
    starter.pass = this;
    return starter.match;
  }

  private endingOf({ rule, pattern }: Starter, match: LineMatch, start: Position): Ending | undefined {
    if (rule.kind === 'region') return this.ending(rule, match.externalGroups(), match.end.col);
    const end = this.endOf(pattern, 'me', match);
    if (!isBefore(end, start))
      return { end, highlightEnd: notAfter(this.endOf(pattern, 'he', match), end), takesLineEnd: pattern.takesLineEnd };
    this.hasPassedOver ||= match.start.col === match.end.col;
    return undefined;
  }

  private close(rule: SyntaxRule, pattern: SyntaxPattern, match: LineMatch, from: number): Ending {
    const onward = ({ line, col }: Position): Position => ({
      line,
      col: line === this.line ? Math.max(col, from) : col,
    });
    const end = onward(this.endOf(pattern, 'me', match, true));
    const highlightEnd = notAfter(onward(this.endOf(pattern, 'he', match, true)), end);
    const { matchGroup: group, takesLineEnd, offsets } = pattern;
    if (!group || group === rule.group) return { end, highlightEnd, takesLineEnd };
    const { line, col } = offsets.re?.from === 'e' ? match.end : match.start;
    const bodyEnd = notAfter(onward({ line, col: col + (offsets.re?.chars ?? 0) }), end);
    return { end: bodyEnd, highlightEnd: bodyEnd, delimiter: { group, end: highlightEnd }, takesLineEnd };
  }

  private findKeywords(): (Keyword | undefined)[] {
    const { text } = this;
    const { keywords, foldedKeywords } = this.buffer.syntax;
    const words: Keyword[] = [];
    const set = this.scope.keywords;
    for (let start = 0; start < text.length && keywords.size + foldedKeywords.size > 0;) {
      let end = start;
      while (end < text.length && isKeyword(codePointAt(text, end), set)) end += charLength(text, end);
      const word = text.slice(start, end);
      const [exact, folded] = [
        keywords.get(word),
        foldedKeywords.size > 0 ? foldedKeywords.get(foldCase(word)) : undefined,
      ];
      if (exact || folded) words[start] = { end, rules: [...(exact ?? []), ...(folded ?? [])] };
      start = end + charLength(text, end);
    }
    return words;
  }
}
