// The text, options and patterns of a case.
import type { Random } from './random';

const WORDS = 'a b x ab foo bar Foo BAR baz one two foo_bar it the end';
const NUMBERS = '0 7 42 -3 007 0x1f 0b101 99 1.5';
const UNICODE = 'é naïve Über straße 日本語 中 한글 αβγ e\u0301 a\u0308b 😀 ✓ — ，';
const PUNCTUATION = '. , ; : ! ? - + * / = # // /* */ ( ) { } [ ] < > " \' \\ ...';
const PAIRS = ['()', '()', '[]', '{}', '<>', '""', '""', "''", '``'];

function token(random: Random, depth: number): string {
  const inner = (): string => (depth < 2 ? phrase(random, 0, 2, depth + 1) : 'x');
  return random.choose([
    [50, () => random.word(WORDS)],
    [8, () => random.word(WORDS) + random.word('. . ! ? , .)')],
    [9, () => random.word(NUMBERS)],
    [12, () => random.word(UNICODE)],
    [10, () => random.word(PUNCTUATION)],
    [11, () => [...random.pick(PAIRS)].join(inner())],
    [2, () => random.word('<b>%</b> <i>%</i> <br/>%').replace('%', inner)],
  ]);
}

function phrase(random: Random, least: number, most: number, depth = 0): string {
  const tokens = random.several(least, most, () => token(random, depth));
  return tokens.reduce(
    (text, next) => text + (text && random.pick([' ', ' ', ' ', ' ', ' ', '', '  ', '\t'])) + next,
    '',
  );
}

function line(random: Random): string {
  const indent = random.maybe(35, () => random.pick([' ', '  ', '    ', '\t', '\t\t', '  \t', '\t  ']));
  return random.choose([
    [12, () => ''],
    [3, () => indent],
    [6, () => indent + random.word('{ } ) { }')],
    [5, () => `${indent}${phrase(random, 1, 3)} ${random.word('{ (')}`],
    [74, () => indent + phrase(random, 1, 7) + random.maybe(10, () => random.pick([' ', '  ', '\t']))],
  ]);
}

export const generateText = (random: Random): string[] => random.several(1, 9, () => line(random));

const OPTIONS =
  'autoindent autoindent expandtab expandtab shiftwidth=2 shiftwidth=4 shiftwidth=0 tabstop=4 tabstop=3 softtabstop=4 ' +
  'shiftround smarttab smartindent textwidth=20 formatoptions+=j formatoptions+=ro nojoinspaces nostartofline ' +
  'ignorecase ignorecase smartcase nowrapscan nomagic gdefault tildeop delcombine iskeyword+=- iskeyword-=_ ' +
  'whichwrap=b,s,h,l,<,>,~,[,] whichwrap= backspace= backspace=indent,eol selection=exclusive selection=old ' +
  'virtualedit=block virtualedit=onemore virtualedit=all nrformats=alpha,hex nrformats=bin,hex nrformats+=unsigned ' +
  'matchpairs+=<:> cpoptions+=; cpoptions+=y cpoptions+=J cpoptions+=> nowrap';

export const generateOptions = (random: Random): string[] => random.several(0, 3, () => random.word(OPTIONS));

const ATOMS = '. \\w \\W \\s \\S \\d \\a \\l \\u \\k [a-f] [^a-z] [[:upper:]] [é日] \\_s \\n \\t \\. \\%d97';
const ANCHORS = '^ $ \\< \\> \\zs \\ze \\%V \\%2l \\%>3c \\%<9v';
const MULTIS = '* * \\+ \\+ \\= \\{2} \\{1,2} \\{-} \\{-1,}';

function piece(random: Random, depth: number): string {
  const atom = (): string =>
    random.choose([
      [5, () => random.word('a o b e t f n é 日 x')],
      [4, () => random.word(ATOMS)],
    ]);
  const group = (): string => `${random.word('\\( \\( \\%(')}${branches(random, depth + 1)}\\)`;
  return random.choose([
    [30, () => random.word(WORDS)],
    [30, atom],
    [20, () => atom() + random.word(MULTIS)],
    [10, () => random.word(ANCHORS)],
    [depth < 2 ? 10 : 0, () => group() + random.extra(50, () => random.word(`${MULTIS} \\@= \\@! \\@<= \\@<!`))],
  ]);
}

function branches(random: Random, depth: number): string {
  const branch = (): string =>
    piece(random, depth) + random.extras(0, random.pick([0, 0, 1, 2]), () => piece(random, depth));
  return branch() + random.extra(12, () => `\\|${branch()}`);
}

export function generatePattern(random: Random): string {
  return random.choose([
    [85, () => random.extra(8, () => random.word('\\c \\C')) + branches(random, 0)],
    [10, () => `\\v${random.word('<\\w+> (a|o)+ \\d{2,} (\\w)\\1 ^\\s* [aeiou]@<=. .{3}$ (foo|bar)')}`],
    [5, () => `\\V${random.word('. * [ ( foo $ a.')}`],
  ]);
}
