// What else happens when an option has changed.
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { OptionValue } from '../../options/definition/option';
import { OPTION_NAMES } from '../../options/table';
import { asStore, defaultOf, EXTRAS, type OptionName, optionNamed, type OptionStore } from '../../options/values';
import { columnsAt, moveToColumn } from '../../navigation/cursor/cursor';
import { absolutePath } from '../../files/paths';
import { noteScrollPosition } from '../../display/view/bind';
import { equalizeAll, fitToScreen, growCurrentWindow, setWindowSize } from '../../display/layout/sizes';
import { type Scope, writeValue } from '../../editor/scripting/option-scope';
import { applySpellLanguage, applySpelling } from '../../display/spelling/languages';
import { defaultRegister } from '../../editing/registers/registers';
import type { QuickfixStack } from '../../editor/windows/quickfix';
import { recallUndoHistory } from '../../editing/undo/undo-file';
import { applyKeymap } from './keymaps';

interface Change {
  readonly old: OptionValue;
  readonly scope: Scope;
  readonly modeline: boolean;
}

type Effect = (editor: Editor, change: Change) => void;

const PASTE_GLOBAL = { hkmap: false, revins: false, ruler: false, showmatch: false, smarttab: false };
const PASTE_LOCAL = {
  autoindent: false,
  expandtab: false,
  softtabstop: 0,
  textwidth: 0,
  wrapmargin: 0,
  varsofttabstop: '',
};
const BINARY_LOCAL = { expandtab: false, modeline: false, textwidth: 0, wrapmargin: 0 };

/** While `cause` is on, some options are forced; their values come back when it goes off. */
function suspend(
  editor: Editor,
  cause: 'paste' | 'binary',
  isOn: boolean,
  store: OptionStore,
  forced: Partial<OptionStore>,
): void {
  const saved = editor.options[EXTRAS].suspended[cause];
  if (isOn) {
    const names = Object.keys(forced) as OptionName[];
    if (!saved.has(store)) saved.set(store, Object.fromEntries(names.map((name) => [name, store[name]])));
    Object.assign(store, forced);
  } else {
    Object.assign(store, saved.get(store));
    saved.delete(store);
  }
}

function applyPaste(editor: Editor): void {
  const { options, buffers } = editor;
  const before = options[EXTRAS].suspended.paste;
  const global = before.get(options);
  for (const buffer of buffers.all()) {
    // A buffer that was made meanwhile gets what it would have started with.
    if (global && !before.has(buffer.options)) {
      before.set(buffer.options, Object.fromEntries(Object.entries(global).filter(([name]) => name in PASTE_LOCAL)));
    }
    suspend(editor, 'paste', options.paste, asStore(buffer.options), PASTE_LOCAL);
  }
  suspend(editor, 'paste', options.paste, asStore(options), { ...PASTE_GLOBAL, ...PASTE_LOCAL });
}

function applyCompatible(editor: Editor): void {
  const { compatible } = editor.options;
  for (const name of OPTION_NAMES) {
    const { vi, resets } = optionNamed(name);
    const keeps = compatible && ['cedit', 'shelltemp', 'viminfo'].includes(name);
    if (name === 'compatible' || keeps || (vi === undefined && !(resets && compatible))) continue;
    writeValue(editor, name, defaultOf(editor.options, name), undefined);
  }
}

/** A modeline that repeats the value fires nothing, and neither does an autocommand that repeats it. */
const announce =
  (name: 'filetype' | 'syntax', event: 'FileType' | 'Syntax'): Effect =>
  (editor, { old, scope, modeline }) => {
    const { buffer } = editor;
    const value = buffer.options[name];
    const { announcing } = editor.options[EXTRAS];
    if (scope === 'global' || (value === old && (modeline || announcing[name] > 0))) return;
    announcing[name]++;
    if (name === 'filetype') buffer.file.timesTyped++;
    try {
      fire(editor, event, { buffer, match: value, force: value !== old || announcing[name] === 1 });
    } finally {
      announcing[name]--;
    }
  };

const refold =
  (...methods: string[]): Effect =>
  ({ window }) => {
    if (methods.includes(window.options.foldmethod)) window.folds.invalidate();
  };

const refoldIndent: Effect = ({ buffer }) => {
  for (const window of buffer.windows) if (window.options.foldmethod === 'indent') window.folds.invalidate();
};

function trimLists(editor: Editor, stack: QuickfixStack | undefined, command: string, count: number): void {
  const current = stack?.current;
  stack?.trim(count);
  if (stack?.current !== current) editor.commands.run(`silent 1${command}`);
}

