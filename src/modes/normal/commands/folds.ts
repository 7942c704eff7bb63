// The `z` commands for folds.
import { noteJump } from '../../../navigation/cursor/jumps';
import { borrowFolds } from '../../../display/folds/borrow';
import { checkCanCreate, createFold, deleteFolds, eraseFolds } from '../../../display/folds/define';
import { deepestNesting, foldEdge, neighbouringFold } from '../../../display/folds/navigate';
import { changeFolds, openFoldsAtCursor } from '../../../display/folds/open';
import { linesOf } from '../../../navigation/cursor/region';
import { foldEnd, foldStart, stepLines } from '../../../display/view/lines';
import { endVisual } from '../../../navigation/cursor/visual';
import type { Editor } from '../../../editor/editor';
import type { Window } from '../../../editor/windows/window';
import type { LineRange } from '../../../text/position';
import { FAILED, motion, normalCommand, operator } from '../grammar/command';

/** The cursor's line, or the lines of the Visual area, which ends. */
function takeLines(editor: Editor): LineRange {
  const { window, mode } = editor;
  const { line } = window.cursor;
  if (!mode.visual) return { first: line, last: line };
  const { anchor } = mode.visual;
  endVisual(editor);
  if (anchor.line <= line) window.moveTo(anchor);
  return { first: Math.min(anchor.line, line), last: Math.max(anchor.line, line) };
}

/** These look at the folds before they change any. */
const BORROWING_KEYS = ['za', 'zA', 'zm', 'zM', 'zr', 'zR'];

/** These toggle, or are about the whole window, so several cursors must not each run them. */
const SINGLE_KEYS = [...BORROWING_KEYS, 'zi', 'zx', 'zX'];

/** The windows that scroll together in a comparison fold together. */
function enableFolds(window: Editor['window'], isEnabled: boolean): void {
  const isBound = ({ options }: typeof window): boolean => options.foldmethod === 'diff' && options.scrollbind;
  for (const { options } of isBound(window) ? window.tab.windows.filter(isBound) : [window])
    options.foldenable = isEnabled;
}

const foldCommand = (key: string, summary: string, run: (editor: Editor, count: number) => void) =>
  normalCommand({
    keys: [key],
    summary,
    atCursors: SINGLE_KEYS.includes(key) ? 'first' : undefined,
    run({ editor, count1 }) {
      if (BORROWING_KEYS.includes(key)) borrowFolds(editor.window);
      run(editor, count1);
    },
  });

function change(editor: Editor, opens: boolean, levels: number): void {
  const { window } = editor;
  const repeats = editor.mode.visual || levels === Infinity ? 1 : Math.min(levels, 100);
  const range = takeLines(editor);
  if (!opens) window.options.foldenable = true;
  for (let done = 0; done < repeats; done++) changeFolds(window, range, opens, levels === Infinity);
}

function toggle(editor: Editor, levels: number): void {
  const { window } = editor;
  const { line } = window.cursor;
  const opens = window.folds.closedAt(line) !== undefined;
  if (!opens) window.options.foldenable = true;
  for (let done = 0; done < (levels === Infinity ? 1 : Math.min(levels, 100)); done++) {
    changeFolds(window, { first: line, last: line }, opens, levels === Infinity);
  }
}

function setLevel({ options, folds }: Window, level: number, enables: boolean): void {
  options.foldlevel = Math.max(level, 0);
  options.foldenable ||= enables;
  folds.followLevel();
}

function recompute({ window }: Editor): void {
  window.folds.invalidate();
  setLevel(window, window.options.foldlevel, true);
}

function create(window: Window, range: LineRange): void {
  checkCanCreate(window);
  window.options.foldenable = true;
  createFold(window, range);
}

