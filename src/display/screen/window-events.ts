// WinScrolled and WinResized.
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { DataRecord } from '../../values/data';
import { updateView } from '../view/update';

const MEASURES = ['width', 'height', 'topline', 'topfill', 'leftcol', 'skipcol'] as const;

const measure = ({ width, height, view }: Window): number[] => [width, height, view.topLine, 0, view.leftColumn, 0];
const describe = (values: readonly number[]): DataRecord =>
  Object.fromEntries(MEASURES.map((name, index) => [name, values[index]]));

export function noteWindows({ autocommands, layout }: Editor): void {
  for (const window of layout.allWindows()) autocommands.seen.windows.set(window, measure(window));
}

/** A window that is new doesn't count as having changed. */
export function checkWindows(editor: Editor): void {
  const { autocommands, layout } = editor;
  if (!autocommands.has('WinScrolled') && !autocommands.has('WinResized')) return;
  updateView(editor);
  const changes = layout.tab.windows.flatMap((window) => {
    const before = autocommands.seen.windows.get(window);
    const steps = measure(window).map((value, index) => value - (before?.[index] ?? value));
    return steps.some(Boolean) ? [{ window, steps }] : [];
  });
  noteWindows(editor);
  const about = ({ id, buffer }: Window) => ({ match: String(id), buffer });
  const resized = changes.filter(({ steps: [width, height] }) => width || height).map(({ window }) => window);
  if (resized.length > 0)
    fire(editor, 'WinResized', { ...about(resized[0]), event: { windows: resized.map(({ id }) => id) } });
  if (changes.length === 0) return;
  const totals = MEASURES.map((_, index) => changes.reduce((sum, { steps }) => sum + Math.abs(steps[index]), 0));
  const each = Object.fromEntries(changes.map(({ window, steps }) => [window.id, describe(steps)]));
  fire(editor, 'WinScrolled', { ...about(changes[0].window), event: { ...each, all: describe(totals) } });
}
