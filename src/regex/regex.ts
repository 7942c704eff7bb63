// Vim's patterns (:help pattern), on strings and on lines.
import type { Bytes } from '../text/bytes';
import { Traits } from './analysis';
import type { OptionSets } from './char-test';
import { Finder } from './finder';
import { LineMatch, matchOverLines, TextMatch } from './match';
import type { PackedMatcher } from './packed-matcher';
import { parsePattern } from './parser';
import type { SyntaxOptions } from './scanner';
import type { Lines, MatchScope } from './scope';
import type { ParsedPattern } from './tree';

export interface PatternOptions extends SyntaxOptions {
  /** `\c` and `\C` in the pattern overrule it. */
  readonly ignoreCase: boolean;
}

const sameSets = (a: OptionSets, b: OptionSets): boolean =>
  a.keywords === b.keywords &&
  a.identifiers === b.identifiers &&
  a.fileNames === b.fileNames &&
  a.printables === b.printables;

export class Regex {
  private known: Traits | undefined;
  private forText: Finder | undefined;
  private forLines: Finder | undefined;

  constructor(
    private readonly pattern: ParsedPattern,
    readonly ignoreCase: boolean,
  ) {}

  /** Most patterns of a syntax file are never asked. */
  get traits(): Traits {
    return (this.known ??= new Traits(this.pattern.root));
  }

  /** Whether a string has a match. In a string, `\n` matches a line feed, and `^` and `$` only its two ends. */
  test(text: Bytes, scope: MatchScope): boolean {
    return this.textFinder(scope).test(text, scope);
  }

  /** If it has been tried on a string and is plain text, which matches wherever no composing mark follows. */
  get literal(): Bytes | undefined {
    return this.forText?.literal;
  }

  /** The first match in a string from the byte `from`. `^`, `\<` and look-behind still see what is before it. */
  matchText(text: Bytes, from: number, scope: MatchScope): TextMatch | undefined {
    const finder = this.textFinder(scope);
    return finder.find(text, from, undefined, 1, scope) ? new TextMatch(text, this.offsets(finder)) : undefined;
  }

  /** Whether a match begins in a line. */
  testLine(lines: Lines, line: number, scope: MatchScope): boolean {
    return this.lineFinder(scope).find(lines.line(line), 0, lines, line, scope);
  }

  /** The first match that begins in a line at `col` or later. A `\zs` can put its start in a later line. */
  matchLine(lines: Lines, line: number, col: number, scope: MatchScope): LineMatch | undefined {
    const finder = this.lineFinder(scope);
    const text = lines.line(line);
    if (!finder.find(text, col, lines, line, scope)) return undefined;
    const offsets = this.offsets(finder);
    if (this.traits.isMultiline) return matchOverLines(finder.matcher, lines, offsets);
    return new LineMatch(text, offsets, { line, col: offsets[0] }, { line, col: offsets[1] }, finder.matcher.origin);
  }

  /** Making one costs about as much as matching a few hundred lines. */
  packedMatcher(scope: MatchScope): PackedMatcher {
    return this.lineFinder(scope).makePackedMatcher(scope.keywords);
  }

  private offsets({ matcher: { slots } }: Finder): number[] {
    const { lastGroup } = this.pattern;
    return lastGroup === 0 ? [slots[0], slots[1]] : slots.slice(0, (lastGroup + 1) * 2);
  }

  private textFinder(scope: MatchScope): Finder {
    return this.isCurrent(this.forText, scope) ? this.forText : (this.forText = this.build(scope, false));
  }

  private lineFinder(scope: MatchScope): Finder {
    return this.isCurrent(this.forLines, scope) ? this.forLines : (this.forLines = this.build(scope, true));
  }

  private isCurrent(finder: Finder | undefined, scope: MatchScope): finder is Finder {
    return finder !== undefined && (!this.traits.usesOptions || sameSets(finder.sets, scope));
  }

  private build({ keywords, identifiers, fileNames, printables }: MatchScope, forLines: boolean): Finder {
    return new Finder(this.pattern, this.ignoreCase, { keywords, identifiers, fileNames, printables }, forLines);
  }
}

/** Throws Vim's error for a malformed pattern. */
export function compilePattern(pattern: Bytes, options: PatternOptions): Regex {
  const parsed = parsePattern(pattern, options);
  return new Regex(parsed, parsed.ignoreCase ?? options.ignoreCase);
}
