// Searches packed lines with one native RegExp, for the commands that go through a whole file.
import { type Bytes, isAscii } from '../text/bytes';
import { lineStarts, MOST_LINES_PER_PACK, type PackedLines } from '../text/packed-lines';
import type { Groups } from './match';
import { longestQuickLine, type Translation } from './native';

const SPACE = 32;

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
  private readonly core: RegExp | undefined;
  private readonly longest: number;
  private readonly match: PackedMatch;
  private readonly plain: readonly Bytes[] | undefined;
  /** Plain text without the spaces that it starts with, at each of which a search would stop. */
  private readonly sought: Bytes;

  /** Every match has `required` in it. `literal` is the pattern, if that is plain text. */
  constructor(
    translation: Translation,
    private readonly required: Bytes,
    literal: Bytes | undefined,
  ) {
    this.plain = literal === undefined || literal.includes('\n') ? undefined : [literal];
    this.sought = literal?.replace(/^ +(?=[^ ])/, '') ?? '';
    this.isExact = translation.isExact;
    this.canBeEmpty = translation.canBeEmpty;
    this.matchesOnce = translation.matchesOnce;
    this.native = new RegExp(translation.source, 'gm');
    const core = translation.core();
    this.core = core.length > Math.max(required.length, 2) ? new RegExp(core.join('')) : undefined;
    this.longest = longestQuickLine(translation, MOST_LINES_PER_PACK);
    this.match = new PackedMatch(translation.hasLead);
  }

  /** Whether the other methods may be used on these lines. To a native `$`, a carriage return would end a line. */
  accepts({ text }: PackedLines): boolean {
    return isAscii(text) && !text.includes('\r') && !this.hasSlowLine(text);
  }

  test({ text }: PackedLines): boolean {
    this.native.lastIndex = 0;
    return this.mayMatch(text) && this.native.test(text);
  }

  /** The first match that begins at `from` or later. It holds until the next call. */
  next(text: Bytes, from: number): PackedMatch | undefined {
    const { plain } = this;
    if (plain) {
      const start = this.findPlain(text, from, plain[0]);
      return start < 0 ? undefined : this.match.setPlain(start, plain);
    }
    this.native.lastIndex = from;
    const found = this.native.exec(text);
    return found ? this.match.set(found) : undefined;
  }

  /** The indexes of the lines that have a match. */
  linesWithMatch(pack: PackedLines): number[] {
    const { native, plain } = this;
    const { text, count } = pack;
    const indexes: number[] = [];
    if (!this.mayMatch(text)) return indexes;
    const starts = lineStarts(pack);
    for (let index = 0; index < count; index++) {
      native.lastIndex = starts[index];
      const at = plain ? this.findPlain(text, starts[index], plain[0]) : native.test(text) ? native.lastIndex : -1;
      if (at < 0) break;
      while (starts[index + 1] <= at) index++;
      indexes.push(index);
    }
    return indexes;
  }

  private mayMatch(text: Bytes): boolean {
    return text.includes(this.required) && (this.core?.test(text) ?? true);
  }

  private findPlain(text: Bytes, from: number, plain: Bytes): number {
    const { sought } = this;
    const spaces = plain.length - sought.length;
    for (let at = from + spaces; (at = text.indexOf(sought, at)) >= 0; at++) {
      let start = at;
      while (at - start < spaces && text.charCodeAt(start - 1) === SPACE) start--;
      if (at - start === spaces) return start;
    }
    return -1;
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
