// Normal mode: one command after another, with Visual, Select and operator-pending mode inside it.
import { clampCursor, wantedColumn } from '../../navigation/cursor/cursor';
import { fireIdleEvents, noteModeChange } from '../../display/screen/idle-events';
import { afterCommand, followCursor } from '../../display/view/update';
import { takeInClosedFolds } from '../../navigation/cursor/visual';
import type { Editor } from '../../editor/editor';
import { takesCancellation } from '../../editor/input/cancelling';
import { withKeys } from '../../editor/input/with-keys';
import { type Bytes, toBytes } from '../../text/bytes';
import { Abandonment, type Cancellation, Exit, Interrupt, VimError, vimError } from '../../text/errors';
import { parseKeys } from '../../text/keys';
import { resumeInsert } from '../insert/loop';
import { CANCELLED, FAILED, type Operator } from './grammar/command';
import { runMotion, runTextObject } from './grammar/move';
import { operateOnArea, operateOverMotion, overLines } from './grammar/operate';
import { type Command, forgetRegister, readCommand } from './reader';

type Outcome = typeof FAILED | typeof CANCELLED | object | void;

/** Reads keys up to the operator's motion. `v`, `V` and CTRL-V may come first. */
function awaitMotion(operator: Operator, first: Command): Outcome {
  const { editor, keys } = first;
  const { normal, mode } = editor;
  editor.variables.set('operator', keys[0] === '<' ? parseKeys(keys) : keys);
  normal.hasOperator = true;
  for (let waiting = first; ;) {
    mode.current = 'operator';
    noteModeChange(editor);
    const command = readCommand(editor, waiting);
    if (typeof command === 'string') return command;
    const { entry } = command;
    if (entry.type === 'operator') return operateOverMotion(operator, keys, overLines, command);
    if (entry.type !== 'command') return operateOverMotion(operator, keys, entry, command);
    const outcome = entry.run(command);
    if (outcome === FAILED || !entry.keepsOperator) return outcome;
    waiting = { ...first, count: command.count };
  }
}

function dispatch(editor: Editor): Outcome {
  const { normal, typeahead, mode } = editor;
  const hadMapped = typeahead.hasMapped;
  const command = readCommand(editor);
  if (typeof command === 'string') return command;
  if (mode.resume && mode.visual && !hadMapped && typeahead.hasMapped && !mode.visual.select)
    normal.finishesMapping = true;
  const { entry } = command;
  if (entry.type === 'motion') return runMotion(entry, command);
  if (entry.type === 'object') return runTextObject(entry, command);
  if (entry.type === 'operator') {
    entry.check?.(editor);
    return mode.visual ? operateOnArea(entry, command) : awaitMotion(entry, command);
  }
  wantedColumn(editor);
  if (entry.leavesBuffer && editor.commandLine.window) throw vimError('E11');
  if (entry.leavesBuffer && editor.locks.text > 0) throw vimError('E565');
  return entry.run(command);
}

/** Goes back to the Insert or Select mode that was left for one command. */
function resumeMode(editor: Editor): void {
  const { normal, mode, typeahead } = editor;
  normal.finishesMapping &&= mode.resume !== undefined && typeahead.hasMapped;
  if (normal.awaitsCommand) normal.selectResumesIn = 0;
  if (normal.awaitsCommand || typeahead.hasStuffed) return;
  if (mode.resume && !mode.visual && !normal.finishesMapping) editor.messages.attempt(() => resumeInsert(editor));
  if (normal.selectResumesIn > 0 && --normal.selectResumesIn === 0 && mode.visual) {
    mode.visual.select = true;
    normal.selectRegister = undefined;
    noteModeChange(editor);
  }
}

function followCancellation({ mode, commandLine }: Editor, { endsMode }: Cancellation): void {
  if (!endsMode) return;
  mode.resume = undefined;
  if (commandLine.window) commandLine.window.result = 'abandon';
}

