// Searches packed lines with one native RegExp, for the commands that go through a whole file.
import { type Bytes, isAscii } from '../text/bytes';
import { lineEnd, LINES_PER_PACK, type PackedLines } from '../text/packed-lines';
import type { Groups } from './match';
import { longestQuickLine, type Translation } from './native';

/** The matcher's last match. Its start and end are indexes in the packed text. */
class PackedMatch implements Groups {
  start = 0;
  end = 0;
  private found: readonly (Bytes | undefined)[] = [];

  constructor(private readonly hasLead: boolean) {}

  set(found: RegExpExecArray): this {
    this.found = found;
    this.start = this.hasLead ? found.index + found[1].length : found.index;
    this.end = found.index + found[0].length;
    return this;
  }

  /** `groups` has only the whole match. */
  setPlain(start: number, groups: readonly Bytes[]): this {
    this.found = groups;
    this.start = start;
    this.end = start + groups[0].length;
    return this;
  }

  group(number: number): Bytes {
    const { found } = this;
    if (!this.hasLead) return found[number] ?? '';
    return number === 0 ? found[0]!.slice(found[1]!.length) : (found[number + 1] ?? '');
  }

  groupLines(number: number): Bytes[] {
    return this.found[number + Number(this.hasLead)] === undefined ? [] : [this.group(number)];
  }
}

export class PackedMatcher {
  /** If not, what it finds are only candidates. */
  readonly isExact: boolean;
  readonly canBeEmpty: boolean;
  readonly matchesOnce: boolean;
  private readonly native: RegExp;
  private readonly longest: number;
  private readonly match: PackedMatch;
  private readonly plain: readonly Bytes[] | undefined;

  /** Every match has `required` in it. `literal` is the pattern, if that is plain text. */
  constructor(
    translation: Translation,
    private readonly required: Bytes,
    literal: Bytes | undefined,
  ) {
    this.plain = literal === undefined || literal.includes('\n') ? undefined : [literal];
    this.isExact = translation.isExact;
    this.canBeEmpty = translation.canBeEmpty;
    this.matchesOnce = translation.matchesOnce;
    this.native = new RegExp(translation.source, 'gm');
    this.longest = longestQuickLine(translation, LINES_PER_PACK);
    this.match = new PackedMatch(translation.hasLead);
  }

  /** Whether the other methods may be used on these lines. To a native `$`, a carriage return would end a line. */
  accepts({ text }: PackedLines): boolean {
    return isAscii(text) && !text.includes('\r') && !this.hasSlowLine(text);
  }

  test({ text }: PackedLines): boolean {
    this.native.lastIndex = 0;
    return text.includes(this.required) && this.native.test(text);
  }

  /** The first match that begins at `from` or later. It holds until the next call. */
  next(text: Bytes, from: number): PackedMatch | undefined {
    const { plain } = this;
    if (plain) {
      const start = text.indexOf(plain[0], from);
      return start < 0 ? undefined : this.match.setPlain(start, plain);
    }
    this.native.lastIndex = from;
    const found = this.native.exec(text);
    return found ? this.match.set(found) : undefined;
  }

  /** The indexes of the lines that have a match. */
  linesWithMatch({ text }: PackedLines): number[] {
    const { native } = this;
    const indexes: number[] = [];
    if (!text.includes(this.required)) return indexes;
    let index = -1;
    let end = -1;
    for (native.lastIndex = 0; native.test(text); native.lastIndex = end + 1) {
      for (const { lastIndex } = native; end < lastIndex; index++) end = lineEnd(text, end + 1);
      indexes.push(index);
    }
    return indexes;
  }

  private hasSlowLine(text: Bytes): boolean {
    const { longest } = this;
    for (let start = 0; start + longest < text.length;) {
      const end = text.lastIndexOf('\n', start + longest);
      if (end < start) return true;
      start = end + 1;
    }
    return false;
  }
}
