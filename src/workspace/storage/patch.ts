// Applying a patch to a copy of a buffer's text (:help diff-patchexpr).
import type { Editor } from '../../editor/editor';
import { evaluateOption } from '../../editor/scripting/option-expression';
import { decodeText, encodeFile } from '../../files/codec';
import { escapeForShell } from '../../files/escape';
import { fullPath } from '../../files/paths';
import { showShell, withTemporaryFile } from '../../files/shell';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { formFor, textFor } from './contents';

function runPatch(editor: Editor, original: Bytes, patch: Bytes, result: Bytes): void {
  if (editor.options.patchexpr === '') {
    const [from, by, to] = [original, patch, result].map((path) => escapeForShell(editor, path));
    return showShell(editor, `patch -o ${to} ${from} < ${by}`);
  }
  editor.variables.with({ fname_in: original, fname_diff: patch, fname_out: result }, () =>
    evaluateOption(editor, 'patchexpr'),
  );
}

/** The current buffer's lines as they would be after the patch in a file. */
export function patchedLines(editor: Editor, patch: Bytes): Bytes[] {
  const { files } = editor.host;
  const { buffer } = editor;
  const { fileencoding, fileformat } = buffer.options;
  const form = formFor(editor, buffer);
  const output = withTemporaryFile(editor, (original) =>
    withTemporaryFile(editor, (result) => {
      const bytes = encodeFile(files, textFor(buffer, form), form);
      if (bytes === undefined || files.write(original, bytes)) throw vimError('E482', original);
      runPatch(editor, original, fullPath(editor, patch), result);
      for (const path of [original, result]) for (const suffix of ['.orig', '.rej']) files.remove(path + suffix);
      return files.read(result);
    }),
  );
  if (!output) throw vimError('E816');
  const lines = decodeText(files, output, [fileencoding || 'utf-8']).split(
    fileformat === 'unix' ? '\n' : fileformat === 'dos' ? /\r?\n/ : '\r',
  );
  return lines.at(-1) === '' ? lines.slice(0, -1) : lines;
}
