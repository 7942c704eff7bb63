// The lines of the current buffer and of the files that it includes (:help include-search).
import type { Editor } from '../../editor/editor';
import type { TextMatch } from '../../regex/match';
import type { Bytes } from '../../text/bytes';
import { checkInterrupt } from '../../text/interrupt';
import type { LineRange } from '../../text/position';
import { findInPath, takeFirst } from '../../files/find';
import { resolveIncludedName } from './go-to-file';
import { absolutePath, fullPath, headOf, splitPathList } from '../../files/paths';
import { decodeFor } from '../storage/read';
import { compileFor, compileTyped } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';

export interface SourceFile {
  readonly name: Bytes;
  readonly lines: readonly Bytes[];
  /** How many includes lead to it; 0 for the current buffer. */
  readonly depth: number;
}

interface Inclusion {
  /** The name as it is written, with any quotes or angle brackets. */
  readonly written: Bytes;
  readonly outcome: SourceFile | 'not found' | 'listed';
}

export interface SourceLine {
  readonly file: SourceFile;
  readonly line: number;
  readonly inclusion?: Inclusion;
}

/** With `\zs`, the match of 'include' is the name; otherwise the name is the next thing in the line. */
function includedName(editor: Editor, text: Bytes, match: TextMatch): { name: Bytes; written: Bytes } {
  if (editor.buffer.options.include.includes('\\zs')) return { name: match.group(0), written: match.group(0) };
  const found = compileFor(editor, '["<]\\=\\(\\f\\+\\)[">]\\=').matchText(text, match.end, new EditorScope(editor));
  return { name: found?.group(1) ?? '', written: found?.group(0) ?? '' };
}

/** A `.` in 'path' stands for the directory of the file that includes. */
function locate(editor: Editor, name: Bytes, includer: SourceFile): Bytes | undefined {
  const directory = (headOf(editor, includer.name) || '.').replace(/[, ]/g, '\\$&');
  const items = splitPathList(editor.buffer.options.path).filter((item) => item === '.' || item.startsWith('./'));
  const list = items.map((item) => directory + item.slice(1)).join(',');
  const nearby = includer.depth > 0 && list !== '' ? takeFirst(findInPath(editor, name, { list }), 1)[0] : undefined;
  return nearby ?? resolveIncludedName(editor, name).found;
}

/** In the order of reading: an included file comes straight after the line that names it, and only once. */
export function* sourceLines(editor: Editor, range?: LineRange): Generator<SourceLine> {
  const { buffer, host } = editor;
  const include =
    buffer.options.include === '' ? undefined : compileTyped(editor, buffer.options.include, { ignoreCase: false });
  const scope = new EditorScope(editor);
  const seen = new Set([buffer.path]);

  const follow = (text: Bytes, includer: SourceFile): Inclusion | undefined => {
    const match = include?.matchText(text, 0, scope);
    if (!match) return undefined;
    const { name: given, written } = includedName(editor, text, match);
    const name = given === '' ? undefined : locate(editor, given, includer);
    if (name !== undefined && seen.has(fullPath(editor, name))) return { written, outcome: 'listed' };
    const bytes = name === undefined ? undefined : host.files.read(absolutePath(editor, name));
    if (name === undefined || bytes === undefined) return { written, outcome: 'not found' };
    seen.add(fullPath(editor, name));
    return { written, outcome: { name, lines: decodeFor(editor, bytes).lines, depth: includer.depth + 1 } };
  };

  function* walk(
    file: SourceFile,
    { first, last }: LineRange = { first: 1, last: file.lines.length },
  ): Generator<SourceLine> {
    for (let line = first; line <= last; line++) {
      checkInterrupt(host.interrupt);
      const inclusion = follow(file.lines[line - 1], file);
      yield { file, line, inclusion };
      if (typeof inclusion?.outcome === 'object') yield* walk(inclusion.outcome);
    }
  }

  yield* walk({ name: buffer.name, lines: buffer.lines(), depth: 0 }, range);
}

/** The files that the current buffer includes, directly or not. */
export function includedFiles(editor: Editor): SourceFile[] {
  const files: SourceFile[] = [];
  for (const { inclusion } of sourceLines(editor))
    if (typeof inclusion?.outcome === 'object') files.push(inclusion.outcome);
  return files;
}
