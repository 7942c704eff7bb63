import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { Dict, List, type Value } from '../../values/value';
import { itemsOf } from './options';

function addProperties({ script }: Editor, buffer: TextBuffer, line: number, properties: Value): void {
  for (const property of itemsOf(properties)) {
    if (!(property instanceof Dict)) throw vimError('E715');
    const { entries } = property;
    script.call('prop_add', [line, entries.get('col') ?? 0, new Dict(new Map(entries).set('bufnr', buffer.number))]);
  }
}

/** `text` is a String, a List of them, or a List of Dicts with "text" and "props". `position` is its argument's. */
export function setPopupText(editor: Editor, buffer: TextBuffer, text: Value, position: number): void {
  const items = text instanceof List ? text.items : [asString(text)];
  const isPlain = typeof items[0] === 'string';
  const dicts = isPlain
    ? []
    : items.map((item, index) => {
        if (item instanceof Dict) return item.entries;
        throw vimError('E1284', position, index + 1);
      });
  const lines = (isPlain ? items : dicts.map((entries) => entries.get('text') ?? '')).map(asString);
  buffer.properties.remove({ first: 1, last: buffer.lineCount });
  // The text of a file is changed as by any edit, so that it can be undone.
  if (buffer.isScratch) buffer.fill(lines);
  else buffer.replaceLines(1, buffer.lineCount, lines.length > 0 ? lines : ['']);
  dicts.forEach((entries, index) => addProperties(editor, buffer, index + 1, entries.get('props') ?? new List()));
}
