// Files and buffers as the input and the output of a job.
import { addBuffer } from '../../../workspace/buffers/create';
import { findBuffer } from '../../../files/find-buffer';
import { loadBuffer } from '../../../workspace/storage/load';
import { absolutePath } from '../../../files/paths';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import { vimError } from '../../../text/errors';
import { fromLines } from '../../../values/byte-data';
import type { JobOptions, Stream } from './options';

function filePath(editor: Editor, options: JobOptions, stream: Stream): Bytes {
  const name = options[`${stream}_name`];
  if (!name) throw vimError('E920');
  return absolutePath(editor, name);
}

function namedBuffer(editor: Editor, options: JobOptions, stream: Stream): TextBuffer | undefined {
  const number = options[`${stream}_buf`];
  const name = options[`${stream}_name`];
  const buffer = number === undefined ? (name ? findBuffer(editor, name) : undefined) : editor.buffers.get(number);
  if (number !== undefined && !buffer) throw vimError('E86', number);
  return buffer;
}

/** All that the job will read, or undefined if scripts write to it. */
export function fixedInput(editor: Editor, options: JobOptions): Bytes | undefined {
  if (options.in_io === 'null') return '';
  if (options.in_io === 'file') {
    const contents = editor.host.files.read(filePath(editor, options, 'in'));
    if (contents === undefined) throw vimError('E484', options.in_name!);
    return contents;
  }
  if (options.in_io !== 'buffer') return undefined;
  const buffer = namedBuffer(editor, options, 'in');
  if (!buffer) throw vimError('E915');
  if (!buffer.isLoaded) throw vimError('E918', buffer.name);
  const last = Math.min(options.in_bot ?? Infinity, buffer.lineCount);
  return `${fromLines(buffer.lines({ first: options.in_top || 1, last }))}\n`;
}

/** The path of the file that gets a stream, which is emptied first. */
export function outputFile(editor: Editor, options: JobOptions, stream: 'out' | 'err'): Bytes | undefined {
  if (options[`${stream}_io`] !== 'file') return undefined;
  const path = filePath(editor, options, stream);
  if (editor.host.files.write(path, '')) throw vimError('E484', options[`${stream}_name`]!);
  return path;
}

/** The buffer that gets a stream, made for it if there is none of that name. */
export function outputBuffer(editor: Editor, options: JobOptions, stream: 'out' | 'err'): TextBuffer | undefined {
  if (options[`${stream}_io`] !== 'buffer') return undefined;
  let buffer = namedBuffer(editor, options, stream);
  if (!buffer) {
    buffer = addBuffer(editor, options[`${stream}_name`] ?? '', { listed: true });
    Object.assign(buffer.options, { buftype: 'nofile', bufhidden: 'hide' });
    loadBuffer(editor, buffer);
    const greeting = `Reading from channel ${stream === 'out' ? 'output' : 'error'}...`;
    buffer.fill(options[`${stream}_msg`] === 0 ? [] : [greeting]);
  }
  if (options[`${stream}_modifiable`] === 0) buffer.options.modifiable = false;
  else if (!buffer.options.modifiable) throw vimError('E21');
  return buffer;
}

/** As an undo step of its own. A cursor at the start of the last line follows the output. */
export function appendOutput(buffer: TextBuffer, line: Bytes): void {
  const { options, undo, lineCount, isEmpty } = buffer;
  const { modifiable } = options;
  options.modifiable = true;
  try {
    undo.close();
    buffer.replaceLines(isEmpty ? 1 : lineCount + 1, isEmpty ? 1 : 0, [line]);
  } finally {
    options.modifiable = modifiable;
  }
  for (const window of buffer.windows) {
    if (window.cursor.line === lineCount && window.cursor.col === 0) window.cursor = { line: buffer.lineCount, col: 0 };
  }
}