export const EFFECTS: { readonly [Name in OptionName]?: Effect } = {
  background(editor, { old }) {
    if (editor.options.background === old) return;
    const scheme = editor.variables.global.entries.get('colors_name');
    if (typeof scheme === 'string' && !editor.locks.colorScheme.isHeld)
      editor.commands.run(`silent! colorscheme ${scheme}`);
    else editor.highlights.applyDefaults(editor.options.background);
  },
  binary(editor, { scope }) {
    const { options, buffer } = editor;
    if (scope !== 'global') suspend(editor, 'binary', buffer.options.binary, asStore(buffer.options), BINARY_LOCAL);
    if (scope !== 'local') suspend(editor, 'binary', options.binary, asStore(options), BINARY_LOCAL);
  },
  buflisted(editor, { old }) {
    const { buflisted } = editor.buffer.options;
    if (buflisted !== old) fire(editor, buflisted ? 'BufAdd' : 'BufDelete', { force: true });
  },
  cmdheight: (editor) => fitToScreen(editor),
  columns: (editor) => fitToScreen(editor),
  laststatus: (editor) => fitToScreen(editor),
  showtabline: (editor) => fitToScreen(editor),
  lines(editor, { old }) {
    const { options } = editor;
    if (options.window >= options.lines || options.window === Number(old) - 1) options.window = options.lines - 1;
    fitToScreen(editor);
  },
  winheight: (editor) => growCurrentWindow(editor),
  winwidth: (editor) => growCurrentWindow(editor),
  equalalways(editor, { old }) {
    if (editor.options.equalalways && !old) equalizeAll(editor);
  },
  modified({ buffer }) {
    if (!buffer.options.modified) buffer.markUnchanged();
  },
  chistory: (editor) => trimLists(editor, editor.quickfix, 'chistory', editor.options.chistory),
  lhistory: (editor) => trimLists(editor, editor.window.locationLists, 'lhistory', editor.window.options.lhistory),
  undofile(editor) {
    const { buffer } = editor;
    if (buffer.options.undofile && !buffer.isChanged) recallUndoHistory(editor, buffer);
  },
  clipboard: (editor) => editor.variables.set('register', defaultRegister(editor)),
  compatible: applyCompatible,
  paste: applyPaste,
  filetype: announce('filetype', 'FileType'),
  encoding: ({ spelling }) => spelling.forget(),
  spell: applySpelling,
  spellfile: applySpelling,
  spelllang: applySpellLanguage,
  keymap: applyKeymap,
  helpheight(editor) {
    const { buffer, window, options } = editor;
    if (buffer.options.buftype === 'help' && window.height < options.helpheight)
      setWindowSize(editor, window, 'height', options.helpheight);
  },
  syntax: announce('syntax', 'Syntax'),
  fileformat(editor, { scope }) {
    writeValue(editor, 'textmode', editor.buffer.options.fileformat === 'dos', scope);
  },
  textmode(editor, { scope }) {
    writeValue(editor, 'fileformat', editor.buffer.options.textmode ? 'dos' : 'unix', scope);
  },
  fileformats({ options }) {
    options.textauto = options.fileformats !== '';
  },
  textauto({ options }) {
    options.fileformats = options.textauto ? String(defaultOf(options, 'fileformats', false)) : '';
  },
  foldexpr: refold('expr'),
  foldignore: refold('indent'),
  foldmarker: refold('marker'),
  foldnestmax: refold('indent', 'syntax'),
  foldlevel: ({ window }) => window.folds.followLevel(),
  foldmethod: ({ window }, { old }) => window.folds.changeMethod(String(old)),
  shiftwidth: refoldIndent,
  tabstop: refoldIndent,
  vartabstop: refoldIndent,
  hlsearch({ search }) {
    search.highlightOff = false;
  },
  insertmode({ options, mode }, { old }) {
    if (options.insertmode && mode.current !== 'insert') mode.resume = 'insert';
    else if (!options.insertmode && old) mode.resume = undefined;
  },
  langnoremap({ options }) {
    options.langremap = !options.langnoremap;
  },
  langremap({ options }) {
    options.langnoremap = !options.langremap;
  },
  scrollbind: ({ window }) => noteScrollPosition(window),
  term({ options }) {
    options.ttytype = options.term;
  },
  ttytype({ options }) {
    options.term = options.ttytype;
  },
  terse({ options }) {
    options.shortmess = options.shortmess.replace('s', '') + (options.terse ? 's' : '');
  },
  undolevels: ({ buffer }) => buffer.undo.close(),
  verbosefile(editor) {
    const name = editor.options.verbosefile;
    const path = absolutePath(editor, name);
    editor.messages.log = name === '' ? undefined : (text) => editor.host.files.write(path, text, { append: true });
  },
  virtualedit: (editor) => settleCursor(editor),
};

/** Keeps the cursor in its column, or as near as the new 'virtualedit' allows. */
function settleCursor(editor: Editor): void {
  moveToColumn(editor, columnsAt(editor, editor.window.cursor, true)[0]);
}
