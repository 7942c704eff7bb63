// The commands that type, move and fold in an editor.
import { type Edit, offsetAfter } from './model';
import { type Fold, Kind, type View } from './view';
import type { Window } from './window';

const PAIRS = { '(': ')', '[': ']', '{': '}' };

/** Makes an edit at each selection. The cursor goes to the end of the edit's text, less `back`. */
function editEach(view: View, kind: number | undefined, editAt: (start, end, text) => Edit & { back?: number }): void {
  const { model } = view;
  if (view.isReadOnly) return;
  const edits = view.selections.map((span) => editAt(Math.min(...span), Math.max(...span), model.lines.text));
  const descending = edits.toSorted((a, b) => b.start - a.start);
  const ends = edits.map(({ end, back = 0 }) => offsetAfter(end, descending) - back);
  const spans = ends.map((offset) => [offset, offset]);
  model.edit(edits, () => view.select(spans, kind));
  view.reveal(view.cursor.line);
}

function typeCharacter(view: View, char: string): void {
  let closes = false;
  editEach(view, Kind.Keyboard, (start, end, text) => {
    if (char === '\n') return { start, end, text: `\n${/^[ \t]*/.exec(text.slice(0, start).split('\n').pop())[0]}` };
    if (start === end && text[start] === char && ')]}'.includes(char) && view.autoClosed.includes(start))
      return { start, end: end + 1, text: char };
    closes = start === end && char in PAIRS && /^[\s)\]};:.,=>]?$/.test(text.charAt(end));
    return closes ? { start, end, text: char + PAIRS[char], back: 1 } : { start, end, text: char };
  });
  if (closes) view.autoClosed.push(...view.selections.map(([, active]) => active));
}

function deleteAround(view: View, reach: (before: string, after: string, offset: number) => [number, number]): void {
  editEach(view, undefined, (start, end, text) => {
    const [left, right] = start < end ? [0, 0] : reach(text.slice(0, start), text.slice(end), start);
    return { start: start - left, end: end + right, text: '' };
  });
}

function move(view: View, extend: boolean, target: (active: number, start: number, end: number) => number): void {
  const { length } = view.model.lines.text;
  const moved = view.selections.map(([anchor, active]) => {
    const ends = extend ? [active, active] : [Math.min(anchor, active), Math.max(anchor, active)];
    const offset = Math.max(Math.min(target(active, ...ends), length), 0);
    return [extend ? anchor : offset, offset];
  });
  view.select(moved, Kind.Keyboard);
}

const edgeOfLine = ({ model: { lines } }: View, offset: number, character: number) =>
  lines.offsetAt({ line: lines.pointAt(offset).line, character });

const MOVES = {
  cursorLeft: () => (_active, start, end) => (start < end ? start : start - 1),
  cursorRight: () => (_active, start, end) => (start < end ? end : end + 1),
  cursorHome: (view) => (active) => edgeOfLine(view, active, 0),
  cursorEnd: (view) => (active) => edgeOfLine(view, active, Infinity),
};

async function setFolds(view: View, window: Window, { selectionLines = [view.cursor.line] } = {}, closes: boolean) {
  const provided = await window.foldsOf(view.model);
  const folds = [...provided, ...view.closed.filter(([first]) => !provided.some(([other]) => other === first))];
  const starts = new Set(view.closed.map(([first]) => first));
  for (const line of selectionLines) {
    const [inner] = folds.filter(([first, last]) => first <= line && line <= last).sort((a, b) => b[0] - a[0]);
    if (inner) starts[closes ? 'add' : 'delete'](inner[0]);
  }
  view.setClosed(folds.filter(([first]) => starts.has(first)));
}

const IN_EDITOR = {
  type: (view, _window, { text }) => [...text].forEach((char) => typeCharacter(view, char)),
  paste: (view, _window, { text }) => editEach(view, Kind.Keyboard, (start, end) => ({ start, end, text })),
  'editor.action.clipboardPasteAction': (_view, window) => window.pasting.paste(),
  'editor.cancelOperation': (_view, window) => window.pasting.cancel(),
  deleteLeft: (view) =>
    deleteAround(view, (before, after, offset) => [
      [...before.slice(-2)].at(-1)?.length ?? 0,
      Number(after !== '' && PAIRS[before.at(-1)] === after[0] && view.autoClosed.includes(offset)),
    ]),
  deleteRight: (view) => deleteAround(view, (_before, after) => [0, [...after.slice(0, 2)][0]?.length ?? 0]),
  deleteWordLeft: (view) => deleteAround(view, (before) => [/(\w+ ?|[^\w\s]+ ?| +|\n|)$/.exec(before)[0].length, 0]),
  undo: (view) => view.model.travel(-1),
  redo: (view) => view.model.travel(1),
  cancelSelection: (view) => move(view, false, (active) => active),
  ...Object.fromEntries(
    Object.entries(MOVES).flatMap(([id, target]) => [
      [id, (view) => move(view, false, target(view))],
      [`${id}Select`, (view) => move(view, true, target(view))],
    ]),
  ),
  cursorMove(view, _window, { to, value = 1 }) {
    const { rows, model } = view;
    const moved = view.selections.map(([, active]) => {
      const cursor = model.lines.pointAt(active);
      const row = rows.findLastIndex((line) => line <= cursor.line) + ({ down: value, up: -value }[to] ?? 0);
      const character = { wrappedLineStart: 0, wrappedLineEnd: Infinity }[to] ?? cursor.character;
      return model.lines.offsetAt({ line: rows[Math.max(Math.min(row, rows.length - 1), 0)], character });
    });
    view.select(
      moved.map((offset) => [offset, offset]),
      Kind.Keyboard,
    );
    if (moved.length === 1) view.reveal(view.cursor.line);
  },
  editorScroll: (view, _window, { to, value }) => view.scrollBy({ down: value, up: -value }[to] ?? 0),
  'editor.fold': (view, window, args) => setFolds(view, window, args, true),
  'editor.unfold': (view, window, args) => setFolds(view, window, args, false),
  'editor.foldAll': async (view, window) => view.setClosed(await window.foldsOf(view.model)),
  'editor.unfoldAll': (view) => view.setClosed([]),
  'editor.createFoldingRangeFromSelection'(view) {
    const made = view.selections.map((span): Fold => {
      const [start, end] = [Math.min(...span), Math.max(...span)].map((offset) => view.model.lines.pointAt(offset));
      return [start.line, end.line - Number(end.character === 0)];
    });
    const kept = view.closed.filter(([first]) => !made.some(([other]) => other === first));
    view.setClosed([...kept, ...made.filter(([first, last]) => last > first)]);
  },
  // A fold that no provider gives lasts here only while it is closed.
  async 'editor.removeManualFoldingRanges'(view, window) {
    const provided = (await window.foldsOf(view.model)).map(String);
    view.setClosed(view.closed.filter((fold) => provided.includes(String(fold))));
  },
};

/** Typing needs the focus. The others fall back on the active group's editor. */
export const EDITING = Object.fromEntries(
  Object.entries(IN_EDITOR).map(([id, run]) => [
    id,
    (window: Window, args) => {
      const view = id === 'type' || id === 'paste' ? window.focus : window.activeView;
      return view && run(view, window, args);
    },
  ]),
);
