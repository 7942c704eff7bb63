// Options for typing, indenting and formatting.
import { flagsOf, listOf, oneOf } from '../definition/checks';
import {
  checkBackspace,
  checkCharSet,
  checkClipboard,
  checkCommentString,
  checkComments,
  checkPairs,
  checkTabStops,
} from '../definition/formats';
import { defineOption as option } from '../definition/option';

const VI_FLAGS = 'aAbBcCdDeEfFgHiIjJkKlLmMnoOpPqrRsStuvwWxXyZz$!%*-+<>;';

export const EDITING_OPTIONS = {
  allowrevins: option('ari', 'global', false, "Let CTRL-_ switch 'revins' in Insert mode.", {
    resets: true,
  }),
  autoindent: option('ai', 'buffer', false, 'Start a new line with the indent of the one before.'),
  backspace: option(
    'bs',
    'global',
    'indent,eol,start',
    'What Backspace may cross in Insert mode: indent, line breaks, the start of the insert.',
    { commas: 'unique', check: checkBackspace, vi: '' },
  ),
  casemap: option('cmp', 'global', 'internal,keepascii', 'How the case of letters outside ASCII is changed.', {
    commas: 'unique',
    check: listOf('internal keepascii'),
  }),
  cindent: option('cin', 'buffer', false, 'Indent by the rules of C.', { resets: true }),
  cinkeys: option('cink', 'buffer', '0{,0},0),0],:,0#,!^F,o,O,e', "Keys that make 'cindent' indent the line again.", {
    commas: 'unique',
  }),
  cinoptions: option('cino', 'buffer', '', "The style that 'cindent' follows.", { commas: 'unique' }),
  cinscopedecls: option(
    'cinsd',
    'buffer',
    'public,protected,private',
    "Words that 'cindent' takes as C++ scope labels.",
    { commas: 'unique' },
  ),
  cinwords: option(
    'cinw',
    'buffer',
    'if,else,while,do,for,switch',
    "Words after which 'cindent' and 'smartindent' add indent.",
    { commas: 'unique' },
  ),
  clipboard: option(
    'cb',
    'global',
    'autoselect,exclude:cons\\|linux',
    'Whether yanks and puts go through the system clipboard.',
    { commas: 'unique', check: checkClipboard },
  ),
  comments: option(
    'com',
    'buffer',
    's1:/*,mb:*,ex:*/,://,b:#,:%,:XCOMM,n:>,fb:-',
    'The leaders that start and continue comments.',
    { commas: 'unique', check: checkComments },
  ),
  commentstring: option('cms', 'buffer', '/* %s */', 'A template for a comment, with %s for its text.', {
    check: checkCommentString,
  }),
  compatible: option('cp', 'global', false, 'Behave like Vi; setting it changes many other options.', { vi: true }),
  copyindent: option('ci', 'buffer', false, 'Reuse the tabs and spaces of the old indent on a new line.', {
    resets: true,
  }),
  cpoptions: option('cpo', 'global', 'aABceFsz', 'Single Vi behaviours, one for each flag.', {
    flags: true,
    check: flagsOf(`${VI_FLAGS}#{|&/\\.~`),
    vi: VI_FLAGS,
  }),
  delcombine: option('deco', 'global', false, 'Delete composing marks one at a time.', { resets: true }),
  digraph: option('dg', 'global', false, 'Type a digraph as a character, Backspace and another character.', {
    resets: true,
  }),
  equalprg: option('ep', 'global-buffer', '', 'A program that the = operator filters through.', {
    secure: true,
    expands: true,
  }),
  expandtab: option('et', 'buffer', false, 'Insert spaces for a tab.', { resets: true }),
  formatexpr: option('fex', 'buffer', '', 'An expression that formats lines for gq.', {
    resets: true,
    expression: true,
  }),
  formatlistpat: option(
    'flp',
    'buffer',
    '^\\s*\\d\\+[\\]:.)}\\t ]\\s*',
    "The pattern of a numbered list's label, for formatting.",
  ),
  formatoptions: option('fo', 'buffer', 'tcq', 'When and how text is formatted, one rule for each flag.', {
    flags: true,
    check: flagsOf('tcro/q2vlb1mMBn,aw]jp'),
    vi: 'vt',
  }),
  formatprg: option('fp', 'global-buffer', '', 'A program that gq filters through.', { secure: true, expands: true }),
  indentexpr: option('inde', 'buffer', '', "An expression that gives a line's indent.", {
    resets: true,
    expression: true,
  }),
  indentkeys: option(
    'indk',
    'buffer',
    '0{,0},0),0],:,0#,!^F,o,O,e',
    "Keys that make 'indentexpr' indent the line again.",
    { commas: 'unique' },
  ),
  insertmode: option('im', 'global', false, 'Make Insert mode the mode to return to.', { resets: true }),
  isfname: option('isf', 'global', '@,48-57,/,.,-,_,+,,,#,$,%,~,=', 'The characters of file names.', {
    commas: 'unique',
    check: checkCharSet,
  }),
  isident: option('isi', 'global', '@,48-57,_,192-255', 'The characters of identifiers.', {
    commas: 'unique',
    check: checkCharSet,
  }),
  iskeyword: option('isk', 'buffer', '@,48-57,_,192-255', 'The characters of words.', {
    commas: 'unique',
    check: checkCharSet,
    vi: '@,48-57,_',
  }),
  isprint: option('isp', 'global', '@,161-255', 'The characters that count as printable.', {
    commas: 'unique',
    check: checkCharSet,
  }),
  joinspaces: option('js', 'global', true, 'Put two spaces after a sentence when joining lines.', { resets: true }),
  jumpoptions: option('jop', 'global', '', 'With "stack", a jump drops the newer entries of the jump list.', {
    commas: 'unique',
    check: listOf('stack'),
  }),
  keymodel: option('km', 'global', '', 'Whether shifted cursor keys start a selection, and plain ones stop it.', {
    commas: 'unique',
    check: listOf('startsel stopsel'),
  }),
  lisp: option('', 'buffer', false, 'Indent by the rules of Lisp.'),
  lispoptions: option('lop', 'buffer', '', "Whether 'indentexpr' wins over 'lisp'.", {
    commas: 'unique',
    check: oneOf(' expr:0 expr:1'),
  }),
  lispwords: option(
    'lw',
    'global-buffer',
    'defun,define,defmacro,set!,lambda,if,case,let,flet,let*,letrec,do,do*,define-syntax,let-syntax,letrec-syntax,destructuring-bind,defpackage,defparameter,defstruct,deftype,defvar,do-all-symbols,do-external-symbols,do-symbols,dolist,dotimes,ecase,etypecase,eval-when,labels,macrolet,multiple-value-bind,multiple-value-call,multiple-value-prog1,multiple-value-setq,prog1,progv,typecase,unless,unwind-protect,when,with-input-from-string,with-open-file,with-open-stream,with-output-to-string,with-package-iterator,define-condition,handler-bind,handler-case,restart-bind,restart-case,with-simple-restart,store-value,use-value,muffle-warning,abort,continue,with-slots,with-slots*,with-accessors,with-accessors*,defclass,defmethod,print-unreadable-object',
    'Lisp forms whose bodies are indented by two.',
    { commas: 'unique' },
  ),
  matchpairs: option('mps', 'buffer', '(:),{:},[:]', 'The brackets that % pairs up.', {
    commas: 'unique',
    check: checkPairs,
  }),
  nrformats: option('nf', 'buffer', 'bin,octal,hex', 'The kinds of number that CTRL-A and CTRL-X know.', {
    commas: 'unique',
    check: listOf('bin octal hex alpha unsigned blank'),
  }),
  operatorfunc: option('opfunc', 'global', '', 'The function that g@ calls.', { secure: true, callback: true }),
  paragraphs: option('para', 'global', 'IPLPPPQPP TPHPLIPpLpItpplpipbp', 'The nroff macros that start a paragraph.'),
  paste: option('', 'global', false, 'Insert typed text as it is, with no mappings, indent or wrapping.'),
  pastetoggle: option('pt', 'global', '', "Keys that switch 'paste'."),
  preserveindent: option('pi', 'buffer', false, 'Keep as much of the existing indent as possible when changing it.', {
    resets: true,
  }),
  quoteescape: option('qe', 'buffer', '\\', 'The characters that escape a quote inside a string object.'),
  report: option('', 'global', 2, 'Report changes to more lines than this.', { range: [0], fallback: 1 }),
  revins: option('ri', 'global', false, 'Insert characters from right to left.', { resets: true }),
  sections: option('sect', 'global', 'SHNHH HUnhsh', 'The nroff macros that start a section.'),
  selection: option('sel', 'global', 'inclusive', 'Whether the Visual area takes in the character under the cursor.', {
    check: oneOf('inclusive exclusive old'),
  }),
  selectmode: option('slm', 'global', '', 'When Select mode starts in place of Visual mode.', {
    commas: 'unique',
    check: listOf('mouse key cmd'),
  }),
  shiftround: option('sr', 'global', false, "Round indent to a multiple of 'shiftwidth' when shifting.", {
    resets: true,
  }),
  shiftwidth: option('sw', 'buffer', 8, "The columns of one step of indent; 0 uses 'tabstop'."),
  smartindent: option('si', 'buffer', false, "Indent after braces and 'cinwords'.", { resets: true }),
  smarttab: option('sta', 'global', false, "Make Tab in the indent step by 'shiftwidth'.", { resets: true }),
  softtabstop: option('sts', 'buffer', 0, "The columns that Tab and Backspace move by; negative uses 'shiftwidth'.", {
    resets: true,
  }),
  startofline: option('sol', 'global', true, 'Go to the first non-blank after commands that change line.', {
    resets: true,
  }),
  tabstop: option('ts', 'buffer', 8, 'The columns between tab stops.', { range: [1, 9999], fallback: 8 }),
  textwidth: option('tw', 'buffer', 0, 'The column at which typed and formatted text breaks.', {
    resets: true,
    range: [0],
  }),
  tildeop: option('top', 'global', false, 'Make ~ an operator.', { resets: true }),
  undolevels: option('ul', 'global-buffer', 1000, 'How many changes can be undone.', { unset: -123456 }),
  undoreload: option('ur', 'global', 10000, 'Reloading can be undone for files shorter than this.'),
  varsofttabstop: option('vsts', 'buffer', '', "A list of widths for 'softtabstop'.", {
    commas: 'repeats',
    check: checkTabStops,
  }),
  vartabstop: option('vts', 'buffer', '', "A list of widths for 'tabstop'.", {
    commas: 'repeats',
    check: checkTabStops,
  }),
  virtualedit: option('ve', 'global-window', '', 'Where the cursor may stand on no character.', {
    commas: 'unique',
    resets: true,
    check: listOf('block insert all onemore none NONE'),
  }),
  whichwrap: option('ww', 'global', 'b,s', 'The keys that move on to the next or previous line.', {
    flags: true,
    commas: 'repeats',
    check: flagsOf('bshl<>[]~,'),
    vi: '',
  }),
  wrapmargin: option('wm', 'buffer', 0, "Break typed text this far from the window's edge."),
};
