// The keys of Insert mode completion and of CTRL-X mode (:help ins-completion).
import { optionCharSet } from '../../../navigation/lexical/char-sets';
import { readPlainKey } from '../../../editing/input/digraphs';
import { noteModeChange } from '../../../display/screen/idle-events';
import { finishCompletion } from '../../../completion/insert/finish';
import { fittingItems, menuGeometry, textOf, wantsMenu } from '../../../completion/insert/menu';
import { currentText, insertSelected, step } from '../../../completion/insert/selection';
import { changeLeader, startCompletion } from '../../../completion/insert/start';
import { cursorLine } from '../../../editing/typing/characters';
import { scrollLines } from '../../../display/view/scroll';
import { afterCommand } from '../../../display/view/update';
import type { CompletionKind, Matches } from '../../../editor/modes/completion';
import type { Editor } from '../../../editor/editor';
import { peekKey, unreadKey } from '../../../editor/input/read-key';
import type { Bytes } from '../../../text/bytes';
import { isKeyword } from '../../../text/char-class';
import { VimError } from '../../../text/errors';
import { control, isSpecialKey, Key, simplifyKey } from '../../../text/keys';
import { charAt, codePointAt, lastCharStart, previousCharStart } from '../../../text/utf8';
import type { InsertKey } from '../typing/command';
import { backspaceAllows } from './erasing';
import { substituteFor, typeKey } from '../typing/typing';

const [NEXT, PREVIOUS, CTRL_X, YES, END, REGISTER] = [...'npxyer'].map(control);

/** The kind that each key starts after CTRL-X. The same key then goes to the next match. */
const KINDS = new Map<Bytes, CompletionKind>(
  Object.entries<CompletionKind>({
    l: 'whole_line',
    f: 'files',
    ']': 'tags',
    d: 'path_defines',
    i: 'path_patterns',
    k: 'dictionary',
    t: 'thesaurus',
    v: 'cmdline',
    q: 'cmdline',
    u: 'function',
    o: 'omni',
    r: 'register',
    s: 'spell',
    e: 'scroll',
    y: 'scroll',
    n: 'keyword',
    p: 'keyword',
  }).map(([letter, kind]) => [control(letter), kind]),
);

/** The keys that move in the menu without inserting: a line, or with 2 a page. */
const MENU_KEYS = new Map<Bytes, number>([
  [Key.Up, -1],
  [Key.Down, 1],
  [Key.PageUp, -2],
  [Key.ShiftUp, -2],
  [Key.PageDown, 2],
  [Key.ShiftDown, 2],
]);

const directionOf = (key: Bytes): 1 | -1 => (key === PREVIOUS || key === control('l') ? -1 : 1);

function isOwnKey(kind: CompletionKind, key: Bytes): boolean {
  if (kind === 'ctrl_x') return KINDS.has(key) || [CTRL_X, control('z'), 's'].includes(key);
  return KINDS.get(key) === kind || (kind !== 'scroll' && KINDS.get(key) === 'keyword');
}

/** The keys of CTRL-X mode are not mapped. */
export function isCompletionKey({ completion: { kind, menu, isLocal } }: Editor, typed: Bytes): boolean {
  if (kind === undefined) return false;
  const key = simplifyKey(typed);
  if (kind === 'keyword') return isLocal && (key === NEXT || key === PREVIOUS);
  return isOwnKey(kind, key) || key === REGISTER || (menu !== undefined && MENU_KEYS.has(key));
}

function narrows(editor: Editor, kind: CompletionKind, key: Bytes): boolean {
  if (isSpecialKey(key) || key < ' ') return false;
  const code = codePointAt(key, 0);
  if (kind === 'whole_line') return true;
  if (kind === 'cmdline' || kind === 'omni') return key !== ' ';
  if (kind === 'files') return key !== '/' && optionCharSet(editor, 'isfname')[code] !== 0;
  return isKeyword(code, editor.buffer.keywords);
}

/** False if Backspace would leave nothing of the word, and so ends the completion. */
function shorten(editor: Editor, kind: CompletionKind, matches: Matches): boolean {
  const text = currentText(editor.window, matches);
  const leader = text.slice(0, lastCharStart(text));
  if (text === '' || kind === 'eval' || (leader === '' && kind !== 'omni')) return false;
  if (leader.length < matches.original.length && !backspaceAllows(editor, 'start')) return false;
  changeLeader(editor, matches, leader, text.length <= matches.original.length);
  return true;
}

