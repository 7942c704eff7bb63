// What the text objects share: each either sets the Visual area, or gives an operator its start.
import { Walker } from '../../../navigation/motions/walker';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import { type Position, samePosition } from '../../../text/position';
import { type Moved, MOVED } from '../grammar/command';

export const isSelectionExclusive = ({ options }: Editor): boolean => options.selection === 'exclusive';

/** The Visual area's other end, if the area is more than one char: then an object extends it. */
export function extendedAnchor({ mode: { visual }, window }: Editor): Position | undefined {
  return visual && !samePosition(visual.anchor, window.cursor) ? visual.anchor : undefined;
}

/** Makes the text from `start` to the char at `end` a charwise Visual area. */
export function selectChars(editor: Editor, start: Position, end: Position): Moved {
  const visual = editor.mode.visual!;
  const cursor = new Walker(editor.buffer, end);
  if (isSelectionExclusive(editor)) cursor.forward();
  visual.anchor = start;
  visual.kind = 'char';
  editor.window.cursor = cursor.position;
  return MOVED;
}

/** Gives the operator the text from `start` to `end`. */
export function operateOn(window: Window, start: Position, end: Position, inclusive: boolean): Moved {
  window.cursor = end;
  return { from: start, span: inclusive ? 'inclusive' : 'exclusive' };
}
