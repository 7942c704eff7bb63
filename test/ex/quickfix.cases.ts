import { type Case, describeCases } from '../support/case';

const { raw } = String;

const FILES = { 'a.c': ['int a;', '\tint b;', 'int c;'], 'b.c': ['  one int', 'two'], 'sub/c.c': ['int int'] };
const ERRORS = `['a.c:2:3: first', 'noise', 'a.c:3: second', 'b.c:1: third']`;
const ENTRIES = `map(getqflist(), {_, e -> extend(e, {'bufnr': e.bufnr ? bufname(e.bufnr) : ''})})`;
const PLACE = `[bufname(), winnr(), winnr('$'), &buftype, getqflist({'idx': 0}).idx]`;

/** Each line of `commands` is typed after a colon. */
const running = (name: string, commands: string, more: Partial<Case> = {}): Case => ({
  name,
  files: FILES,
  eval: [PLACE],
  ...more,
  keys: commands.replace(/^(.+)$\n?/gm, ':$1<CR>') + (more.keys ?? ''),
});

const withErrors = (name: string, commands: string, more?: Partial<Case>): Case =>
  running(name, `cgetexpr ${ERRORS}\n${commands}`, more);

const parsing = (name: string, format: string, output: string[]): Case => ({
  name,
  files: { ...FILES, output },
  vimrc: [`let &errorformat = '${format}'`],
  keys: ':cgetfile output<CR>',
  eval: [ENTRIES, 'execute("clist!")'],
});