/** `CTRL-L` takes one more char from the selected match, or going forward from the first. */
function lengthen(editor: Editor, matches: Matches): void {
  const text = currentText(editor.window, matches);
  const item = matches.selected ?? (matches.direction > 0 ? fittingItems(editor, matches)[0] : undefined);
  const char = item ? charAt(textOf(matches, item), text.length) : '';
  if (char !== '') changeLeader(editor, matches, text + char, false);
}

/** The keys that change the typed text while there is a menu to narrow (:help popupmenu-keys). */
function editsLeader(editor: Editor, kind: CompletionKind, matches: Matches, key: Bytes): boolean {
  if (key === Key.BS || key === control('h')) return shorten(editor, kind, matches);
  if (matches.isInserted) return false;
  const isLonger =
    matches.selected !== undefined &&
    textOf(matches, matches.selected).length > currentText(editor.window, matches).length;
  if (key === control('l') && ((kind !== 'whole_line' && kind !== 'eval') || isLonger)) lengthen(editor, matches);
  else if (narrows(editor, kind, key))
    changeLeader(editor, matches, currentText(editor.window, matches) + (substituteFor(editor, key) ?? key), false);
  else return false;
  return true;
}

function moveInMenu(editor: Editor, matches: Matches, size: number): void {
  const { height } = menuGeometry(editor, editor.completion.menu!);
  step(editor, matches, Math.abs(size) === 1 ? size : Math.sign(size) * (height > 3 ? height - 2 : height), false);
}

/** `CTRL-X CTRL-V` goes to the next match, so that one mapping both starts and steps. */
function repeatsCommandKey(editor: Editor): boolean {
  const key = readPlainKey(editor);
  if (KINDS.get(key) !== 'cmdline') unreadKey(editor, key);
  return KINDS.get(key) === 'cmdline';
}

/** Returns false if the key ends the completion and then does what it always does. */
function whileCompleting(editor: Editor, kind: CompletionKind, matches: Matches, key: Bytes): boolean {
  const { completion } = editor;
  const { cursor } = editor.window;
  const isInPlace = cursor.line === matches.start.line && cursor.col >= matches.start.col;
  const hasList = isInPlace && matches.items.length > 0 && wantsMenu(editor);
  if (hasList && editsLeader(editor, kind, matches, key)) return true;
  if (kind === 'cmdline' && key === CTRL_X && repeatsCommandKey(editor)) step(editor, matches, 1, true);
  else if (isInPlace && isOwnKey(kind, key)) step(editor, matches, directionOf(key), true);
  else if (isInPlace && completion.menu && MENU_KEYS.has(key)) moveInMenu(editor, matches, MENU_KEYS.get(key)!);
  else if (key === REGISTER) return false;
  else {
    const takes = key === YES || (matches.enterSelects && (key === Key.CR || key === Key.NL));
    const accepts = takes && completion.menu !== undefined;
    if (takes && hasList && !matches.isInserted) insertSelected(editor, matches);
    if (!isInPlace) completion.matches = undefined;
    finishCompletion(editor, key === END ? 'cancel' : accepts ? 'accept' : 'keep');
    return accepts || key === END;
  }
  return true;
}

/** Scrolls a line, unless that would take the cursor out of the window. */
function scroll(editor: Editor, key: Bytes): void {
  const { window } = editor;
  afterCommand(editor);
  const { cursor } = window;
  const { topLine } = window.view;
  scrollLines(editor, key === END ? 1 : -1);
  if (window.cursor.line !== cursor.line) window.view.topLine = topLine;
  window.cursor = cursor;
}

function begin(editor: Editor, kind: CompletionKind, key: Bytes): void {
  const { complete, dictionary, thesaurus, thesaurusfunc } = editor.buffer.options;
  if (complete === '' && (kind === 'whole_line' || (kind === 'keyword' && !editor.completion.isLocal))) {
    editor.completion.reset();
    return typeKey(editor, key);
  }
  const isUnset =
    kind === 'dictionary'
      ? dictionary === '' && !editor.window.options.spell
      : kind === 'thesaurus' && thesaurus === '' && thesaurusfunc === '';
  if (isUnset) {
    editor.completion.reset();
    editor.messages.beep();
    return editor.messages.say(`'${kind}' option is empty`, 'ErrorMsg');
  }
  try {
    startCompletion(editor, kind, directionOf(key));
  } catch (error) {
    if (error instanceof VimError) editor.completion.reset();
    throw error;
  }
}

