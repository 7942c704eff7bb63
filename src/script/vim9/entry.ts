// Running a compiled function. Making a frame would cost more than the rest of a call, so a function keeps those that it
// has done with, linked through their `caller`, unless something may still read one (see `Frame.keep()`).
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { type Value, VOID } from '../../values/value';
import { runDeferred } from '../runtime/calls';
import { abortion } from '../runtime/exceptions';
import type { Frame } from '../runtime/frame';
import { type Interpreter, NO_MODIFIERS } from '../runtime/interpreter';
import type { DefFunction } from './def';
import type { HotCode } from './hot-code';

/** Takes a frame from `callee.takeFrame()` with checked arguments in its slots. The result may be `VOID` or `NULL_STRING`. */
export type Entry = (callee: DefFunction, frame: Frame) => Value;

/** A closure, because V8 takes its variables as constants wherever generated code calls it. */
export function entryTo(interpreter: Interpreter, code: HotCode, slotCount: number): Entry {
  const { editor } = interpreter;
  const { options } = editor;
  const { interrupt } = editor.host;
  return (callee, frame) => {
    const { frame: caller, callDepth } = interpreter;
    const { modifiers } = editor;
    if (callDepth >= options.maxfuncdepth) throw vimError('E132');
    checkInterrupt(interrupt);
    if (modifiers !== NO_MODIFIERS) editor.modifiers = NO_MODIFIERS;
    frame.caller = caller;
    interpreter.frame = frame;
    interpreter.callDepth = callDepth + 1;
    callee.running++;
    try {
      code.run(frame);
    } catch (thrown) {
      throw abortion(interpreter, thrown);
    } finally {
      try {
        if (frame.details !== undefined) runDeferred(interpreter, frame);
      } finally {
        callee.running--;
        interpreter.callDepth = callDepth;
        interpreter.frame = caller;
        if (editor.modifiers !== modifiers) editor.modifiers = modifiers;
      }
    }
    const { result, slots } = frame;
    if (frame.details === undefined) {
      for (let slot = 0; slot < slotCount; slot++) slots[slot] = undefined;
      frame.result = VOID;
      frame.caller = callee.spareFrame;
      callee.spareFrame = frame;
    }
    return result;
  };
}
