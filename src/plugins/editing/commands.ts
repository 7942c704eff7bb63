// Operators and text objects for the built-in plugins. They go through the engine's own operator machinery, with their
// `<Cmd>` keys as their name, so the dot command repeats them and 'operatorfunc' stays the user's.
import { clampCursor } from '../../navigation/cursor/cursor';
import { noteModeChange } from '../../display/screen/idle-events';
import { Walker } from '../../navigation/motions/walker';
import type { Region } from '../../navigation/cursor/region';
import { startVisual } from '../../navigation/cursor/visual';
import type { Editor } from '../../editor/editor';
import { FAILED, operator, type Operator, type Typed } from '../../modes/normal/grammar/command';
import { operateOnArea, operateOverMotion } from '../../modes/normal/grammar/operate';
import { type Command, readCommand } from '../../modes/normal/reader';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { isBefore, type LineRange } from '../../text/position';
import { asInteger, asString } from '../../values/convert';
import type { PluginContext } from '../definition/plugin';
import type { Span } from './span';

export const givenCount = ({ variables }: Editor): number => asInteger(variables.get('count'));

export function requireModifiable({ buffer }: Editor): void {
  if (!buffer.options.modifiable) throw vimError('E21');
}

/** Reads the motion, with any `v` or `V` before it, and runs the operator over it. */
function operateOverTypedMotion(entry: Operator, first: Command): void {
  const { editor } = first;
  const { mode, normal } = editor;
  normal.startOperator();
  mode.switchTo('operator');
  noteModeChange(editor);
  try {
    for (let waiting = first; ;) {
      const command = readCommand(editor, waiting);
      if (typeof command === 'string') return command === FAILED ? editor.messages.fail() : undefined;
      const { entry: next } = command;
      if (next.type === 'motion' || next.type === 'object') {
        return operateOverMotion(entry, first.keys, next, command) === FAILED ? editor.messages.fail() : undefined;
      }
      if (next.type === 'operator' || !next.keepsOperator) return editor.messages.fail();
      next.run(command);
      waiting = { ...first, count: command.count };
    }
  } finally {
    normal.endOperator();
    mode.switchTo('normal');
  }
}

/** The keys of an operator that changes text: over the Visual area, or else over the motion that follows. */
export function operatorKeys(
  context: PluginContext,
  name: string,
  apply: (typed: Typed, region: Region) => void,
): Bytes {
  const { editor } = context;
  const entry = operator({
    keys: ['g@'],
    summary: name,
    apply(typed, region) {
      apply(typed, region);
      clampCursor(editor);
    },
  });
  const keys = context.keysFor(name, () => {
    const count = givenCount(editor);
    const register = editor.normal.hasNamedRegister ? asString(editor.variables.get('register')) : undefined;
    const typed = { editor, entry, keys, count, count1: count || 1, register, argument: '', operator: undefined };
    requireModifiable(editor);
    editor.variables.set('operator', 'g@');
    if (editor.mode.visual) operateOnArea(entry, typed, keys);
    else operateOverTypedMotion(entry, typed);
  });
  return keys;
}

/** A `<Cmd>` cancels its operator only if it counts as an error. */
function failObject({ messages }: Editor): void {
  messages.errorCount++;
  messages.fail();
}

export function select(editor: Editor, target: Span | LineRange | undefined): void {
  const { window, mode, buffer } = editor;
  if (!target) return failObject(editor);
  const area = mode.visual ?? startVisual(editor, 'char');
  if ('first' in target) {
    Object.assign(area, { kind: 'line', anchor: { line: target.first, col: 0 } });
    return window.moveTo({ line: target.last, col: 0 });
  }
  const last = new Walker(buffer, target.end);
  if (editor.options.selection !== 'exclusive') last.backward();
  Object.assign(area, { kind: 'char', anchor: target.start });
  window.moveTo(last.position);
}

/** No area can be empty, so for `c` a space is put there to be changed; any other operator has nothing to do. */
function fillable(editor: Editor, { start }: Span): Span | undefined {
  if (editor.mode.visual || editor.variables.get('operator') !== 'c') return undefined;
  editor.buffer.replaceText(start.line, start.col, start.col, ' ');
  return { start, end: { line: start.line, col: start.col + 1 } };
}

/** The keys of a text object. `find` gives undefined where there is none. */
export function objectKeys(
  context: PluginContext,
  name: string,
  find: (count: number) => Span | LineRange | undefined,
): Bytes {
  const { editor } = context;
  return context.keysFor(name, () => {
    const target = find(givenCount(editor) || 1);
    const isEmpty = target !== undefined && 'start' in target && !isBefore(target.start, target.end);
    select(editor, isEmpty ? fillable(editor, target) : target);
  });
}