function afterCtrlX(editor: Editor, key: Bytes): boolean {
  const { completion } = editor;
  const kind = KINDS.get(key === 's' ? control('s') : key);
  if (key === REGISTER && peekKey(editor, { map: false }) === '=') return false;
  completion.kind = kind;
  if (key === CTRL_X) {
    // After a word, a second CTRL-X makes CTRL-N start afresh in all sources. A third makes it local again.
    const { previous } = completion;
    completion.kind = 'ctrl_x';
    completion.previous = previous?.kind === 'keyword' ? { ...previous, kind: 'ctrl_x' } : undefined;
  } else if (kind === 'scroll') scroll(editor, key);
  else if (kind) {
    if (kind !== 'keyword' || completion.previous?.kind !== 'keyword')
      completion.isLocal = kind === 'keyword' && !completion.previous;
    begin(editor, kind, key);
  }
  noteModeChange(editor);
  return completion.kind !== undefined || kind !== undefined || key === control('z');
}

function handle(editor: Editor, key: Bytes): boolean {
  const { completion } = editor;
  const { kind, matches } = completion;
  if (kind === undefined) return false;
  if (matches) return whileCompleting(editor, kind, matches, key);
  if (kind === 'ctrl_x') return afterCtrlX(editor, key);
  if (!isOwnKey(kind, key)) {
    if (kind === 'scroll') completion.kind = undefined;
    else finishCompletion(editor, 'keep');
    return kind !== 'scroll' && key === END;
  }
  if (kind === 'scroll') scroll(editor, key);
  else begin(editor, kind, key);
  return true;
}

/** Gives a key to the completion that is under way. Returns whether that used it up. */
export function takenByCompletion(editor: Editor, key: Bytes): boolean {
  const { completion } = editor;
  if (key === Key.Cmd || key === Key.ScriptCmd || key === Key.Select) return false;
  const isTaken = handle(editor, key);
  if (completion.kind === undefined && key !== CTRL_X) completion.reset();
  return isTaken;
}

/** Runs `work` after 'autocompletedelay', unless anything has happened by then. */
function afterPause(editor: Editor, work: () => void): void {
  const { options, typeahead, timers, host } = editor;
  if (options.autocompletedelay <= 0) return work();
  const state = (): string =>
    JSON.stringify([editor.window.id, editor.window.cursor, editor.buffer.changedTick, typeahead.typedCount]);
  const before = state();
  const run = (): void => {
    const isWaiting = editor.mode.current === 'insert' && typeahead.awaitedKey === 'first';
    if (isWaiting && !editor.completion.isEngaged && state() === before) work();
  };
  timers.add({ delay: options.autocompletedelay, repeat: 1, run }, host.now());
}

/** With 'autocomplete', the menu opens after a typed char if no more keys wait. */
export function completeAutomatically(editor: Editor, key: Bytes): void {
  const { buffer, completion } = editor;
  const isTyping = key === Key.BS || (key > ' ' && !isSpecialKey(key));
  if (!buffer.options.autocomplete || !isTyping || completion.isEngaged || !editor.typeahead.isEmpty) return;
  const text = cursorLine(editor.window);
  const { col } = editor.window.cursor;
  const followsKeyword = col > 0 && isKeyword(codePointAt(text, previousCharStart(text, col)), buffer.keywords);
  const asksFunctions = key !== Key.BS && /(^|,) *[Fo]/.test(buffer.options.complete);
  if (followsKeyword || asksFunctions) afterPause(editor, () => startCompletion(editor, 'keyword', 1, true));
}

export const completionKeys: readonly InsertKey[] = [
  {
    keys: ['<C-N>', '<C-P>'],
    summary: "Complete the word before the cursor with the next or previous match from the sources in 'complete'.",
    run: (editor, key) => begin(editor, 'keyword', key),
  },
  {
    keys: ['<C-X>'],
    summary:
      'Complete with the next key: CTRL-L lines, CTRL-N or CTRL-P words of this buffer, CTRL-K dictionary, CTRL-T thesaurus, ' +
      "CTRL-I included files, CTRL-D macros, CTRL-] tags, CTRL-F file names, CTRL-V commands, CTRL-R registers, CTRL-U 'completefunc', " +
      "CTRL-O 'omnifunc'. CTRL-E and CTRL-Y scroll.",
    run({ completion }) {
      completion.kind = 'ctrl_x';
    },
  },
];
