import { describeCases } from '../support/case';
import { expressions } from './expressions';

const { raw } = String;

// prettier-ignore
describeCases(__filename, [
  expressions('trigonometry', raw`
    [acos(0.5), acos(1), acos(2), asin(0.5), asin(-1), atan(1), atan(-100)]
    [cos(0), cos(3.14159), tan(1), cosh(1), cosh(-1000), sinh(0.5), tanh(0.5), tanh(-50)]
    cos('1')`),
  expressions('identity and locks', raw`
    [id(g:list) == id(g:alias), id(g:list) == id(copy(g:list)), id(1)]
    [islocked('g:list'), islocked('g:dict'), islocked('g:dict.key'), islocked('g:list[0]'), islocked('g:nonesuch')]`,
    { vimrc: ['let list = [1]', 'let alias = list', "let dict = {'key': 1}", 'lockvar dict'] }),
  expressions('scripts and the stack', raw`
    [execute('source lib.vim'), map(getscriptinfo({'name': 'lib'}), '[fnamemodify(v:val.name, ":t"), v:val.autoload, v:val.sourced]')]
    getscriptinfo({'sid': getscriptinfo({'name': 'lib'})[0].sid})[0].variables
    map(Outer()[-2:], '[v:val.funcref, v:val.lnum, fnamemodify(v:val.filepath, ":t")]')`,
    { files: { 'lib.vim': ['let s:own = 7', 'function Inner()', 'return getstacktrace()', 'endfunction', 'function Outer()', 'return Inner()', 'endfunction'] } }),
  expressions('the machine', raw`
    [getpid() > 0, type(hostname()), hostname() != '', localtime() > 1700000000]
    [file_readable('text.txt'), file_readable('.'), file_readable('nonesuch')]
    [tempname() != tempname(), filereadable(tempname()), writefile(['a'], tempname())]
    [getcellpixels(), getwinposx(), getwinposy(), getwinpos(1), getcharmod()]`),
  { name: 'a typed command is no event handler', keys: ':let g:inside = eventhandler()<CR>', eval: ['g:inside'] },
  expressions('no swap files and no servers', raw`
    [swapfilelist(), serverlist()]`, { vimrc: ['set directory=.'] }),
  expressions('changing directory and naming undo files', raw`
    [chdir('sub'), getcwd(), expand('%'), chdir('..'), getcwd()]
    chdir('nonesuch')
    [undofile('sub/a'), undofile(''), execute('set undodir=nonesuch'), undofile('a')]`,
    { files: { 'sub/a': [] } }),
  {
    name: 'timer_stopall() stops every timer',
    vimrc: ['let g:ran = 0', 'function Run(_)', 'let g:ran += 1', 'endfunction'],
    eval: ["[timer_start(5000, 'Run') > 0, timer_start(9000, 'Run') > 0, timer_stopall(), timer_info(), g:ran]"],
  },
  expressions('a log of our own', raw`
    [ch_logfile('log', 'w'), ch_log('hello'), ch_logfile(''), ch_log('unheard'), map(filter(readfile('log'), 'v:val =~ "ch_log()"'), 'matchstr(v:val, "ch_log.*")')]`),
  expressions('buffers by their old names', raw`
    [buffer_exists(1), buffer_exists('text.txt'), buffer_exists(9), buffer_name(1), buffer_name(9), buffer_number('text'), buffer_number('x.y')]
    [execute('badd other'), last_buffer_nr(), bufwinid(1), bufwinid('other')]`),
  expressions('argument lists', raw`
    [execute('args a b c'), argc(), argc(-1), argc(9), arglistid()]
    [execute('arglocal d'), argc(), argc(-1), arglistid(), arglistid(9)]`),
  expressions('windows and tab pages', raw`
    [execute('split | tabnew'), setwinvar(1, 'note', 5), setwinvar(1, '&list', 1), setwinvar(7, 'note', 6), w:note, &list]
    map(getwininfo(), '[v:val.winid, v:val.tabnr, v:val.winnr, v:val.bufnr, v:val.quickfix, v:val.topline, v:val.botline, v:val.variables]')
    [gettabinfo(), gettabinfo(2), gettabinfo(9), getwininfo(9)]`, { text: ['a', 'b'] }),
  expressions('location lists and tag stacks', raw`
    [setloclist(0, [{'bufnr': 1, 'lnum': 2, 'text': 'here'}]), setloclist(0, [], 'a', {'title': 'mine'}), getloclist(0, {'title': 1, 'size': 1}).title, getloclist(0)[0].lnum, getqflist(), setloclist(9, [])]
    [settagstack(0, {'items': [{'tagname': 'one', 'from': [1, 2, 1, 0]}]}), settagstack(0, {'items': [{'tagname': 'two', 'from': [1, 1, 1, 0]}]}, 'a'), gettagstack(), settagstack(9, {})]
    settagstack(0, {}, 'x')`, { text: ['a', 'b'] }),
]);
