// The steps of a case, in key notation. Each is one or more whole commands.
import { generatePattern } from './generate-text';
import type { Random } from './random';

/** Text that is typed as it is. */
const literal = (text: string): string => text.replaceAll('<', '<lt>');

const count = (random: Random): string => random.extra(25, () => random.word('2 2 2 3 3 4 1 9'));
const register = (random: Random): string => random.extra(15, () => `"${random.word('a a b A 0 1 - _')}`);
const char = (random: Random): string => random.word('a o b e x t . , ( ) " 1 é 日 <Space> <Tab>');

const MOTIONS =
  'h l j k w w b e W B E ge gE 0 ^ $ g_ | + - _ <CR> <Space> <BS> <Left> <Right> <Up> <Down> <End> G gg go ' +
  '( ) { } % % [( ]) [{ ]} [[ ]] [] ][ ]m [m ; , n N * # g* g#';
const OBJECTS = 'w w w W s s p p b ( [ { B <lt> " " \' ` t';

function search(random: Random): string {
  const delimiter = random.word('/ / ?');
  const offset = random.extra(20, () => delimiter + random.word('e e e+1 e-1 s+1 b-1 +1 -1 0'));
  return `${delimiter}${literal(generatePattern(random))}${offset}<CR>`;
}

function motion(random: Random): string {
  const keys = random.choose([
    [74, () => random.word(MOTIONS)],
    [12, () => random.word('f F t T') + char(random)],
    [6, () => random.word("` '") + random.word("a a b ' [ ] <lt> > . ^")],
    [8, () => search(random)],
  ]);
  return keys === '0' ? keys : count(random) + keys;
}

const object = (random: Random): string => count(random) + random.word('i a') + random.word(OBJECTS);

const INSERT_KEYS =
  '<CR> <CR> <BS> <BS> <Del> <Tab> <Tab> <C-W> <C-U> <C-T> <C-D> <C-E> <C-Y> <C-A> <C-R>" <C-R>a <C-R>0 ' +
  '<Left> <Right> <Up> <Down> <Home> <End> <C-V>065 <C-K>a: <C-G>u <C-O>w <C-O>$ <C-O>x <C-N> <C-P>';

function typing(random: Random): string {
  const piece = (): string =>
    random.choose([
      [65, () => random.word('x y ab foo Z 12 é 日 <Space> <Space> . ( ) { } # - a<Space>b')],
      [35, () => random.word(INSERT_KEYS)],
    ]);
  return `${random.extras(0, 3, piece)}<Esc>`;
}

function operation(random: Random): string {
  const operator = random.word('d d d d c c c y y y > <lt> g~ gu gU g? gq gw =');
  const target = random.choose([
    [50, () => random.extra(8, () => random.word('v V <C-V>')) + motion(random)],
    [35, () => object(random)],
    [13, () => operator],
    [2, () => random.word('gn gN')],
  ]);
  return register(random) + count(random) + operator + target + (operator === 'c' ? typing(random) : '');
}

function simpleChange(random: Random): string {
  const keys = random.choose([
    [45, () => random.word('x x X D Y J J gJ ~ <C-A> <C-A> <C-X>')],
    [35, () => random.word('p p p P P gp gP ]p [p zp')],
    [10, () => `r${random.percent(15) ? '<CR>' : char(random)}`],
    [10, () => random.word('s S C') + typing(random)],
  ]);
  return register(random) + count(random) + keys;
}

function visual(random: Random): string {
  const move = (): string =>
    random.choose([
      [65, () => motion(random)],
      [20, () => object(random)],
      [15, () => random.word('o O $ j v V <C-V>')],
    ]);
  const action = random.choose([
    [55, () => random.word('d d x y y D X Y > <lt> J gJ ~ u U g? <C-A> g<C-A> <C-X> gq =')],
    [10, () => random.word('p p P')],
    [20, () => random.word('c c s C S I I A A') + typing(random)],
    [6, () => `r${char(random)}`],
    [4, () => `:${exBody(random)}<CR>`],
    [5, () => '<Esc>'],
  ]);
  const start = random.word('v v v v V V <C-V> <C-V> <C-V> <C-V>j gv 1v');
  return start + random.extras(0, 3, move) + register(random) + random.extra(10, () => '2') + action;
}

function address(random: Random): string {
  return random.choose([
    [85, () => random.word('1 2 3 . . $ .+1 .-1 $-1')],
    [8, () => literal(random.word("'a '< '> '["))],
    [7, () => `/${random.word('a foo o ^$')}/`],
  ]);
}

function substitute(random: Random): string {
  const replacement = random.extras(0, 2, () => random.word('X y é & \\0 \\1 \\u& \\U&\\E \\r \\t ~ -'));
  const expression = `\\=${random.word("line('.') toupper(submatch(0)) len(submatch(0))")}`;
  return `s/${literal(generatePattern(random))}/${random.percent(8) ? expression : replacement}/${random.extra(55, () => random.word('g g g i e gI'))}`;
}

function lineCommand(random: Random): string {
  return random.choose([
    [35, () => substitute(random)],
    [
      30,
      () =>
        random.pick([
          'd',
          'd a',
          'y',
          'y A',
          'pu',
          'pu!',
          'pu a',
          'j',
          'j!',
          '>',
          '>>',
          '<lt>',
          'ka',
          '&&',
          'le 2',
          'ri 30',
          'ce 30',
        ]),
    ],
    [15, () => random.word('m t') + random.word('0 1 $ . +1 -2')],
    [10, () => `normal ${random.word('x dw Ax Iy $p ~ J . wdw yyp')}`],
  ]);
}

function exBody(random: Random): string {
  return random.choose([
    [75, () => lineCommand(random)],
    [15, () => `${random.word('g g v')}/${literal(generatePattern(random))}/${lineCommand(random)}`],
    [10, () => random.pick(['sort', 'sort!', 'sort n', 'sort u', 'sort i', 'uniq', 'retab 4', 'retab!'])],
  ]);
}

function exCommand(random: Random): string {
  const range = random.choose([
    [30, () => ''],
    [30, () => '%'],
    [15, () => address(random)],
    // A backwards range asks a question, which "silent" answers.
    [25, () => address(random) + random.word(', , ;') + address(random)],
  ]);
  return `:${/[,;]/.test(range) ? 'silent ' : ''}${range}${exBody(random)}<CR>`;
}

function plainStep(random: Random): string {
  return random.choose([
    [20, () => motion(random)],
    [20, () => operation(random)],
    [15, () => simpleChange(random)],
    [18, () => visual(random)],
    [9, () => count(random) + random.word('i i a a I A o o O R gI gi gR') + typing(random)],
    [8, () => exCommand(random)],
    [6, () => `${count(random)}.`],
    [6, () => random.word('u u u u 2u <C-R> u<C-R> U g- g+')],
    [4, () => random.word('ma ma mb <C-O> <Tab> g; g, &')],
  ]);
}

function step(random: Random): string {
  if (!random.percent(3)) return plainStep(random);
  return `qq${random.extras(1, 2, () => plainStep(random))}<Esc>q${count(random)}@q`;
}

export const generateSteps = (random: Random): string[] => random.several(1, 6, () => step(random));
