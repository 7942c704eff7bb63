// The syntax of `[]` (:help /collection).
import type { Bytes } from '../text/bytes';
import { isLower, isUpper } from '../text/case';
import { vimError } from '../text/errors';
import { EQUIVALENTS } from '../text/unicode-tables';
import { charLength, codePointAt, codePointLength, splitCodePoints } from '../text/utf8';
import { CONTROL_ESCAPES, isNumberForm, type Scanner } from './scanner';
import type { ClassName, MarkedNode, PatternNode } from './tree';

const NAMED_CLASS =
  /\[:(alnum|alpha|backspace|blank|cntrl|digit|escape|fname|graph|ident|keyword|lower|print|punct|return|space|tab|upper|xdigit):\]/y;
const ESCAPED_AS_ITSELF = ']^-\\';
const LINE_FEED = 10;
export const MAX_CODE_POINT = 0x7fffffff;

function namedClassAt(source: Bytes, at: number): ClassName | undefined {
  const pattern = new RegExp(NAMED_CLASS);
  pattern.lastIndex = at;
  return pattern.exec(source)?.[1] as ClassName | undefined;
}

/** The length of the `[:name:]`, `[=a=]` or `[.a.]` at `at`, or 0. */
function bracketedLength(source: Bytes, at: number): number {
  if (source[at] !== '[') return 0;
  const kind = source[at + 1];
  if (kind === ':') return (namedClassAt(source, at)?.length ?? -4) + 4;
  const length = charLength(source, at + 2);
  return (kind === '=' || kind === '.') && source.startsWith(`${kind}]`, at + 2 + length) ? length + 4 : 0;
}

function isEscape(source: Bytes, at: number, cpoptions: Bytes): boolean {
  const letter = source[at + 1];
  if (source[at] !== '\\' || letter === undefined || cpoptions.includes('\\')) return false;
  if (ESCAPED_AS_ITSELF.includes(letter) || letter === 'n') return true;
  return !cpoptions.includes('l') && (letter in CONTROL_ESCAPES || isNumberForm(letter));
}

/** The index of the `]` that closes the collection whose contents start at `from`, or the length. */
export function collectionEnd(source: Bytes, from: number, cpoptions: Bytes = ''): number {
  let at = source[from] === '^' ? from + 1 : from;
  if (source[at] === ']' || source[at] === '-') at++;
  while (at < source.length && source[at] !== ']') {
    if (source[at] === '-') at += source[at + 1] === ']' ? 1 : 1 + charLength(source, at + 1);
    else if (isEscape(source, at, cpoptions)) at += 2;
    else at += bracketedLength(source, at) || charLength(source, at);
  }
  return Math.min(at, source.length);
}

/** A char of the pattern, which may have composing marks. */
export function markedChar(char: Bytes): MarkedNode {
  const [base, ...marks] = splitCodePoints(char).map((piece) => codePointAt(piece, 0));
  return { kind: 'marked', base, marks };
}

class CollectionReader {
  readonly ranges: number[] = [];
  readonly names: ClassName[] = [];
  readonly marked: MarkedNode[] = [];
  withNewline = false;
  /** The last member, while it can still start a range. */
  private rangeStart: number | undefined;

  constructor(
    private readonly scanner: Scanner,
    private readonly end: number,
  ) {}

  readMember(): void {
    const { scanner, rangeStart } = this;
    const { source, at } = scanner;
    this.rangeStart = undefined;
    if (source[at] === '-' && rangeStart !== undefined && at + 1 < this.end) {
      scanner.at++;
      this.readRangeEnd(rangeStart);
    } else if (source.startsWith('\\n', at) && !(source[at + 2] === '-' && at + 3 < this.end)) {
      scanner.at += 2;
      this.withNewline = true;
    } else if (isEscape(source, at, scanner.options.cpoptions ?? '')) this.add(this.readEscape());
    else if (bracketedLength(source, at) > 0) this.readBracketed();
    else {
      const char = source.slice(at, (scanner.at += charLength(source, at)));
      if (char.length > codePointLength(char, 0)) this.marked.push(markedChar(char));
      else this.add(codePointAt(char, 0));
    }
  }

