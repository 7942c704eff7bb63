import { eastAsianWidth } from 'get-east-asian-width';

const MARK = /[\p{Mn}\p{Me}]/u;

export const isComposing = (code: number): boolean =>
  code >= 0x300 && code <= 0x10ffff && MARK.test(String.fromCodePoint(code));

/** The screen cells of a code point other than a tab: 2 for `^A`, 4 for `<80>`. */
export function codePointWidth(code: number): number {
  if (code < 0x20 || code === 0x7f) return 2;
  if (code < 0x7f) return 1;
  return code < 0xa0 ? 4 : eastAsianWidth(code);
}
