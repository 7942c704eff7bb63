// Taking printf()'s format apart, and checking one that numbers its arguments (:help printf-$).
import { isDigit, skipDigits } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

export const LARGEST_WIDTH = 1024 * 1024;

/** An argument's number, from 1, or 0 for the next one. */
export interface ArgumentReference {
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

const SYNONYMS: Readonly<Record<string, Bytes>> = { i: 'd', D: 'd', U: 'u', O: 'o' };
const OTHER_TYPES: Readonly<Record<string, Bytes>> = {
  s: 'string',
  S: 'string',
  c: 'char',
  p: 'pointer',
  '%': 'percent',
};

/** Reads the directive whose `%` is at `start`. */
export function parseDirective(format: Bytes, start: number): Directive {
  let at = start + 1;
  const readNumber = (): number => {
    const digits = format.slice(at, (at = skipDigits(format, at)));
    if (Number(digits) > LARGEST_WIDTH) throw vimError('E1510', digits);
    return Number(digits);
  };
  const readArgumentNumber = (): number => {
    if (!isDigit(format.charCodeAt(at)) || format[skipDigits(format, at)] !== '$') return 0;
    if (format[at] === '0') throw vimError('E1505', format);
    const argument = readNumber();
    at++;
    return argument;
  };
  const readAmount = (): number | ArgumentReference => {
    const isStar = format[at] === '*';
    if (isStar) at++;
    const amount = isStar ? { argument: readArgumentNumber() } : readNumber();
    if (format[at] === '$' || (isStar && isDigit(format.charCodeAt(at)))) throw vimError('E1505', format);
    return amount;
  };
  const argument = readArgumentNumber();
  let flags = '';
  while (at < format.length && "0-+ #'".includes(format[at])) flags += format[at++];
  const width = readAmount();
  const precision = format[at] === '.' && ++at ? readAmount() : undefined;
  const size = format.startsWith('ll', at) ? 'll' : format[at] === 'l' || format[at] === 'h' ? format[at] : '';
  const letter = format.charAt((at += size.length));
  return { argument, flags, width, precision, size, conversion: SYNONYMS[letter] ?? letter, end: at + 1 };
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
    if (directive.argument > 0 || (type !== 'percent' && type !== 'unknown')) use(directive.argument, type, false);
    at = format.indexOf('%', directive.end);
  }
  for (let argument = 1; argument <= Math.max(0, ...uses.keys()); argument++) {
    if (!uses.has(argument)) throw vimError('E1501', argument, format);
    if (argument > argumentCount) throw vimError('E1503', argument, format);
  }
}
