// Running a script file (:help :source).
import { fullPath, statusOf } from '../files/paths';
import { fire } from '../editor/autocommands/fire';
import type { Editor } from '../editor/editor';
import { type Bytes, isAscii } from '../text/bytes';
import type { FrameDetails, Script } from './runtime/frame';
import type { Interpreter } from './runtime/interpreter';
import { restoreCompatibility, scriptFor } from './runtime/scripts';
import { ScriptLines } from './statements/lines';
import { decodeText } from '../files/codec';

/** A script's bytes are its own if it has any UTF-8 or the codes of special keys, or names its encoding. */
const isVerbatim = (contents: Bytes): boolean =>
  (!isAscii(contents) && /\x80|[\xc2-\xf4][\x80-\xbf]/.test(contents)) ||
  (contents.includes('scripte') && /^[ \t:]*scripte/m.test(contents));

/** After an odd number of CTRL-V, a line feed is part of the line. */
const splitLines = (text: Bytes): Bytes[] =>
  text.split(text.includes('\x16\n') ? /(?<!(?:^|[^\x16])(?:\x16\x16)*\x16)\n/ : '\n');

/** Editors on Windows save with a byte order mark, as UTF-16 or with CR LF. Such a script is read as a clean one is. */
function linesOf({ host, options }: Editor, contents: Bytes): Bytes[] {
  const encodings = ['ucs-bom', ...(isVerbatim(contents) ? [] : options.fileencodings.split(','))];
  const text = decodeText(host.files, contents, encodings);
  const lines = text.includes('\n') ? splitLines(text) : text.split('\r');
  if (lines.at(-1) === '') lines.pop();
  // In a file whose first line ends in LF alone, a CR can be the last key of a mapping.
  return lines[0]?.endsWith('\r') ? lines.map((line) => (line.endsWith('\r') ? line.slice(0, -1) : line)) : lines;
}

export function sourceLines(
  interpreter: Interpreter,
  script: Script,
  lines: readonly Bytes[],
  firstNumber = 1,
  keepsDeclarations = false,
): void {
  const { editor, messages } = interpreter;
  const source = new ScriptLines(editor, lines, firstNumber);
  const [start, { loadTime }] = [editor.host.now(), interpreter];
  const details: FrameDetails = { label: script.path, lines: source, keepsDeclarations };
  const { block } = script;
  script.block = script.top;
  script.isPending = false;
  script.version = 1;
  script.sourcing++;
  try {
    messages.containFailure(() => interpreter.inScript(script, details, () => interpreter.runLines(source)));
  } finally {
    script.block = block;
    if (details.cpoptions !== undefined) restoreCompatibility(editor, details.cpoptions);
    const elapsed = editor.host.now() - start;
    script.loadTime += elapsed - (interpreter.loadTime - loadTime);
    interpreter.loadTime = loadTime + elapsed;
  }
}

/** A `SourceCmd` autocommand takes the place of `run`, which returns false if there was nothing to source. */
export function sourceWithEvents(editor: Editor, file: Bytes, run: () => boolean): boolean {
  if (!fire(editor, 'SourceCmd', { file })) {
    fire(editor, 'SourcePre', { file });
    if (!run()) return false;
  }
  fire(editor, 'SourcePost', { file });
  return true;
}

/** Returns false if the file can't be read. */
export function sourceFile(interpreter: Interpreter, name: Bytes): boolean {
  const { editor } = interpreter;
  const { files } = editor.host;
  const path = fullPath(editor, name);
  if (statusOf(editor, path)?.kind === 'directory') {
    editor.messages.say(`Cannot source a directory: "${name}"`);
    return false;
  }
  return sourceWithEvents(editor, path, () => {
    const contents = files.read(path);
    if (contents === undefined) return false;
    sourceLines(interpreter, scriptFor(interpreter, files.realPath(path) ?? path, path), linesOf(editor, contents));
    return true;
  });
}