/** Reads and runs one whole command, with its count, register and motion. Its error is reported. */
export function runNormalCommand(editor: Editor): void {
  const { normal, mode, messages } = editor;
  const { hasOperator, forcedKind, pendingKeys, operatorIsVirtual } = normal;
  const { current } = mode;
  mode.current = 'normal';
  normal.hasOperator = normal.awaitsCommand = false;
  normal.forcedKind = normal.operatorIsVirtual = undefined;
  normal.pendingKeys = '';
  try {
    try {
      if (dispatch(editor) === FAILED) messages.fail();
    } catch (error) {
      if (error instanceof VimError) messages.report(error);
      else if (takesCancellation(editor, error)) followCancellation(editor, error);
      else throw error;
    }
    mode.current = 'normal';
    normal.hasOperator = false;
    normal.pendingKeys = '';
    if (!normal.awaitsCommand) forgetRegister(editor);
    editor.window.jumps.settle(editor.window.cursor);
    noteModeChange(editor);
    resumeMode(editor);
  } finally {
    mode.current = current;
    normal.hasOperator = hasOperator;
    normal.forcedKind = forcedKind;
    normal.operatorIsVirtual = operatorIsVirtual;
    normal.pendingKeys = pendingKeys;
  }
}

/** Runs keys as `:normal` does: apart from the typeahead, and from any Insert mode that is waiting to go on. */
export function runNormalKeys(editor: Editor, keys: Bytes, { remap }: { remap: boolean }): void {
  const { mode, normal, typeahead, options } = editor;
  const { resume } = mode;
  const { awaitsCommand } = normal;
  const { insertmode } = options;
  mode.resume = undefined;
  options.insertmode = false;
  try {
    withKeys(editor, keys, { remap }, () => {
      while (typeahead.hasStuffed || typeahead.hasMapped) {
        followCursor(editor);
        runNormalCommand(editor);
      }
    });
  } finally {
    mode.resume = resume;
    normal.awaitsCommand = awaitsCommand;
    options.insertmode = insertmode;
  }
  clampCursor(editor);
  wantedColumn(editor);
  followCursor(editor);
}

/** Starts the Insert mode that 'insertmode', or a `:startinsert` outside any command, asks for. */
function startRequestedInsert(editor: Editor): void {
  const { typeahead, mode, normal, options } = editor;
  if (normal.awaitsCommand || mode.visual) return;
  if (options.insertmode && typeahead.isEmpty && !normal.leftInsertMode) mode.resume ??= 'insert';
  if (mode.resume && !normal.finishesMapping) resumeMode(editor);
}

function runTopCommand(editor: Editor): void {
  editor.messages.startCommand();
  if (!editor.typeahead.hasStuffed) {
    startRequestedInsert(editor);
    clampCursor(editor);
    fireIdleEvents(editor);
    takeInClosedFolds(editor);
    afterCommand(editor);
  }
  runNormalCommand(editor);
}

/** What is left of a command that Ctrl-C, or a fault in the editor itself, has cut short. */
function recover(editor: Editor, error: unknown): void {
  editor.typeahead.discardAll();
  editor.repeat.replayedArea = undefined;
  editor.mode.resume = undefined;
  if (error instanceof Interrupt || error instanceof Abandonment) return editor.messages.say('Interrupted');
  const isTooDeep = error instanceof RangeError && error.message.includes('call stack');
  editor.messages.report(isTooDeep ? vimError('E169') : vimError('E685', toBytes(String(error))));
}

/** Runs commands until `isDone` says so. No error, uncaught exception or Ctrl-C ends it; only leaving the editor does. */
export function runNormalLoop(editor: Editor, isDone: () => boolean = () => false): void {
  while (!isDone()) {
    try {
      editor.script.isolated(() => {
        do runTopCommand(editor);
        while (editor.typeahead.hasMapped && !editor.messages.failed && !isDone());
      });
    } catch (error) {
      if (error instanceof Exit) throw error;
      recover(editor, error);
    }
  }
}
