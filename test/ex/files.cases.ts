import { describeCases } from '../support/case';
import { BUFFERS, bytesOf, logging, NAMES, typing } from '../support/files';

const FORM = '[&ff, &fenc, &bomb, &eol, &ro, &mod]';
const MARKS = `[getpos("'["), getpos("']")]`;
const EVENTS = logging(
  'BufWritePre BufWritePost FileWritePre FileWritePost FileAppendPre FileAppendPost FileReadPre FileReadPost FilterWritePre FilterWritePost FilterReadPre FilterReadPost ShellFilterPost ShellCmdPost BufFilePre BufFilePost BufNew',
  false,
);

/** Reads a file of these bytes, and writes it again. */
const roundTrip = (name: string, hex: string, edit = 'e in', ...more: string[]) =>
  typing(
    name,
    [`call writefile(0z${hex}, 'in')`, edit, 'let g:read = v:statusmsg', ...more, 'w out'],
    [FORM, 'g:read', 'v:statusmsg', bytesOf('out')],
    { vimrc: ['set shm-=F'] },
  );
const writing = (name: string, file: string, ...commands: string[]) =>
  typing(name, commands, [`readfile("${file}")`, '&mod', '@%', '@#', 'g:log', MARKS], { vimrc: EVENTS });
const changing = (name: string, ...commands: string[]) =>
  typing(name, commands, [MARKS, 'v:shell_error', 'g:log', '@#'], { vimrc: EVENTS });

const TAGS = {
  tags: ['first\tx.c\t/^int first(/;"\tf', 'lost\tz.c\t1', 'twice\tx.c\t3;"\tv', 'twice\ty.c\t/twice/;"\tv\tfile:'],
  'x.c': ['// x', 'int first(void);', 'int twice;'],
  'y.c': ['', 'static int twice;'],
};
const tag = (name: string, ...commands: string[]) =>
  typing(
    name,
    commands,
    [`map(${NAMES}, 'fnamemodify(v:val, ":t")')`, 'winnr()', ...(/missing/.test(name) ? [] : ['execute("tags")'])],
    { files: TAGS, text: ['first twice'] },
  );
const goingTo = (name: string, text: string, ...commands: string[]) =>
  typing(name, commands, [NAMES, 'tabpagenr("$")'], { text });

