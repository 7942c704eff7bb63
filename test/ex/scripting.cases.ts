import { describeCases } from '../support/case';

const running = (name: string, register: string, keys = ':@a<CR>') => ({
  name: `:@ ${name}`,
  text: ['one two', 'three'],
  vimrc: ['let g:x = []', `let @a = "${register}"`],
  keys,
  eval: ['g:x'],
});

describeCases(__filename, [
  running('obeys the keys that edit a command line', String.raw`let g:x = 12\<BS>3\n`),
  running('inserts registers and words', String.raw`let g:x = '\<C-R>\<C-W>'\n`),
  running('takes Esc for Enter', String.raw`let g:x = 1\<Esc>let g:x += 1\n`),
  running('keeps a quoted Esc', String.raw`normal! ia\<C-V>\<Esc>x\n`),
  running('reads a block over several lines', String.raw`for i in [1, 2]\ncall add(g:x, i)\nendfor\n`),
  running('joins continuation lines', String.raw`let g:x = [1,\n  \"\\ two\n  \\ 2]\n`),
  running('stops at an error', String.raw`let g:x = 1\nnonsense\nlet g:x = 2\n`),
  running('leaves a last line with no end to the user', 'let g:x = 1', ':@a<CR>2<CR>'),
  running("ends that line with e in 'cpoptions'", 'let g:x = 1', ':set cpo+=e<CR>:@a<CR>'),
  running('gives its later keys to input()', String.raw`let g:x = input('')\ranswer\n`),
  running('leaves the keys of a mapping that follow it', String.raw`let g:x = 1\n`, ':nmap Q :@a<lt>CR>x<CR>Q'),
  running('runs a line with no end from :normal', 'let g:x = 1', ':exe "normal :@a\\r"<CR>'),
  running('repeats the last command line', '', ':call add(g:x, 1)<CR>:@:<CR>'),
  {
    name: ':redir fills a register as it goes',
    keys: ":redir @a | echo 'one' | let g:x = @a | echo 'two' | redir END<CR>",
    eval: ['g:x', '@a'],
  },
  {
    name: ':redir adds to what is put in its register meanwhile',
    keys: ":redir @a | echo 'one' | let @a = 'new' | echon 'two' | redir END<CR>",
    eval: ['@a'],
  },
  {
    name: ":noautocmd sets 'eventignore' for its command",
    vimrc: [
      'set eventignore=BufEnter',
      'func Look()',
      'let g:x = &eventignore',
      'set eventignore=',
      'doautocmd User Now',
      'endfunc',
      'autocmd User Now let g:fired = 1',
    ],
    keys: ':noautocmd call Look()<CR>',
    eval: ['g:x', '&eventignore', 'g:fired'],
  },
  {
    name: 'v: stays current in a variable',
    keys: ":let g:v = v: | let v:statusmsg = 'later' | let g:x = g:v.statusmsg | let g:v.warningmsg = 'set'<CR>",
    eval: ['g:x', 'v:warningmsg'],
  },
  {
    name: 'the callback of filter() sees the removals from a long List',
    vimrc: [
      'let [g:list, g:sizes] = [range(6000) + [], []]',
      'call filter(g:list, {i, n -> (i % 1500 ? 0 : len(add(g:sizes, [len(g:list), g:list[1]]))) * 0 + n % 3})',
    ],
    eval: ['g:sizes', 'len(g:list)', 'g:list[-3:]'],
  },
  {
    name: 'the callback of filter() sees the removals from a Blob',
    vimrc: [
      'let [g:blob, g:sizes] = [0z01020304, []]',
      'call filter(g:blob, {_, n -> len(add(g:sizes, len(g:blob))) * 0 + n % 2})',
    ],
    eval: ['g:sizes', 'g:blob'],
  },
  {
    name: 'the window of an autocommand has the first number',
    vimrc: ['autocmd BufNewFile other let g:x = [winnr(), winnr("$"), bufwinnr("other"), win_gettype(1), winbufnr(2)]'],
    keys: ':call bufload(bufadd("other"))<CR>',
    eval: ['g:x'],
  },
  {
    name: 'a pattern lists the autocommands of every group',
    vimrc: [
      'augroup Mine',
      'autocmd BufRead *.a echo 1',
      'augroup END',
      'autocmd BufRead *.a echo 2',
      'autocmd BufRead *.b echo 3',
    ],
    eval: ["execute('autocmd BufRead *.a')"],
  },
  { name: 'a null Dict is no view', keys: ':call winrestview(test_null_dict())<CR>' },
  { name: 'a null List writes no file', eval: ["writefile(test_null_list(), 'new')", "filereadable('new')"] },
  {
    name: 'a control char is one cell of a block',
    keys: ':call setreg("a", ["a\\x01\\tb"], "b")<CR>',
    eval: ['getregtype("a")'],
  },
  { name: 'a Float may have quotes in Vim9 script', eval: [`execute("vim9cmd echo 1'000.5")`] },
  { name: 'a malformed locale is refused', keys: ':language time not_a_real_locale<CR>' },
  {
    name: 'braces count',
    vimrc: ['set shell=bash'],
    files: { a2: [], a3: [], a4: [], b09: [] },
    eval: ["glob('a{1..3}')", "glob('b{10..08}')"],
  },
  {
    name: 'Tab after an unknown command is not text',
    keys: ':call feedkeys(":Unknown \\t\\<lt>C-B>\\"\\r", "xt") | let g:x = @:<CR>',
    eval: ['g:x'],
  },
  {
    name: 'Shift and Enter scroll a page',
    keys: ':call setline(1, range(99)) | call feedkeys("\\<lt>S-CR>", "xt")<CR>',
    eval: ['line("w0")'],
  },
]);
