// Reads a pattern as tokens, so that the parser never sees the four levels of magic (:help /magic).
import { isDigit, isHexDigit } from '../text/ascii';
import type { Bytes } from '../text/bytes';
import { charLength, codePointLength } from '../text/utf8';

/** Named for the letter that selects it: very magic, magic, nomagic, very nomagic. */
export type MagicLevel = 'v' | 'm' | 'M' | 'V';

export interface SyntaxOptions {
  readonly magic: boolean;
  /** What `~` matches. */
  readonly previousReplacement?: Bytes;
  /** Whether a syntax pattern may have `\z(`, or `\z1`. */
  readonly external?: 'define' | 'use';
  /** A `[` with no `]` is an error, and not a plain char. */
  readonly strict?: boolean;
  /** Its flags `l` and `\` take the meaning from a backslash in `[]`. */
  readonly cpoptions?: Bytes;
  /** 'regexpengine'. There is one engine, but Vim's two word their errors differently. */
  readonly engine?: number;
  /** What `\%.l`, `\%.c` and `\%.v` stand for, from 1. It is fixed when the pattern is compiled. */
  readonly cursorAt?: (measure: 'line' | 'column' | 'virtualColumn') => number;
}

interface Token {
  /** The char of an operator or a special atom; empty for a plain char and at the end. */
  readonly special: string;
  /** The char itself, with its composing marks; empty at the end. */
  readonly text: Bytes;
  readonly end: number;
}

const SPECIAL_WHEN_MAGIC = '.[~*';
const SPECIAL_WHEN_VERY_MAGIC = '()|&+=?{@%<>';
const SPECIAL_AFTER_BACKSLASH = '123456789ACDFHIKLMOPSUVWXZ_acdfhiklmnopsuvwxz';
const FLAG_LETTERS = 'cCmMvVZ';

export const CONTROL_ESCAPES: Readonly<Record<string, Bytes | undefined>> = { e: '\x1b', t: '\t', r: '\r', b: '\b' };

const NUMBER_FORMS: Readonly<Record<string, { radix: number; digits: number } | undefined>> = {
  d: { radix: 10, digits: Infinity },
  o: { radix: 8, digits: 3 },
  x: { radix: 16, digits: 2 },
  u: { radix: 16, digits: 4 },
  U: { radix: 16, digits: 8 },
};

export const isNumberForm = (letter: string): boolean => NUMBER_FORMS[letter] !== undefined;

export class Scanner {
  at = 0;
  level: MagicLevel;
  /** Errors are worded as Vim's backtracking engine words them. */
  oldEngine: boolean;
  /** What came before, flags aside, which decides whether `^` and `*` are special. */
  after: 'start' | 'anchor' | 'newline' | 'atom' = 'start';
  /** The parser looks at most tokens several times. */
  private peeked: (Pick<Scanner, 'at' | 'level' | 'after'> & { token: Token }) | undefined;

  constructor(
    readonly source: Bytes,
    readonly options: SyntaxOptions,
  ) {
    this.level = options.magic ? 'm' : 'M';
    this.oldEngine = options.engine === 1;
  }

  /** The backslash that an operator needs at this level, for messages. */
  get backslash(): string {
    return this.level === 'v' ? '' : '\\';
  }

  peek(): Token {
    const { peeked, at, level, after } = this;
    if (peeked?.at === at && peeked.level === level && peeked.after === after) return peeked.token;
    const token = this.read();
    this.peeked = { at, level, after, token };
    return token;
  }

  private read(): Token {
    const { source, at } = this;
    const isEscaped = source[at] === '\\' && at + 1 < source.length;
    const start = isEscaped ? at + 1 : at;
    const end = start + charLength(source, start);
    const char = source[start] ?? '';
    if (char !== '' && this.isSpecial(char, isEscaped)) return { special: char, text: char, end: start + 1 };
    return { special: '', text: (isEscaped && CONTROL_ESCAPES[char]) || source.slice(start, end), end };
  }

  next(): Token {
    const token = this.peek();
    this.at = token.end;
    return token;
  }

  /** The code point that completes an item such as `\@=`, whether or not it has a backslash. */
  nextLetter(): Bytes {
    if (this.source[this.at] === '\\' && this.at + 1 < this.source.length) this.at++;
    return this.source.slice(this.at, (this.at += codePointLength(this.source, this.at)));
  }

  /** Consumes `text` if the source goes on with exactly that. */
  accept(text: string): boolean {
    const isThere = this.source.startsWith(text, this.at);
    if (isThere) this.at += text.length;
    return isThere;
  }

  readDecimal(): number | undefined {
    return this.readCode('d');
  }

  /** The digits after `\%d`, `\%x` and their kin; undefined if there are none. */
  readCode(form: string): number | undefined {
    const { radix, digits } = NUMBER_FORMS[form]!;
    let value: number | undefined;
    for (let count = 0; count < digits; count++) {
      const code = this.source.charCodeAt(this.at);
      const fits = radix === 16 ? isHexDigit(code) : isDigit(code) && code - 48 < radix;
      // An octal number stops short of 0o400.
      if (!fits || (radix === 8 && (value ?? 0) >= 0o40)) break;
      value = (value ?? 0) * radix + parseInt(this.source[this.at++], radix);
    }
    return value;
  }

  private isSpecial(char: string, isEscaped: boolean): boolean {
    const { level, after } = this;
    if (char === '^' || char === '$') {
      if (isEscaped || level === 'V') return isEscaped && level === 'V';
      return level === 'v' || (char === '^' ? after === 'start' || after === 'newline' : this.endsBranch());
    }
    if (char === '*' && !isEscaped && (after === 'start' || after === 'anchor')) return false;
    if (SPECIAL_WHEN_MAGIC.includes(char)) return isEscaped !== (level === 'v' || level === 'm');
    if (SPECIAL_WHEN_VERY_MAGIC.includes(char)) return isEscaped !== (level === 'v');
    return isEscaped && SPECIAL_AFTER_BACKSLASH.includes(char);
  }

  /** Whether nothing but flags stands between the `$` here and the end of its branch or line. */
  private endsBranch(): boolean {
    const { source } = this;
    let at = this.at + 1;
    let isVeryMagic = false;
    for (; source[at] === '\\' && FLAG_LETTERS.includes(source[at + 1]); at += 2) {
      if ('vmMV'.includes(source[at + 1])) isVeryMagic = source[at + 1] === 'v';
    }
    if (at >= source.length) return true;
    return source[at] === '\\' ? '|&)n'.includes(source[at + 1]) : isVeryMagic && '|&)'.includes(source[at]);
  }
}
