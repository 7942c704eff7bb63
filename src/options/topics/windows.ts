// Options for windows and what they show.
import { flagsOf, listOf, oneOf } from '../definition/checks';
import {
  checkColorColumn,
  checkFillChars,
  checkFoldMarker,
  checkListChars,
  checkName,
  checkRuler,
  checkShowBreak,
  checkStatusLine,
} from '../definition/formats';
import { defineOption as option } from '../definition/option';

export const SESSION_PARTS =
  'buffers winpos resize winsize localoptions options help blank globals slash unix sesdir curdir folds cursor tabpages terminal skiprtp';

export const WINDOW_OPTIONS = {
  ambiwidth: option('ambw', 'global', 'single', 'The width of characters whose width is ambiguous.', {
    check: oneOf('single double'),
  }),
  background: option('bg', 'global', 'light', 'Whether the background is light or dark, for default colours.', {
    check: oneOf('light dark'),
  }),
  breakat: option('brk', 'global', ' \t!@*-+;:,./?', "The characters at which 'linebreak' may wrap.", { flags: true }),
  breakindent: option('bri', 'window', false, 'Indent the continuation of a wrapped line.', { resets: true }),
  breakindentopt: option('briopt', 'window', '', "The details of 'breakindent'.", {
    commas: 'unique',
    check: listOf('min:# shift:-# sbr list:-# column:#'),
  }),
  cmdheight: option('ch', 'global', 1, 'The rows of the command line.', { range: [1] }),
  colorcolumn: option('cc', 'window', '', 'Columns to highlight.', { commas: 'unique', check: checkColorColumn }),
  columns: option('co', 'global', 80, 'How many cells a screen row has.'),
  concealcursor: option('cocu', 'window', '', "The modes in which the cursor's line stays concealed.", {
    flags: true,
    check: flagsOf('nvic'),
  }),
  conceallevel: option('cole', 'window', 0, 'How concealed text shows.', { range: [0, 3] }),
  cursorbind: option('crb', 'window', false, 'Move the cursor together with that of other such windows.'),
  cursorline: option('cul', 'window', false, "Highlight the cursor's line."),
  diff: option('', 'window', false, 'Compare this window with others.'),
  display: option('dy', 'global', '', "Whether a last line that doesn't fit shows in part.", {
    commas: 'unique',
    check: listOf('lastline truncate uhex'),
  }),
  eadirection: option('ead', 'global', 'both', "The direction in which 'equalalways' works.", {
    check: oneOf('both ver hor'),
  }),
  emoji: option('emo', 'global', true, 'Count emoji as two cells wide.'),
  equalalways: option('ea', 'global', true, 'Give windows equal sizes after a split or a close.'),
  fillchars: option(
    'fcs',
    'global-window',
    'vert:|,fold:-,eob:~,lastline:@',
    'The characters that fill status lines and folds.',
    { commas: 'unique', check: checkFillChars },
  ),
  foldclose: option('fcl', 'global', '', 'With "all", close folds that the cursor has left.', {
    commas: 'unique',
    check: listOf('all'),
  }),
  foldcolumn: option('fdc', 'window', 0, 'The width of the column that shows folds.', { range: [0, 12] }),
  foldenable: option('fen', 'window', true, 'Let folds be closed.'),
  foldexpr: option('fde', 'window', '0', "The expression that gives a line's fold level.", { expression: true }),
  foldignore: option('fdi', 'window', '#', 'Lines that start with these take their fold level from their neighbours.'),
  foldlevel: option('fdl', 'window', 0, 'Folds deeper than this are closed.'),
  foldlevelstart: option('fdls', 'global', -1, "The 'foldlevel' for a newly edited buffer; -1 keeps it."),
  foldmarker: option('fmr', 'window', '{{{,}}}', 'The texts that start and end a fold.', {
    commas: 'unique',
    check: checkFoldMarker,
  }),
  foldmethod: option('fdm', 'window', 'manual', 'What defines the folds.', {
    check: oneOf('manual expr marker indent syntax diff'),
  }),
  foldminlines: option('fml', 'window', 1, 'A fold must be longer than this to show closed.'),
  foldnestmax: option('fdn', 'window', 20, 'The deepest nesting of indent and syntax folds.'),
  foldopen: option(
    'fdo',
    'global',
    'block,hor,mark,percent,quickfix,search,tag,undo',
    'The commands that open a fold when they land in it.',
    { commas: 'unique', check: listOf('all block hor mark percent quickfix search tag insert undo jump') },
  ),
  foldtext: option('fdt', 'window', 'foldtext()', 'The expression that a closed fold shows.', { expression: true }),
  helpheight: option('hh', 'global', 20, 'The least height of a new help window.', { range: [0] }),
  laststatus: option('ls', 'global', 1, 'When the last window has a status line.'),
  linebreak: option('lbr', 'window', false, 'Wrap long lines between words.'),
  lines: option('', 'global', 24, 'The height of the screen.'),
  list: option('', 'window', false, 'Show tabs and trailing blanks.'),
  listchars: option('lcs', 'global-window', 'eol:$', "The characters that 'list' shows.", {
    commas: 'unique',
    check: checkListChars,
  }),
  matchtime: option('mat', 'global', 5, "Tenths of a second that 'showmatch' lasts."),
  maxcombine: option('mco', 'global', 2, 'How many composing marks are drawn.'),
  number: option('nu', 'window', false, 'Show line numbers.'),
  numberwidth: option('nuw', 'window', 4, 'The least width of the line numbers.', { range: [1, 20], vi: 8 }),
  previewheight: option('pvh', 'global', 12, 'How many lines a preview gets.'),
  previewwindow: option('pvw', 'window', false, 'This is the preview window.', { own: true }),
  relativenumber: option('rnu', 'window', false, "Show each line's distance from the cursor."),
  ruler: option('ru', 'global', true, "Show the cursor's position.", { vi: false }),
  rulerformat: option('ruf', 'global', '', 'The format of the ruler.', { expression: true, check: checkRuler }),
  scroll: option('scr', 'window', 11, 'The lines that CTRL-D and CTRL-U scroll.'),
  scrollbind: option('scb', 'window', false, 'Scroll together with other such windows.'),
  scrolljump: option('sj', 'global', 1, 'The fewest lines to scroll when the cursor leaves the window.', {
    resets: true,
  }),
  scrolloff: option('so', 'global-window', 0, 'The lines kept in view above and below the cursor.', { resets: true }),
  scrollopt: option('sbo', 'global', 'ver,jump', "The directions in which 'scrollbind' works.", {
    commas: 'unique',
    check: listOf('ver hor jump'),
  }),
  showbreak: option('sbr', 'global-window', '', 'The text before the continuation of a wrapped line.', {
    check: checkShowBreak,
  }),
  showmatch: option('sm', 'global', false, 'Briefly show the bracket that a typed one closes.'),
  showtabline: option('stal', 'global', 1, 'When there is a line of tab pages.'),
  sidescroll: option('ss', 'global', 0, 'The fewest columns to scroll sideways; 0 centres the cursor.', { range: [0] }),
  sidescrolloff: option('siso', 'global-window', 0, 'The columns kept in view beside the cursor.', { resets: true }),
  signcolumn: option('scl', 'window', 'auto', 'When there is a column for signs.', {
    check: oneOf('yes no auto number'),
  }),
  splitbelow: option('sb', 'global', false, 'Put a new window below the current one.'),
  splitright: option('spr', 'global', false, 'Put a new window to the right of the current one.'),
  statusline: option('stl', 'global-window', '', 'The format of the status line.', {
    expression: true,
    check: checkStatusLine,
  }),
  synmaxcol: option('smc', 'buffer', 3000, 'The column at which syntax rules stop matching.'),
  syntax: option('syn', 'buffer', '', 'The syntax of the buffer; setting it fires Syntax.', {
    own: true,
    check: checkName,
  }),
  tabclose: option('tcl', 'global', '', 'Which tab page is next after one closes.', {
    commas: 'unique',
    check: listOf('left uselast'),
  }),
  tabpagemax: option('tpm', 'global', 10, 'The most tab pages that :tab all opens.'),
  viewdir: option('vdir', 'global', '~/.vim/view', 'Where :mkview saves.', { secure: true, expands: true }),
  viewoptions: option('vop', 'global', 'folds,options,cursor,curdir', 'What :mkview saves.', {
    commas: 'unique',
    check: listOf(SESSION_PARTS),
  }),
  window: option('wi', 'global', 23, 'The lines that CTRL-F and CTRL-B scroll in a single window.'),
  winfixbuf: option('wfb', 'window', false, 'Keep this window on its buffer.', { own: true }),
  winfixheight: option('wfh', 'window', false, "Keep this window's height when sizes are evened out.", { own: true }),
  winfixwidth: option('wfw', 'window', false, "Keep this window's width when sizes are evened out.", { own: true }),
  winheight: option('wh', 'global', 1, 'The least height of the current window.', { range: [1] }),
  winminheight: option('wmh', 'global', 1, 'The least height of any window.', { range: [0] }),
  winminwidth: option('wmw', 'global', 1, 'The least width of any window.', { range: [0] }),
  winwidth: option('wiw', 'global', 20, 'The least width of the current window.', { range: [1] }),
  wrap: option('', 'window', true, 'Continue long lines on the next row.'),
};
