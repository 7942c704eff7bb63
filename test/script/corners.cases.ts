import { describeCases } from '../support/case';

/** The commands run in a function, which leaves its findings in `g:found`. */
const scripted = (name: string, commands: string[]) => ({
  name,
  text: 'one two',
  vimrc: ['let g:found = 0', 'func Run()', ...commands, 'endfunc'],
  keys: ':call Run()<CR>',
  eval: ['g:found'],
});

describeCases(__filename, [
  scripted('CTRL-Z is refused in the sandbox', [
    'try',
    'sandbox exe "normal! \\<C-Z>"',
    'catch /E48:/',
    'let g:found = 1',
    'endtry',
  ]),
  scripted(':append takes no argument', ['exe "append more"']),
  scripted('matchfuzzy() needs a real callback', ["call matchfuzzy([{}], 'a', {'text_cb': test_null_function()})"]),
  scripted('win_splitmove() is refused before it changes windows', [
    'split | split',
    'autocmd WinEnter * ++once let g:found = [winnr()] | silent! call win_splitmove(1, 2) | let g:found += [winnr()]',
    'quit',
  ]),
  scripted(':set all& gives back the usual widths', [
    'set ambiwidth=double',
    'set all&',
    "let g:found = strwidth('§')",
  ]),
  scripted('a buffer called ~ is not the home directory', ['split ~', "let g:found = expand('%:p:t')"]),
  scripted('a macro has ended when feedkeys() returns', [
    "let @q = 'l'",
    "call feedkeys('@q', 'xt')",
    'let g:found = reg_executing()',
  ]),
  scripted("an expression's value is one item", [
    `call setreg('=', '"a\\nb"')`,
    "let g:found = len(getreg('=', 0, 1))",
  ]),
  scripted('with its language missing, a given word is good', ["let g:found = spellbadword('xyzzy')"]),
  {
    name: 'CTRL-V in a register quotes the next key on the command line',
    vimrc: ['let @a = "a\\<C-V>\\<C-U>b\\<C-V>"'],
    keys: ':"<C-R>a<CR>',
    eval: ['@:'],
  },
  { name: 'the command-line window refuses CTRL-W z', keys: 'q:<C-W>z:quit<CR>' },
  { name: 'the command-line window refuses CTRL-W d', keys: 'q:<C-W>d:quit<CR>' },
  { name: 'the command-line window refuses CTRL-W g at once', keys: 'q:<C-W>g:quit<CR>' },
  scripted(':vimgrep reads a file without entering it', [
    "call writefile(['needle'], 'hay')",
    'autocmd BufReadPre hay let g:found += 1',
    'autocmd BufEnter,BufWinEnter hay let g:found += 10',
    'vimgrep /needle/j hay',
  ]),
  { name: 'the command-line window refuses CTRL-W r', keys: 'q:<C-W>r:quit<CR>' },
  scripted('the command-line window has its rules while it is entered', [
    'autocmd BufEnter * ++once split',
    'try',
    'exe "normal! q:\\<CR>"',
    'catch',
    "let g:found = matchstr(v:exception, 'E\\d\\+')",
    'endtry',
    'buffer 1',
  ]),
]);
