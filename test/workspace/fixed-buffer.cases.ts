import { describeCases } from '../support/case';

const files = { a: ['one'], b: ['two'], tags: ['one\ta\t1'] };
const fixed = (name: string, command: string) => ({
  name: `'winfixbuf': ${name}`,
  files,
  keys: `:args a b<CR>:set winfixbuf<CR>:${command}<CR>`,
  eval: ["winnr('$')", 'bufname()', '&winfixbuf'],
});

describeCases(__filename, [
  fixed(':argdo goes on in a new window', 'argdo let g:x = 1'),
  fixed(':argdo! does so too', 'argdo! let g:x = 1'),
  fixed(':bufdo uses the previous window', 'split | wincmd p | bufdo let g:x = 1'),
  fixed("a new list's first entry is refused", "cexpr 'b:1:x'"),
  fixed(':pedit uses a preview window in spite of it', 'set previewwindow | pedit b'),
  fixed(':ldo! goes on in a new window', "call setloclist(0, [#{filename: 'b', lnum: 1}]) | ldo! let g:x = 1"),
  fixed('a tag is refused even in the same file', 'tag one'),
]);
