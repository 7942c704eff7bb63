// Starting, changing and ending Visual and Select mode.
import {
  clampCursor,
  columnsAt,
  cursorColumn,
  hasVirtualEdit,
  moveToColumn,
  positionAtColumn,
  wantedColumn,
} from '../../../navigation/cursor/cursor';
import { isRegisterName } from '../../../editing/registers/registers';
import {
  blockColumns,
  endVisual,
  rememberVisual,
  startVisual,
  takeInClosedFolds,
} from '../../../navigation/cursor/visual';
import type { Editor } from '../../../editor/editor';
import type { RegisterKind } from '../../../editor/modes/registers';
import type { AreaSize } from '../../../editor/history/repeat';
import { inOrder, MAX_COL, samePosition } from '../../../text/position';
import { readCommandKey } from '../grammar/argument';
import { FAILED, type KeyEntry, motion, MOVED, normalCommand, type Typed } from '../grammar/command';
import { left, right } from '../motions/horizontal';
import { down } from '../motions/vertical';
import { operateOnArea } from '../grammar/operate';
import { deleteOperator } from './operators';

/** "cmd" in 'selectmode' applies to what the user types, and not to mappings. */
const startsSelect = ({ options, typeahead }: Editor): boolean =>
  options.selectmode.includes('cmd') && !typeahead.hasStuffed && !typeahead.hasMapped;

const isExclusive = ({ options }: Editor): boolean => options.selection === 'exclusive';

function aimAt(editor: Editor, column: number, line?: number): void {
  editor.window.wantedColumn = column;
  moveToColumn(editor, column, line);
}

/** Selects `count` times the area that the last Visual operator took. */
function selectSameSize(editor: Editor, { kind, lines, columns }: AreaSize, count: number): void {
  const { window } = editor;
  const column = cursorColumn(editor);
  startVisual(editor, kind, window.cursor, startsSelect(editor));
  const isInLine = kind === 'char' && lines === 1;
  const line = Math.min(window.cursor.line + (isInLine ? 0 : lines * count - 1), window.buffer.lineCount);
  if (columns === MAX_COL || (kind === 'char' && !isInLine)) aimAt(editor, columns, line);
  else if (kind !== 'line') aimAt(editor, column + columns * count - Number(!isExclusive(editor)), line);
  else {
    window.moveTo({ line, col: window.cursor.col });
    clampCursor(editor);
  }
}

function start(typed: Typed, kind: RegisterKind, select: boolean): typeof FAILED | void {
  const { editor, count } = typed;
  const { window } = editor;
  const column = cursorColumn(editor);
  const area = startVisual(editor, kind, window.cursor, select);
  if (
    kind === 'block' &&
    hasVirtualEdit(editor.window, 'block') &&
    window.buffer.line(window.cursor.line)[window.cursor.col] === '\t'
  ) {
    area.anchor = window.cursor = positionAtColumn(editor, window.cursor.line, column);
  }
  takeInClosedFolds(editor);
  const steps = count - Number(kind === 'line' || !isExclusive(editor));
  if (steps > 0 && (kind === 'line' ? down : right).move({ ...typed, count1: steps }) === FAILED) return FAILED;
}

function visualKey(keys: string[], kind: RegisterKind, noun: string): KeyEntry[] {
  return [
    normalCommand({
      keys,
      summary: `Start Visual mode by ${noun}, switch to it, or end it; a count selects that many times the last area.`,
      run(typed) {
        const { editor, count } = typed;
        const { visual } = editor.mode;
        const size = editor.repeat.lastAreaSize;
        if (visual?.kind === kind) endVisual(editor);
        else if (visual) visual.kind = kind;
        else if (count > 0 && size) selectSameSize(editor, size, count);
        else return start(typed, kind, startsSelect(editor));
      },
    }),
    normalCommand({
      keys,
      summary: `Make the operator work by ${noun}.`,
      modes: ['operator'],
      keepsOperator: true,
      run: ({ editor }) => editor.normal.force(kind),
    }),
  ];
}

function reselect(editor: Editor, select: boolean): typeof FAILED | void {
  const { buffer, window, mode } = editor;
  const { lastVisual, marks } = buffer;
  const [anchor, cursor] = [marks.get('<'), marks.get('>')];
  if (!anchor || !cursor || anchor.line > buffer.lineCount) return FAILED;
  if (mode.visual) rememberVisual(editor, mode.visual);
  const area = startVisual(editor, lastVisual?.kind ?? 'char', anchor, select);
  window.cursor = anchor;
  clampCursor(editor);
  area.anchor = window.cursor;
  window.cursor = cursor;
  window.wantedColumn = lastVisual?.wantedColumn;
  clampCursor(editor);
}

