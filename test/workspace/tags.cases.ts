import { describeCases } from '../support/case';

const SOURCE = ['zero', '  int one(', 'int two(', 'last'];

const withTags = (name: string, tags: string[], keys: string, expressions: string[] = []) => ({
  name,
  text: 'one',
  files: { tags, source: SOURCE, more: ['three\tsource\t4'] },
  keys,
  eval: ["expand('%:t')", ...expressions],
});

const ONE = ['one\tsource\t/one/'];
const EMACS = ['\f', 'source,40', '  int one(\x7fone\x012,5', 'int two(\x7f3,16'];

const supplying = (address: string, keys: string, expressions: string[] = []) => ({
  name: `'tagfunc' gives ${address} for ${keys}`,
  files: { source: SOURCE },
  vimrc: [
    'func Find(pattern, flags, info)',
    '  let g:asked = [a:pattern, a:flags]',
    `  return [#{name: 'found', filename: 'source', cmd: '${address}'${/^\d/.test(address) ? ", user_data: 'mine'" : ''}}]`,
    'endfunc',
    'set tagfunc=Find complete=t',
  ],
  keys,
  eval: ['g:asked', ...expressions],
});

describeCases(__filename, [
  ...[
    '$',
    'call cursor(3, 5)',
    'call cursor(3,5)|;"\tf',
    'normal 3G5|',
    '/one/+1',
    '2;/int/',
    'call system("true")',
  ].map((address) => withTags(`the address ${address}`, [`one\tsource\t${address}`], ':tag one<CR>')),
  supplying('call search("tw")', ':tag x<CR>'),
  supplying('2', ':tag x<CR>', ["taglist('x')"]),
  supplying('$delete', ':tag x<CR>'),
  supplying('1', 'ifo<C-N><Esc>'),
  supplying('1', 'ifo<C-X><C-]><Esc>'),
  withTags("Emacs's format is listed", EMACS, '', ["taglist('.')"]),
  withTags("Emacs's format is followed", EMACS, ':tag two<CR>'),
  {
    name: 'a tags file is read in the encoding that it names',
    files: { source: ['x', 'café'] },
    vimrc: ['call writefile(["!_TAG_FILE_ENCODING\\tlatin1\\t//", "caf\\xe9\\tsource\\t/caf\\xe9/"], "tags")'],
    keys: ':tag /^café<CR>',
  },
  withTags('a jump to a missing file is on the stack', ['one\tgone\t1', 'one\tlost\t1'], '<C-]>', [
    'gettagstack().items->map({_, i -> i.matchnr})',
  ]),
  withTags(':ptag goes again to the last preview', ONE, ':ptag one<CR>:pclose<CR>:ptag<CR><C-W>P'),
  withTags('CTRL-W CTRL-G is CTRL-W g', ONE, '4<C-W><C-G>}<C-W>P', ['winheight(0)']),
  withTags("'winfixbuf' comes before the search", ONE, ':set winfixbuf<CR>:tag none<CR>'),
  withTags('a bad pattern finds no tag', ONE, ':tag /\\(<CR>'),
  withTags('with cpo-t the search is remembered', ONE, ':set cpo+=t<CR><C-]>', ['@/']),
  { name: 'with no tags file the tag is not found either', keys: ':tag one<CR>' },
]);
