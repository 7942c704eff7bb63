// A pattern as a native RegExp for ASCII text. What has no translation is left out, so that the result matches wherever
// the pattern does, and perhaps elsewhere. Native matching can't be interrupted, so its worst case is worked out too.
import { isLetter, isWordByte } from '../text/ascii';
import { isAscii } from '../text/bytes';
import { isWordCharacter } from '../text/char-class';
import type { CharSet } from '../text/char-set';
import { canBeEmpty, firstBytes, isAssertion } from './analysis';
import type { CharTest } from './char-test';
import { type ClassNode, type PatternNode, type RepeatNode, UNLIMITED } from './tree';

/** About a twentieth of a second, for a text that is made to be slow. */
const MOST_NATIVE_STEPS = 2 ** 26;
const MOST_CHOICES = 4096;
const MOST_AMBIGUOUS_REPEATS = 2;
const MOST_SOURCE_LENGTH = 20_000;
const MOST_UNROLLED = 12;
const LINE_FEED = 10;

export interface NativeRules {
  readonly ignoreCase: boolean;
  /** The text is lines with line feeds between them, which nothing matches. */
  readonly isPacked: boolean;
  /** Without them, `\<` and `\>` are left out. */
  readonly keywords?: CharSet;
  readonly testFor: (node: ClassNode) => CharTest;
}

export interface Translation {
  readonly source: string;
  /** Nothing was left out: it finds the pattern's matches and groups. */
  readonly isExact: boolean;
  /** Its first group is what comes before `\zs`, and the pattern's groups follow. */
  readonly hasLead: boolean;
  readonly canBeEmpty: boolean;
  /** It is tied to the start or the end of the line, so no line has a second match. */
  readonly matchesOnce: boolean;
  /** The longest row of single chars that every match has. The native search skips ahead through a text that lacks it. */
  core(): string[];
  /** The most steps that a search through a line of this length can take. */
  steps(length: number): number;
}

/** What comes after a node, up to the end of the pattern. */
type Rest = () => readonly PatternNode[];

const escaped = (code: number): string => `\\x${code.toString(16).padStart(2, '0')}`;
const sequence = (items: readonly PatternNode[]): PatternNode => ({ kind: 'sequence', items });
const isOneChar = (node: PatternNode): boolean =>
  (node.kind === 'class' && !node.withNewline) ||
  (node.kind === 'literal' && node.text.length === 1 && isAscii(node.text));

class Translator {
  isExact = true;
  choices = 1;
  /** How many lengths each repeat has to choose from, if what follows it could start inside it. */
  readonly ambiguous: number[] = [];
  /** The longest that any other repeat can run. */
  run = 1;
  private groups = 0;
  /** Something had to be left out, and so must all that follows it. */
  private isCut = false;

  constructor(private readonly rules: NativeRules) {}

  sequence(items: readonly PatternNode[], rest: Rest): string {
    return items.map((item, index) => this.translate(item, () => [...items.slice(index + 1), ...rest()])).join('');
  }

  private translate(node: PatternNode, rest: Rest): string {
    if (this.isCut) return '';
    if (isAssertion(node)) return this.assertion(node);
    if (node.kind === 'literal' && isAscii(node.text))
      return [...node.text].map((char) => this.literal(char.charCodeAt(0))).join('');
    if (node.kind === 'class' && !node.withNewline) return this.set((code) => this.isMember(node, code));
    if (node.kind === 'sequence') return this.sequence(node.items, rest);
    if (node.kind === 'choice') return this.choice(node.branches, rest);
    if (node.kind !== 'group') return node.kind === 'repeat' ? this.repeat(node, rest) : this.cut();
    if (node.number !== ++this.groups) this.isExact = false;
    return `(${this.translate(node.body, rest)})`;
  }

  private cut(): string {
    this.isCut = true;
    this.isExact = false;
    return '';
  }

  private assertion({ kind }: PatternNode): string {
    const { keywords } = this.rules;
    if (kind === 'lineStart' || kind === 'lineEnd') return kind === 'lineStart' ? '^' : '$';
    if (keywords && (kind === 'wordStart' || kind === 'wordEnd')) {
      const word = this.set((code) => isWordCharacter(code, keywords));
      if (word === this.set(isWordByte)) return kind === 'wordStart' ? '\\b(?=\\w)' : '\\b(?!\\w)';
      return kind === 'wordStart' ? `(?<!${word})(?=${word})` : `(?<=${word})(?!${word})`;
    }
    this.isExact = false;
    return '';
  }

  private literal(code: number): string {
    if (this.rules.ignoreCase && isLetter(code)) return `[${escaped(code)}${escaped(code ^ 32)}]`;
    return code === LINE_FEED && this.rules.isPacked ? '[]' : escaped(code);
  }

  private set(has: (code: number) => boolean): string {
    let members = '';
    for (let code = 0; code < 128; code++) {
      if (has(code) && (code !== LINE_FEED || !this.rules.isPacked)) members += escaped(code);
    }
    return `[${members}]`;
  }