const foldMotion = (key: string, summary: string, next: (window: Window, line: number) => number | undefined) =>
  motion({
    keys: [key],
    summary,
    span: 'exclusive',
    move({ editor, count1 }) {
      const { window } = editor;
      borrowFolds(window);
      let line = window.cursor.line;
      for (let left = count1, target; left > 0 && (target = next(window, line)) !== undefined; left--) line = target;
      if (line === window.cursor.line) return FAILED;
      noteJump(editor);
      window.cursor = { line, col: 0 };
      return {};
    },
  });

const deepest = ({ folds }: Window): number => deepestNesting(folds.current());

export const foldKeys = [
  operator({
    keys: ['zf'],
    summary: 'Make a fold of the lines that {motion} moves over.',
    repeats: false,
    check: ({ window }) => checkCanCreate(window),
    apply: ({ editor }, region) => create(editor.window, linesOf(region)),
  }),
  foldCommand('zF', 'Make a fold of [count] lines.', (editor, count) => {
    const { window } = editor;
    const below = editor.mode.visual ? 0 : count - 1;
    const { first, last } = takeLines(editor);
    create(editor.window, { first: foldStart(window, first), last: foldEnd(window, stepLines(window, last, below)) });
  }),
  foldCommand('zd', 'Delete the fold at the cursor.', (editor) => deleteFolds(editor, takeLines(editor), false)),
  foldCommand('zD', 'Delete the fold at the cursor and those in it.', (editor) =>
    deleteFolds(editor, takeLines(editor), true),
  ),
  foldCommand('zE', 'Delete every fold.', eraseFolds),
  foldCommand('zo', 'Open [count] levels of folds at the cursor.', (editor, count) => change(editor, true, count)),
  foldCommand('zO', 'Open the folds at the cursor and all in them.', (editor) => change(editor, true, Infinity)),
  foldCommand('zc', 'Close [count] levels of folds at the cursor.', (editor, count) => change(editor, false, count)),
  foldCommand('zC', 'Close all the folds at the cursor.', (editor) => change(editor, false, Infinity)),
  foldCommand('za', 'Toggle the fold at the cursor.', toggle),
  foldCommand('zA', 'Open or close all the folds at the cursor.', (editor) => toggle(editor, Infinity)),
  foldCommand('zv', "Open enough folds to show the cursor's line.", openFoldsAtCursor),
  foldCommand('zX', "Recompute the folds, and apply 'foldlevel' again.", recompute),
  foldCommand('zx', 'zX, then zv.', (editor) => {
    recompute(editor);
    openFoldsAtCursor(editor);
  }),
  foldCommand('zm', "Fold more: lower 'foldlevel' by [count].", ({ window }, count) =>
    setLevel(window, window.options.foldlevel - count, true),
  ),
  foldCommand('zM', 'Close every fold.', ({ window }) => setLevel(window, 0, true)),
  foldCommand('zr', "Fold less: raise 'foldlevel' by [count].", ({ window }, count) => {
    const level = Math.min(window.options.foldlevel + count, deepest(window));
    if (level !== window.options.foldlevel) setLevel(window, level, false);
  }),
  foldCommand('zR', 'Open every fold.', ({ window }) => setLevel(window, deepest(window), false)),
  foldCommand('zn', "Reset 'foldenable'.", ({ window }) => enableFolds(window, false)),
  foldCommand('zN', "Set 'foldenable'.", ({ window }) => enableFolds(window, true)),
  foldCommand('zi', "Invert 'foldenable'.", ({ window }) => enableFolds(window, !window.options.foldenable)),
  foldMotion('[z', 'To the start of the open fold around the cursor.', (window, line) =>
    foldEdge(window, line, 'first'),
  ),
  foldMotion(']z', 'To the end of the open fold around the cursor.', (window, line) => foldEdge(window, line, 'last')),
  foldMotion('zj', 'Down to where a fold begins.', (window, line) => neighbouringFold(window, line, 1)),
  foldMotion('zk', 'Up to where a fold ends.', (window, line) => neighbouringFold(window, line, -1)),
];
