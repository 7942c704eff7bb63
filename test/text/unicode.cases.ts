import { type Case, describeCases } from '../support/case';

/** A digest of what an expression of `c`, a char, gives for each code point in a range. */
const sweep = (name: string, expression: string, ...ranges: string[]): Case => ({
  name,
  eval: ranges.map((range) => `sha256(join(map(map(range(${range}), 'nr2char(v:val)'), {_, c -> ${expression}})))`),
});

const EVERYWHERE = ['0xa0, 0x33ff', '0x3400, 0xd7ff, 7', '0xe000, 0x1faff, 3', '0x20000, 0x10ffff, 997'];
const CASED = ['0x20, 0x2dff', '0xa640, 0xabff', '0xff00, 0x1e9ff, 5'];

describeCases(__filename, [
  sweep('widths', 'strdisplaywidth(c)', ...EVERYWHERE),
  sweep('composing marks', "strchars('a' .. c, 1)", ...EVERYWHERE),
  sweep('classes', 'charclass(c)', ...EVERYWHERE),
  sweep('upper and lower case', 'toupper(c) .. tolower(c)', ...CASED),
  sweep('comparing without case', '(c ==? toupper(c)) .. (c ==? tolower(c))', ...CASED),
]);