function swapEnds(editor: Editor): void {
  const { mode, window } = editor;
  const area = mode.visual!;
  const { cursor } = window;
  // A cursor that stays on a tab still aims for its last cell.
  if (samePosition(cursor, area.anchor) && window.wantedColumn === columnsAt(editor, cursor)[1]) return;
  window.moveTo(area.anchor);
  area.anchor = cursor;
}

/** To the other corner of the block in the cursor's line. */
function swapSides(editor: Editor): void {
  const { window } = editor;
  const area = editor.mode.visual!;
  const { cursor } = window;
  const anchorLine = area.anchor.line;
  const [leftmost, rightmost] = blockColumns(editor, ...inOrder(cursor, area.anchor), isExclusive(editor));
  const rightIn = (line: number, other: number): number => rightmost + Number(isExclusive(editor) && line >= other);
  area.anchor = positionAtColumn(editor, anchorLine, leftmost);
  aimAt(editor, rightIn(cursor.line, anchorLine));
  if (!samePosition(window.cursor, cursor)) return;
  area.anchor = positionAtColumn(editor, anchorLine, rightIn(anchorLine, cursor.line));
  aimAt(editor, leftmost);
}

const selectKey = (keys: string[], kind: RegisterKind, noun: string): KeyEntry =>
  normalCommand({
    keys,
    summary: `Start Select mode by ${noun}.`,
    run(typed) {
      const { visual } = typed.editor.mode;
      if (!visual) return start(typed, kind, true);
      if (visual.kind === kind) endVisual(typed.editor);
      else visual.kind = kind;
    },
  });

export const visualCommands: readonly KeyEntry[] = [
  ...visualKey(['v'], 'char', 'characters'),
  ...visualKey(['V'], 'line', 'lines'),
  ...visualKey(['<C-V>', '<C-Q>'], 'block', 'a block'),
  selectKey(['gh'], 'char', 'characters'),
  selectKey(['gH'], 'line', 'lines'),
  selectKey(['g<C-H>', 'g<BS>'], 'block', 'a block'),
  normalCommand({
    keys: ['gv'],
    summary: 'Select the last Visual area again; in Visual mode, exchange the two.',
    run: ({ editor }) => reselect(editor, startsSelect(editor)),
  }),
  normalCommand({
    keys: ['gV'],
    summary: 'Keep a Visual mapping that was used in Select mode from selecting its area again.',
    run: ({ editor }) => editor.mode.toSelect.dropArea(),
  }),
  normalCommand({
    keys: ['o'],
    summary: 'To the other end of the area.',
    modes: ['visual'],
    run: ({ editor }) => swapEnds(editor),
  }),
  normalCommand({
    keys: ['O'],
    summary: 'To the other end of the area, or the other side of the block.',
    modes: ['visual'],
    run: ({ editor }) => (editor.mode.visual!.kind === 'block' ? swapSides(editor) : swapEnds(editor)),
  }),
  normalCommand({
    keys: ['<C-G>'],
    summary: 'Switch between Visual and Select mode.',
    modes: ['visual'],
    run: ({ editor: { mode } }) => void (mode.visual!.select = !mode.visual!.select),
  }),
  normalCommand({
    keys: ['<C-R>'],
    summary: 'In Select mode, name the register that takes the text which typing replaces.',
    modes: ['visual'],
    run({ editor }) {
      if (!editor.mode.visual!.select) return FAILED;
      const name = readCommandKey(editor) ?? '';
      editor.mode.visual!.selectRegister = name !== '"' && isRegisterName(name, 'write') ? name : undefined;
    },
  }),
  motion({
    keys: ['<BS>', '<C-H>'],
    summary: 'In Select mode, delete the area.',
    modes: ['visual'],
    span: 'exclusive',
    move(typed) {
      if (!typed.editor.mode.visual!.select) return left.move(typed);
      operateOnArea(deleteOperator, { ...typed, keys: 'd' });
      return MOVED;
    },
  }),
];

/** What follows a Visual mapping that was used in Select mode. */
export function returnToSelect(editor: Editor): void {
  const { mode } = editor;
  if (mode.visual) Object.assign(mode.visual, { select: true, selectRegister: undefined });
  else if (mode.toSelect.reselects) reselect(editor, true);
  wantedColumn(editor);
}
