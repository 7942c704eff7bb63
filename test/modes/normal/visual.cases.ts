import { describeCases } from '../../support/case';

const AREA = [`getpos("'<")`, `getpos("'>")`, 'visualmode()'];
const GRID = ['aˇbcdef', 'g', 'hijklm'];
const RAGGED = ['aˇbcdefghij', '\tk', '日本語x'];
const LINES = ['one ˇtwo', 'three', 'four', 'five'];

describeCases(__filename, [
  { name: 'v$ takes the line break', text: LINES, keys: 'v$d' },
  { name: 'old selection leaves it', text: LINES, vimrc: ['set sel=old'], keys: 'v$d' },
  { name: 'exclusive selection with e and f', text: 'ˇone two three', vimrc: ['set sel=exclusive'], keys: 'veefry' },
  { name: 'o and gv', text: LINES, keys: 'vjo<Esc>Ggv', eval: AREA },
  { name: 'gv exchanges two areas', text: LINES, keys: 'V<Esc>Gvlgv', eval: AREA },
  { name: 'O goes to the other side of a block', text: GRID, keys: '<C-v>jjllO' },
  { name: 'a count selects the last size again', text: 'ˇabcdefghij', keys: 'vld2vd' },
  { name: 'D widens to lines but gv does not', text: LINES, keys: 'vjYgv', eval: AREA },
  { name: 'a block delete cuts tabs and wide chars', text: RAGGED, keys: '<C-v>lljjd' },
  { name: 'a block yank pads short lines', text: GRID, keys: 'l<C-v>jjly' },
  { name: 'I skips short lines', text: GRID, keys: 'l<C-v>jjI-<Esc>' },
  { name: 'A pads short lines', text: GRID, keys: '<C-v>jjlA-<Esc>' },
  { name: '$A appends to each end', text: GRID, keys: '<C-v>jj$A;<Esc>' },
  { name: 'I splits a tab', text: ['abˇcd', '\tx', 'abcd'], keys: '<C-v>jjI|<Esc>' },
  { name: 'a block change', text: GRID, keys: '<C-v>jjlcXY<Esc>' },
  { name: 'a line break ends a block insert', text: GRID, keys: '<C-v>jjIa<CR>b<Esc>' },
  { name: 'a block replace with a wide char', text: GRID, keys: '<C-v>jjllr日' },
  { name: 'a block replace with Enter', text: GRID, keys: '<C-v>jjr<CR>' },
  { name: 'a block shifts from its edge', text: ['aˇ  b', 'c\td'], vimrc: ['set sw=2'], keys: '<C-v>j0l2>gv<lt>' },
  { name: 'a virtual block', text: ['aˇb', 'c'], vimrc: ['set ve=block'], keys: '<C-v>j3lrx' },
  { name: 'g CTRL-A counts up', text: ['ˇ0.', 'x', '0.', '0.'], keys: 'VG2g<C-a>' },
  { name: 'p swaps with the register, P does not', text: 'ˇa b c', keys: 'ylwvPwvp' },
  { name: 'lines put over chars split the line', text: LINES, keys: 'yyjlvlp', eval: AREA },
  { name: 'a word put over a block fills each line', text: GRID, keys: 'yl<C-v>jjlp' },
  { name: 'a put over the whole buffer', text: ['ˇa', 'b'], keys: 'yyVGp' },
  { name: 'an area takes a closed fold whole', text: LINES, keys: ':2,3fold<CR>ggvjd' },
  { name: 'typing replaces a Select area', text: LINES, keys: 'gh<Right>xy<Esc>' },
  { name: 'CTRL-O runs one Visual command in Select mode', text: LINES, keys: 'gh<C-o>e' },
  { name: 'CTRL-R names the register for Select mode', text: LINES, keys: 've<C-g><C-r>ax<Esc>', eval: ['@a'] },
  { name: 'a Visual mapping returns to Select mode', text: LINES, vimrc: ['vnoremap <F2> y'], keys: 'gh<Right><F2>' },
  {
    name: 'keymodel starts and stops a selection',
    text: LINES,
    vimrc: ['set km=startsel,stopsel slm=key'],
    keys: '<S-Right><S-Down><Left>',
    eval: AREA,
  },
  { name: 'wordcount of an area', text: LINES, keys: 'vj', eval: ['wordcount()'] },
  {
    name: 'g CTRL-G',
    text: ['a\tˇé b', 'c'],
    eval: ['execute("normal g\\<C-g>")', 'execute("normal \\<C-v>jg\\<C-g>\\<Esc>")', 'wordcount()'],
  },
  {
    name: 'ga and g8',
    text: 'ˇe\u0301ä\t',
    eval: ['ga', 'g8', 'lga', '$ga'].map((keys) => `execute("normal ${keys}")`),
  },
  {
    name: 'getregion of each type',
    text: RAGGED,
    eval: ['"v"', '"V"', '"\\<C-v>"', '"\\<C-v>5"', '"x"'].flatMap((type) =>
      ['getregion', 'getregionpos'].map((name) => `${name}([0, 1, 2, 0], [0, 3, 4, 0], {'type': ${type}})`),
    ),
  },
  {
    name: 'getregion refuses bad positions',
    text: GRID,
    eval: ['getregion([0, 9, 1, 0], getpos("."))', 'getregion([0, 1, 20, 0], getpos("."))', 'getregion(1, 2)'],
  },
  { name: 'a register name at the end of :normal leaves Visual mode on', text: ['a', 'b'], keys: ':normal! Vj"a<CR>d' },
]);
