// The grammar of :help pattern: branches of concats of pieces, each an atom with at most one multi.
import { isWordByte, skipWhile } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { type VimError, vimError } from '../text/errors';
import { codePointAt, splitChars } from '../text/utf8';
import { isComposing } from '../text/width';
import { charAtom, classAtom, percentAtom, underscoreAtom } from './atoms';
import { parseCollection } from './collection';
import { type MagicLevel, Scanner, type SyntaxOptions } from './scanner';
import { EXTERNAL_GROUPS, type ParsedPattern, type PatternNode, UNLIMITED } from './tree';

const MAX_NESTING = 200;
const MAX_GROUPS = 9;
const MAX_OLD_COUNTED_GROUPS = 10;

const isMulti = (special: string): boolean => special !== '' && '*+=?{@'.includes(special);
const endsConcat = (special: string): boolean => special === '|' || special === '&' || special === ')';

/** Joins neighbouring literals. */
function sequence(nodes: readonly PatternNode[]): PatternNode {
  if (nodes.length === 1) return nodes[0];
  const items: PatternNode[] = [];
  for (const node of nodes) {
    const last = items.at(-1);
    if (node.kind === 'literal' && last?.kind === 'literal') {
      items[items.length - 1] = { kind: 'literal', text: last.text + node.text };
    } else items.push(node);
  }
  return items.length === 1 ? items[0] : { kind: 'sequence', items };
}

class Parser extends Scanner {
  private groupCount = 0;
  private externalCount = 0;
  private countedGroups = 0;
  private groupEnd = -1;
  private depth = 0;
  private readonly closedGroups: number[] = [];
  private ignoreCase: boolean | undefined;
  private ignoreMarks = false;

  parse(): ParsedPattern {
    if (this.accept('\\%#=')) {
      const engine = this.source[this.at++];
      if (!'012'.includes(engine)) throw vimError('E864');
      this.oldEngine = engine === '1';
    }
    const root = this.choice();
    if (this.at < this.source.length) throw vimError('E55', this.backslash);
    const lastGroup = this.externalCount > 0 ? EXTERNAL_GROUPS + this.externalCount : this.groupCount;
    return { root, lastGroup, ignoreCase: this.ignoreCase, ignoreMarks: this.ignoreMarks };
  }

  private choice(): PatternNode {
    const branches = [this.branch()];
    while (this.acceptSpecial('|')) branches.push(this.branch());
    return branches.length === 1 ? branches[0] : { kind: 'choice', branches };
  }

  /** `a\&b` is `\(a\)\@=b`. */
  private branch(): PatternNode {
    const conditions: PatternNode[] = [];
    let body = this.concat();
    for (; this.acceptSpecial('&'); body = this.concat()) {
      conditions.push({ kind: 'look', body, direction: 'ahead', negated: false, limit: 0 });
    }
    return conditions.length === 0 ? body : sequence([...conditions, body]);
  }

  private concat(): PatternNode {
    const pieces: PatternNode[] = [];
    this.after = 'start';
    for (let token = this.peek(); token.text !== '' && !endsConcat(token.special); token = this.peek()) {
      if (token.special !== '' && this.applyFlag(token.special)) this.at = token.end;
      else pieces.push(this.plainRun() ?? this.piece());
    }
    return sequence(pieces);
  }

  /** Word chars are plain at every level. The last of a run may have a multi or a composing mark, and is left. */
  private plainRun(): PatternNode | undefined {
    const { source, at } = this;
    const last = skipWhile(source, at, isWordByte) - 1;
    if (last <= at) return undefined;
    this.at = last;
    this.after = 'atom';
    return { kind: 'literal', text: source.slice(at, last) };
  }

  private applyFlag(letter: string): boolean {
    if (letter === 'c') this.ignoreCase = true;
    else if (letter === 'C') this.ignoreCase ??= false;
    else if (letter === 'Z') this.ignoreMarks = true;
    else if (letter !== '' && 'vmMV'.includes(letter)) this.level = letter as MagicLevel;
    else return false;
    if (this.after === 'anchor') this.after = 'atom';
    return true;
  }

  private acceptSpecial(special: string): boolean {
    const token = this.peek();
    if (token.special === special) this.at = token.end;
    return token.special === special;
  }

  private piece(): PatternNode {
    const body = this.atom();
    if (!isMulti(this.peek().special)) return body;
    if (
      this.oldEngine &&
      this.at === this.groupEnd &&
      this.peek().special === '{' &&
      ++this.countedGroups > MAX_OLD_COUNTED_GROUPS
    )
      throw vimError('E60', this.backslash);
    const piece = this.multi(this.next().special, body);
    this.after = 'atom';
    const second = this.peek().special;
    if (!isMulti(second)) return piece;
    if (!this.oldEngine) throw vimError('E871');
    throw second === '*' ? vimError('E61', this.starBackslash) : vimError('E62', this.backslash, second);
  }

  private get starBackslash(): string {
    return this.level === 'v' || this.level === 'm' ? '' : '\\';
  }

  private multi(operator: string, body: PatternNode): PatternNode {
    if (operator === '@') return this.look(body);
    if (operator === '{') return this.counted(body);
    const max = operator === '*' || operator === '+' ? UNLIMITED : 1;
    return { kind: 'repeat', body, min: operator === '+' ? 1 : 0, max, greedy: true };
  }

