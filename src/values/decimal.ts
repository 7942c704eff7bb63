// Floats in decimal, rounded as C's printf() rounds them: from the exact value, with halves to the even digit.
import type { Bytes } from '../text/bytes';

/** The digits of a finite `size` that is not negative, times ten to the `power`, rounded to a whole number. */
function scaledDigits(size: number, power: number): Bytes {
  let whole = size;
  let halvings = 0n;
  for (; !Number.isInteger(whole); whole *= 2) halvings++;
  const numerator = BigInt(whole) * 10n ** BigInt(Math.max(power, 0));
  const denominator = 2n ** halvings * 10n ** BigInt(Math.max(-power, 0));
  const quotient = numerator / denominator;
  const excess = 2n * (numerator % denominator) - denominator;
  return String(excess > 0n || (excess === 0n && quotient % 2n === 1n) ? quotient + 1n : quotient);
}

const withPoint = (digits: Bytes, decimals: number): Bytes =>
  decimals === 0 ? digits : `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}`;

/** As `%f`, for a finite `size` that is not negative. */
export function fixedNotation(size: number, decimals: number): Bytes {
  const mayBeTie = !Number.isInteger(size) && Number.isInteger(size * 2 ** (decimals + 1));
  if (!mayBeTie && size < 1e21 && decimals <= 100) return size.toFixed(decimals);
  return withPoint(scaledDigits(size, decimals).padStart(decimals + 1, '0'), decimals);
}

/** The two parts of `%e`, for a finite `size` that is not negative. */
export function scientificNotation(size: number, decimals: number): { mantissa: Bytes; exponent: number } {
  const exponent = Number(size.toExponential(100).split('e')[1]);
  const digits = scaledDigits(size, decimals - exponent).padStart(decimals + 1, '0');
  const carry = digits.length - decimals - 1;
  return { mantissa: withPoint(digits.slice(0, decimals + 1), decimals), exponent: exponent + carry };
}
