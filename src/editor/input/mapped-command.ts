// The ex command that follows <Cmd> or <ScriptCmd> in a mapping (:help <Cmd>).
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { Key } from '../../text/keys';
import type { Editor } from '../editor';
import { peekKey, readKey } from './read-key';

const LITERALLY = { map: false, exact: true, unfiltered: true } as const;

/** Reads the command after `<Cmd>`, up to its `<CR>`. Undefined if an Esc cancels it. */
function readMappedCommand(editor: Editor): Bytes | undefined {
  let command = '';
  for (;;) {
    if (peekKey(editor, LITERALLY) === undefined) throw vimError('E1255');
    const key = readKey(editor, LITERALLY);
    if (key === Key.CR || key === Key.NL) return command;
    if (key === Key.Esc) return undefined;
    if (key === Key.Cmd || key === Key.ScriptCmd) throw vimError('E1136');
    command += key === Key.SNR ? '<SNR>' : key;
  }
}

/** Runs what follows `key`, which is `Key.Cmd` or `Key.ScriptCmd`, and reports its errors. Returns the command. */
export function runMappedCommand(editor: Editor, key: Bytes): Bytes | undefined {
  const script = editor.typeahead.lastMappingScript;
  const command = editor.messages.attempt(() => readMappedCommand(editor));
  if (command === undefined) return undefined;
  const origin = key === Key.ScriptCmd ? { script, line: 0 } : undefined;
  editor.cursors.runLine(command, false, () => editor.commands.run(command, origin));
  return command;
}
