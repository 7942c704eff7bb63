// Keys that tell about the text.
import { clampCursor } from '../../../navigation/cursor/cursor';
import { describeBytes, describeChar } from '../../../display/reports/describe-char';
import { describePosition } from '../../../editing/operators/word-count';
import type { Editor } from '../../../editor/editor';
import { codePointAt, codePointLength, encodeCodePoint } from '../../../text/utf8';
import { FAILED, type NormalCommand, normalCommand } from '../grammar/command';

function findInvalidByte(editor: Editor): typeof FAILED | void {
  const { buffer, window } = editor;
  for (let { line, col } = window.cursor; line <= buffer.lineCount; line++, col = 0) {
    for (const text = buffer.line(line); col < text.length; col += codePointLength(text, col)) {
      if (encodeCodePoint(codePointAt(text, col)).length === codePointLength(text, col)) continue;
      window.cursor = { line, col };
      return clampCursor(editor);
    }
  }
  return FAILED;
}

export const informationCommands: readonly NormalCommand[] = [
  normalCommand({
    keys: ['<F1>', '<Help>'],
    atCursors: 'first',
    summary: 'Show the help.',
    leavesBuffer: true,
    run: ({ editor }) => void editor.commands.run('help'),
  }),
  normalCommand({
    keys: ['ga'],
    summary: 'Show the code of the character under the cursor.',
    run: ({ editor }) => editor.messages.say(describeChar(editor)),
  }),
  normalCommand({
    keys: ['g8'],
    summary: 'Show the bytes of the character under the cursor; `8g8` goes to the next byte that is not valid UTF-8.',
    run: ({ editor, count }) =>
      count === 8 ? findInvalidByte(editor) : editor.messages.say(describeBytes(editor.window)),
  }),
  normalCommand({
    keys: ['g<C-G>'],
    summary: "Show the cursor's column, line, word and byte, or the size of the area.",
    run: ({ editor }) => editor.messages.say(describePosition(editor)),
  }),
];
