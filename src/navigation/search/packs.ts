// Going through many lines a pack at a time, where native matching can take the pack.
import type { Pack } from '../../buffer/line-tree';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { PackedMatcher } from '../../regex/packed-matcher';
import type { Regex } from '../../regex/regex';
import type { MatchScope } from '../../regex/scope';
import { checkInterrupt } from '../../text/interrupt';
import type { LineRange } from '../../text/position';

/** Until this many lines have gone by one at a time, packs are not worth preparing for. */
const LINES_BEFORE_PACKS = 200;

export class PackWalk {
  private made: PackedMatcher | undefined;
  /** How many more lines go one at a time. */
  private singles = LINES_BEFORE_PACKS;

  constructor(
    private readonly buffer: TextBuffer,
    private readonly regex: Regex,
    private readonly scope: MatchScope,
  ) {}

  get matcher(): PackedMatcher {
    return (this.made ??= this.regex.packedMatcher(this.scope));
  }

  /** Ask for each line in turn. Gives the pack that a walk towards `goal` enters there, if all of it is on the way. */
  enter(line: number, goal: number): Pack | undefined {
    if (this.singles-- > 0) return undefined;
    const { tree } = this.buffer;
    const { first, last } = tree.packRange(line);
    const isWhole = goal >= line ? line === first && last <= goal : line === last && first >= goal;
    const pack = isWhole ? tree.packAt(line) : undefined;
    if (pack && this.matcher.accepts(pack)) return pack;
    this.singles = goal >= line ? last - line : line - first;
    return undefined;
  }

  /** The pack that was just entered has to go one line at a time after all. */
  decline({ count }: Pack): void {
    this.singles = count - 1;
  }
}

function appendLines(lines: number[], first: number, indexes: readonly number[]): void {
  for (let at = 0; at < indexes.length; at++) lines.push(first + indexes[at]);
}

/** The lines in which a match begins, or with `wanted` false those in which none does. */
export function linesByMatch(
  buffer: TextBuffer,
  range: LineRange,
  regex: Regex,
  scope: MatchScope,
  wanted: boolean,
): number[] {
  const walk = new PackWalk(buffer, regex, scope);
  const lines: number[] = [];
  for (let line = range.first; line <= range.last;) {
    checkInterrupt(scope.interrupt);
    const pack = walk.enter(line, range.last);
    if (!pack) {
      if (regex.testLine(buffer, line, scope) === wanted) lines.push(line);
      line++;
      continue;
    }
    const { isExact } = walk.matcher;
    const found = walk.matcher.linesWithMatch(pack);
    if (isExact && wanted) {
      appendLines(lines, pack.first, found);
      line += pack.count;
      continue;
    }
    for (let index = 0, next = 0; index < pack.count; index++, line++) {
      const isCandidate = next < found.length && found[next] === index;
      if (isCandidate) next++;
      if ((isCandidate && (isExact || regex.testLine(buffer, line, scope))) === wanted) lines.push(line);
    }
  }
  return lines;
}
