import type { CommandLineRequest } from '../../editor/command-line';
import type { Editor } from '../../editor/editor';
import { readKey } from '../../editor/input/read-key';
import type { Bytes } from '../../text/bytes';
import { Key } from '../../text/keys';

/** Reads a line in Command-line mode. Undefined if the user cancels. */
export function readCommandLine(editor: Editor, request: CommandLineRequest): Bytes | undefined {
  const { current } = editor.mode;
  editor.mode.current = 'command line';
  try {
    for (let text = request.text ?? ''; ;) {
      const key = readKey(editor);
      if (key === Key.CR || key === Key.NL) return text;
      if (key === Key.Esc || key === Key.CtrlC) return undefined;
      text += key;
    }
  } finally {
    editor.mode.current = current;
  }
}

/** Reads a line after `:` and runs it; an open `:if` or `:function` asks for more. Returns the first line. */
export function runTypedCommand(editor: Editor): Bytes | undefined {
  const line = readCommandLine(editor, { type: ':' });
  const nextLine = () => readCommandLine(editor, { type: ':' });
  if (line !== undefined) editor.commands.run(line, undefined, { typed: true, nextLine });
  return line;
}
