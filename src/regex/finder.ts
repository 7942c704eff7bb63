// Picks the columns at which a match is worth trying.
import type { Bytes } from '../text/bytes';
import type { CharSet } from '../text/char-set';
import { charLength, charStart } from '../text/utf8';
import { firstBytes, isAnchored, leadingLiteral, leadingRun, LINE_END, requiredLiterals } from './analysis';
import type { CharTest, OptionSets } from './char-test';
import { isMarkAt, skipExactly, skipMembers } from './compare';
import { Compiler, hasCase } from './compiler';
import { Matcher } from './matcher';
import { type NativeRules, translate } from './native';
import { PackedMatcher } from './packed-matcher';
import type { Lines, MatchScope } from './scope';
import { makeQuickTest, makeSieve, type QuickTest } from './sieve';
import { type ParsedPattern, type PatternNode, UNLIMITED } from './tree';

/** Making a sieve pays only for a pattern that is tried on many texts. */
const FAILURES_BEFORE_SIEVE = 100;
const TESTS_BEFORE_QUICK_TEST = 500;
/** A call of the sieve costs as much as trying about this many columns. */
const SHORTEST_SIEVED = 20;

export class Finder {
  readonly makePackedMatcher: (keywords: CharSet) => PackedMatcher;
  private readonly isAnchored: boolean;
  private readonly prefix: Bytes;
  /** The prefix is the whole pattern. */
  private readonly isLiteral: boolean;
  private readonly required: Bytes;
  private readonly firstBytes: Uint8Array | undefined;
  private readonly leadingRun: CharTest | undefined;
  /** The leading run is the whole pattern, as in `\s\+`. */
  private readonly isOneRun: boolean;
  private readonly root: PatternNode;
  private readonly textRules: NativeRules;
  private quickTest: QuickTest | undefined = undefined;
  private tests = 0;
  private isRuledOut: ((text: Bytes) => boolean) | undefined = undefined;
  private failures = 0;
  private readonly compiler: Compiler;
  private made: Matcher | undefined = undefined;

  constructor(
    pattern: ParsedPattern,
    ignoreCase: boolean,
    readonly sets: OptionSets,
    forLines: boolean,
  ) {
    const { root, ignoreMarks } = pattern;
    const compiler = new Compiler(pattern, ignoreCase, sets, forLines);
    const isExact = (literal: Bytes): boolean => !ignoreMarks && !(ignoreCase && hasCase(literal));
    const prefix = leadingLiteral(root);
    const run = leadingRun(root);
    this.compiler = compiler;
    this.isAnchored = isAnchored(root);
    this.prefix = isExact(prefix) ? prefix : '';
    this.isLiteral = root.kind === 'literal' && this.prefix !== '';
    this.required = requiredLiterals(root)
      .filter((literal) => isExact(literal) && literal !== this.prefix)
      .reduce((longest, literal) => (literal.length > longest.length ? literal : longest), '');
    this.firstBytes = this.prefix === '' ? firstBytes(root, ignoreCase, compiler.testFor) : undefined;
    this.leadingRun = run && compiler.testFor(run);
    this.isOneRun =
      root.kind === 'repeat' && root.min === 1 && root.greedy && run?.withNewline === false && !ignoreMarks;
    this.root = root;
    this.textRules = { ignoreCase, isPacked: false, testFor: compiler.testFor };
    this.makePackedMatcher = (keywords) =>
      new PackedMatcher(
        translate(root, { ignoreCase, isPacked: true, keywords, testFor: compiler.testFor }),
        this.required,
        this.literal,
      );
  }

  /** Many patterns never get past the prefilters. */
  get matcher(): Matcher {
    return (this.made ??= new Matcher(this.compiler.compile()));
  }

  /** The pattern, if it is plain text. */
  get literal(): Bytes | undefined {
    return this.isLiteral ? this.prefix : undefined;
  }

  /** Whether a string has a match. */
  test(text: Bytes, scope: MatchScope): boolean {
    if (++this.tests === TESTS_BEFORE_QUICK_TEST && !this.isAnchored && this.prefix === '' && this.required === '')
      this.quickTest = makeQuickTest(this.root, this.textRules);
    return this.quickTest?.(text) ?? this.find(text, 0, undefined, 1, scope);
  }

  /** Looks for a match that starts in `text` at `from` or later. After a success, `matcher` holds it. */
  find(text: Bytes, from: number, lines: Lines | undefined, line: number, scope: MatchScope): boolean {
    if (from > text.length) return false;
    if (this.isAnchored) {
      if (from > 0 || skipExactly(text, 0, this.prefix) < 0 || !this.canStartAt(text, 0)) return false;
      this.matcher.begin(text, lines, line, scope);
      return this.matcher.attempt(0);
    }
    if (this.required !== '' && !text.includes(this.required, from)) return false;
    const start = this.prefix === '' ? from : text.indexOf(this.prefix, from);
    if (start < 0 || (from === 0 && text.length >= SHORTEST_SIEVED && this.isRuledOut?.(text))) return false;
    if (this.isLiteral && !isMarkAt(text, start + this.prefix.length))
      return this.matcher.accept(start, start + this.prefix.length);
    if (this.scan(text, start, lines, line, scope)) return true;
    if (from === 0 && ++this.failures === FAILURES_BEFORE_SIEVE) this.isRuledOut = makeSieve(this.root, this.textRules);
    return false;
  }

  private scan(text: Bytes, from: number, lines: Lines | undefined, line: number, scope: MatchScope): boolean {
    let col = this.prefix === '' ? this.nextCandidate(text, from, from) : from;
    if (col < 0) return false;
    const { matcher } = this;
    if (this.isOneRun && text.charCodeAt(col) < 0x80)
      return matcher.accept(col, skipMembers(text, col, this.leadingRun!, UNLIMITED));
    matcher.begin(text, lines, line, scope);
    while (!matcher.attempt(col)) {
      if (col >= text.length) return false;

      const runEnd = this.leadingRun ? skipMembers(text, col, this.leadingRun, UNLIMITED) : col;
      col = this.nextCandidate(text, runEnd > col ? runEnd : col + charLength(text, col), from);
      if (col < 0) return false;
    }
    return true;
  }

  private canStartAt(text: Bytes, col: number): boolean {
    return this.firstBytes?.[col < text.length ? text.charCodeAt(col) : LINE_END] !== 0;
  }

  /** -1 if there is none. Only `origin`, which the caller chose, may be inside a char. */
  private nextCandidate(text: Bytes, from: number, origin: number): number {
    const { prefix, firstBytes } = this;
    if (prefix !== '') return text.indexOf(prefix, from);
    if (!firstBytes) return from;
    for (let col = from; col < text.length; col++) {
      const byte = text.charCodeAt(col);
      if (firstBytes[byte] === 1 && (byte < 0x80 || col === origin || charStart(text, col) === col)) return col;
    }
    return firstBytes[LINE_END] === 1 ? text.length : -1;
  }
}
