// Opening and closing folds.
import type { Editor } from '../../editor/editor';
import type { FoldList, FoldSpan } from '../../editor/folding/fold-list';
import type { FoldAt } from '../../editor/folding/folds';
import type { Window } from '../../editor/windows/window';
import { vimError } from '../../text/errors';
import { type LineRange, MAX_LINE } from '../../text/position';
import { borrowFolds } from './borrow';

type FoldOpenReason = 'block' | 'hor' | 'insert' | 'jump' | 'mark' | 'percent' | 'quickfix' | 'search' | 'tag' | 'undo';

function openAll(list: FoldList): void {
  for (const fold of list.folds) {
    fold.state = 'open';
    openAll(fold.nested);
  }
}

/** Opens the outermost closed fold at a line. Returns false if there is none. */
export function openFold({ folds }: Window, line: number, recursively = false): boolean {
  const found = folds.pin(line).find(({ isShut }) => isShut);
  if (!found) return false;
  found.fold.state = 'open';
  if (recursively) openAll(found.fold.nested);
  return true;
}

/** Closes the innermost open fold that shows at a line, or with `recursively` all of them. */
function closeFold({ folds }: Window, line: number, recursively = false): boolean {
  const around = folds.pin(line);
  const firstShut = around.findIndex(({ isShut }) => isShut);
  const open = firstShut < 0 ? around : around.slice(0, firstShut);
  for (const { fold } of recursively ? around : open.slice(-1)) fold.state = 'closed';
  return open.length > 0;
}

/** Opens or closes one level of the folds in a range, or all levels. */
export function changeFolds(window: Window, range: LineRange, opens: boolean, recursively: boolean): void {
  const { folds } = window;
  let found = false;
  borrowFolds(window);
  for (let line = range.first; line <= range.last; line++) {
    if (folds.around(line).length === 0) continue;
    found = true;
    // With one level, the lines of the fold that has just changed are passed over.
    const wasClosed = folds.closedAt(line);
    (opens ? openFold : closeFold)(window, line, recursively);
    if (!recursively) line = (opens ? wasClosed : folds.closedAt(line))?.last ?? line;
  }
  if (!found) throw vimError('E490');
}

export function revealLine(window: Window, line: number): void {
  if (!window.folds.areActive) return;
  // Folds that were open only by 'foldlevel' become open in their own right, and so do those made in them later.
  const needsOpening = ({ isShut, fold }: FoldAt): boolean => isShut || fold.state === 'level';
  while (window.folds.around(line).some(needsOpening)) openFold(window, line);
}

/** `zv`. */
export const openFoldsAtCursor = ({ window }: Editor): void => revealLine(window, window.cursor.line);

/** Shows the cursor's line if 'foldopen' has `reason`. Commands in a mapping or a macro open nothing. */
export function openFoldsFor(editor: Editor, reason: FoldOpenReason): void {
  if (!editor.window.folds.areActive) return;
  const { foldopen } = editor.options;
  const applies = editor.typeahead.lastWasTyped || reason === 'insert';
  if (applies && (foldopen.includes(reason) || foldopen.includes('all'))) openFoldsAtCursor(editor);
}

function closeAwayFrom(spans: FoldSpan[], line: number, level: number): FoldSpan[] {
  for (const span of spans) {
    if (span.state !== 'open') continue;
    if (level <= 0 && (line < span.first || line > span.last)) span.state = 'level';
    else closeAwayFrom(span.nested, line, level - 1);
  }
  return spans;
}

/** The "all" of 'foldclose' and of 'foldopen'. The line being typed in is never folded away. */
export function applyFoldOptions(editor: Editor): void {
  const { window, options, mode } = editor;
  if (!window.folds.areActive) return;
  if (options.foldclose !== '') {
    const range = { first: window.view.topLine, last: MAX_LINE };
    window.folds.edit(range, (spans) => closeAwayFrom(spans, window.cursor.line, window.options.foldlevel));
  }
  if (options.foldopen.includes('all') || mode.current === 'insert' || mode.current === 'replace')
    openFoldsAtCursor(editor);
}
