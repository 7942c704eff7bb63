// Taking printf()'s format apart, and checking one that numbers its arguments (:help printf-$).
import { isDigit, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

export const LARGEST_WIDTH = 1024 * 1024;

/** An argument's number, from 1, or 0 for the next one. */
interface ArgumentReference {
  readonly argument: number;
}

export interface Directive extends ArgumentReference {
  readonly flags: Bytes;
  readonly width: number | ArgumentReference;
  readonly precision: number | ArgumentReference | undefined;
  /** `h`, `l`, `ll` or nothing. */
  readonly size: Bytes;
  readonly conversion: Bytes;
  /** The index in the format just after it. */
  readonly end: number;
}

const OTHER_TYPES: Readonly<Record<string, Bytes>> = {
  s: 'string',
  S: 'string',
  c: 'char',
  p: 'pointer',
  '%': 'percent',
};

/** `0`, `-`, `+`, space, `#` and `'`. */
const isFlag = (code: number): boolean =>
  code === 48 || code === 45 || code === 43 || code === 32 || code === 35 || code === 39;

const plainConversion = (letter: Bytes): Bytes =>
  letter === 'i' || letter === 'D' ? 'd' : letter === 'U' ? 'u' : letter === 'O' ? 'o' : letter;

class DirectiveReader {
  constructor(
    private readonly format: Bytes,
    private at: number,
  ) {}

  read(): Directive {
    const { format } = this;
    const argument = this.argumentNumber();
    const flags = format.slice(this.at, (this.at = skipWhile(format, this.at, isFlag)));
    const width = this.amount();
    const precision = this.skips('.') ? this.amount() : undefined;
    const size = this.skips('h') ? 'h' : !this.skips('l') ? '' : this.skips('l') ? 'll' : 'l';
    return {
      argument,
      flags,
      width,
      precision,
      size,
      conversion: plainConversion(format.charAt(this.at)),
      end: this.at + 1,
    };
  }

  private skips(byte: Bytes): boolean {
    if (this.format.charAt(this.at) !== byte) return false;
    this.at++;
    return true;
  }

  private number(): number {
    const { format, at: start } = this;
    let value = 0;
    while (isDigit(format.charCodeAt(this.at))) value = value * 10 + format.charCodeAt(this.at++) - 48;
    if (value > LARGEST_WIDTH) throw vimError('E1510', format.slice(start, this.at));
    return value;
  }

  private argumentNumber(): number {
    const { at: start, format } = this;
    const argument = this.number();
    if (this.at > start && this.skips('$')) {
      if (format[start] === '0') throw vimError('E1505', format);
      return argument;
    }
    this.at = start;
    return 0;
  }

  private amount(): number | ArgumentReference {
    const isStar = this.skips('*');
    const amount = isStar ? { argument: this.argumentNumber() } : this.number();
    if (this.skips('$') || (isStar && isDigit(this.format.charCodeAt(this.at)))) throw vimError('E1505', this.format);
    return amount;
  }
}

/** Reads the directive whose `%` is at `start`. */
const parseDirective = (format: Bytes, start: number): Directive => new DirectiveReader(format, start + 1).read();

/** A directive with the text before it, or the text after the last. */
interface Piece {
  readonly text: Bytes;
  readonly directive: Directive | undefined;
  /** It is just `%s` or `%d`. */
  readonly isPlain: boolean;
}

const MOST_FORMATS = 200;
const formats = new Map<Bytes, Format>();

/** It is read only as far as it has been used, so that errors come in their order. */
export class Format {
  readonly isNumbered: boolean;
  private readonly pieces: Piece[] = [];

  private constructor(private readonly source: Bytes) {
    this.isNumbered = source.includes('$');
  }

  static of(source: Bytes): Format {
    let format = formats.get(source);
    if (!format) {
      if (formats.size >= MOST_FORMATS) formats.clear();
      formats.set(source, (format = new Format(source)));
    }
    return format;
  }

  /** Ask for them in order. */
  piece(index: number): Piece {
    if (index === this.pieces.length)
      this.pieces.push(this.read(index === 0 ? 0 : this.pieces[index - 1].directive!.end));
    return this.pieces[index];
  }

  private read(from: number): Piece {
    const { source } = this;
    const at = source.indexOf('%', from);
    if (at < 0) return { text: source.slice(from), directive: undefined, isPlain: false };
    const isPlain = source[at + 1] === 's' || source[at + 1] === 'd';
    return { text: source.slice(from, at), directive: parseDirective(source, at), isPlain };
  }
}

function typeName({ conversion, size }: Directive): Bytes {
  const integer = size === 'll' ? 'long long int' : size === 'l' ? 'long int' : 'int';
  if (conversion === 'd') return integer;
  if (/[bB]/.test(conversion)) return 'unsigned long long int';
  if (/[uoxX]/.test(conversion)) return `unsigned ${integer}`;
  if (/[feEgGF]/.test(conversion)) return 'float';
  return OTHER_TYPES[conversion] ?? 'unknown';
}

/** Each argument must be used, always as the same type, and every directive must say which it takes. */
export function checkNumberedArguments(format: Bytes, argumentCount: number): void {
  const uses = new Map<number, { type: Bytes; isAmount: boolean }>();
  let hasUnnumbered = false;
  const use = (argument: number, type: Bytes, isAmount: boolean): void => {
    const earlier = uses.get(argument);
    if (argument === 0) hasUnnumbered = true;
    else uses.set(argument, { type, isAmount });
    if (hasUnnumbered && uses.size > 0) throw vimError('E1500', format);
    if (!earlier || earlier.type === type) return;
    if (isAmount || earlier.isAmount) throw vimError('E1502', argument, earlier.type, type);
    throw vimError('E1504', argument, type, earlier.type);
  };
  for (let at = format.indexOf('%'); at >= 0;) {
    const directive = parseDirective(format, at);
    for (const amount of [directive.width, directive.precision]) {
      if (typeof amount === 'object') use(amount.argument, 'int', true);
    }
    const type = typeName(directive);
    if (type !== 'percent' && type !== 'unknown') use(directive.argument, type, false);
    else if (directive.argument > 0) throw vimError('E1500', format);
    at = format.indexOf('%', directive.end);
  }
  for (let argument = 1; argument <= Math.max(0, ...uses.keys()); argument++) {
    if (!uses.has(argument)) throw vimError('E1501', argument, format);
    if (argument > argumentCount) throw vimError('E1503', argument, format);
  }
}
