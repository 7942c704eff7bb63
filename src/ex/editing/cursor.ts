import { describeChar } from '../../display/reports/describe-char';
import type { Editor } from '../../editor/editor';
import type { Jump } from '../../editor/history/jump-list';
import { passesFilter } from '../../editor/scripting/modifiers';
import { exCommand } from '../../script/ex-command';
import { trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charAtColumn } from '../../text/columns';
import { printable } from '../../text/printable';

const TEXT_COLUMN = 16;

/** The start of the jump's line, or its file's name if that is another. */
function describeJump({ buffer: current, options }: Editor, { buffer, position }: Jump): Bytes {
  if (buffer !== current) return buffer.name;
  if (position!.line > buffer.lineCount) return '-invalid-';
  const text = trimBlanksStart(buffer.line(position!.line));
  return text.slice(0, charAtColumn(text, options.columns - TEXT_COLUMN - 1, 0).col);
}

export const cursorCommands = [
  exCommand({
    names: ['ju[mps]'],
    summary: "List the window's jumps.",
    run(editor) {
      const { messages } = editor;
      const { jumps } = editor.window;
      jumps.tidy();
      messages.line(' jump line  col file/text', 'Title');
      for (const [index, jump] of jumps.entries.entries()) {
        const text = describeJump(editor, jump);
        if ((text === '' && jump.buffer !== editor.buffer) || !passesFilter(editor, text)) continue;
        const numbers = `${String(Math.abs(index - jumps.index)).padStart(3)}${String(jump.position!.line).padStart(6)}${String(jump.position!.col).padStart(5)}`;
        messages.line(`${index === jumps.index ? '>' : ' '}${numbers} `);
        messages.write(printable(text), jump.buffer === editor.buffer ? 'Directory' : undefined);
      }
      if (jumps.index === jumps.entries.length) messages.line('>');
    },
  }),
  exCommand({
    names: ['cle[arjumps]'],
    summary: "Empty the window's jump list.",
    run: ({ window }) => window.jumps.clear(),
  }),
  exCommand({
    names: ['as[cii]'],
    summary: 'Show the code of the character under the cursor.',
    allowedInSandbox: true,
    run: (editor) => editor.messages.say(describeChar(editor)),
  }),
];
