// Running an operator over a motion or over the Visual area, and recording it for the dot command.
import {
  lineAway,
  moveToColumn,
  moveToFirstNonBlank,
  moveToLine,
  wantedColumn,
} from '../../../navigation/cursor/cursor';
import { noteModeChange } from '../../../display/screen/idle-events';
import { widenedForDelete } from '../../../editing/operators/delete';
import { linesOf, type Region } from '../../../navigation/cursor/region';
import { startVisual, VISUAL_KEYS } from '../../../navigation/cursor/visual';
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import { parseKeys } from '../../../text/keys';
import { MAX_COL, samePosition } from '../../../text/position';
import { takeArea } from './area-region';
import { CANCELLED, FAILED, type Motion, MOVED, motion, type Operator, type TextObject, type Typed } from './command';
import { motionRegion, withEndAdjusted } from './motion-region';
import { runMotion, runTextObject } from './move';

const keysOf = (notation: string): Bytes => (notation.includes('<') ? parseKeys(notation) : notation);

/** Operators after which 'nostartofline' keeps the column. */
const keepsColumn = ({ keys: [key] }: Operator): boolean => key === 'd' || key === '<lt>' || key === '>';

function isRepeated({ options }: Editor, { repeats = true }: Operator): boolean {
  return repeats === 'with cpo-y' ? options.cpoptions.includes('y') : repeats;
}

/** What an operator typed twice moves over. */
export const overLines = motion({
  keys: ['_'],
  summary: 'To the first non-blank, [count] - 1 lines down.',
  span: 'linewise',
  move({ editor, count1, operator }) {
    const line = lineAway(editor, editor.window.cursor.line, count1 - 1);
    if (line === undefined) return FAILED;
    const isForced = editor.normal.forcedKind !== undefined && editor.normal.forcedKind !== 'line';
    if (operator?.repeats === 'with cpo-y') moveToColumn(editor, wantedColumn(editor), line);
    else if (operator && keepsColumn(operator) && !isForced) moveToLine(editor, line);
    else moveToFirstNonBlank(editor.window, line);
    return MOVED;
  },
});

function apply(operator: Operator, typed: Typed, region: Region, oldColumn: number): void {
  const { editor } = typed;
  const { normal, mode } = editor;
  // With 'nostartofline', an operator on lines ends in the column from before its motion.
  const aimsAtOldColumn = !editor.options.startofline && operator.wholeLines && operator.keys[0] !== ':';
  editor.window.wantedColumn = aimsAtOldColumn ? (editor.window.wantedColumn ?? oldColumn) : undefined;
  editor.window.cursor = region.start;
  const { kind } = operator.keys[0] === 'd' ? widenedForDelete(editor, region) : region;
  if (editor.cursors.areSeveral && (kind === 'line' || operator.wholeLines) && isRepeated(editor, operator))
    editor.cursors.claimLines(linesOf(region));
  mode.switchTo('normal');
  normal.applyOperator(region.isVirtual, () => operator.apply(typed, region));
  if (aimsAtOldColumn) editor.window.wantedColumn = undefined;
  if (!editor.options.startofline && kind === 'line' && !region.endAdjusted && keepsColumn(operator)) {
    moveToColumn(editor, oldColumn);
    editor.window.wantedColumn = undefined;
  }
}

/** `typed` is the operator's own command. `repeatKeys` stand for it in the dot command. */
export function operateOnArea(
  operator: Operator,
  typed: Typed,
  repeatKeys = keysOf(typed.keys) + typed.argument,
): void {
  const { editor, register, count } = typed;
  const oldColumn = wantedColumn(editor);
  editor.variables.set('operator', keysOf(operator.keys[0]));
  const selectRegister = editor.mode.visual!.select ? editor.mode.visual!.selectRegister : undefined;
  const { region, size } = takeArea(editor, operator, operator.keys[0] === 'd');
  if (isRepeated(editor, operator)) editor.repeat.start({ register, count, keys: repeatKeys, area: size });
  noteModeChange(editor);
  apply(operator, selectRegister ? { ...typed, register: selectRegister } : typed, region, oldColumn);
}

/** `typed` is the motion's command, with the operator's count and register. */
export function operateOverMotion(
  operator: Operator,
  operatorKeys: string,
  entry: Motion | TextObject,
  typed: Typed,
): typeof FAILED | void {
  const { editor, register, count } = typed;
  const { normal, mode } = editor;
  const { forcedKind } = normal;
  const origin = editor.window.cursor;
  const oldColumn = editor.options.startofline ? 0 : wantedColumn(editor);
  const { buffer } = editor;
  const aimedAtLineEnd = editor.window.wantedColumn === MAX_COL || typed.keys === 'g_';
  const moved = entry.type === 'motion' ? runMotion(entry, typed) : runTextObject(entry, typed);
  if (moved === FAILED) return FAILED;
  if (moved === CANCELLED) return;
  if (editor.buffer !== buffer) return FAILED;
  if (isRepeated(editor, operator)) {
    const forced = forcedKind ? VISUAL_KEYS[forcedKind] : '';
    const keys = keysOf(operatorKeys) + forced + keysOf(typed.keys) + typed.argument + (moved.repeatKeys ?? '');
    editor.repeat.start({ register, count, keys });
  }
  const from = moved.from ?? origin;
  const ownCount = mode.visual ? count : 0;
  if (forcedKind === 'block') {
    (mode.visual ?? startVisual(editor, 'block', from)).kind = 'block';
    // A `$` before the operator still counts, unless the motion names a column of its own.
    if (aimedAtLineEnd) editor.window.wantedColumn ??= MAX_COL;
  }
  let region: Region;
  const isMotion = entry.type === 'motion';
  const span = moved.span ?? (isMotion ? entry.span : 'exclusive');
  const usesRegisterOne = isMotion && entry.usesRegisterOne === true;
  if (mode.visual) {
    region = { ...takeArea(editor, operator, true).region, origin, usesRegisterOne };
    if (forcedKind === 'block' && span === 'exclusive')
      region = { ...region, inclusive: false, isEmpty: samePosition(region.start, region.end) };
  } else {
    region = motionRegion(editor, from, span, origin, usesRegisterOne);
    if (!moved.keepsEnd) region = withEndAdjusted(editor.buffer, region);
  }
  const own = {
    editor,
    keys: operatorKeys,
    count: ownCount,
    count1: ownCount || 1,
    register,
    argument: '',
    operator: undefined,
  };
  apply(operator, own, region, oldColumn);
}

/** For a command that stands for an operator and a motion, as `x` does for `dl`. */
export function operateAs(
  operator: Operator,
  over: Motion,
  { editor, count, count1, register }: Typed,
): typeof FAILED | void {
  const [operatorKeys] = operator.keys;
  editor.variables.set('operator', operatorKeys);
  editor.normal.startOperator();
  noteModeChange(editor);
  return operateOverMotion(operator, operatorKeys, over, {
    editor,
    keys: over.keys[0],
    count,
    count1,
    register,
    argument: '',
    operator,
  });
}
