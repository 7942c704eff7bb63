// Finding a buffer: by its file, by part of its name, or as a builtin's {buf} names it.
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { globToPattern } from '../text/glob-pattern';
import { asInteger } from '../values/convert';
import type { Value } from '../values/value';
import { comparableName, fullPath, isWindows, statusOf, withTilde } from '../files/paths';
import { compileFor, matchString } from '../navigation/search/patterns';
import { hasNoFile } from './buffer-names';

const alternateBuffer = ({ buffers, window }: Editor): TextBuffer | undefined => buffers.get(window.alternate);

/** The buffer for a file, also when it has it by another name or through a link. */
export function bufferForFile(editor: Editor, name: Bytes): TextBuffer | undefined {
  const { buffers, options } = editor;
  const path = fullPath(editor, name);
  const exact = buffers.withPath(path);
  if (exact) return exact;
  const identity = statusOf(editor, path)?.identity;
  const comparable = options.fileignorecase || isWindows(editor) ? comparableName(editor, path) : undefined;
  if (identity === undefined && comparable === undefined) return undefined;
  // Where the disk tells two spellings apart, they are two files, whatever 'fileignorecase' says.
  const isOtherFile = ({ path: known }: TextBuffer) =>
    identity !== undefined && (statusOf(editor, known)?.identity ?? identity) !== identity;
  // A new file can get the identity of one that was deleted, so a match is checked against the disk.
  return buffers
    .all()
    .find(
      (buffer) =>
        (identity !== undefined &&
          buffer.file.identity === identity &&
          statusOf(editor, buffer.path)?.identity === identity) ||
        (buffer.file.comparablePath === comparable && !isOtherFile(buffer)),
    );
}

/**
 * The buffers that a file pattern picks: those that it matches anywhere if that is one, or else at the start, the end,
 * or in whole. Listed buffers come before unlisted ones. Several means that it is ambiguous.
 */
function buffersMatching(
  editor: Editor,
  glob: Bytes,
  { unlisted = true, among = editor.buffers.all() } = {},
): TextBuffer[] {
  if (glob === '%' || glob === '#')
    return [glob === '%' ? editor.buffer : alternateBuffer(editor)].filter((found) => !!found);
  const pattern = globToPattern(glob).replace(/^\^/, '');
  const hasEnd = pattern.endsWith('$');
  const core = hasEnd ? pattern.slice(0, -1) : pattern;
  const start = glob[0] === '*' ? '' : '^';
  const end = hasEnd ? '$' : '';
  const ignoreCase = editor.options.fileignorecase;
  compileFor(editor, core);
  const matches = (buffer: TextBuffer, attempt: Bytes) =>
    buffer.name !== '' &&
    [buffer.name, buffer.path, ...(glob.includes('~') ? [withTilde(editor, buffer.path)] : [])].some((name) =>
      matchString(editor, attempt, name, { ignoreCase }),
    );
  let found: TextBuffer[] = [];
  for (const isListed of unlisted ? [true, false] : [true]) {
    const candidates = among.filter((buffer) => buffer.options.buflisted === isListed && matches(buffer, core));
    for (const attempt of [core, start + core, core + end, start + core + end]) {
      const matching = candidates.filter((buffer) => matches(buffer, attempt));
      if (matching.length === 1) return matching;
      if (matching.length > 1) found = matching;
    }
    if (found.length > 0) break;
  }
  return found;
}

/** For a command's argument: throws E93 or E94 unless exactly one buffer matches. */
export function requireBufferMatching(
  editor: Editor,
  glob: Bytes,
  options?: { unlisted?: boolean; among?: TextBuffer[] },
): TextBuffer {
  const found = buffersMatching(editor, glob, options);
  if (found.length !== 1) throw vimError(found.length === 0 ? 'E94' : 'E93', glob);
  return found[0];
}

/** As `bufexists()` takes its argument: a number, or an exact name. */
export function findBufferExactly(editor: Editor, value: Value): TextBuffer | undefined {
  if (typeof value === 'number') return value === 0 ? alternateBuffer(editor) : editor.buffers.get(value);
  if (typeof value !== 'string' || value === '') return undefined;
  return (
    bufferForFile(editor, value) ?? editor.buffers.all().find((buffer) => buffer.name === value && hasNoFile(buffer))
  );
}

/** As `bufname()` takes its argument: a number, `%`, `#`, `$`, or a pattern that matches one buffer. */
export function findBuffer(editor: Editor, value: Value): TextBuffer | undefined {
  if (typeof value !== 'string') {
    const number = asInteger(value);
    return typeof value === 'number' ? findBufferExactly(editor, number) : undefined;
  }
  if (value === '' || value === '%') return editor.buffer;
  if (value === '$') return editor.buffers.all().at(-1);
  const found = editor.messages.withSilence(() => editor.messages.attempt(() => buffersMatching(editor, value)), {
    errors: true,
  });
  return found?.length === 1 ? found[0] : findBufferExactly(editor, value);
}
