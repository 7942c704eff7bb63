import { describeCases } from '../support/case';

/** The commands run in a `:try`, and `g:caught` has the exception. */
const tried = (name: string, commands: string[], vimrc: string[] = []) => ({
  name,
  text: ['one two', 'three'],
  vimrc: [
    "let g:caught = ''",
    ...vimrc,
    'func Try()',
    'try',
    ...commands,
    'catch',
    'let g:caught = v:exception',
    'endtry',
    'endfunc',
  ],
  keys: ':call Try()<CR>',
  eval: ['g:caught', "get(g:, 'went_on')"],
});

describeCases(__filename, [
  tried('typing goes on after a failed CTRL-O command', [
    'call feedkeys("i\\<C-O>:nonsense\\<CR>abc\\<Esc>", "xt")',
    'let g:went_on = 1',
  ]),
  tried('typing goes on after an empty register', ['exe "normal! ia\\<C-R>#b\\<Esc>"', 'let g:went_on = 1']),
  tried('typing goes on after a failed expression', ['exe "normal! ia\\<C-R>=nothing\\<CR>b\\<Esc>"']),
  tried('a command line goes on after an empty register', ['call feedkeys(":let g:went_on = \\<C-R>#7\\<CR>", "xt")']),
  tried(':normal goes on after a failed search', ['exe "normal! /none\\<CR>x"']),
  tried(':normal goes on after a failed command line', ['exe "normal! :nonsense\\<CR>x"']),
  tried('a failed motion still ends :normal', ['normal! kx', 'let g:went_on = 1']),
  tried('the first of two errors is thrown', ['exe "normal! /none\\<CR>\'zx"']),
  tried(
    'an exception from InsertEnter leaves Insert mode running',
    ['normal! idd'],
    ["autocmd InsertEnter * throw 'no'"],
  ),
  tried(
    'an error in a function ends that function at once',
    ['exe "normal! :call Fail()\\<CR>x"'],
    ['func Fail()', 'nonsense', 'let g:went_on = 1', 'endfunc'],
  ),
  tried('a :try among the keys catches its own error', [
    'exe "normal! :try | call Nothing() | catch | endtry\\<CR>x"',
    'let g:went_on = 1',
  ]),
]);