// prettier-ignore
describeCases(__filename, [
  withErrors('in the list window . is the line of the cursor', 'copen\n3\n.cc'),
  withErrors('in the list window :cc alone keeps its entry', 'copen\n3\ncc'),
  withErrors('in the list window an offset counts from the cursor', 'copen\n3\n.+1cc'),
  withErrors('in another window . is the current entry', 'cc 3\n1\n.cc'),
  parsing('every item', '%f|%o|%l-%e|%c-%k|%t%n|%m', ['a.c|mod|1-2|3-4|W12|text', 'other']),
  parsing('virtual columns and pointers', '%f:%l:%v,%E%f(%l),%Z%p^', ['a.c:2:9', 'b.c(1)', '..-^']),
  parsing('search text', '%f %s', ['a.c int c;']),
  parsing('skipped text and patterns', raw`%*[^ ] %f%*\s%l%.%#,%m\, %[xy]`, ['> a.c  3 rest', 'text, y']),
  parsing('messages of several lines', '%EError %n,%WWarning,%Cin %f,%C  %m,%Z%l', ['Error 7', 'in a.c', '  one', '  two', '3', '  stray', 'Warning']),
  parsing('lines that are left out or kept whole', '%-G#%.%#,%+Gnote%.%#,%-Askip,%C %m', ['# x', 'note this', 'skip', ' more', 'end']),
  { ...parsing('directories', '%DIn %f,%XOut,%f:%l', ['In sub', 'c.c:1', 'Out', 'a.c:1']), eval: [ENTRIES] },
  parsing('a stack of files', '%-P(%f%r,%-Q)%r,%l: %m', ['(a.c (b.c', '1: inner', ')', '2: outer']),
  parsing('a repeated item', '%f%f', ['x']),
  parsing('an unknown item', '%f%y', ['x']),
  parsing('an open class', '%*[a', ['x']),

  running(':cexpr jumps', `cexpr ${ERRORS}`, { eval: [PLACE, 'v:statusmsg', ENTRIES] }),
  running(':cexpr with a Number', 'cexpr 1'),
  running(':cfile with no file', 'cfile nothing'),
  running(':cbuffer', '2cbuffer', { text: ['a.c:1:x', 'b.c:2:y'] }),
  running('no list', 'cnext\nlnext\ncc'),
  withErrors(':cnext passes over noise', 'cnext'),
  withErrors(':cnext stops at the end', '9cnext\ncnext'),
  withErrors(':clast and :cprevious', 'clast\ncprevious'),
  withErrors(':cnfile and :cpfile', 'cnfile\ncpfile'),
  withErrors(':cc with a number', 'cc 4'),
  running(':cbelow and :cabove', 'vimgrep /int/ *.c\ncbelow 2\ncabove'),
  withErrors('a changed buffer is not left', 'cc\nnormal x\nclast'),
  withErrors('entries follow their lines', 'cc\n1,2d\ncc', { eval: [ENTRIES, 'v:statusmsg'] }),
  withErrors(':caddexpr', `caddexpr 'b.c:2: more'`, { eval: ['execute("clist")', 'execute("clist! 2,-2")'] }),
  withErrors(':copen', 'copen', { eval: [PLACE, 'w:quickfix_title', '[winheight(0), &filetype, &modifiable]'] }),
  withErrors('Enter in the window', 'copen', { keys: 'G<CR>' }),
  withErrors('CTRL-W Enter in the window', 'copen', { keys: '<C-w><CR>' }),
  withErrors('the window follows the list', `copen\ncgetexpr 'b.c:2: new'`),
  withErrors(':cwindow closes for no errors', `cwindow\ncgetexpr 'noise'\ncwindow`),
  withErrors("'switchbuf'", 'set switchbuf=split\ncc\nclast'),
  withErrors("'quickfixtextfunc'", `set quickfixtextfunc={d->['custom','']}\ncopen`),
  withErrors(':cdo', 'set hidden\ncdo s/int/long/', { eval: [PLACE, `getbufline('a.c', 1, '$')`] }),
  withErrors(':cfdo', 'let g:seen = []\ncfdo call add(g:seen, [@%, line(".")])', { eval: ['g:seen'] }),
  running('history', `cgetexpr ['w', 'x']\ncgetexpr 'y'\ncolder\ncolder`, { eval: ['execute("chistory")'] }),
  running('each window has its location list', `lexpr ${ERRORS}\nsplit\nlexpr 'b.c:2:x'\nwincmd w\nlnext`, { eval: [PLACE, 'len(getloclist(1))', 'getqflist()'] }),
  running(':lopen', `lgetexpr ${ERRORS}\nlopen`, { keys: 'jj<CR>', eval: [PLACE, 'win_gettype(2)'] }),
  running(':vimgrep', 'vimgrep /int/ *.c', { eval: [PLACE, ENTRIES] }),
  running(':vimgrep with flags and a limit', '6vimgrep /int/gj **/*.c', { eval: [PLACE, ENTRIES] }),
  running(':vimgrep sees unsaved text', 'normal iword\nvimgrep word %', { eval: [ENTRIES] }),
  running(':vimgrep with no match', 'vimgrep /nothing/ *.c'),
  running(':vimgrep with no file', 'vimgrep /x/'),
  running(':grep', 'silent grep two *.c', { eval: [PLACE, ENTRIES, 'getqflist({"title": 0})'] }),
  running(':make', raw`set makeprg=echo\ $*:2:bad` + '\nsilent make a.c', { eval: [PLACE, ENTRIES] }),
  running('autocommands', `cexpr ${ERRORS}\nlvimgrep two b.c`, { vimrc: ['let g:log = []', 'autocmd QuickFixCmdPre,QuickFixCmdPost * call add(g:log, expand("<amatch>"))'], eval: ['g:log'] }),
  running('setqflist()', '', { eval: [
    `setqflist([{'filename': 'a.c', 'lnum': 2, 'user_data': [1]}, {'text': 'x', 'type': 'Warn'}, 3])`, ENTRIES,
    `setqflist([], 'a', {'title': 'T', 'context': {'k': 1}, 'idx': '$', 'lines': ['b.c:1:y']})`,
    `getqflist({'title': 0, 'context': 0, 'idx': 0, 'size': 0, 'nr': '$', 'changedtick': 0})`,
    `[setqflist([], 'r', {'nr': 5, 'title': 'x'}), setqflist([], 'f'), getqflist({'all': 1})]`,
    `setqflist([], 'x')`, `setqflist([{'bufnr': 99}])`, `getloclist(0, {'all': 1})`, `getloclist(9)`,
  ] }),
]);
