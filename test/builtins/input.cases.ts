import { describeCases } from '../support/case';

describeCases(__filename, [
  {
    name: 'feedkeys goes after the mapping, and with i before it',
    vimrc: ["nnoremap Q :call feedkeys('b')<Bar>call feedkeys('ia', 'i')<CR>c"],
    keys: 'Q',
  },
  {
    name: 'feedkeys maps unless n is given',
    vimrc: ['nnoremap x dd'],
    text: ['one', 'two'],
    keys: ":call feedkeys('x', 'n')<CR>j:call feedkeys('x')<CR>",
  },
  {
    name: 'feedkeys with x runs at once and ends Insert mode',
    keys: ":call feedkeys('iab', 'x') | let g:a = [getline(1), mode()]<CR>",
    eval: ['g:a'],
  },
  {
    name: 'typed keys make separate undo steps',
    text: ['abcdef'],
    keys: ":call feedkeys('xxu', 'tx')<CR>:call feedkeys('xxu', 'x')<CR>",
  },
  {
    name: 'an error drops fed keys unless they are typed',
    text: ['abcdef'],
    keys: ":call feedkeys('kx')<CR>:call feedkeys('k$x', 't')<CR>",
  },
  { name: 'normal ends what is incomplete', text: ['one', 'two'], keys: ':%normal Ax<CR>:normal d<CR>:normal :d<CR>' },
  {
    name: 'normal with a bang ignores mappings',
    vimrc: ['nnoremap x dd'],
    text: ['one', 'two'],
    keys: ':normal! x<CR>',
  },
  { name: 'normal stops at a failure on each line', text: ['a,b', 'cd', 'e,f'], keys: ':%normal f,D<CR>' },
  { name: 'normal that calls itself', vimrc: ['nnoremap Q :normal Q<CR>', 'set maxmapdepth=10'], keys: 'Q' },
  {
    name: 'getchar gives numbers and special keys',
    keys: ':let g:a = [getchar(), getchar(), keytrans(getchar()), getcharstr(), getchar(0), getchar(1)]<CR>aé<Left>…',
    eval: ['g:a'],
  },
  {
    name: 'getchar takes the rest of a mapping',
    vimrc: ['nnoremap Q :let g:a = [getchar(1), getcharstr(0), getcharstr()]<CR>ab'],
    keys: 'Q',
    eval: ['g:a'],
  },
  {
    name: 'getchar refuses bad arguments',
    eval: ['getchar(2)', "getchar(0, #{cursor: 'x'})", 'getcharstr(0, #{number: 1})', 'getchar(0, #{number: 0})'],
  },
  {
    name: 'getchar inside an operator',
    vimrc: ['function Op(type)', "execute 'normal! `[v`]r' .. getcharstr()", 'endfunction', 'set opfunc=Op'],
    text: ['one two'],
    keys: 'g@iw-',
  },
  { name: 'getchar inside global', text: ['a', 'b'], keys: ":g/^/call setline('.', getcharstr())<CR>xy" },
  { name: 'input with a default', keys: ":let g:a = input('? ', 'ab')<CR><BS>c<CR>", eval: ['g:a', "histget('@')"] },
  {
    name: 'input is cancelled',
    keys: ":let g:a = [input('', 'x'), inputdialog('', 'x', 'no')]<CR><Esc><Esc>",
    eval: ['g:a'],
  },
  {
    name: "input takes a mapping's keys unless they are saved",
    vimrc: [
      "nnoremap Q :call inputsave()<Bar>let g:a = input('')<Bar>call inputrestore()<Bar>let g:b = input('')<CR>mapped<CR>",
    ],
    keys: 'Qtyped<CR>',
    eval: ['g:a', 'g:b', 'inputrestore()'],
  },
  {
    name: 'input completes',
    keys: ":let g:a = input('', '', 'file')<CR>te<Tab><CR>",
    eval: ['g:a', "input('', '', 'nosuch')"],
  },
  {
    name: 'input waits inside normal',
    vimrc: ["nnoremap Q :call setline(1, input(''))<CR>"],
    keys: ':normal Q<CR>abc<CR>',
  },
  {
    name: 'inputsecret leaves no history',
    keys: ":let g:a = inputsecret('')<CR>pw<CR>",
    eval: ['g:a', "histget('@')"],
  },
  {
    name: 'input inside a macro',
    vimrc: ["let @q = \":call setline('.', input(''))\\rfrom macro\\rj\""],
    text: ['a', 'b'],
    keys: '@q',
  },
  {
    name: 'inputlist',
    keys: ":let g:a = [inputlist(['x']), inputlist(['x'])]<CR>13<BS>2<CR>q",
    eval: ['g:a', "inputlist('x')"],
  },
  {
    name: 'confirm',
    keys: ':let g:a = [confirm(\'?\', "&Yes\\nn&O"), confirm(\'?\', "A\\nB", 2)]<CR>zo<CR>',
    eval: ['g:a'],
  },
  {
    name: "confirm leaves a mapping's keys alone",
    vimrc: ['nnoremap Q :let g:a = confirm(\'?\', "&x\\n&y")<CR>x'],
    text: ['one'],
    keys: 'Qy',
    eval: ['g:a'],
  },
  {
    name: 'timers run during sleep',
    keys: ":call timer_start(1, {-> setline(1, 'timer')}) | sleep 30m | let g:a = getline(1)<CR>",
    eval: ['g:a'],
    wait: 150,
  },
  { name: 'sleep refuses a unit', keys: ':sleep 1x<CR>' },
  {
    name: 'keytrans',
    eval: ['keytrans("a <\\<C-a>\\<S-F3>\\<M-Left>\\<C-Space>\\<Plug>é\\<*M-a>|\\<Nul>")', 'keytrans(1)'],
  },
  {
    name: 'state',
    vimrc: ["nnoremap Q <Cmd>let g:a = state('mx')<CR>l", "autocmd User X let g:b = state('mx')"],
    text: ['one'],
    keys: 'Q:doautocmd User X<CR>d',
    eval: ['g:a', 'g:b', "state('oS')"],
  },
  {
    name: "reg_executing lasts to the macro's end",
    vimrc: ['let @q = ":let g:a = reg_executing()\\r"'],
    keys: '@q:let g:b = reg_executing()<CR>',
    eval: ['g:a', 'g:b'],
  },
]);
