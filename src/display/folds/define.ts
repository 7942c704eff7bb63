// Making and deleting folds by hand: in the fold tree, or as markers in the text.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { FoldSpan } from '../../editor/folding/fold-list';
import { splitMarkers } from '../../editor/folding/levels';
import type { Window } from '../../editor/windows/window';
import { skipDigits } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { endsInComment } from '../../navigation/lexical/comments';
import { clampCursor } from '../../navigation/cursor/cursor';
import { returnFolds } from './borrow';

const isByHand = ({ options: { foldmethod } }: Window): boolean => foldmethod === 'manual' || foldmethod === 'marker';

/** The parts of 'commentstring' around its `%s`. */
export function commentAround({ options: { commentstring } }: TextBuffer): [Bytes, Bytes] {
  const at = commentstring.indexOf('%s');
  return at < 0 ? ['', ''] : [commentstring.slice(0, at), commentstring.slice(at + 2)];
}

function addMarker(buffer: TextBuffer, line: number, marker: Bytes): void {
  const text = buffer.line(line);
  buffer.setLine(line, text + (endsInComment(buffer, text) ? marker : commentAround(buffer).join(marker)));
}

/** Takes the comment too, if the marker is all that it holds. */
function removeMarker(buffer: TextBuffer, line: number, marker: Bytes): void {
  const text = buffer.line(line);
  const start = text.indexOf(marker);
  if (start < 0) return;
  const end = skipDigits(text, start + marker.length);
  const [before, after] = commentAround(buffer);
  const isAlone = text.endsWith(before, start) && text.startsWith(after, end);
  buffer.replaceText(line, isAlone ? start - before.length : start, isAlone ? end + after.length : end, '');
}

export function checkCanCreate(window: Window): void {
  if (!isByHand(window)) throw vimError('E350');
}

export function createFold(window: Window, range: LineRange): void {
  const { buffer } = window;
  checkCanCreate(window);
  returnFolds(window);
  if (window.options.foldmethod === 'manual') return window.folds.add(range);
  const [start, end] = splitMarkers(window.options.foldmarker);
  addMarker(buffer, range.first, start);
  addMarker(buffer, range.last, end);
}

function removeMarkers(window: Window, fold: Omit<FoldSpan, 'state'>, withNested: boolean): void {
  const [start, end] = splitMarkers(window.options.foldmarker);
  if (withNested) for (const inner of fold.nested) removeMarkers(window, inner, true);
  removeMarker(window.buffer, fold.first, start);
  removeMarker(window.buffer, fold.last, end);
}

/** Deletes, at each line of a range, the fold that shows closed there, or else the innermost. */
export function deleteFolds(editor: Editor, range: LineRange, withNested: boolean): void {
  const { window } = editor;
  const { folds } = window;
  if (!isByHand(window)) throw vimError('E351');
  let found = false;
  folds.whilePaused(() => {
    for (let line = range.first; line <= range.last; line++) {
      const around = folds.around(line);
      const closed = around.findIndex((each) => folds.showsClosed(each));
      const depth = closed < 0 ? around.length - 1 : closed;
      if (depth < 0) continue;
      const { first, last, fold } = around[depth];
      if (window.options.foldmethod === 'manual') folds.remove(line, depth, withNested);
      else removeMarkers(window, { first, last, nested: fold.nested.spans(undefined, first) }, withNested);
      found = true;
      line = last;
    }
  });
  if (!found) throw vimError('E490');
  clampCursor(editor);
}

export function eraseFolds(editor: Editor): void {
  const { window, buffer } = editor;
  if (!isByHand(window)) throw vimError('E352');
  if (window.options.foldmethod === 'manual') return window.folds.restore();
  const spans = window.folds.spans({ first: 1, last: buffer.lineCount });
  if (spans.length === 0) throw vimError('E490');
  for (const span of spans) removeMarkers(window, span, true);
  clampCursor(editor);
}
