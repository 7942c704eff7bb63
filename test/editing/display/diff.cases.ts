import { describeCases } from '../../support/case';

const compared = (keys: string, ...read: string[]) => ({
  name: keys || read.join(),
  text: ['one', 'two', 'three', 'extra', 'four', 'six'],
  files: { other: ['one', 'too', 'three', 'four', 'five', 'six'] },
  keys: `:vert diffsplit other<CR><C-W>p${keys}`,
  eval: read,
});

describeCases(__filename, [
  compared(']c'),
  compared('3]c[c'),
  compared(']c:diffget<CR>'),
  compared(':%diffget<CR>gg'),
  compared('4G:diffput<CR>', 'getbufline("other", 1, "$")'),
  compared('<C-W>o', '&diff'),
  compared(':diffoff!<CR>:diffget<CR>'),
  compared(
    '',
    `map([[1, 1], [2, 1], [4, 1]], 'synIDattr(diff_hlID(v:val[0], v:val[1]), "name")')[2]`,
    'diff_filler(6)',
  ),
]);
