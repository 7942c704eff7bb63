// An insert that a macro or `:normal` has queued whole, as plain text and then Esc, goes in without a turn for each key.
import { afterCommand } from '../../../display/view/update';
import { formatFlags, textWidth } from '../../../editing/format/options';
import { beginEdit, record } from '../../../editing/insert/change';
import { spliceAtCursor } from '../../../editing/typing/characters';
import type { EventName } from '../../../editor/autocommands/events';
import type { Editor } from '../../../editor/editor';
import { isPlainKeyAt, readsQueueFreely } from '../../../editor/input/plain-keys';
import { readKey } from '../../../editor/input/read-key';
import type { Bytes } from '../../../text/bytes';
import { Key } from '../../../text/keys';
import { isBatched, LONGEST_BATCH, startsMapping, typesPlainly } from './typing';

/** These may fire between two keys, and the others too once no key is waiting. */
const BETWEEN_KEYS: readonly EventName[] = ['ModeChanged', 'WinScrolled', 'WinResized', 'DiffUpdated'];
const AFTER_KEYS: readonly EventName[] = [...BETWEEN_KEYS, 'CursorMovedI', 'TextChangedI'];

/** Whether a printable key would only insert itself, and could not fail. */
function onlyInserts(editor: Editor): boolean {
  const { insert, options, window, buffer } = editor;
  const { fresh } = insert;
  const { modifiable, readonly, buftype } = buffer.options;
  if (insert.hasMoved || insert.mustStop || insert.run.repeats > 0 || editor.completion.isEngaged) return false;
  if (fresh.isSmart || fresh.outdentsBrace || fresh.commentCloser !== undefined || window.cursor.offset) return false;
  if (!modifiable || readonly || buftype === 'prompt' || buffer.listeners || options.insertmode || options.showmatch)
    return false;
  const hasAbbreviations = !editor.mappings.abbreviations.isEmpty || !buffer.mappings.abbreviations.isEmpty;
  return !hasAbbreviations && typesPlainly(editor) && textWidth(window) === 0 && !formatFlags(editor).includes('a');
}

/** How many keys of text come before Esc, or before the end of `:normal`. 0 if there is anything else. */
function queuedLength(editor: Editor): number {
  const { typeahead, autocommands } = editor;
  const { queue } = typeahead.pending;
  let length = 0;
  for (; isPlainKeyAt(editor, length); length++) {
    const key = queue.keyAt(length);
    if (key === Key.Esc) return autocommands.hasAny(typeahead.feignsIdleness ? AFTER_KEYS : BETWEEN_KEYS) ? 0 : length;
    if (key < ' ' || key >= '\x7f') return 0;
  }
  return length === queue.length && typeahead.normalDepth > 0 && !autocommands.hasAny(AFTER_KEYS) ? length : 0;
}

/** What `takeBatch` would give. Each batch is a change of its own to `b:changedtick` and the `'.` mark. */
function nextBatch(editor: Editor): Bytes {
  const { queue } = editor.typeahead.pending;
  let batch = queue.keyAt(0);
  const most = isBatched(batch) ? Math.min(queue.length, LONGEST_BATCH) : 1;
  for (let key; batch.length < most && isBatched((key = queue.keyAt(batch.length))) && !startsMapping(editor, key);)
    batch += key;
  editor.typeahead.takePlain(batch.length);
  return batch;
}

/** Call it as an insert begins. If it gives true, it has typed the text and read the Esc; otherwise it has done nothing. */
export function typesQueuedInsert(editor: Editor): boolean {
  let left = queuedLength(editor);
  if (left === 0 || !readsQueueFreely(editor) || !onlyInserts(editor)) return false;
  const { window, insert } = editor;
  window.wantedColumn = undefined;
  afterCommand(editor);
  while (left > 0) {
    const batch = nextBatch(editor);
    beginEdit(editor);
    insert.fresh = {};
    spliceAtCursor(window, window.cursor.col, window.cursor.col, batch);
    record(editor, batch);
    afterCommand(editor);
    left -= batch.length;
  }
  readKey(editor);
  return true;
}
