import { describeCases } from '../support/case';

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
  {
    name: 'diff() gives unified text or indices',
    vimrc: ["let from = split('a b c d e f g h')", "let to = split('x a b C d e f h i')"],
    eval: [
      ...['{}', "{'context': 1}", "{'context': 2}", "{'icase': 1}"].flatMap((options) => [
        `diff(g:from, g:to, ${options})`,
        `diff(g:from, g:to, extend(${options}, {'output': 'indices'}))`,
      ]),
      "diff(['a'], ['a'])",
      "diff([], ['a'])",
      "diff(['a', 'b'], ['a', '', 'b'], {'iblank': 1})",
      "diff(['a  b'], ['a b '], {'iwhite': 1})",
      "diff([], [], {'output': 'other'})",
      "has('diff')",
    ],
  },
  ...['', 'x', ':diffupdate<CR>', 'j'].map((keys) => ({
    name: `DiffUpdated after "${keys}"`,
    text: ['one', 'two'],
    files: { other: ['one', 'too'] },
    vimrc: ['let seen = 0', 'autocmd DiffUpdated * let seen = 1'],
    keys: `:diffsplit other<CR>${keys && `:let seen = 0<CR>${keys}`}`,
    eval: ['g:seen'],
  })),
]);
