import { type Case, describeCases } from '../support/case';

/** Types each command, and then reads the options. */
const set = (name: string, commands: string[], ...read: string[]): Case => ({
  name,
  keys: commands.map((command) => `:${command.replaceAll('<', '<lt>')}<CR>`).join(''),
  eval: read,
});

const refused = (argument: string): Case =>
  set(`refuses ${argument}`, [`set ${argument}`], `&${/^(?:no|inv)?(\w+)/.exec(argument)![1]}`);

const modeline = (name: string, line: string, ...read: string[]): Case => ({
  name: `modeline: ${name}`,
  vimrc: ['set modeline'],
  text: ['text', line],
  eval: read,
});

describeCases(__filename, [
  set(
    'a space from a variable is escaped in some paths',
    ["let $D = 'a b'", 'set pa=$D tag+=$D dict=$D'],
    '&pa',
    '&tag[-4:]',
    '&dict',
  ),
  set('booleans', ['set nu noai invlist wrap!'], '[&nu, &ai, &list, &wrap]'),
  set('number arithmetic', ['set sw=3 sw^=4 sw-=2 ts=0x10 tw=010'], '[&sw, &ts, &tw]'),
  set('spaces before the equal sign', ['set sw =5 ts ?'], '&sw'),
  set('lists take an item once', ['set wig=a,b wig+=a wig^=c wig+=ab wig-=b'], '&wig'),
  set('an escaped comma is no separator', ['set path=a\\\\,b path-=b'], '&path'),
  set('flags', ['set fo=tc fo+=rt fo-=c fo^=q', 'set ww=b,s ww+=h,l ww-=s'], '[&fo, &ww]'),
  set('backslashes', ['set mp=a\\ b\\\\c\\|d\\"e " comment'], '&mp'),
  set('environment variables', ['let $PLACE = "/x"', 'set path=$PLACE/a,$NONE_SUCH mp=$PLACE'], '[&path, &mp]'),
  set('defaults', ['set sw=2 fo=a cpo+=$', 'set sw& fo&vi cpo&vim'], '[&sw, &fo, &cpo]'),
  set('old numeric forms', ['set ww=13 bs=2 bs+=nostop'], '[&ww, &bs]'),
  set('keys as numbers', ['set wc=<C-E> wcm=^Z'], '[&wc, &wcm]', 'execute("set wc? wcm?")'),
  set('stops at the first error', ['set sw=2 nosuch ts=3'], '[&sw, &ts]'),
  set('local and global', ['setl sw=2', 'setg sw=3', 'let g:a = &sw', 'new'], '[g:a, &sw, &g:sw]'),
  set('global-local strings', ['set mp=a', 'setl mp+=b', 'let g:a = &mp', 'set mp<'], '[g:a, &mp, &l:mp]'),
  set(':set drops a local value', ['setl so=3 tags=x', 'set so=1 tags=y'], '[&l:so, &so, &l:tags, &tags]'),
  set('global-local numbers', ['setl ul=5 ar', 'let g:a = [&ul, &ar]', 'setl ul< ar<'], '[g:a, &l:ul, &l:ar]'),
  set('a split copies window options', ['setl nu so=2', 'split'], '[&nu, &l:so]'),
  set('a new buffer takes the global window options', ['setl nu', 'set list', 'e other'], '[&nu, &list]'),
  set('a buffer gets its window options back', ['setl nu', 'e other', 'e #'], '&nu'),
  set("each window has its own global 'number'", ['split', 'set nu', 'wincmd w', 'e other'], '[&nu, &g:nu]'),
  set(
    "'paste'",
    ['set ai et tw=9 sts=2 paste', 'let g:a = [&ai, &et, &tw, &sts]', 'set nopaste'],
    '[g:a, &ai, &et, &tw, &sts]',
  ),
  set("'binary'", ['set et tw=9 bin', 'let g:a = [&et, &tw]', 'set nobin'], '[g:a, &et, &tw]'),
  set(
    "'compatible'",
    ['set et hls cp', 'let g:a = [&et, &hls, &fo, &ww, &isk, &cpo]', 'set nocp'],
    '[g:a, &fo, &ww, &cpo]',
  ),
  set('options that mirror others', ['set terse nolangremap ff=dos ffs='], '[&shm, &lnr, &tx, &ta]'),
  set('encoding names', ['set fenc=UTF8', 'let g:a = &fenc', 'set fenc=ISO_8859-1'], '[g:a, &fenc]'),
  set('terminal codes', ['set t_vb= t_SI=x <F29>=ab'], '&t_SI'),
  set('GUI options', ['set guifont=Mono\\ 12 go-=T linespace=2'], '[exists("&guifont"), exists("+guifont")]'),
  set('showing values', ['set ai'], 'execute("set ai? nu? ts")', 'execute("setl ar? so? tags")'),
  set(':let converts', ['let &sw = "4"', 'let &nu = v:true', 'let &mp = 12', 'let &ts = "x"'], '[&sw, &nu, &mp, &ts]'),
  set('the sandbox', ['sandbox set sw=3', 'sandbox set mp=x'], '[&sw, &mp]'),
  set('FileType', ['au FileType x let g:seen = expand("<amatch>")', 'setf x'], '[g:seen, &ft]'),
  set(
    'OptionSet',
    [
      'let g:all = []',
      'au OptionSet * call add(g:all, [expand("<amatch>"), v:option_old, v:option_oldlocal, v:option_oldglobal, v:option_new, v:option_type, v:option_command])',
      'set nu sw=2 tags=a',
      'setl tags=b so=3 sw=4',
      'setg tags=c sw=5',
      'set tags=d so=4',
    ],
    'g:all',
  ),
  {
    name: "a lambda in 'operatorfunc'",
    vimrc: ['let &opfunc = {type -> setline(1, type)}'],
    text: 'one',
    keys: 'g@l',
  },
  {
    name: ':verbose names the script',
    vimrc: ['set sw=3'],
    eval: ['execute("verbose set sw") =~ "Last set from .* line \\\\d"'],
  },
  ...'ts=0 ts=x ts=10000 sw=-1 nots ts! nu=1 fo+=Z ff=amiga bs=bad cms=x fmr=a com=x mps=a isk=300 lcs=tab:a lcs=no:a fcs=vert: stl=%( stl=%{ stl=%^ cot=none vts=1,0 scroll=99 cole=4 wmh=9 cpt=z ei=Nope ft=a/b vi=z'
    .split(' ')
    .map(refused),
  modeline('the first form', '# vim: sw=3 ts=5:et', '[&sw, &ts, &et, &g:sw]'),
  modeline('the second form', '/* vim: set sw=3 fmr=a\\:,b: ts=5 */', '[&sw, &ts, &fmr]'),
  modeline('the second form needs its colon', 'vim: set sw=3', '&sw'),
  modeline('needs a blank before it', 'avim: sw=3', '&sw'),
  modeline('is named by :verbose', 'vim: sw=3', 'execute("verbose set sw?")'),
  modeline('a later version', 'vim>999: sw=3', '&sw'),
  modeline('an earlier version', 'vim700: sw=3', '&sw'),
  modeline('may not name a program', 'vim: sw=3 mp=x ts=4', '[&sw, &mp, &ts]'),
  modeline('may not set an expression', 'vim: fde=1', '&fde'),
]);