  private look(body: PatternNode): PatternNode {
    const limit = Math.min(this.readDecimal() ?? 0, UNLIMITED);
    let sign = this.nextLetter();
    if (sign === '>') return { kind: 'look', body, direction: 'atomic', negated: false, limit: 0 };
    const direction = sign === '<' ? 'behind' : 'ahead';
    if (sign === '<') sign = this.nextLetter();
    if (sign === '=' || sign === '!') return { kind: 'look', body, direction, negated: sign === '!', limit };
    throw this.oldEngine ? vimError('E59', this.backslash) : vimError('E869', sign);
  }

  private counted(body: PatternNode): PatternNode {
    const greedy = !this.accept('-');
    const first = this.readDecimal();
    const second = this.accept(',') ? this.readDecimal() : first;
    if (!this.accept('}') && !this.accept('\\}')) throw vimError('E554', this.backslash);

    const limits = [Math.min(first ?? 0, UNLIMITED), Math.min(second ?? UNLIMITED, UNLIMITED)];
    return { kind: 'repeat', body, min: Math.min(...limits), max: Math.max(...limits), greedy };
  }

  private atom(): PatternNode {
    const { special, text } = this.next();
    const isFirst = this.after === 'start';
    const node = special === '' ? charAtom(text) : this.specialAtom(special);
    // A `^` is still an anchor after a leading `\%23l`.
    const allowsAnchor = special === 'n' || (isFirst && node.kind === 'place' && node.place.test === 'line');
    this.after = isFirst && special === '^' ? 'anchor' : allowsAnchor ? 'newline' : 'atom';
    return node;
  }

  private specialAtom(special: string): PatternNode {
    switch (special) {
      case '^':
        return { kind: 'lineStart' };
      case '$':
        return { kind: 'lineEnd' };
      case '<':
        return { kind: 'wordStart' };
      case '>':
        return { kind: 'wordEnd' };
      case 'n':
        return { kind: 'newline' };
      case '_':
        return underscoreAtom(this);
      case '[':
        return parseCollection(this, false) ?? charAtom('[');
      case '~':
        if (this.options.previousReplacement === undefined) throw vimError('E33');
        return sequence(splitChars(this.options.previousReplacement).map(charAtom));
      case '(':
        return this.capture();
      case '%':
        // Vim lets a stray backslash pass here.
        if (this.accept('(') || this.accept('\\(')) return this.enclosed(() => vimError('E53', this.backslash));
        return this.accept('[') ? this.optionalSequence() : percentAtom(this);
      case 'z':
        return this.zAtom();
      case '.':
        // A dot with a composing mark is the mark alone.
        if (isComposing(codePointAt(this.source, this.at))) return charAtom(this.next().text);
    }
    if (special >= '1' && special <= '9') return this.backReference(Number(special));
    const node = classAtom(special, false);
    if (node) return node;
    if (!this.oldEngine) throw vimError('E866', special);
    throw vimError('E64', special === '*' ? this.starBackslash : this.backslash, special);
  }

  private enclosed(unmatched: () => VimError): PatternNode {
    if (++this.depth > MAX_NESTING) throw vimError('E74');
    const body = this.choice();
    if (!this.acceptSpecial(')')) throw unmatched();
    this.groupEnd = this.at;
    this.depth--;
    return body;
  }

  private capture(): PatternNode {
    const number = ++this.groupCount;
    if (number > MAX_GROUPS) throw this.oldEngine ? vimError('E51', this.backslash) : vimError('E872');
    const body = this.enclosed(() => vimError('E54', this.backslash));
    this.closedGroups.push(number);
    return { kind: 'group', number, body };
  }

  /** A group must be closed before it is referred to, unless a look-behind follows. */
  private backReference(number: number): PatternNode {
    if (!this.closedGroups.includes(number) && !/@<[=!]/.test(this.source.slice(this.at))) throw vimError('E65');
    return { kind: 'backReference', number };
  }

  private zAtom(): PatternNode {
    const letter = this.nextLetter();
    if (letter === 's' || letter === 'e') {
      this.after = 'atom';
      const multi = this.peek().special;
      if (multi === '*' || multi === '+' || multi === '{') throw vimError('E888', `\\z${letter}`);
      return { kind: letter === 's' ? 'matchStart' : 'matchEnd' };
    }
    if (letter === '(') {
      if (this.options.external !== 'define') throw vimError('E66');
      if (++this.externalCount > MAX_GROUPS) throw vimError(this.oldEngine ? 'E50' : 'E879');
      const number = EXTERNAL_GROUPS + this.externalCount;
      return {
        kind: 'group',
        number,
        body: this.enclosed(() => (this.oldEngine ? vimError('E52') : vimError('E54', '\\'))),
      };
    }
    if (letter < '1' || letter > '9') throw this.oldEngine ? vimError('E68') : vimError('E867b', letter);
    if (this.options.external !== 'use') throw vimError('E67');
    return { kind: 'externalReference', number: Number(letter[0]) };
  }

  private optionalSequence(): PatternNode {
    if (++this.depth > MAX_NESTING) throw vimError('E74');
    const items: PatternNode[] = [];
    this.after = 'atom';
    while (!this.accept(']')) {
      const { text, special, end } = this.peek();
      if (text === '') throw vimError('E69', this.backslash);
      const isCompound = special === '(' || (special === '%' && '(['.includes(this.source[end]));
      if (this.oldEngine && (isCompound || endsConcat(special))) throw vimError('E369', this.backslash);
      items.push(this.atom());
    }
    if (items.length === 0) throw vimError('E70', this.backslash);
    this.depth--;
    return { kind: 'optionalSequence', items };
  }
}

/** Throws Vim's error for a malformed pattern. */
export const parsePattern = (pattern: Bytes, options: SyntaxOptions): ParsedPattern =>
  new Parser(pattern, options).parse();