  private isMember(node: ClassNode, code: number): boolean {
    return this.rules.testFor(node).ascii[code] === 1;
  }

  private choice(branches: readonly PatternNode[], rest: Rest): string {
    const before = this.choices * branches.length;
    if (before > MOST_CHOICES) return this.cut();
    let choices = 0;
    let isCut = false;
    const sources = branches.map((branch) => {
      this.choices = before;
      this.isCut = false;
      const source = this.translate(branch, rest);
      choices = Math.max(choices, this.choices);
      isCut ||= this.isCut;
      return source;
    });
    Object.assign(this, { choices, isCut });
    return `(?:${sources.join('|')})`;
  }

  private repeat({ body, min, max, greedy }: RepeatNode, rest: Rest): string {
    if (min === 0 && max === 1) return this.choice(greedy ? [body, sequence([])] : [sequence([]), body], rest);
    const isAmbiguous = isOneChar(body) && max > min && this.overlaps(body, rest());
    if (!isOneChar(body) || (isAmbiguous && this.ambiguous.length === MOST_AMBIGUOUS_REPEATS))
      return (min > 0 ? this.translate(body, () => [body]) : '') + this.cut();
    if (isAmbiguous) this.ambiguous.push(max - min + 1);
    this.run = Math.max(this.run, isAmbiguous ? min : max);
    return `${this.translate(body, rest)}{${min},${max === UNLIMITED ? '' : max}}${greedy ? '' : '?'}`;
  }

  /** Whether `following` can start with a char that `body` takes. */
  private overlaps(body: PatternNode, following: readonly PatternNode[]): boolean {
    if (following.length === 0) return false;
    const { ignoreCase, testFor } = this.rules;
    const [own, next] = [body, sequence(following)].map((node) => firstBytes(node, ignoreCase, testFor));
    return !own || !next || own.subarray(0, 128).some((isMember, code) => isMember === 1 && next[code] === 1);
  }
}

/** The items of a sequence, with those of its groups, and each char of its plain text by itself. */
function flattened(node: PatternNode): PatternNode[] {
  if (node.kind === 'sequence') return node.items.flatMap(flattened);
  if (node.kind === 'group') return flattened(node.body);
  return node.kind === 'literal' && isAscii(node.text) ? [...node.text].map((text) => ({ ...node, text })) : [node];
}

function coreOf(root: PatternNode, rules: NativeRules): string[] {
  const rows: PatternNode[][] = [[]];
  for (const item of flattened(root)) {
    const { body, min, max } = item.kind === 'repeat' ? item : { body: item, min: 1, max: 1 };
    const chars = isOneChar(body) ? new Array<PatternNode>(Math.min(min, MOST_UNROLLED)).fill(body) : [];
    rows[rows.length - 1].push(...chars);
    if (chars.length < max) rows.push(chars);
  }
  const longest = rows.reduce((best, row) => (row.length > best.length ? row : best));
  return longest.slice(0, MOST_UNROLLED).map((char) => new Translator(rules).sequence([char], () => []));
}

/** The items before `\zs`, those that make the match, and those after `\ze`. */
function divide(root: PatternNode): (readonly PatternNode[])[] {
  const items = root.kind === 'sequence' ? root.items : [root];
  const start = items.findIndex(({ kind }) => kind === 'matchStart');
  const end = items.findIndex(({ kind }, index) => kind === 'matchEnd' && index > start);
  return [
    items.slice(0, Math.max(start, 0)),
    items.slice(start + 1, end < 0 ? undefined : end),
    end < 0 ? [] : items.slice(end + 1),
  ];
}

export function translate(root: PatternNode, rules: NativeRules): Translation {
  const translator = new Translator(rules);
  const [lead, middle, tail] = divide(root);
  const before = translator.sequence(lead, () => [...middle, ...tail]);
  const match = translator.sequence(middle, () => tail);
  const after = translator.sequence(tail, () => []);
  const source = (lead.length > 0 ? `(${before})` : '') + match + (tail.length > 0 ? `(?=${after})` : '');
  const isUsable = source.length <= MOST_SOURCE_LENGTH;
  const { choices, ambiguous, run } = translator;
  return {
    source: isUsable ? source : '',
    isExact: isUsable && translator.isExact,
    hasLead: lead.length > 0,
    canBeEmpty: middle.every(canBeEmpty),
    matchesOnce: (lead[0] ?? middle[0])?.kind === 'lineStart' || middle.at(-1)?.kind === 'lineEnd',
    core: () => coreOf(root, rules),
    steps: (length) =>
      ambiguous.reduce((steps, span) => steps * Math.min(span, length), length * choices * Math.min(run, length)),
  };
}

/** The length, roughly, up to which `lines` lines are sure to be searched quickly. */
export function longestQuickLine(translation: Translation, lines: number): number {
  let length = MOST_NATIVE_STEPS;
  while (length > 0 && translation.steps(length) * lines > MOST_NATIVE_STEPS) length = Math.floor(length * 0.8);
  return length;
}
