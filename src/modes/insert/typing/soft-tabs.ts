// The stops that Tab and Backspace go by when they aren't those of the text: 'softtabstop' and 'smarttab'.
import { shiftWidth } from '../../../editing/indent/indent';
import { isInIndent } from '../../../editing/typing/characters';
import type { Editor } from '../../../editor/editor';
import { type TabStops, tabWidth } from '../../../text/columns';

/** The stops at the cursor, or undefined where a tab is just a character. */
export function softStops(editor: Editor): TabStops | undefined {
  const { buffer } = editor;
  const { softtabstop, varsofttabstop } = buffer.options;
  if (editor.options.smarttab && isInIndent(editor.window)) return shiftWidth(buffer);
  if (varsofttabstop !== '' && varsofttabstop !== '0') return varsofttabstop.split(',').map(Number);
  return softtabstop < 0 ? shiftWidth(buffer) : softtabstop || undefined;
}

/** The last stop before `column`. */
export function stopBefore(column: number, stops: TabStops): number {
  let stop = 0;
  for (let next; (next = stop + tabWidth(stop, stops)) < column;) stop = next;
  return stop;
}
