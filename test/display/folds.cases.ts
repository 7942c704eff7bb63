import { type Case, describeCases } from '../support/case';

const STATE = [
  'join(map(range(1, line(\'$\')), \'foldlevel(v:val) . ":" . foldclosed(v:val) . ":" . foldclosedend(v:val)\'))',
  '&fdl',
];
const PLAIN = 'a b c d e f g h i j'.split(' ');
const INDENTED = ['top', '  a', '    b', '    c', '', '  d', '', 'next', '  e', '# note', '  f', 'end'];
const MARKED = ['a {{{', 'b {{{', 'c }}}', 'd }}}', 'e {{{1', 'f {{{2', 'g', 'h {{{1', 'i }}}1', 'j'];
const LEVELS = '0 >1 = a1 s1 -1 >1 2 <1 0 -1 1 1 -1 >2 ='.split(' ');

const on =
  (label: string, text: string[], ...vimrc: string[]) =>
  (keys: string): Case => ({ name: `${label}: ${keys}`, text, vimrc, keys, eval: STATE });

describeCases(__filename, [
  ...[
    'jzf2j',
    'j3zF',
    'jVjzf',
    ':2,3fo<CR>:1,5fo<CR>zo',
    ':2,4fo<CR>zR:3,6fo<CR>',
    'jzfjzd',
    ':2,3fo|1,5fo<CR>zd',
    ':2,3fo|1,5fo<CR>zD',
    'zfjzE',
    'zd',
    'zo',
    'jzf2jggjj',
    'jzf2jdd',
    'jzf2jyyGp',
    'jzf2jzojoX<Esc>',
    'jzf2jggOX<Esc>',
    ':2,5fo<CR>zR:4,7d<CR>',
    ':2,3fo<CR>:2,3m7<CR>',
    ':5,7fo<CR>zR:1m5<CR>',
    'jzfjzn',
    'jzfjzizi',
    ':2,3fo|6,8fo<CR>ggzjzj',
    ':2,3fo|6,8fo<CR>Gzk',
    ':2,8fo<CR>zR4G]z',
    ':2,3fo<CR>:folddoopen s/$/!/<CR>',
    ':2,3fo<CR>:folddoclosed s/$/!/<CR>',
    ':2,5fo<CR>/d<CR>',
    ':2,3fo<CR>:split<CR>',
    ':2,3fo<CR>:e other<CR>:e #<CR>',
    'jzf2jiX<Esc>',
    ':set vdir=~/views<CR>:2,3fo|1,5fo|7,8fo<CR>ggzo4G:mkview<CR>zEG:loadview<CR>',
  ].map(on('manual', PLAIN)),
  ...[
    '',
    'jzo',
    'jzO',
    'j2zo',
    'zR3Gzc',
    'zR3GzC',
    'jzajza',
    'zr',
    'zRzm',
    'zRzM',
    '3Gzv',
    'zR3Gzx',
    'zR8G>>',
    'zR6G<lt><lt>',
    'jzoGo  x<CR>y<Esc>',
    ':set sw=4<CR>',
    ':set fdn=1<CR>',
    ':set fml=3<CR>zr',
    ':set fdm=manual<CR>jzd',
    'jzd',
    'zfj',
    'zE',
    ':%foldopen<CR>',
    'zR:2,3foldclose!<CR>',
    'jddu',
  ].map(on('indent', INDENTED, 'set sw=2 fdm=indent')),
  ...['', 'zR', 'zd', 'zD', 'zE', 'GoX<Esc>zfk', 'zR4Gdd', 'zR7GA {{{1<Esc>'].map(
    on('marker', MARKED, 'set fdm=marker'),
  ),
  ...['', 'zr', 'zR3Gr0'].map(on('expr', LEVELS, 'set fdm=expr fde=getline(v:lnum)')),
  on('an expression that fails', PLAIN, 'set fdm=expr fde=Missing()')(''),
  on(
    'syntax',
    ['a {', 'b {', '}', '}', 'c'],
    'set fdm=syntax',
  )(':syn region B start=/{/ end=/}/ fold transparent<CR>zo'),
  {
    name: 'the default text',
    text: ['/* one {{{1 */', '\ttwo'],
    vimrc: ['set fdm=marker'],
    eval: ['foldtextresult(1)'],
  },
  {
    name: "'foldtext'",
    text: PLAIN,
    vimrc: ['let &fdt = "v:folddashes . v:foldstart . \\"\\\\t\\" . v:foldend"'],
    keys: 'jzf2j',
    eval: ['foldtextresult(2)', 'foldtextresult(1)'],
  },
  ...['start', 'minimum'].flatMap((level) =>
    ['', ':set fdn=1<CR>', 'dd', 'zRjoc {<CR>}<Esc>'].map(
      on(
        `syntax, ${level}`,
        ['f {', 'a', '}', 'g { {', 'b', '} }', 'h { {', 'if {', '} else {', '} } x {', '}', '}', 'one { }', 'z {'],
        `autocmd BufRead * syntax foldlevel ${level}`,
        `autocmd BufRead * syntax region B start=/{/ end=/}/ transparent fold`,
        'set foldmethod=syntax',
      ),
    ),
  ),
  on('undo opens', PLAIN)('2Gzf5jzojddzcudd'),
  ...[':e other<CR><C-^>zo<C-^><C-^>', 'zo:e other<CR>:b1<CR>'].map(
    on('a hidden buffer', MARKED, 'set hidden fdm=marker'),
  ),
]);
