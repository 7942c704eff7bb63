// Options for keys, the command line, completion and messages.
import { flagsOf, listOf } from '../definition/checks';
import { checkComplete, checkItemOrder, checkMessages, checkName, checkWildMode } from '../definition/formats';
import { defineOption as option } from '../definition/option';

export const INPUT_OPTIONS = {
  autocomplete: option('ac', 'global-buffer', false, 'Offer completions while typing.'),
  autocompletedelay: option('acl', 'global', 0, "Milliseconds before 'autocomplete' offers its menu."),
  autocompletetimeout: option('act', 'global', 80, "Milliseconds that 'autocomplete' gives each source."),
  belloff: option('bo', 'global', '', 'The events that ring no bell.', {
    commas: 'unique',
    check: listOf(
      'all backspace cursor complete copy ctrlg error esc ex hangul insertmode lang mess showmatch operator register shell spell term wildmode',
    ),
  }),
  cedit: option('', 'global', '\u0006', 'The key that opens the command-line window.', { vi: '' }),
  cmdwinheight: option('cwh', 'global', 7, 'The height of the command-line window.', { range: [1] }),
  complete: option('cpt', 'buffer', '.,w,b,u,t,i', 'Where CTRL-N and CTRL-P look for words.', {
    commas: 'unique',
    check: checkComplete,
  }),
  completefunc: option('cfu', 'buffer', '', 'The function for CTRL-X CTRL-U.', { secure: true, callback: true }),
  completefuzzycollect: option('cfc', 'global', '', 'The sources that collect matches fuzzily.', {
    commas: 'unique',
    check: listOf('keyword files whole_line'),
  }),
  completeitemalign: option('cia', 'global', 'abbr,kind,menu', "The order of a completion menu's columns.", {
    commas: 'unique',
    check: checkItemOrder,
  }),
  completeopt: option('cot', 'global-buffer', 'menu,preview', 'How Insert completion shows and picks its matches.', {
    commas: 'unique',
    check: listOf('menu menuone longest preview popup popuphidden noinsert noselect fuzzy nosort preinsert nearest'),
  }),
  completetimeout: option('cto', 'global', 0, 'Milliseconds that CTRL-N gives each source.'),
  confirm: option('cf', 'global', false, 'Ask, in place of failing, when a command would lose changes.'),
  debug: option('', 'global', '', 'Show errors that are normally hidden.', { check: listOf('msg throw beep') }),
  dictionary: option('dict', 'global-buffer', '', 'Word lists for CTRL-X CTRL-K.', { commas: 'unique', expands: true }),
  errorbells: option('eb', 'global', false, 'Whether an error beeps.'),
  eventignore: option('ei', 'global', '', "The autocommand events that don't fire.", { commas: 'unique' }),
  eventignorewin: option('eiw', 'window', '', "The autocommand events that don't fire in this window.", {
    commas: 'unique',
  }),
  history: option('hi', 'global', 200, 'How many entries each history keeps.', { range: [0, 10000], vi: 0 }),
  iminsert: option('imi', 'buffer', 0, 'Whether language mappings apply in Insert mode.', {
    range: [0, 2],
    fallback: 0,
  }),
  imsearch: option('ims', 'buffer', -1, "Whether language mappings apply in a search; -1 follows 'iminsert'.", {
    range: [-1, 2],
    fallback: 0,
  }),
  infercase: option('inf', 'buffer', false, 'Fit the case of a completion to what was typed.'),
  keymap: option('kmp', 'buffer', '', 'A file of language mappings to load.', { check: checkName }),
  langmap: option('lmap', 'global', '', 'Characters that stand for others in Normal mode.', {
    commas: 'unique',
    secure: true,
  }),
  langnoremap: option('lnr', 'global', false, "The opposite of 'langremap'."),
  langremap: option('lrm', 'global', true, "Apply 'langmap' to the keys that a mapping gives."),
  loadplugins: option('lpl', 'global', true, 'Load plugins at the start.'),
  maxfuncdepth: option('mfd', 'global', 100, 'How deeply functions may call each other.'),
  maxmapdepth: option('mmd', 'global', 1000, 'How often a mapping may expand without giving a key.'),
  messagesopt: option('mopt', 'global', 'hit-enter,history:500', 'How many messages the history keeps.', {
    commas: 'unique',
    check: checkMessages,
  }),
  omnifunc: option('ofu', 'buffer', '', 'The function for CTRL-X CTRL-O.', { secure: true, callback: true }),
  packpath: option('pp', 'global', '', 'The folders that hold packages.', {
    commas: 'unique',
    secure: true,
    expands: true,
  }),
  prompt: option('', 'global', true, 'Show a colon in Ex mode.'),
  pumheight: option('ph', 'global', 0, 'The most entries that a completion menu shows.'),
  remap: option('', 'global', true, 'Apply mappings to the keys that a mapping gives.'),
  runtimepath: option('rtp', 'global', '', 'The folders that hold plugins and other scripts.', {
    commas: 'unique',
    secure: true,
    expands: true,
  }),
  shortmess: option('shm', 'global', 'filnxtToOS', 'Messages to shorten or leave out, one for each flag.', {
    flags: true,
    check: flagsOf('rmfixlnwaWtToOsAIcCqFS'),
    vi: 'S',
  }),
  showcmd: option('sc', 'global', true, 'Show the keys of an unfinished command.', { vi: false }),
  showfulltag: option('sft', 'global', false, 'Complete a tag with the rest of its line.'),
  showmode: option('smd', 'global', true, 'Show the current mode.', { vi: false }),
  terse: option('', 'global', false, "Add the s flag to 'shortmess'."),
  thesaurus: option('tsr', 'global-buffer', '', 'Synonym lists for CTRL-X CTRL-T.', {
    commas: 'unique',
    expands: true,
  }),
  thesaurusfunc: option('tsrfu', 'global-buffer', '', 'The function for CTRL-X CTRL-T.', {
    secure: true,
    callback: true,
  }),
  timeout: option('to', 'global', true, "Stop waiting for the rest of a mapping after 'timeoutlen'."),
  timeoutlen: option('tm', 'global', 1000, 'Milliseconds to wait for the rest of a mapping.', { range: [0] }),
  updatetime: option('ut', 'global', 4000, 'Milliseconds of rest before CursorHold.', { range: [0], fallback: 2000 }),
  verbose: option('vbs', 'global', 0, 'How much to say about what is going on.'),
  verbosefile: option('vfile', 'global', '', 'A file to which all messages are appended.', {
    secure: true,
    expands: true,
  }),
  wildchar: option('wc', 'global', 9, 'The key that completes on the command line.', { vi: 5 }),
  wildcharm: option('wcm', 'global', 0, 'The key that completes inside a mapping.'),
  wildignore: option('wig', 'global', '', 'File patterns that expansion leaves out.', { commas: 'unique' }),
  wildignorecase: option('wic', 'global', false, 'Whether completion of paths disregards case.'),
  wildmenu: option('wmnu', 'global', true, 'Show the matches of command-line completion.', { vi: false }),
  wildmode: option('wim', 'global', 'full', "What each press of 'wildchar' does.", {
    commas: 'repeats',
    check: checkWildMode,
  }),
  wildoptions: option('wop', 'global', '', 'Variants of command-line completion.', {
    commas: 'unique',
    check: listOf('fuzzy tagfile pum exacttext'),
  }),
};
