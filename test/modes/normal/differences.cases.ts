// Faults that `npm run differential` found, shrunk.
import { describeCases } from '../../support/case';

const MARKS = ["'[", "']", "'.", "'<", "'>"].map((name) => `getpos("${name}")`);

describeCases(
  __filename,
  [
    { name: 'a block delete in an empty line keeps the registers', text: ['ˇ'], keys: '<C-v>X' },
    { name: 'an empty motion forced to a block deletes nothing', text: 'ˇ}', keys: 'd<C-v>^' },
    { name: 'a forced block over a sentence fills register 1', text: 'ˇab', keys: 'd<C-v>)', eval: ['@1'] },
    { name: 'an empty case motion changes the first char of the buffer', text: 'ˇt', keys: 'g~*' },
    { name: 'an empty case motion in column one changes the line', text: ['ab', 'ˇcd ef'], keys: 'gUh' },
    { name: 'a count shifts further when the motion selects', text: 'ˇa', keys: '/a<CR>2>gN' },
    { name: 'A over lines that ends in column one inserts there', text: ['ˇ', '.'], keys: 'v<CR>Ax<Esc>' },
    { name: 'A over lines after $ inserts before the last char', text: ['ˇabc', 'de'], keys: 'V$Ax<Esc>' },
    { name: 'a block append in one line', text: 'ˇa', keys: '<C-v>Afoo<Esc>' },
    { name: 'a block change in one line', text: 'ˇa', keys: '<C-v>c-<Esc>' },
    { name: 'a block change leaves the end mark in its first line', text: ['ˇa', 'b'], keys: '<C-v>jc#<Esc>' },
    { name: 'a Visual put of an empty register still deletes', text: 'ˇ /', keys: 'v}"zp' },
    { name: 'an indented charwise put notes its first line', text: ['ˇ\ta', 'b'], keys: '2cg_<Esc>3]p' },
    { name: 'a virtual replace fills an empty line', text: ['ˇ', 'a'], vimrc: ['set ve=all'], keys: 'Vrx' },
    { name: 'a replace that ends on a line break', text: ['ˇ', ''], keys: 'ViWr日' },
    { name: 'CTRL-A on a letter drops its composing mark', text: 'ˇe\u0301', vimrc: ['set nf=alpha'], keys: '<C-a>' },
    { name: 'an unset mark forgets the wanted column', text: ['aˇ ', '', ',b'], keys: "j'aj" },
    { name: 'reindenting keeps the column with nostartofline', text: 'aˇrb', vimrc: ['set nosol'], keys: '<C-v>iW=' },
    {
      name: 'O in an exclusive block',
      text: ['..ˇ......', '........'],
      vimrc: ['set sel=exclusive'],
      keys: '<C-v>4ljO<Esc>',
    },
    { name: 'a recording has a key after a found char', text: 'ˇa x y', keys: 'qafxlq', eval: ['keytrans(@a)'] },
    { name: 'U after a shift of two lines does nothing', text: ['a', 'ˇb'], keys: '>ggU' },
    { name: 'undoing a join loses the marks in its lines', text: ['ˇa', 'b'], keys: 'gJu', eval: [`getpos("''")`] },
    { name: 'a repeated substitute keeps the search pattern', text: 'ˇa00', keys: ':s/0/1/<CR>/a<CR>&', eval: ['@/'] },
  ].map((testCase) => ({ ...testCase, eval: [...(testCase.eval ?? []), ...MARKS] })),
);
