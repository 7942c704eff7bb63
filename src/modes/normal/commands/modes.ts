// Keys that cancel, wait, or change the mode.
import { clampCursor } from '../../../navigation/cursor/cursor';
import { endVisual } from '../../../navigation/cursor/visual';
import type { Editor } from '../../../editor/editor';
import { sleep } from '../../../editor/input/waiting';
import { unsupported, vimError } from '../../../text/errors';
import { Key } from '../../../text/keys';
import { runExMode } from '../../command-line/ex-mode';
import { type NormalCommand, normalCommand, type Typed } from '../grammar/command';
import { returnToSelect } from './visual';

const EVERY_MODE = ['normal', 'visual', 'operator'] as const;

const hasNothingToCancel = ({ editor, count, register, operator }: Typed): boolean =>
  !editor.mode.visual && count === 0 && register === undefined && !operator;

function leaveVisual(editor: Editor): void {
  if (!editor.mode.visual) return;
  endVisual(editor);
  clampCursor(editor);
  editor.window.wantedColumn = undefined;
}

function interrupt(typed: Typed): void {
  const { editor } = typed;
  const { mode, commandLine, messages } = editor;
  const isPlain = hasNothingToCancel(typed) && !mode.resume && !commandLine.window;
  if (isPlain)
    messages.say(
      editor.buffers.all().some((buffer) => buffer.isChanged)
        ? 'Type  :qa!  and press <Enter> to abandon all changes and exit Vim'
        : 'Type  :qa  and press <Enter> to exit Vim',
    );
  if (!editor.options.insertmode) mode.resume = undefined;
  if (commandLine.window) commandLine.window.result = 'edit';
  else if (hasNothingToCancel(typed)) messages.beep();
  else leaveVisual(editor);
}

function escape(typed: Typed): void {
  const { editor } = typed;
  const { commandLine, typeahead } = editor;
  if (commandLine.window && typeahead.lastWasFiller) commandLine.window.result = 'edit';
  else if (hasNothingToCancel(typed)) editor.messages.beep();
  leaveVisual(editor);
  editor.mode.toInsert.awaitEscape(false);
}

function toNormal({ editor, keys }: Typed): void {
  editor.mode.resume = undefined;
  editor.mode.toInsert.awaitEscape(keys.endsWith('<C-N>'));
  if (editor.commandLine.window) editor.commandLine.window.result = 'edit';
  endVisual(editor);
}

export const modeCommands: readonly NormalCommand[] = [
  normalCommand({
    keys: ['<Esc>'],
    summary: 'Cancel the command being typed, or end Visual mode.',
    modes: EVERY_MODE,
    run: escape,
  }),
  normalCommand({
    keys: ['<C-C>'],
    summary: 'Interrupt what is running, or cancel as Esc does.',
    modes: EVERY_MODE,
    run: interrupt,
  }),
  normalCommand({
    keys: ['<C-\\><C-N>', '<C-\\><C-G>'],
    summary: 'Go to Normal mode from any mode.',
    modes: EVERY_MODE,
    run: toNormal,
  }),
  normalCommand({ keys: [Key.Nop], summary: 'Do nothing.', isInternal: true, run() {} }),
  normalCommand({
    keys: [Key.Select],
    summary: 'Go back to Select mode after a Visual mapping.',
    isInternal: true,
    run: ({ editor }) => returnToSelect(editor),
  }),
  normalCommand({
    keys: ['Q'],
    atCursors: 'first',
    summary: 'Start Ex mode.',
    modes: ['normal'],
    run: ({ editor }) => runExMode(editor, 'plain'),
  }),
  normalCommand({
    keys: ['Q'],
    atCursors: 'first',
    summary: 'Ring the bell.',
    modes: ['visual'],
    isInternal: true,
    run: ({ editor }) => editor.messages.beep(),
  }),
  normalCommand({
    keys: ['gQ'],
    atCursors: 'first',
    summary: 'Start Ex mode with command-line editing.',
    modes: ['normal'],
    leavesBuffer: true,
    run: ({ editor }) => runExMode(editor, 'improved'),
  }),
  normalCommand({
    keys: ['gs'],
    atCursors: 'first',
    summary: 'Wait for [count] seconds.',
    run: ({ editor, count1 }) => sleep(editor, count1 * 1000),
  }),
  normalCommand({
    keys: ['<C-Z>'],
    atCursors: 'first',
    summary: 'Not available: there is no terminal to suspend.',
    run({ editor }) {
      endVisual(editor);
      throw editor.locks.sandbox.isHeld ? vimError('E48') : unsupported('suspending');
    },
  }),
];