describeCases(__filename, [
  roundTrip('a DOS file', '610D0A620D0A'),
  roundTrip('mixed line ends', '610D0A620A'),
  roundTrip('a Mac file', '610D620D', 'e ++ff=mac in'),
  roundTrip('a missing CR with ++ff=dos', '610D0A620A', 'e ++ff=dos in'),
  roundTrip('no line end at the end', '610A62'),
  roundTrip('no line end with nofixendofline', '610A62', 'e in', 'set nofixeol'),
  roundTrip('an empty file', ''),
  roundTrip('one empty line', '0A'),
  roundTrip('NULs', '6100620A000A'),
  roundTrip('a UTF-8 byte order mark', 'EFBBBFC3A90A'),
  roundTrip('UTF-16', 'FFFEE9000D000A00'),
  roundTrip('Latin-1', '63E90A'),
  roundTrip('another encoding by ++enc', 'E0E10A', 'e ++enc=cp1251 in'),
  roundTrip('an invalid byte with ++enc=utf-8', '61FF620A', 'e ++enc=utf-8 in'),
  roundTrip('an invalid byte is dropped', '61FF620A', 'e ++enc=utf-8 ++bad=drop in'),
  roundTrip('a binary file', 'EFBBBF610D0A62', 'e ++bin in'),
  roundTrip('another fileformat is a change', '610A', 'e in', 'set ff=dos bomb'),
  typing('a character that the encoding lacks', ['keys i€<Esc>', 'w ++enc=koi8-r out'], ['&mod']),
  typing('a bad ++opt', ['e ++ff=vms a'], ['@%']),
  writing(':write', 'text.txt', 'keys x', 'w'),
  writing(':write to another file', 'out', 'keys x', 'w out'),
  writing(':write will not overwrite', 'a', 'w a'),
  writing(':write! overwrites', 'a', '2,3w! a'),
  writing(':write of part of the buffer', 'text.txt', '1w'),
  writing(':write appends', 'a', '1w >> a'),
  writing(':write cannot append to nothing', 'a', 'w >> missing'),
  writing(':write into a missing directory', 'a', 'w no/such'),
  writing(':write to a directory', 'a', 'w dir'),
  writing(':write to a loaded file', 'a', 'sp a', 'wincmd w', 'w! a'),
  writing(':write names a new buffer', 'out', 'enew', 'keys ihi<Esc>', 'w out'),
  writing(':write with no name', 'a', 'enew', 'w'),
  writing(':write with readonly', 'text.txt', 'keys x', 'set ro', 'w', 'w!'),
  writing(':write with nowrite', 'text.txt', 'keys x', 'set nowrite', 'w'),
  writing(':write of a scratch buffer', 'text.txt', 'set bt=nofile', 'w'),
  writing(':update', 'text.txt', 'up', 'keys x', 'up'),
  writing(':saveas', 'out', 'sav out'),
  writing(':wall', 'a', 'sp a', 'keys x<C-W>wx', 'wa'),
  writing(':wq closes a window', 'a', 'sp a', 'keys x', 'wq'),
  writing('ZZ', 'a', 'sp a', 'keys xZZ'),
  writing('BufWritePre changes the text', 'text.txt', 'au BufWritePre * $d', 'w'),
  writing(
    'BufWriteCmd writes in its place',
    'out',
    'au BufWriteCmd * call writefile([v:cmdarg], "out") | set nomod',
    'keys x',
    'w ++ff=dos',
  ),
  writing('a backup', 'text.txt~', 'set bk bsk= bdir=.', 'keys x', 'w'),
  writing('patchmode', 'text.txt.orig', 'set pm=.orig bsk= bdir=.', 'keys x', 'w', 'keys x', 'w'),
  typing('u after :write makes the buffer modified', ['keys x', 'w', 'keys u'], ['&mod']),
  typing('BufReadCmd', ['au BufReadCmd x://* call setline(1, expand("<amatch>"))', 'e x://y'], ['&mod', BUFFERS]),
  typing(':checktime with autoread', ['set ar', 'call writefile(["new", "text"], "text.txt")', 'checkt'], ['&mod']),
  typing(
    'FileChangedShell',
    ['au FileChangedShell * let g:why = v:fcs_reason', 'call delete("text.txt")', 'checkt'],
    ['g:why'],
  ),
  changing(':read', '2r a'),
  changing(':0read', '0r b', 'keys u'),
  changing(':read of a missing file', 'r missing'),
  changing(':read of a command', 'r !echo x; echo y | tr y z'),
  changing(':read! of a command', '$r!echo %:r | tr t T'),
  changing('a filter', '%!sort'),
  changing('a filter is one undo step', '2,3!cat; echo more', 'keys u'),
  changing('a filter that fails', '2!echo no >&2; exit 3'),
  changing('a filter with no output', '%!true'),
  changing('a filter with the previous command', '1!tr a-z A-Z', '3!!'),
  changing('no previous command', '!!'),
  changing(':write to a command', '2,3w !cat > out', '0r out'),
  changing('the ! operator', 'keys !jsort -r<CR>'),
  tag('CTRL-]', 'keys <C-]>'),
  tag('CTRL-T', 'keys w<C-]><C-T>'),
  tag(':tag goes forward again', 'ta first', 'po', 'ta'),
  tag(':tnext', 'ta twice', 'tn', 'tn'),
  tag(':tselect', 'ts twice', 'keys 2<CR>'),
  tag(':stag', 'sta first'),
  tag(':ptag', 'pta twice', 'ptn'),
  tag('a tag by a pattern', 'ta /^fi'),
  tag('a missing tag', 'ta none'),
  tag('a tag in a missing file', 'ta lost'),
  tag('an empty tag stack', 'keys <C-T>'),
  goingTo('gf', 'see ˇdir/c.txt.', 'keys gf'),
  goingTo('gF', 'dir/sub/d.c:3', 'keys gF'),
  goingTo('gf with suffixesadd and path', 'd', 'set sua=.c pa=**', 'keys gf'),
  goingTo('gf with includeexpr', 'dir.c', `set inex=tr(v:fname,'.','/').'.txt'`, 'keys gf'),
  goingTo('gf in Visual mode', 'xˇax', 'keys vgf'),
  goingTo('gf on a missing file', 'missing', 'keys gf'),
  goingTo('CTRL-W f and CTRL-W gf', 'a', 'keys <C-W>f<C-W>p<C-W>gf'),
]);
