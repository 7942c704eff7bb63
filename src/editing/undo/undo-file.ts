// Undo trees in files, for `:wundo`, `:rundo` and 'undofile'. The format is not Vim's: a line with a signature and a
// version, a line with the checksum of the rest, and the tree as JSON.
import { Revision, type UndoEntry, type UndoState, type UndoTree } from '../../buffer/undo-tree';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { Position } from '../../text/position';
import { sha256 } from '../../text/sha256';
import { expandEnvironment } from '../../files/environment';
import {
  absolutePath,
  fullPath,
  headOf,
  isDirectory,
  joinPath,
  simplifyPath,
  splitPathList,
  tailOf,
} from '../../files/paths';

const SIGNATURE = 'VimwrightUndo ';
const HEADER = `${SIGNATURE}1\n`;
const CHECKSUM_LENGTH = 64;

interface StoredRevision {
  readonly number: number;
  /** 0 for the root. */
  readonly parent: number;
  readonly time: number;
  readonly write: number;
  readonly cursor: Position;
  readonly entries: UndoEntry[];
  readonly state: Omit<UndoState, 'marks'> & { readonly marks: [string, Position][] };
}

interface StoredTree extends Pick<UndoTree, 'lastNumber' | 'lastWrite' | 'reached' | 'savedLine'> {
  /** The checksum of the text that it belongs to. */
  readonly text: Bytes;
  readonly current: number;
  readonly tip: number | undefined;
  /** Parents come before their children, and siblings in their order. */
  readonly revisions: StoredRevision[];
}

const checksumOf = (buffer: TextBuffer): Bytes => sha256(buffer.lines().join('\0'));

function store(buffer: TextBuffer): StoredTree {
  const { lastNumber, lastWrite, reached, savedLine, current, tip, root } = buffer.undo;
  const revisions = root.descendants().map(({ number, parent, time, write, cursor, entries, state }) => {
    return {
      number,
      parent: parent!.number,
      time,
      write,
      cursor,
      entries,
      state: { ...state, marks: [...state.marks] },
    };
  });
  const place = { current: current.number, tip: tip?.number };
  return { text: checksumOf(buffer), lastNumber, lastWrite, reached, savedLine, ...place, revisions };
}

function restore(undo: UndoTree, { revisions, current, tip, lastNumber, lastWrite, reached, savedLine }: StoredTree) {
  undo.clear();
  const byNumber = new Map([[0, undo.root]]);
  for (const { number, parent, time, write, cursor, entries, state } of revisions) {
    const revision = new Revision(
      number,
      byNumber.get(parent),
      { ...state, marks: new Map(state.marks) },
      cursor,
      time,
    );
    Object.assign(revision, { write, entries });
    revision.parent!.children.push(revision);
    byNumber.set(number, revision);
  }
  Object.assign(undo, { lastNumber, lastWrite, reached, savedLine, size: revisions.length });
  undo.current = byNumber.get(current)!;
  undo.tip = tip === undefined ? undefined : byNumber.get(tip);
}

/** Where 'undodir' puts the undo file of a file: in the first of its directories that exists. */
export function undoFilePath(editor: Editor, name: Bytes): Bytes | undefined {
  const { files } = editor.host;
  const path = files.realPath(fullPath(editor, name)) ?? simplifyPath(editor, fullPath(editor, name));
  const directory = splitPathList(editor.options.undodir)
    .map((item) => expandEnvironment(editor, item))
    .find((item) => isDirectory(editor, item));
  if (directory === '.') return joinPath(editor, headOf(editor, path), `.${tailOf(editor, path)}.un~`);
  return directory && joinPath(editor, directory, path.replace(/[/\\]|(?<=^[A-Za-z]):/g, '%'));
}

/** Without `force` it replaces only an undo file of this format. With nothing to undo it leaves no file. */
export function writeUndoFile(editor: Editor, buffer: TextBuffer, name: Bytes, force = false): void {
  const { files } = editor.host;
  const { undo } = buffer;
  const path = absolutePath(editor, name);
  if (!force && files.status(path) && !files.read(path)?.startsWith(SIGNATURE)) {
    return editor.messages.say(`Will not overwrite, this is not an undo file: ${name}`);
  }
  files.remove(path);
  if (undo.size === 0 && !undo.savedLine) return;
  undo.close();
  // The file holds the buffer's text, so it is made no more readable than that before anything goes into it.
  if (files.write(path, '')) throw vimError('E828', name);
  files.setPermissions(path, (((buffer.path && files.status(buffer.path)?.permissions) || 0o600) & 0o666) | 0o200);
  const body = JSON.stringify(store(buffer));
  if (files.write(path, `${HEADER}${sha256(body)}\n${body}`, { append: true })) throw vimError('E829', name);
}

/** Returns false, and leaves the buffer's tree alone, if the file is for another text. */
export function readUndoFile(editor: Editor, buffer: TextBuffer, name: Bytes): boolean {
  const contents = editor.host.files.read(absolutePath(editor, name));
  if (contents === undefined) throw vimError('E822', name);
  if (!contents.startsWith(HEADER))
    throw vimError(/^(Vim\x9fUnDo|VimwrightUndo )/.test(contents) ? 'E824' : 'E823', name);
  const body = contents.slice(HEADER.length + CHECKSUM_LENGTH + 1);
  if (!contents.startsWith(sha256(body), HEADER.length)) throw vimError('E825', 'checksum', name);
  const stored = JSON.parse(body) as StoredTree;
  if (stored.text !== checksumOf(buffer)) return false;
  restore(buffer.undo, stored);
  return true;
}

/** The file that 'undofile' uses for a buffer. One that Vim has written there is neither read nor replaced. */
function automaticPath(editor: Editor, { options, path }: TextBuffer): { name: Bytes; exists: boolean } | undefined {
  const name = options.undofile && path !== '' && undoFilePath(editor, path);
  if (!name) return undefined;
  const contents = editor.host.files.read(absolutePath(editor, name));
  return contents === undefined || contents.startsWith(HEADER) ? { name, exists: contents !== undefined } : undefined;
}

/** For after a buffer has been written to its file. */
export function keepUndoHistory(editor: Editor, buffer: TextBuffer): void {
  const file = automaticPath(editor, buffer);
  if (file) editor.messages.attempt(() => writeUndoFile(editor, buffer, file.name));
}

/** For after a buffer has been loaded from its file. */
export function recallUndoHistory(editor: Editor, buffer: TextBuffer): void {
  const file = automaticPath(editor, buffer);
  if (file?.exists) editor.messages.attempt(() => readUndoFile(editor, buffer, file.name));
}
