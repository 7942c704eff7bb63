import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

// prettier-ignore
describeCases(__filename, [
  expressions('writing and reading lines', raw`
    [writefile(['a', "b\nc", 1], 'f'), readfile('f'), readfile('f', 'b'), readblob('f'), readfile('f', '', 1), readfile('f', '', -2), readfile('f', '', 0)]
    [writefile(['a', ''], 'f', 'b'), writefile(['b'], 'f', 'ab'), readblob('f'), writefile([], 'f'), readfile('f'), readfile('f', 'b')]`),
  expressions('line ends and byte order marks', raw`
    [writefile(0zefbbbf610d0a620d0d0a630d, 'f'), readfile('f'), readfile('f', 'b'), readblob('f', 3, 2), readblob('f', -2), readblob('f', 99), readfile('f', 'B')]`),
  expressions('files that cannot be read or written', raw`
    readfile('nonesuch')
    readfile('.')
    readfile('')
    writefile(['a'], 'no/such')
    writefile('a', 'f')
    writefile([[]], 'f')
    writefile([], '')`),
  expressions('asking about files', raw`
    [filereadable('d/f'), filereadable('d'), filereadable(''), isdirectory('d'), isdirectory(''), filewritable('d/f'), filewritable('d'), filewritable('x')]
    [getfsize('d/f'), getfsize('d'), getfsize('x'), getftype('d'), getftype('d/f'), getftype('x'), getftime('x'), getftime('d') > 0]
    [setfperm('d/f', 'rwxr-----'), getfperm('d/f'), executable('d/f'), executable('d'), getfperm('x'), setfperm('x', 'rw-------')]
    setfperm('d/f', 'rw')`,
    { files: { 'd/f': ['abc'] } }),
  expressions('making and removing directories', raw`
    [mkdir('a/b/c', 'p'), mkdir('a/b', 'p'), mkdir('e/'), delete('a', 'd'), delete('a/b/c', 'd'), delete('a', 'rf'), isdirectory('a'), delete('x')]
    mkdir('e')
    mkdir('x/y')
    delete('')
    delete('e', 'x')`),
  expressions('renaming and copying', raw`
    [filecopy('a', 'b'), filecopy('a', 'c'), rename('b', 'a'), rename('x', 'y'), readfile('a'), readfile('c'), filereadable('b')]`,
    { files: { a: ['1'], b: ['2'] } }),
  expressions('listing a directory', raw`
    [readdir('d'), readdir('d', 'v:val !~ "^[.]"'), readdir('d', {name -> -1}), readdir('d', 1, {'sort': 'icase'})]
    map(readdirex('d'), '[v:val.name, v:val.type, v:val.size]')
    readdir('x')`,
    { files: { 'd/b': [], 'd/C': [], 'd/a/x': [], 'd/.h': [] } }),
  expressions('removal when a function returns', raw`
    [Make(), isdirectory('t'), filereadable('g')]`,
    { vimrc: ['function! Make()', 'call mkdir("t/u", "pR")', 'call writefile([], "t/u/f")', 'call writefile([], "g", "D")', 'return filereadable("g")', 'endfunction'] }),
  expressions('the environment', raw`
    [getenv('NONESUCH'), setenv('NONESUCH', 5), $NONESUCH, environ().NONESUCH, setenv('NONESUCH', v:null), exists('$NONESUCH')]`),
  expressions('programs', raw`
    [executable('sh'), executable('no such program'), exepath('sh') =~ '^/.*/sh$', exepath('no such program')]`),
  expressions('shell commands', raw`
    [system('echo a; echo b >&2'), v:shell_error, system('exit 3'), v:shell_error, system('cat', 'in'), system('cat', ['a', 'b']), systemlist('cat', bufnr())]
    [systemlist('printf "a\n\nb"'), systemlist('true'), system('printf "a\0b"'), systemlist('printf "a\0b"')]
    system('cat', 99)`,
    { text: ['x', 'y'] }),
  expressions('things that there are none of', raw`
    [swapname('%'), getfontname(), getcellwidths()]`),
  expressions('features', raw`
    [has('eval'), has('EVAL'), has('nvim'), has('nonesuch', 1), has('gui_running'), has('gui_running', 1), has('vim_starting')]
    [has('patch-7.4.1'), has('patch-9.2.0193'), has('patch-9.2.0194'), has('patch-10.0.0'), has('patch193'), has('patch194'), has('patch-9.2')]`),
  expressions('timers run in the order of their times', raw`
    g:ran`,
    { vimrc: ['let g:ran = []'], keys: ':call timer_start(60, {-> add(g:ran, 2)}) | call timer_start(5, {-> add(g:ran, 1)}, {"repeat": 2})<CR>', wait: 300 }),
  expressions('a timer can be paused and stopped', raw`
    [g:ran, timer_info(g:t)[0].paused, timer_info(g:t)[0].repeat, timer_stop(g:t), timer_info(g:t)]
    timer_start(1, [])
    timer_stop('a')`,
    { vimrc: ['let g:ran = 0', 'let g:t = timer_start(30, {-> execute("let g:ran += 1")}, {"repeat": -1})', 'call timer_pause(g:t, 1)'], wait: 100 }),
]);
