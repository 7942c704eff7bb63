// A prefilter for a pattern that keeps failing: a native RegExp that every ASCII text with a match must pass. It decides
// nothing else. Native matching can't be interrupted, so it covers only as much of the pattern as is sure to be quick.
import { isLetter } from '../text/ascii';
import { type Bytes, isAscii } from '../text/bytes';
import { isAssertion } from './analysis';
import type { CharTest } from './char-test';
import { type ClassNode, type PatternNode, type RepeatNode, UNLIMITED } from './tree';

const MAX_TEXT_LENGTH = 400;
/** How many ways there may be to go through the sieve from one start. */
const MAX_WAYS = 4 * MAX_TEXT_LENGTH ** 2;
const MAX_SOURCE_LENGTH = 20_000;

const escaped = (code: number): string => `\\x${code.toString(16).padStart(2, '0')}`;

class Translator {
  private ways = 1;
  /** Something had to be left out, and so must all that follows it. */
  private isCut = false;

  constructor(
    private readonly ignoreCase: boolean,
    private readonly testFor: (node: ClassNode) => CharTest,
  ) {}

  translate(node: PatternNode): string {
    if (this.isCut) return '';
    if (node.kind === 'lineStart' || node.kind === 'lineEnd') return node.kind === 'lineStart' ? '^' : '$';
    if (isAssertion(node)) return '';
    if (node.kind === 'literal' && isAscii(node.text))
      return [...node.text].map((char) => this.char(char.charCodeAt(0))).join('');
    if (node.kind === 'class' && !node.withNewline) return this.members(node);
    if (node.kind === 'sequence') return node.items.map((item) => this.translate(item)).join('');
    if (node.kind === 'group') return this.translate(node.body);
    if (node.kind === 'choice') return this.choice(node.branches);
    return node.kind === 'repeat' ? this.repeat(node) : this.cut();
  }

  private cut(): string {
    this.isCut = true;
    return '';
  }

  private char(code: number): string {
    return this.ignoreCase && isLetter(code) ? `[${escaped(code)}${escaped(code ^ 32)}]` : escaped(code);
  }

  private members(node: ClassNode): string {
    return `[${[...this.testFor(node).ascii].map((isMember, code) => (isMember ? escaped(code) : '')).join('')}]`;
  }

  private choice(branches: readonly PatternNode[]): string {
    const before = this.ways;
    if (before * branches.length > MAX_WAYS) return this.cut();
    let ways = 0;
    let isCut = false;
    const sources = branches.map((branch) => {
      this.ways = before * branches.length;
      this.isCut = false;
      const source = this.translate(branch);
      ways = Math.max(ways, this.ways);
      isCut ||= this.isCut;
      return source;
    });
    Object.assign(this, { ways, isCut });
    return `(?:${sources.join('|')})`;
  }

  private repeat({ body, min, max }: RepeatNode): string {
    if (min === 0 && max === 1) return this.choice([body, { kind: 'sequence', items: [] }]);
    const isOneChar =
      (body.kind === 'class' && !body.withNewline) ||
      (body.kind === 'literal' && body.text.length === 1 && isAscii(body.text));
    const ways = this.ways * Math.min(max - min + 1, MAX_TEXT_LENGTH);
    if (!isOneChar || ways > MAX_WAYS) return (min > 0 ? this.translate(body) : '') + this.cut();
    this.ways = ways;
    return `${this.translate(body)}{${min},${max === UNLIMITED ? '' : max}}`;
  }
}

/** The result is true for a text in which the pattern surely has no match. */
export function makeSieve(
  root: PatternNode,
  ignoreCase: boolean,
  testFor: (node: ClassNode) => CharTest,
): (text: Bytes) => boolean {
  const source = new Translator(ignoreCase, testFor).translate(root);
  const sieve = new RegExp(source.length > MAX_SOURCE_LENGTH ? '' : source);
  return (text) => text.length <= MAX_TEXT_LENGTH && !sieve.test(text) && isAscii(text);
}
