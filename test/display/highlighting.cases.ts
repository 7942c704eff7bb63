import { type Case, describeCases } from '../support/case';

const TEXT = ['one two three', 'four five', 'six', 'seven'];
const typed = (commands: string[]) => commands.map((command) => `:${command.replaceAll('<', '<lt>')}<CR>`).join('');
const after = (name: string, commands: string[], ...read: string[]): Case => ({
  name,
  text: TEXT,
  keys: typed(commands),
  eval: read,
});

const PLACED = 'sign_getplaced("%", {"group": "*"})[0].signs';
const SIGN = 'sign define s text=>> texthl=Error';
const TYPE = 'call prop_type_add("t", {"highlight": "Search"})';
const PROPERTIES = 'prop_list(1, {"end_lnum": -1})';

/** Reads the first letter of each char's group, and each line's deepest stack. */
const syntax = (name: string, text: string[], ...rules: string[]): Case => ({
  name: `syntax: ${name}`,
  text,
  keys: typed(rules.map((rule) => `syn ${rule}`)),
  eval: [
    `map(range(1, line('$')), {_, l -> join(map(range(1, len(getline(l))), {_, c -> (synIDattr(synID(l, c, 1), 'name') . '.')[0]}), '')})`,
    `map(range(1, line('$')), {_, l -> join(map(range(1, len(getline(l))), {_, c -> len(synstack(l, c))}), '')})`,
  ],
});