  private add(code: number): void {
    if (code >= MAX_CODE_POINT) throw vimError('E1541');
    this.ranges.push(code || LINE_FEED, code || LINE_FEED);
    this.rangeStart = code;
  }

  private readRangeEnd(first: number): void {
    const { scanner } = this;
    const { source, at } = scanner;
    const isCollating = source[at + 1] === '.' && bracketedLength(source, at) > 0;
    let last = codePointAt(source, isCollating ? at + 2 : at);
    if (at + 1 < this.end && isEscape(source, at, scanner.options.cpoptions ?? '')) last = this.readEscape();
    else scanner.at += isCollating ? bracketedLength(source, at) : charLength(source, at);
    if (last < first) throw vimError('E944');
    if (scanner.oldEngine && last > 0xff && last - first > 256) throw vimError('E945');
    if (last >= MAX_CODE_POINT) throw vimError('E1541');
    this.ranges.push(first, last);
  }

  /** With no digits after a letter that needs them, the backslash stands for itself. */
  private readEscape(): number {
    const { scanner } = this;
    const letter = scanner.source[scanner.at + 1];
    scanner.at += 2;
    if (!isNumberForm(letter)) return letter === 'n' ? LINE_FEED : (CONTROL_ESCAPES[letter] ?? letter).charCodeAt(0);
    const code = scanner.readCode(letter);
    if (code === undefined) scanner.at--;
    return code ?? '\\'.charCodeAt(0);
  }

  /** For the old engine, `[:upper:]` and `[:lower:]` have only Latin-1, and obey 'ignorecase'. */
  private addNamed(name: ClassName): void {
    const isMember = name === 'upper' ? isUpper : name === 'lower' ? isLower : undefined;
    if (!isMember || !this.scanner.oldEngine) this.names.push(name);
    else for (let code = 1; code <= 0xff; code++) if (isMember(code)) this.ranges.push(code, code);
  }

  private readBracketed(): void {
    const { source, at } = this.scanner;
    this.scanner.at += bracketedLength(source, at);
    const code = codePointAt(source, at + 2);
    if (source[at + 1] === ':') this.addNamed(namedClassAt(source, at)!);
    else if (source[at + 1] === '.') this.add(code);
    else {
      const members = EQUIVALENTS.find((equivalents) => equivalents.includes(code)) ?? [code];
      for (const member of members) this.ranges.push(member, member);
    }
  }
}

/** Reads what follows a `[`. Undefined if there is no `]`, which makes the `[` a plain char. */
export function parseCollection(scanner: Scanner, withNewline: boolean): PatternNode | undefined {
  const end = collectionEnd(scanner.source, scanner.at, scanner.options.cpoptions);
  if (end === scanner.source.length) {
    if (scanner.options.strict) throw vimError('E769', scanner.level === 'v' || scanner.level === 'm' ? '' : '\\');
    return undefined;
  }
  const negated = scanner.accept('^');
  const reader = new CollectionReader(scanner, end);
  while (scanner.at < end) reader.readMember();
  scanner.at = end + 1;

  const { ranges, names, marked } = reader;
  // `[^\n]` is the same as `.`.
  const plain: PatternNode = {
    kind: 'class',
    negated,
    ranges,
    names,
    withNewline: withNewline || (reader.withNewline && !negated),
    isCollection: true,
  };
  if (marked.length === 0) return plain;
  if (!negated) return { kind: 'choice', branches: [...marked, plain] };
  const body: PatternNode = { kind: 'choice', branches: marked };
  return { kind: 'sequence', items: [{ kind: 'look', body, direction: 'ahead', negated: true, limit: 0 }, plain] };
}
