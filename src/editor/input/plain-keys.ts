// Most keys of a macro or of `:normal` have no mapping, and nothing else looks at them. They need none of the work that
// reading a key otherwise takes.
import type { Editor } from '../editor';
import { MapMode, type MappingTable } from './mappings';
import { currentMapModes } from './remapping';
import { KeyFlag } from './typeahead';

/** Whether the queue is next to be read, and only a mapping could come between its keys and their reader. */
export function readsQueueFreely({ typeahead, options, popups, cursors, autocommands, host }: Editor): boolean {
  const { unread, stuffed } = typeahead.pending;
  return (
    unread === undefined &&
    stuffed.length === 0 &&
    host.interrupt[0] === 0 &&
    options.pastetoggle === '' &&
    options.langmap === '' &&
    popups.all.length === 0 &&
    !cursors.areSeveral &&
    !autocommands.has('KeyInputPre')
  );
}

function mayMap(editor: Editor, table: MappingTable, key: string): boolean {
  if (table.isEmpty) return false;
  for (const { modes } of table.startingWith(key))
    if (modes & (currentMapModes(editor) | MapMode.Language)) return true;
  return false;
}

/** Whether the queue has a key there that is one byte, was not typed, and starts no mapping of this mode. */
export function isPlainKeyAt(editor: Editor, index: number): boolean {
  const { queue } = editor.typeahead.pending;
  if (index >= queue.length) return false;
  const key = queue.keyAt(index);
  const flags = queue.flagsAt(index);
  if (flags & KeyFlag.Typed || key.length > 1) return false;
  if (flags & KeyFlag.NoMapping) return true;
  const { mappings, buffer } = editor;
  return !(
    mayMap(editor, buffer.mappings.keys, key) ||
    mayMap(editor, mappings.keys, key) ||
    mayMap(editor, mappings.fallbacks, key)
  );
}