describeCases(__filename, [
  after(
    'a listing',
    ['hi A term=bold cterm=italic,bold ctermfg=1 ctermbg=22 gui=underline guifg=#102030 guibg=Red guisp=Blue'],
    'execute("hi A")',
  ),
  after(
    'links',
    ['hi A ctermfg=1', 'hi link B A', 'hi link C B'],
    'execute("hi C")',
    'synIDattr(synIDtrans(hlID("c")), "name")',
  ),
  after('a link gives way to settings', ['hi A ctermfg=1', 'hi link A Search'], 'execute("hi A")'),
  after('a forced link', ['hi A ctermfg=1', 'hi! link A Search'], 'execute("hi A")'),
  after(
    'clearing restores a default link',
    ['hi def link A Search', 'hi link A Title', 'hi clear A'],
    'execute("hi A")',
  ),
  after(
    'a default gives way',
    ['hi A ctermfg=1', 'hi def A ctermfg=2', 'hi A cterm=bold', 'hi A cterm=NONE'],
    'execute("hi A")',
  ),
  after(
    'attributes',
    ['hi A cterm=bold guifg=#ff0000 ctermbg=3'],
    `map(['bold', 'italic', 'bg'], 'synIDattr(hlID("A"), v:val)')`,
    'synIDattr(hlID("A"), "fg", "gui")',
  ),
  after(
    'hlset()',
    ['call hlset([{"name": "A", "cterm": {"bold": 1}, "guifg": "red"}, {"name": "B", "linksto": "A"}])'],
    'filter(hlget("B", 1)[0], "v:key != \'id\'")',
  ),
  ...['Nosuch', 'A x', 'A =1', 'A gui=', 'A gui=loud', 'A ctermfg=mauve', 'A size=1', 'link A', 'link A B C'].map(
    (argument) => after(`refuses :hi ${argument}`, [`hi ${argument}`]),
  ),
  after('a missing scheme', ['colorscheme nosuch']),
  {
    name: "a user's scheme",
    files: { '.vim/colors/mine.vim': ['hi clear', 'set bg=dark', 'let colors_name = "mine"', 'hi Title ctermfg=99'] },
    vimrc: ['set rtp^=~/.vim', 'au ColorScheme * let g:seen = expand("<amatch>")', 'colorscheme mine'],
    eval: ['[g:seen, g:colors_name, synIDattr(hlID("Title"), "fg")]'],
  },
  after(
    ':match',
    ['match Search /a|b/ | 2match Title +x+', '3match Search /y/', '3match none'],
    'getmatches()',
    'matcharg(2)',
  ),
  after(
    'matches by priority',
    [
      'call matchadd("Search", "a", 20)',
      'call matchadd("Title", "b", 5, 7, {"conceal": "x"})',
      'call matchaddpos("Search", [1, [2, 3], [3, 1, 2]])',
    ],
    'getmatches()',
  ),
  after(
    'setmatches()',
    ['call matchaddpos("Search", [[2, 3]])', 'let m = getmatches()', 'call clearmatches()', 'call setmatches(m)'],
    'getmatches()',
  ),
  after('match errors', [
    'call matchadd("Nosuch", "a")',
    'call matchdelete(9)',
    'call matchadd("Search", "a", 1, 2)',
    'match Search /a',
  ]),
  after(
    'sign listings',
    [SIGN, 'sign place 1 line=2 name=s', 'sign place 2 group=g priority=20 line=2 name=s'],
    'execute("sign list")',
    'execute("sign place group=*")',
  ),
  after(
    'signs follow their lines',
    [SIGN, 'sign place 1 line=2 name=s', 'sign place 2 line=4 name=s', '1t0', '3m1'],
    PLACED,
  ),
  after('a sign outlives its line', [SIGN, 'sign place 1 line=2 name=s', '2d'], PLACED),
  after(
    'unplacing at the cursor',
    [SIGN, 'sign place 1 line=1 name=s', 'sign place 2 line=2 name=s', 'sign unplace'],
    PLACED,
  ),
  after('jumping to a sign', [SIGN, 'sign place 5 line=3 name=s', 'sign jump 5'], 'wincol()'),
  after(
    'lists of signs',
    [
      SIGN,
      'let ids = sign_placelist([{"name": "s", "buffer": "%", "lnum": 1}, {"name": "s", "buffer": "%", "lnum": 3}])',
      'call sign_unplacelist([{"id": 1}])',
    ],
    'g:ids',
    PLACED,
  ),
  after('sign errors', ['sign define s text=abc', 'sign place 1 line=1 name=no', 'sign jump 4', 'sign wave']),
  after(
    'properties',
    [
      TYPE,
      'call prop_add(1, 5, {"type": "t", "length": 3, "id": 2})',
      'call prop_add(2, 6, {"type": "t", "end_lnum": 3, "end_col": 3})',
    ],
    PROPERTIES,
    'prop_find({"id": 2})',
    'prop_type_get("t")',
  ),
  after(
    'properties follow edits',
    [TYPE, 'call prop_add(1, 5, {"type": "t", "length": 3})', 'normal iXY', 'normal Onew', 'normal jfwx'],
    PROPERTIES,
  ),
  after(
    'removing properties',
    [
      TYPE,
      'call prop_add_list({"type": "t"}, [[1, 1, 1, 3], [1, 5, 1, 7], [2, 1, 2, 2]])',
      'let n = prop_remove({"type": "t"}, 1)',
    ],
    'g:n',
    PROPERTIES,
  ),
  after(
    'virtual text',
    [TYPE, 'let id = prop_add(1, 0, {"type": "t", "text": "note", "text_align": "right"})'],
    'g:id',
    PROPERTIES,
  ),
  after('property errors', [
    TYPE,
    TYPE,
    'call prop_add(9, 1, {"type": "t"})',
    'call prop_add(1, 1, {"type": "u"})',
    'call prop_remove({})',
  ]),
  syntax('keywords', ['if IF iffy fun functio'], 'keyword K if fu[nction]'),
  syntax('ignoring case', ['if IF x'], 'case ignore', 'keyword K if', 'match M /X/'),
  syntax(
    'a keyword beats a match, and a later match an earlier',
    ['ab abc'],
    'keyword K ab',
    'match A /a\\w*/',
    'match B /ab./',
  ),
  syntax('a region with a skip', ['a "b\\"c" d "e', 'f" g'], 'region S start=/"/ skip=/\\\\./ end=/"/'),
  syntax('one line only', ['"a" "b', 'c'], 'region S start=/"/ end=/"/ oneline'),
  syntax('nesting', ['(a (b) x', 'c) x'], 'region P start=/(/ end=/)/ contains=P,X', 'keyword X x contained'),
  syntax('matchgroup', ['a<<b>>c'], 'region R matchgroup=D start=/<</ end=/>>/'),
  syntax(
    'a contained item hides the end',
    ['(a)b)c'],
    'region R start=/(/ end=/)/ contains=M',
    'match M /a)/ contained',
  ),
  syntax('keepend', ['(a)b)c'], 'region R start=/(/ end=/)/ contains=M keepend', 'match M /a)b/ contained'),
  syntax('extend', ['(a)b)c'], 'region R start=/(/ end=/)/ contains=M keepend', 'match M /a)b/ contained extend'),
  syntax(
    'nextgroup',
    ['def  a b', 'def', 'c d'],
    'keyword K def nextgroup=N skipwhite skipnl',
    'match N /\\w/ contained',
  ),
  syntax(
    'transparent',
    ['(x [x y] y)'],
    'region R start=/(/ end=/)/ contains=T,X',
    'region T start=/\\[/ end=/]/ transparent contained',
    'keyword X x contained',
  ),
  syntax(
    'clusters and ALLBUT',
    ['(a b) [a b]'],
    'keyword A a contained',
    'keyword B b contained',
    'cluster C add=A',
    'region P start=/(/ end=/)/ contains=@C',
    'region Q start=/\\[/ end=/]/ contains=ALLBUT,A,Q',
  ),
  syntax('containedin', ['"a" a'], 'region S start=/"/ end=/"/', 'match A /a/ contained containedin=S'),
  syntax(
    'offsets',
    ['[abc] <def> =x'],
    'match M /\\[.\\{-}]/ms=s+1,me=e-1',
    'region R start=/</hs=e+1 end=/>/he=s-1',
    'match L /=x/lc=1',
  ),
  syntax('external groups', ['<<END', 'EOF', 'END', 'x'], 'region H start=/<<\\z(\\w\\+\\)/ end=/^\\z1$/'),
  syntax(
    'a continued line',
    ['# a \\', 'b', 'c'],
    'region D start=/#/ end=/$/ contains=C',
    'match C /\\\\$/ contained',
  ),
  syntax('clearing a group', ['a b'], 'keyword A a', 'match B /b/', 'clear A'),
  syntax('a bar after a pattern', ['a|b c'], 'match A /a|b/ | syn keyword C c'),
  syntax('errors', ['a'], 'wave', 'match A /a', 'region A start=/a/', 'cluster C', 'case loud'),
  {
    ...syntax('follows an edit', ['a', 'b" c'], 'region S start=/"/ end=/"/'),
    keys: ':syn region S start=/"/ end=/"/<CR>:call synID(2, 1, 1)<CR>A"<Esc>',
  },
  {
    ...syntax('include', ['x (x)'], 'include @I ~/inner.vim', 'region P start=/(/ end=/)/ contains=@I'),
    files: { 'inner.vim': ['syn keyword X x'] },
  },
  after(
    'the syntax listing',
    [
      'syn match M /a/ms=s+1 contained nextgroup=R',
      'syn region R matchgroup=M start=/(/ end=/)/ keepend',
      'hi link M Title',
    ],
    'execute("syn list")',
  ),
  after(
    'concealed syntax',
    ['syn match M /two/ conceal cchar=2', 'set cole=2'],
    'synconcealed(1, 5)[:1]',
    'synconcealed(1, 1)',
  ),
  {
    name: 'a blank at the end of the line is a cchar',
    text: 'x(y',
    vimrc: ['set conceallevel=2', "autocmd BufRead * execute 'syntax match Paren /(/ conceal cchar= '"],
    eval: ['synconcealed(1, 2)[:1]'],
  },
]);
