import { builtin } from '../../script/builtin';
import { any, rest, string } from '../../script/parameters';
import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charAtColumn, displayWidth } from '../../text/columns';
import { unsupported, vimError } from '../../text/errors';
import { asInteger, asNumber } from '../../values/convert';
import { fixedNotation, scientificNotation } from '../../values/decimal';
import { display } from '../../values/show';
import { Float, isNumber, type Value, type VimNumber } from '../../values/value';
import { checkNumberedArguments, type Directive, LARGEST_WIDTH, parseDirective } from './printf-format';

const MOST_DECIMALS = 340;
const RADIXES: ReadonlyMap<Bytes, number> = new Map(Object.entries({ d: 10, u: 10, o: 8, x: 16, X: 16, b: 2, B: 2 }));

/** A converted argument. Zeros that pad it go between its two parts. */
interface Field {
  readonly prefix?: Bytes;
  readonly text: Bytes;
  /** What its text counts for against the width, if not its bytes. */
  readonly cells?: number;
  readonly refusesZeros?: boolean;
}

const signOf = (isNegative: boolean, flags: Bytes): Bytes =>
  isNegative ? '-' : flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';

function integerField(given: VimNumber, { conversion, flags, size }: Directive, precision: number | undefined): Field {
  const isSigned = conversion === 'd';
  if (isSigned && given >= 0 && flags === '' && size === '' && precision === undefined) return { text: `${given}` };
  const bits = size === 'h' ? 16 : 64;
  const needsWrapping = bits < 64 || (!isSigned && given < 0);
  const value = needsWrapping ? (isSigned ? BigInt.asIntN : BigInt.asUintN)(bits, BigInt(given)) : given;
  const isZero = Number(value) === 0;
  let text = isZero && precision === 0 ? '' : (value < 0 ? -value : value).toString(RADIXES.get(conversion));
  text = (conversion === 'X' ? asciiUpper(text) : text).padStart(precision ?? 0, '0');
  let prefix = isSigned ? signOf(value < 0, flags) : '';
  if (flags.includes('#') && conversion === 'o' && text[0] !== '0') text = `0${text}`;
  if (flags.includes('#') && !isZero && 'xXbB'.includes(conversion)) prefix = `0${conversion}`;
  return { prefix, text, refusesZeros: precision !== undefined };
}

/** `%g` is Vim's own: the form of `string()`, which drops trailing zeros only when no precision is given. */
function floatDigits(size: number, conversion: Bytes, precision: number | undefined): Bytes {
  const isGeneral = conversion === 'g' || conversion === 'G';
  const decimals = Math.min(precision ?? 6, MOST_DECIMALS);
  const shorten = (digits: Bytes) =>
    isGeneral && precision === undefined ? digits.replace(/(\.\d+?)0+$/, '$1') : digits;
  if (isGeneral ? size === 0 || (size >= 0.001 && size < 1e7) : 'fF'.includes(conversion)) {
    return shorten(fixedNotation(size, Math.min(decimals, MOST_DECIMALS - Math.floor(Math.log10(Math.max(size, 1))))));
  }
  const { mantissa, exponent } = scientificNotation(size, decimals);
  const power = isGeneral ? exponent : (exponent < 0 ? '-' : '+') + String(Math.abs(exponent)).padStart(2, '0');
  return `${shorten(mantissa)}e${power}`;
}

function floatField(given: Value, { conversion, flags }: Directive, precision: number | undefined): Field {
  if (!(given instanceof Float) && !isNumber(given)) throw vimError('E807');
  const value = given instanceof Float ? given.value : Number(given);
  const size = Math.abs(value);
  const inCase = (text: Bytes) => (conversion < 'a' ? asciiUpper(text) : text);
  if (Number.isNaN(value)) return { text: inCase('nan'), refusesZeros: true };
  const prefix = signOf(value < 0 || Object.is(value, -0), flags);
  const isInfinite = size === Infinity || (size > 1e307 && 'fF'.includes(conversion));
  return {
    prefix,
    text: inCase(isInfinite ? 'inf' : floatDigits(size, conversion, precision)),
    refusesZeros: isInfinite,
  };
}

function fieldFor(directive: Directive, precision: number | undefined, take: () => Value, isVim9: boolean): Field {
  const { conversion } = directive;
  if (conversion === 's') return { text: display(take(), isVim9).slice(0, precision) };
  if (RADIXES.has(conversion)) return integerField(asNumber(take()), directive, precision);
  if (conversion === 'c') return { text: String.fromCharCode(asInteger(take()) & 0xff) };
  if (conversion === 'p') throw unsupported('%p in printf()');
  if (conversion === 'S') {
    const whole = display(take(), isVim9);
    const text = precision === undefined ? whole : whole.slice(0, charAtColumn(whole, precision, 1).col);
    return { text, cells: displayWidth(text, 1) };
  }
  return conversion !== '' && 'feEgGF'.includes(conversion)
    ? floatField(take(), directive, precision)
    : { text: conversion };
}

function pad({ prefix = '', text, cells = text.length, refusesZeros }: Field, width: number, flags: Bytes): Bytes {
  const room = Math.abs(width) - prefix.length - cells;
  if (room <= 0) return prefix + text;
  if (width < 0 || flags.includes('-')) return prefix + text + ' '.repeat(room);
  return flags.includes('0') && !refusesZeros ? prefix + '0'.repeat(room) + text : ' '.repeat(room) + prefix + text;
}

function formatValues(format: Bytes, values: readonly Value[], isVim9: boolean): Bytes {
  if (format.includes('$')) checkNumberedArguments(format, values.length);
  let used = 0;
  const take = (argument: number): Value => {
    const index = argument === 0 ? used : argument - 1;
    if (index >= values.length) throw vimError('E766');
    used = Math.max(used, index + 1);
    return values[index];
  };
  const amountOf = (amount: Directive['width']): number => {
    const value = typeof amount === 'number' ? amount : asInteger(take(amount.argument));
    if (Math.abs(value) > LARGEST_WIDTH) throw vimError('E1510', value);
    return value;
  };
  let result = '';
  let copied = 0;
  for (let at = format.indexOf('%'); at >= 0; at = format.indexOf('%', copied)) {
    if (format[at + 1] === 's') {
      result += format.slice(copied, at) + display(take(0), isVim9);
      copied = at + 2;
      continue;
    }
    const directive = parseDirective(format, at);
    const width = amountOf(directive.width);
    const precision = directive.precision === undefined ? -1 : amountOf(directive.precision);
    const field = fieldFor(directive, precision < 0 ? undefined : precision, () => take(directive.argument), isVim9);
    result += format.slice(copied, at) + pad(field, width, directive.flags);
    copied = directive.end;
  }
  if (used < values.length) throw vimError('E767');
  result += format.slice(copied);
  // `%c` can give a NUL, where a String ends.
  return format.includes('c') && result.includes('\0') ? result.split('\0', 1)[0] : result;
}

export const printf = builtin({
  name: 'printf',
  summary: '{fmt} with each of its % items replaced by a formatted argument.',
  params: [string('fmt', 'string|number'), rest(any('expr'))],
  variadic: true,
  methodBase: 2,
  returns: 'string',
  run: ({ script }, format, values) => formatValues(format, values, script.isVim9),
});
