// Options for patterns, tags and quickfix lists.
import { listOf, oneOf } from '../definition/checks';
import {} from '../definition/formats';
import { defineOption as option } from '../definition/option';

export const SEARCH_OPTIONS = {
  chistory: option('chi', 'global', 10, 'How many quickfix lists are kept.'),
  define: option('def', 'global-buffer', '^\\s*#\\s*define', 'The pattern of a macro definition.'),
  edcompatible: option('ed', 'global', false, 'Make the g and c flags of :s toggle.'),
  errorfile: option('ef', 'global', 'errors.err', 'The file that :cfile reads.', { secure: true, expands: true }),
  errorformat: option(
    'efm',
    'global-buffer',
    "%*[^\"]\"%f\"%*\\D%l: %m,\"%f\"%*\\D%l: %m,%-Gg%\\?make[%*\\d]: *** [%f:%l:%m,%-Gg%\\?make: *** [%f:%l:%m,%-G%f:%l: (Each undeclared identifier is reported only once,%-G%f:%l: for each function it appears in.),%-GIn file included from %f:%l:%c:,%-GIn file included from %f:%l:%c\\,,%-GIn file included from %f:%l:%c,%-GIn file included from %f:%l,%-G%*[ ]from %f:%l:%c,%-G%*[ ]from %f:%l:,%-G%*[ ]from %f:%l\\,,%-G%*[ ]from %f:%l,%f:%l:%c:%m,%f(%l):%m,%f:%l:%m,\"%f\"\\, line %l%*\\D%c%*[^ ] %m,%D%*\\a[%*\\d]: Entering directory %*[`']%f',%X%*\\a[%*\\d]: Leaving directory %*[`']%f',%D%*\\a: Entering directory %*[`']%f',%X%*\\a: Leaving directory %*[`']%f',%DMaking %*\\a in %f,%f|%l| %m",
    'How lines of compiler output become quickfix entries.',
    { commas: 'unique' },
  ),
  gdefault: option('gd', 'global', false, 'Make :s replace every match in a line unless g is given.', { resets: true }),
  grepformat: option(
    'gfm',
    'global-buffer',
    '%f:%l:%m,%f:%l%m,%f  %l%m',
    'How lines of :grep output become quickfix entries.',
    { commas: 'unique' },
  ),
  grepprg: option('gp', 'global-buffer', 'grep -n $* /dev/null', 'The program for :grep.', {
    secure: true,
    expands: true,
  }),
  hlsearch: option('hls', 'global', false, 'Highlight the matches of the last search.', { resets: true }),
  ignorecase: option('ic', 'global', false, 'Ignore case in patterns.'),
  include: option('inc', 'global-buffer', '^\\s*#\\s*include', 'The pattern of a line that includes a file.'),
  includeexpr: option('inex', 'buffer', '', 'An expression that turns an included name into a file name.', {
    expression: true,
  }),
  incsearch: option('is', 'global', false, 'Show matches while a pattern is typed.', { resets: true }),
  keywordprg: option('kp', 'global-buffer', 'man', 'The program or command for K.', { secure: true, expands: true }),
  lhistory: option('lhi', 'window', 10, 'How many location lists are kept.'),
  magic: option('', 'global', true, 'Give . * [ and ~ their special meaning in patterns.'),
  makeef: option('mef', 'global', '', 'The file that holds the output of :make.', { secure: true, expands: true }),
  makeencoding: option('menc', 'global-buffer', '', 'The encoding of the output of :make and :grep.'),
  makeprg: option('mp', 'global-buffer', 'make', 'The program for :make.', { secure: true, expands: true }),
  maxmempattern: option('mmp', 'global', 1000, 'Kilobytes that matching a pattern may use.'),
  maxsearchcount: option('msc', 'global', 99, 'The most matches that the search count counts.', {
    range: [1, 9999],
    fallback: 99,
  }),
  quickfixtextfunc: option('qftf', 'global', '', 'The function that words the lines of the quickfix window.', {
    secure: true,
    callback: true,
  }),
  redrawtime: option('rdt', 'global', 2000, 'Milliseconds that highlighting may take in one redraw.'),
  regexpengine: option('re', 'global', 0, "Which of Vim's pattern engines to use.", {
    range: [0, 2],
    fallback: 0,
  }),
  smartcase: option('scs', 'global', false, 'Heed case when the pattern has a capital.', { resets: true }),
  switchbuf: option('swb', 'global', '', 'Which window a jump to another buffer uses.', {
    commas: 'unique',
    check: listOf('useopen usetab split newtab vsplit uselast'),
  }),
  tagbsearch: option('tbs', 'global', true, 'Search tags files by halving.'),
  tagcase: option('tc', 'global-buffer', 'followic', 'Whether case matters in tag names.', {
    check: oneOf('followic ignore match followscs smart'),
    vi: 'followic',
  }),
  tagfunc: option('tfu', 'buffer', '', 'A function that finds tags.', { secure: true, callback: true }),
  taglength: option('tl', 'global', 0, 'How many characters of a tag name count; 0 is all.'),
  tagrelative: option('tr', 'global', true, 'Read file names in a tags file from its own folder.', { vi: false }),
  tags: option('tag', 'global-buffer', './tags,./TAGS,tags,TAGS', 'The tags files.', {
    commas: 'unique',
    expands: true,
  }),
  tagstack: option('tgst', 'global', true, 'Record tag jumps on the tag stack.'),
  wrapscan: option('ws', 'global', true, 'Let searches go round the ends of the buffer.'),
};
