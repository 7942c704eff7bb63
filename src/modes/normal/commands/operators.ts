// The operators, and the keys that stand for one with a motion or on the Visual area.
import { clampCursor } from '../../../navigation/cursor/cursor';
import { copyDifferences } from '../../../display/diff/hunks';
import { autoFormat } from '../../../editing/format/auto-format';
import { type CaseChange, changeRegionCase } from '../../../editing/operators/case';
import { deleteRegion } from '../../../editing/operators/delete';
import { shiftRegion } from '../../../editing/operators/shift';
import { yankRegion } from '../../../editing/operators/yank';
import { optionCallback } from '../../../editor/scripting/option-expression';
import { charBefore, markedEnd, type Region } from '../../../navigation/cursor/region';
import type { Editor } from '../../../editor/editor';
import { vimError } from '../../../text/errors';
import { MAX_COL } from '../../../text/position';
import {
  FAILED,
  type KeyEntry,
  type Motion,
  type NormalCommand,
  normalCommand,
  type Operator,
  operator,
  type Typed,
} from '../grammar/command';
import { left, right, toLineEnd } from '../motions/horizontal';
import { operateAs, operateOnArea, overLines } from '../grammar/operate';
import { appendToRegion, changeRegion, insertBeforeRegion } from './typing';

export const hasNoText = ({ buffer }: Editor, { isEmpty, kind, start, end }: Region): boolean =>
  isEmpty || (kind === 'char' && start.line === end.line && buffer.line(start.line) === '');

/** With "E" in 'cpoptions', an operator fails on no text. */
export function refusesEmpty(editor: Editor, isEmpty = false): boolean {
  if (!isEmpty || !editor.options.cpoptions.includes('E')) return false;
  editor.messages.beep();
  editor.repeat.cancel();
  return true;
}

export const deleteOperator = operator({
  keys: ['d'],
  summary: 'Delete the text into a register.',
  apply({ editor, register }, region) {
    editor.mode.toSelect.dropArea();
    if (!refusesEmpty(editor, region.isEmpty) && deleteRegion(editor, region, register)) autoFormat(editor);
  },
});

const changeOperator = operator({
  keys: ['c'],
  summary:
    'Delete the text into a register, and start Insert mode; what is typed in a block goes in each of its lines.',
  apply({ editor, register }, region) {
    editor.mode.toSelect.dropArea();
    if (!refusesEmpty(editor, region.isEmpty)) changeRegion(editor, region, register);
  },
});

const yanker = (keys: string, summary: string, trimsEnd: boolean): Operator =>
  operator({
    keys: [keys],
    summary,
    repeats: 'with cpo-y',
    apply({ editor, register }, region) {
      if (!refusesEmpty(editor, hasNoText(editor, region))) yankRegion(editor, region, register, { trimsEnd });
      clampCursor(editor);
    },
  });

const yankOperator = yanker('y', 'Copy the text into a register.', false);

const shifter = (keys: string, summary: string, step: number): Operator =>
  operator({
    keys: [keys],
    summary,
    wholeLines: true,
    apply: ({ editor, count1 }, region) => shiftRegion(editor, region, step * count1),
  });

const caseOperator = (keys: string, summary: string, change: CaseChange): Operator =>
  operator({
    keys: [keys],
    summary,
    apply({ editor }, region) {
      if (!refusesEmpty(editor, region.isEmpty)) changeRegionCase(editor, region, change);
      clampCursor(editor);
    },
  });

const toggleOperator = caseOperator('g~', 'Switch the case of the text.', 'toggle');
const lowerOperator = caseOperator('gu', 'Make the text lowercase.', 'lower');
const upperOperator = caseOperator('gU', 'Make the text uppercase.', 'upper');

function callOperatorFunction({ editor }: Typed, region: Region): void {
  const { buffer, normal, modifiers } = editor;
  const { marks } = buffer;
  const { changeStart, changeEnd } = marks;
  const callback = optionCallback(editor, 'operatorfunc');
  if (!callback) throw vimError('E774');
  marks.changeStart = region.start;
  marks.changeEnd =
    region.kind === 'char' && !region.inclusive ? charBefore(buffer, region.end) : markedEnd(buffer, region);
  normal.releaseVirtualEdit();
  editor.repeat.preserve(() => editor.script.call(callback, [region.kind]));
  if (modifiers.lockmarks) Object.assign(marks, { changeStart, changeEnd });
}

const insertOperator = operator({
  keys: ['I'],
  summary: 'Insert before the area; what is typed goes in each line of a block.',
  modes: [],
  apply: ({ editor, count1 }, region) => insertBeforeRegion(editor, region, count1),
});

