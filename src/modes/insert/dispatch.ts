// What one key of Insert mode goes through: completion, 'digraph', the keys that indent, and then its own command.
import { digraphFor } from '../../editing/input/digraphs';
import { isIndentKey } from '../../editing/auto-indent/keys';
import { fixIndent, indentsAsYouType } from '../../editing/auto-indent/reindent';
import { isInIndent } from '../../editing/typing/characters';
import { startVisual } from '../../navigation/cursor/visual';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { control, isSpecialKey, Key, withoutModifiers } from '../../text/keys';
import { beginEdit } from '../../editing/insert/change';
import { isSelectingKey } from '../normal/grammar/selection-keys';
import type { Leaving } from './typing/command';
import { completeAutomatically, takenByCompletion } from './keys/completion';
import { commandFor } from './table';
import { actsOnSelection } from './typing/selection';
import { showMatch } from './typing/show-match';
import { typeKey } from './typing/typing';
import { runPromptKey } from './typing/prompt';

/** With 'keymodel' "startsel", a shifted key starts an area and then moves as a Normal command. */
function startsSelection(editor: Editor, key: Bytes): boolean {
  const { options, window } = editor;
  if (!isSelectingKey(editor, key)) return false;
  startVisual(editor, 'char', window.cursor, options.selectmode.includes('key'));
  editor.typeahead.stuff(control('o') + key);
  return true;
}

/** With 'digraph', a char, Backspace and another char make a digraph. */
function combined(editor: Editor, key: Bytes): Bytes {
  const { run } = editor.insert;
  const first = run.digraphStart;
  const isBackspace = key === Key.BS || key === control('h');
  run.digraphStart =
    isBackspace && run.previousKey >= ' ' && !isSpecialKey(run.previousKey) ? run.previousKey : undefined;
  return first === undefined || isSpecialKey(key) ? key : digraphFor(editor, first, key, false);
}

function runKey(editor: Editor, key: Bytes): Leaving | void {
  const command = commandFor(key) ?? (isSpecialKey(key) ? commandFor(withoutModifiers(key)) : undefined);
  if (command) return command(editor, key);
  if (!isNotice(key)) typeKey(editor, key);
}

/** Keys that only tell of something that happened. */
const isNotice = (key: Bytes): boolean =>
  key === Key.Select ||
  key === Key.FocusGained ||
  key === Key.FocusLost ||
  key === Key.PasteEnd ||
  key === Key.CursorHold;

function reindent(editor: Editor): void {
  beginEdit(editor);
  fixIndent(editor);
}

function runKeyAndIndent(editor: Editor, key: Bytes): Leaving | void {
  const { insert } = editor;
  const wasBlank = isInIndent(editor.window);
  if (isIndentKey(editor.window, { key }, 'instead', wasBlank)) return reindent(editor);
  if (insert.mayReindent && isIndentKey(editor.window, { key }, 'before', wasBlank)) reindent(editor);
  const leaving = runKey(editor, key);
  if (leaving || !insert.mayReindent || !indentsAsYouType(editor) || editor.completion.isActive) return leaving;
  if (isIndentKey(editor.window, { key }, 'after', wasBlank)) reindent(editor);
}

export function dispatchKey(editor: Editor, typed: Bytes): Leaving | void {
  const { completion, insert } = editor;
  const { run } = insert;
  const joinedMove = run.joinsMove;
  run.shownMatch = undefined;
  if (completion.isEngaged && takenByCompletion(editor, typed)) return;
  const prompted = editor.buffer.options.buftype === 'prompt' && runPromptKey(editor, typed);
  if (prompted) return prompted === true ? undefined : prompted;
  if (actsOnSelection(editor, typed)) return;
  const key = editor.options.digraph ? combined(editor, typed) : typed;
  if (isSpecialKey(key) && startsSelection(editor, key)) return;
  try {
    const indents = indentsAsYouType(editor) && completion.kind === undefined && key !== Key.CtrlV;
    const leaving = indents ? runKeyAndIndent(editor, key) : runKey(editor, key);
    if (!leaving && editor.options.showmatch) showMatch(editor, key);
    if (!leaving) completeAutomatically(editor, key);
    return leaving;
  } finally {
    run.previousKey = key;
    if (joinedMove) run.joinsMove = false;
    if (insert.hasMoved) run.typedSpace = false;
  }
}
