// Where a command's parts end, and the options that bear on single commands.
import { describeCases } from '../support/case';

const typing = (keys: string, expressions: string[] = [], vimrc: string[] = []) => ({
  name: keys,
  text: ['one', '', 'three'],
  files: { other: ['a|b', 'c'] },
  vimrc,
  keys,
  eval: expressions,
});

const BEEPS = "let Beeps = {keys -> !assert_beeps('normal 2G' .. keys)}";

describeCases(__filename, [
  typing(':edit +1|s/|/-/ other | normal j<CR>'),
  typing(':edit ++ff=unix +2|d other<CR>'),
  typing(':Bare " a comment<CR>', ['g:ran'], ['command Bare let g:ran = 1']),
  typing(
    ':call Map()<CR>',
    ["maparg('Q')", 'g:ran'],
    ['func Map()', 'set cpo+=b', 'nmap Q x\\|let g:ran = 1', 'endfunc'],
  ),
  typing(':set cpo-=B<CR>:map x<C-A><C-B>"<CR>', ['@:'], ['map x<Bslash>y z']),
  typing('G:set cpo+=g<CR>:edit<CR>'),
  typing(':set cpo+=E<CR>', ["g:Beeps('vrx')", 'g:Beeps("v\\<C-A>")'], [BEEPS]),
  typing(':1z2<CR>', ['&window']),
  typing(':set tabstop=3 shiftwidth=-1<CR>', ['&shiftwidth']),
  typing(':set vartabstop=5,2 shiftwidth=-1<CR>', ['&shiftwidth']),
  typing(':set nomodifiable fileformat=none<CR>'),
  ...['Top.First', 'Top.First.More', 'None'].map((path) => typing(`:popup ${path}<CR>`, [], ['nmenu Top.First x'])),
  ...['<CR>', 'jj<CR>', 'j<Esc>'].map((keys) =>
    typing(
      `:call feedkeys(":popup Top\\r${keys.replace('<CR>', '\\r').replace('<Esc>', '\\e')}", 't')<CR>`,
      [],
      ['nmenu Top.First x', 'nmenu Top.Second dd'],
    ),
  ),
]);
