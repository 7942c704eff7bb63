// The keys that run an ex command: `:`, `<Cmd>` and the filter operator.
import { clampCursor, wantedColumn } from '../../../navigation/cursor/cursor';
import type { Region } from '../../../navigation/cursor/region';
import type { Window } from '../../../editor/windows/window';
import { runMappedCommand } from '../../../editor/input/mapped-command';
import type { Bytes } from '../../../text/bytes';
import { Key, parseKeys } from '../../../text/keys';
import { runTypedCommand } from '../../command-line/loop';
import { CANCELLED, FAILED, type KeyEntry, motion, type MotionResult, operator, type Typed } from '../grammar/command';

/** The range that the command line starts with. It is relative where that means the same lines. */
function rangeOf(window: Window, { start, end, isVisual }: Region): Bytes {
  const { buffer } = window;
  if (isVisual) return "'<,'>";
  const first = start.line === window.cursor.line ? '.' : String(start.line);
  if (end.line === start.line) return first;
  if (end.line === buffer.lineCount) return `${first},$`;
  return first === '.' && !window.folds.closedAt(end.line) ? `.,.+${end.line - start.line}` : `${first},${end.line}`;
}

const literally = (line: Bytes): Bytes => line.replace(/[\x01-\x1f\x7f]/g, `${Key.CtrlV}$&`);

/** After an operator the command is its motion, unless it fails or takes away the operator's start. */
function asMotion({ editor, operator }: Typed, run: () => Bytes | undefined): MotionResult {
  const { errorCount } = editor.messages;
  const { line, col } = editor.window.cursor;
  wantedColumn(editor);
  const repeatKeys = run();
  if (repeatKeys === undefined) return CANCELLED;
  if (!operator) return {};
  const { buffer, messages } = editor;
  return messages.errorCount > errorCount || line > buffer.lineCount || col > buffer.line(line).length
    ? FAILED
    : { repeatKeys };
}

export const colonCommands: readonly KeyEntry[] = [
  motion({
    keys: [':'],
    atCursors: 'by its line',
    summary:
      'Type an ex command, over [count] lines; after an operator, its motion is where the command leaves the cursor.',
    span: 'exclusive',
    move: (typed) =>
      asMotion(typed, () => {
        const { editor, count, operator } = typed;
        if (count > 0 && !operator) editor.typeahead.stuff(count > 1 ? `.,.+${count - 1}` : '.');
        const line = runTypedCommand(editor);
        return line === undefined ? line : `${literally(line)}\n`;
      }),
  }),
  motion({
    keys: ['<Cmd>', '<ScriptCmd>'],
    atCursors: 'by its line',
    summary: 'In a mapping, run the ex command up to `<CR>` without leaving the mode.',
    span: 'exclusive',
    move: (typed) =>
      asMotion(typed, () => {
        const command = runMappedCommand(typed.editor, parseKeys(typed.keys));
        return command === undefined ? command : `${command}\r`;
      }),
  }),
  operator({
    keys: [':'],
    atCursors: 'by its line',
    summary: 'Type an ex command over the lines of the area.',
    modes: ['visual'],
    repeats: false,
    wholeLines: true,
    apply({ editor }, region) {
      editor.normal.releaseVirtualEdit();
      clampCursor(editor);
      editor.typeahead.stuff(rangeOf(editor.window, region));
      runTypedCommand(editor);
    },
  }),
  operator({
    keys: ['!'],
    summary: 'Filter the lines through a program, whose name is typed next.',
    wholeLines: true,
    apply({ editor }, region) {
      const start = `${rangeOf(editor.window, region)}!`;
      const reusesProgram = editor.options.cpoptions.includes('!');
      editor.typeahead.stuff(start);
      const line = runTypedCommand(editor);
      if (line?.startsWith(start))
        editor.repeat.append(reusesProgram ? '!\r' : `${literally(line.slice(start.length))}\n`);
    },
  }),
];
