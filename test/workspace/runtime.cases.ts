import { describeCases } from '../support/case';

const ON = ['filetype plugin indent on', 'syntax on', 'set shiftwidth=2 expandtab'];
const NAMES = `map(range(1, line('$')), {_, l -> uniq(map(range(1, col([l, '$']) - 1), {_, c -> synIDattr(synID(l, c, 1), 'name')}))})`;
const TAG = `expand('%:t') .. matchstr(getline('.'), '\\*[^*]*\\*', col('.') - 1)`;
const SUBJECTS = [
  'dd',
  'motion',
  'x',
  '^W^W',
  'ctrl-w_j',
  'i^x^o',
  ':s',
  'shiftw',
  "'tw'.",
  'matchaddp',
  'z?',
  '*',
  '\\zs',
  '/\\|',
  'abs({expr})',
  '[range]',
  'g*',
];

const cases = [
  {
    name: 'a comment after a syntax rule',
    keys: ':syntax keyword A one " | let g:ran = 1<CR>:syntax match B /two/ display" note<CR>',
    text: 'one two',
    eval: [NAMES, "exists('g:ran')"],
  },
  {
    name: 'a keyword named contains',
    vimrc: ON,
    file: 'a.f90',
    text: ['module m', 'contains', 'end module'],
    eval: [NAMES],
  },
  {
    name: 'a type that was set by hand gets its scripts again on reloading',
    vimrc: ON,
    file: 'plain',
    keys: ':set filetype=python<CR>:mapclear <lt>buffer><CR>:edit<CR>',
    eval: ["maparg(']m') != ''"],
  },
  {
    name: 'glob() starts from the file',
    files: { 'sub/b.c': [] },
    file: 'sub/a.c',
    eval: ["glob('%:h/*.c')", "glob('<afile>/*')"],
  },
  { name: 'detects by name', vimrc: ON, keys: ':edit CMakeLists.txt<CR>', eval: ['&filetype'] },
  {
    name: 'detects by the first line',
    vimrc: ON,
    file: 'run',
    text: '#!/usr/bin/env python3',
    eval: ['&filetype', '&commentstring'],
  },
  {
    name: "undoes a file type's settings for another",
    vimrc: ON,
    file: 'a.py',
    keys: ':set filetype=text<CR>',
    eval: ['&includeexpr', "maparg(']m')"],
  },
  {
    name: 'indents a shell script',
    vimrc: ON,
    file: 'a.sh',
    text: ['for f in *; do', 'if true; then', 'echo "fi"', 'fi', 'done'],
    keys: 'gg=G',
  },
  {
    name: 'indents Python as it is typed',
    vimrc: ON,
    file: 'a.py',
    keys: 'iif a:<CR>b = (1,<CR>2)<CR>else:<CR>pass<Esc>',
  },
  {
    name: 'indents Vim9 script',
    vimrc: ON,
    file: 'a.vim',
    text: ['vim9script', 'def F()', 'var d = {', 'a: 1,', '}', 'enddef'],
    keys: 'gg=G',
  },
  {
    name: 'formats a numbered Markdown item',
    vimrc: [...ON, 'set textwidth=20'],
    file: 'a.md',
    text: '10. one two three four five six seven eight',
    keys: 'gqq',
  },
  {
    name: 'matchit goes from if to fi',
    vimrc: [...ON, 'packadd matchit'],
    file: 'a.sh',
    text: ['if a; then', '  b "fi"', 'fi'],
    keys: '%',
  },
  {
    name: 'matchit goes out to an open tag',
    vimrc: [...ON, 'packadd matchit'],
    file: 'a.html',
    text: ['<div>', '<p>a</p>', 'ˇb', '</div>'],
    keys: '[%',
  },
  { name: 'the comment package', vimrc: [...ON, 'packadd comment'], file: 'a.c', text: ['a;', 'b;'], keys: 'gccj.' },
  {
    name: ':compiler sets up :make',
    vimrc: ON,
    keys: ':compiler rustc<CR>',
    eval: ['b:current_compiler', '&l:makeprg'],
  },
  {
    name: 'defaults.vim',
    vimrc: ['source $VIMRUNTIME/defaults.vim'],
    eval: ['&scrolloff', "exists('#vimStartup#BufReadPost')", "exists(':DiffOrig')"],
  },
  {
    name: 'a keymap, and CTRL-^ to leave it',
    vimrc: ['set keymap=russian-jcukenwin'],
    keys: 'ighbdtn|"<C-^>a<Esc>',
    eval: ['b:keymap_name'],
  },
  {
    name: 'a keymap goes when the option is emptied',
    vimrc: ['set keymap=greek'],
    keys: ':set keymap=<CR>iab<Esc>',
    eval: ['&iminsert', "maparg('a', 'l')"],
  },
  { name: 'a missing keymap', keys: ':set keymap=none<CR>', eval: ['&keymap'] },
  {
    name: 'groups in C, after an edit above',
    vimrc: ON,
    file: 'a.c',
    text: ['int a = 1;', '#if 0', 'b("%d");', '#endif'],
    keys: ':call synID(4, 1, 0)<CR>jlllr1',
    eval: [NAMES],
  },
  {
    name: 'groups in a here document',
    vimrc: ON,
    file: 'a.sh',
    text: ['cat <<END', 'if $a', 'END', 'if x; then :; fi'],
    eval: [NAMES],
  },
  {
    name: 'groups in a script in HTML',
    vimrc: ON,
    file: 'a.html',
    text: ['<script>', 'var a = "<b>";', '</script><b>x</b>'],
    eval: [NAMES],
  },
  {
    name: "a FileType command adds to Vim's rules",
    vimrc: [...ON, 'autocmd FileType c syntax keyword Todo mine'],
    file: 'a.c',
    text: 'int mine;',
    eval: [NAMES],
  },
  {
    name: 'syntax folds',
    vimrc: [...ON, 'set foldmethod=syntax'],
    file: 'a.c',
    text: ['f() {', 'a;', '}', '/*', ' */', 'b;'],
    eval: ["map(range(1, 6), 'foldclosed(v:val)')"],
  },
  {
    name: 'a variable makes a syntax file fold',
    vimrc: [...ON, 'let g:javaScript_fold = 1'],
    file: 'a.js',
    eval: ['&foldmethod'],
  },
  {
    name: ':help finds subjects',
    vimrc: [
      `let g:found = []`,
      ...SUBJECTS.flatMap((subject) => [
        `execute 'help' '${subject.replaceAll("'", "''")}'`,
        `call add(g:found, ${TAG})`,
      ]),
      'helpclose',
      "let v:errmsg = ''",
    ],
    eval: ['g:found', "getcompletion('unlet', 'help')", "getcompletion('help tabst', 'cmdline')"],
  },
];

describeCases(
  __filename,
  cases.map((each) => ({ ...each, runtime: true })),
);
