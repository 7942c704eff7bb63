import { describeCases } from '../support/case';

const VIMRC = [
  "let Fillers = {-> range(1, line('$') + 1)->map({_, l -> diff_filler(l)})}",
  "let Groups = {l -> range(1, len(getline(l)))->map({_, c -> synIDattr(diff_hlID(l, c), 'name')})}",
  "let Windows = {name -> range(1, winnr('$'))->map({_, w -> getwinvar(w, name)})}",
];

const FILES = {
  other: ['top', 'a', 'B', 'c', 'd', 'between', 'e', 'f', 'end'],
  third: ['a', 'b', 'C', 'C', 'C', 'd', 'e', 'f'],
  words: ['ONE small step', 'keep it'],
  change: ['2c2', '< b', '---', '> patched'],
};

const TEXTS = ["getbufline('other', 1, '$')"];

/** The keys are typed in the first file's window, once it is compared with another. */
const comparing = (keys: string, expressions = TEXTS) => ({
  name: `${keys} ${expressions[0]}`,
  text: ['a', 'b', 'c', 'd', 'e', 'f'],
  files: FILES,
  vimrc: VIMRC,
  keys: `:diffsplit other<CR><C-W>p${keys}`,
  eval: expressions,
});

describeCases(__filename, [
  ...['do', '2Gdo', '3Gdo', '4Gdo', '5Gdo', 'Gdo', 'Gdp', '2G2do', '2G9do', '2G1dp'].map((keys) => comparing(keys)),
  ...['1', '0,1', '2', '4,5', '5', '$', '$,$+1', '0,$+1', '$+2'].map((range) => comparing(`:${range}diffget<CR>`)),
  comparing(':badd another<CR>2G:diffput oth<CR>'),
  comparing(':badd another<CR>2G:diffput another<CR>'),
  comparing(':badd another<CR>2G3dp'),
  comparing(":call setbufvar('other', '&modifiable', 0)<CR>2Gdp"),
  comparing('', ['g:Fillers()']),
  comparing(':set diffopt-=filler<CR>', ['g:Fillers()']),
  comparing(':diffsplit third<CR><C-W>b', ['g:Fillers()']),
  comparing(':diffsplit third<CR>gg]c]c', ['g:Fillers()']),
  comparing('5G', ['winline()']),
  comparing(':set diffopt+=anchor<CR>:setlocal dia=2<CR><C-W>p:setlocal dia=/e/<CR>gg:diffupdate<CR><C-W>p', [
    'g:Fillers()',
  ]),
  comparing(":set diffopt+=anchor dia='z | diffupdate<CR>", ['g:Fillers()']),
  comparing('zi', ["g:Windows('&foldenable')"]),
  comparing(':setlocal noscrollbind<CR>zi', ["g:Windows('&foldenable')"]),
  comparing(':bwipeout other<CR>', ['[&diff, &foldmethod, &scrollopt]']),
  comparing(':set diffopt-=closeoff<CR>:bwipeout other<CR>', ['&diff']),
  comparing(':diffsplit third<CR>:quit<CR>', ["g:Windows('&diff')"]),
  comparing(':diffsplit<CR>:diffoff!<CR>', ["g:Windows('&foldmethod')", "g:Windows('&wrap')"]),
  comparing(':diffoff<CR>', ["getcompletion('', 'diff_buffer')"]),
  comparing(":set winminheight=0 | for n in range(7) | exe 'new' n | diffthis | endfor<CR>", ["winnr('$')"]),
  ...['inline:none', 'inline:simple', 'inline:char', 'inline:word', 'inline:simple,icase'].map((items) => ({
    name: `the groups in a line with ${items}`,
    text: ['one small steps', 'keep all of it'],
    files: FILES,
    vimrc: [...VIMRC, `set diffopt=internal,filler,${items}`],
    keys: ':diffsplit words<CR><C-W>p',
    eval: ['g:Groups(1)'],
  })),
  {
    name: ":diffpatch shows what 'patchexpr' writes",
    text: ['a', 'b'],
    files: FILES,
    vimrc: [...VIMRC, 'set patchexpr=writefile(readfile(v:fname_in)+readfile(v:fname_diff),v:fname_out)'],
    keys: ':diffpatch change<CR>',
    eval: ['bufname()', '&modified', "g:Windows('&diff')"],
  },
  {
    name: 'a modeline leaves the folds of a comparison alone',
    files: { lined: ['vim: diff foldmethod=marker nowrap shiftwidth=3'] },
    vimrc: ['set modeline'],
    keys: ':edit lined<CR>',
    eval: ['[&foldmethod, &wrap, &shiftwidth]'],
  },
]);
