// The settings for starting up, for keys and for Vim's options.
import { flag, listOf, number, recordOf, text, textList } from './setting';

const remapList = listOf({
  type: 'object',
  required: ['before'],
  properties: {
    before: { type: 'array', items: { type: 'string' }, description: 'The keys to map, one an item.' },
    after: { type: 'array', items: { type: 'string' }, description: 'The keys that they stand for.' },
    commands: {
      type: 'array',
      description: 'Run after those: ":ex commands", command ids, or {command, args}.',
      items: { type: ['string', 'object'] },
    },
    silent: { type: 'boolean' },
  },
});

const remaps = (description: string) => remapList([], description, { runs: true });

export const START_UP = {
  'vimrc.enable': flag(true, 'Source a vimrc at start.', { runs: true }),
  'vimrc.path': text(
    '',
    "The vimrc to source at start. When empty: ~/.vimwrightrc, ~/.vimrc, ~/.vim/vimrc, Vim's other usual places, then Neovim's init.vim.",
    { runs: true },
  ),
  'vimrc.lines': textList(
    [],
    'A vimrc as a list of lines, sourced after the file if there is one. Settings Sync carries it, to the browser too.',
    { runs: true },
  ),
  'vimrc.workspace': flag(
    false,
    'Let a trusted workspace run things: source its .vimrc, and use its mappings, its shell and its other settings that can run a command.',
    { scope: 'application' },
  ),
  'python.path': text('', 'The full path of the Python that :python3 runs. When empty: the one on PATH.', {
    scope: 'application',
  }),
  disableExtension: flag(false, 'Leave all keys to VS Code.'),
  startInInsertMode: flag(false, 'Start in Insert mode in each file that is opened.'),
  startInInsertModeSchemes: textList(['comment'], 'Start in Insert mode in documents with these URI schemes.'),
  'state.enable': flag(true, 'Keep registers, marks, the jump list and histories across restarts.'),
};

export const KEYS = {
  leader: text('\\', 'The key that <leader> stands for, such as "<space>".', { runs: true }),
  useCtrlKeys: flag(true, 'Take the Ctrl keys that Vim has a use for. Keys that you map are taken either way.'),
  handleKeys: recordOf('boolean')(
    {},
    'Who gets a key, such as "<C-f>": false for VS Code, true for Vim. It overrules vim.useCtrlKeys and mappings.',
  ),
  overrideCopy: flag(true, 'Ctrl+C in Visual mode copies to the clipboard.', { isFriendly: true }),
  useSystemClipboard: flag(false, 'The unnamed register is the clipboard.'),
  mouseSelectionGoesIntoVisualMode: flag(true, 'Selecting with the mouse starts Visual mode.'),
  'keyGuide.enable': flag(false, 'After a pause on the start of a mapping, list the mappings that continue it.'),
  'keyGuide.delay': number(400, 'The length of that pause, in milliseconds.'),
  normalModeKeyBindings: remaps('Mappings for Normal mode.'),
  normalModeKeyBindingsNonRecursive: remaps('Mappings for Normal mode whose keys are not mapped again.'),
  insertModeKeyBindings: remaps('Mappings for Insert mode.'),
  insertModeKeyBindingsNonRecursive: remaps('Mappings for Insert mode whose keys are not mapped again.'),
  visualModeKeyBindings: remaps('Mappings for Visual mode.'),
  visualModeKeyBindingsNonRecursive: remaps('Mappings for Visual mode whose keys are not mapped again.'),
  operatorPendingModeKeyBindings: remaps('Mappings for operator-pending mode.'),
  operatorPendingModeKeyBindingsNonRecursive: remaps(
    'Mappings for operator-pending mode whose keys are not mapped again.',
  ),
  commandLineModeKeyBindings: remaps('Mappings for the command line.'),
  commandLineModeKeyBindingsNonRecursive: remaps('Mappings for the command line whose keys are not mapped again.'),
};

export const OPTIONS = {
  ignorecase: flag(true, "Vim's 'ignorecase'.", { isFriendly: true }),
  smartcase: flag(true, "Vim's 'smartcase'.", { isFriendly: true }),
  incsearch: flag(true, "Vim's 'incsearch'.", { isFriendly: true }),
  hlsearch: flag(false, "Vim's 'hlsearch'."),
  wrapscan: flag(true, "Vim's 'wrapscan'."),
  gdefault: flag(false, "Vim's 'gdefault'."),
  substituteGlobalFlag: flag(false, 'An older name of vim.gdefault.'),
  autoindent: flag(true, "Vim's 'autoindent'.", { isFriendly: true }),
  textwidth: number(80, 'The width that gq formats to; typing does not wrap.', { isFriendly: true }),
  joinspaces: flag(true, "Vim's 'joinspaces'."),
  startofline: flag(true, "Vim's 'startofline'."),
  tildeop: flag(false, "Vim's 'tildeop'."),
  whichwrap: text('b,s', "Vim's 'whichwrap'."),
  matchpairs: text('(:),{:},[:]', "Vim's 'matchpairs'."),
  iskeyword: text('', "The characters that separate words: the reverse of Vim's 'iskeyword'."),
  scroll: number(0, "Vim's 'scroll'."),
  report: number(2, "Vim's 'report'."),
  history: number(200, "Vim's 'history'."),
  showcmd: flag(true, "Vim's 'showcmd'."),
  timeout: number(1000, "Vim's 'timeoutlen'."),
  maxmapdepth: number(1000, "Vim's 'maxmapdepth'."),
  langmap: text('', "Vim's 'langmap'.", { runs: true }),
  shell: text('', "Vim's 'shell'.", { runs: true }),
  digraphs: recordOf('array')({}, 'More digraphs, such as {"R!": ["🚀", [55357, 56960]]}.'),
  changeWordIncludesWhitespace: flag(false, 'cw takes the blanks after the word, as dw does.'),
};

export const INPUT_METHOD = {
  'autoSwitchInputMethod.enable': flag(
    false,
    'Switch to the default input method outside Insert mode, and back in it.',
    { runs: true },
  ),
  'autoSwitchInputMethod.defaultIM': text('', 'The input method for Normal mode.', { runs: true }),
  'autoSwitchInputMethod.obtainIMCmd': text('', 'A shell command that prints the input method in use.', { runs: true }),
  'autoSwitchInputMethod.switchIMCmd': text('', 'A shell command that switches to the input method {im}.', {
    runs: true,
  }),
};