const appendOperator = operator({
  keys: ['A'],
  summary: 'Insert after the area; what is typed goes in each line of a block.',
  modes: [],
  apply: ({ editor, count1 }, region) => appendToRegion(editor, region, count1),
});

const shorthand = (keys: string[], summary: string, applied: Operator, over: Motion): NormalCommand =>
  normalCommand({ keys, summary, modes: ['normal'], run: (typed) => operateAs(applied, over, typed) });

/** What a key makes of the area first. A block stays a block, except with 'always lines'. 'lines if one' leaves the areas of several cursors. */
type Widening = 'none' | 'lines' | 'lines if one' | 'line ends' | 'always lines';

const onArea = (keys: string[], summary: string, applied: Operator, widening: Widening = 'none'): NormalCommand =>
  normalCommand({
    keys,
    summary,
    modes: ['visual'],
    run(typed) {
      const { mode, window, cursors } = typed.editor;
      const area = mode.visual!;
      const stays = widening === 'none' || (widening === 'lines if one' && cursors.areSeveral);
      if (widening === 'always lines' || (!stays && area.kind !== 'block')) {
        area.widenedFrom = area.kind;
        area.kind = 'line';
      } else if (widening === 'line ends') window.wantedColumn = MAX_COL;
      operateOnArea(applied, { ...typed, keys: applied.keys[0] });
    },
  });

export const operators: readonly KeyEntry[] = [
  deleteOperator,
  changeOperator,
  yankOperator,
  yanker('zy', 'Copy the text into a register, without the blanks at the ends of the lines of a block.', true),
  shifter('>', "Shift the lines to the right by 'shiftwidth'; in Visual mode, [count] times.", 1),
  shifter('<lt>', "Shift the lines to the left by 'shiftwidth'; in Visual mode, [count] times.", -1),
  toggleOperator,
  lowerOperator,
  upperOperator,
  caseOperator('g?', 'Encode the text with ROT13.', 'rot13'),
  operator({
    keys: ['g@'],
    summary: "Call 'operatorfunc' with the text between the marks `[` and `]`.",
    apply: callOperatorFunction,
  }),
  shorthand(['x', '<Del>'], 'Delete [count] characters.', deleteOperator, right),
  normalCommand({
    keys: ['o', 'p'],
    summary: 'After `d`: obtain the difference at the cursor from the other window in diff mode, or put it there.',
    modes: ['operator'],
    run({ editor, operator: waiting, keys, count }) {
      if (waiting !== deleteOperator) return FAILED;
      copyDifferences(editor, undefined, keys === 'o' ? 'get' : 'put', count || undefined);
    },
  }),
  shorthand(['X'], 'Remove what is left of the cursor, [count] characters of it.', deleteOperator, left),
  normalCommand({
    keys: ['D'],
    summary: 'Remove the rest of this line, and with a [count] of the lines down to that many.',
    modes: ['normal'],
    run: (typed) =>
      operateAs(
        deleteOperator,
        toLineEnd,
        typed.editor.options.cpoptions.includes('#') ? { ...typed, count: 0, count1: 1 } : typed,
      ),
  }),
  shorthand(
    ['C'],
    'Type over the rest of this line, and with a [count] of the lines down to that many.',
    changeOperator,
    toLineEnd,
  ),
  shorthand(['s'], 'Change [count] characters.', changeOperator, right),
  shorthand(['S'], 'Change [count] lines.', changeOperator, overLines),
  shorthand(['Y'], 'Copy [count] lines into a register.', yankOperator, overLines),
  onArea(['x', '<Del>'], 'Delete the area.', deleteOperator),
  onArea(['X'], 'Delete the lines of the area, or the block.', deleteOperator, 'lines'),
  onArea(
    ['D'],
    'Delete the lines of the area, or from the block to the ends of its lines.',
    deleteOperator,
    'line ends',
  ),
  onArea(['s'], 'Change the area.', changeOperator),
  onArea(
    ['C'],
    'Change the lines of the area, or from the block to the ends of its lines.',
    changeOperator,
    'line ends',
  ),
  onArea(['S', 'R', 'gR'], 'Change the lines of the area.', changeOperator, 'always lines'),
  onArea(['Y'], 'Copy the lines of the area, or the block.', yankOperator, 'lines'),
  onArea(['~'], 'Switch the case of the area.', toggleOperator),
  onArea(['u'], 'Make the area lowercase.', lowerOperator),
  onArea(['U'], 'Make the area uppercase.', upperOperator),
  onArea(['I'], insertOperator.summary, insertOperator, 'lines if one'),
  onArea(['A'], appendOperator.summary, appendOperator, 'lines if one'),
];
