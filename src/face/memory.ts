// The engine's lasting state, out and in.
import { addBuffer } from '../workspace/buffers/create';
import { shortPath } from '../files/paths';
import { getMark, setMark } from '../navigation/marks/marks';
import { withoutAutocommands } from '../editor/autocommands/autocommands';
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import type { Position } from '../text/position';
import { List } from '../values/value';
import type { LineAndCol, Remembered, RememberedFile, RememberedPlace } from './remembered';

/** The clipboard's registers are not among them. */
const REGISTERS = [...'abcdefghijklmnopqrstuvwxyz0123456789-'];
const MARKS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const FILE_MARKS = [...'abcdefghijklmnopqrstuvwxyz"^.<>'];
const HISTORIES = ['cmd', 'search', 'expr', 'input'] as const;
const LARGEST_REGISTER = { lines: 10_000, bytes: 256 * 1024 };

const isFile = ({ path, options }: TextBuffer): boolean =>
  path !== '' && options.buftype === '' && !path.includes('://');

const placesOf = (place: { buffer: TextBuffer; position: Position | undefined } | undefined): RememberedPlace[] =>
  place?.position && isFile(place.buffer)
    ? [{ path: place.buffer.path, line: Math.max(place.position.line, 1), col: place.position.col }]
    : [];

const asPair = ({ line, col }: Position): LineAndCol => [Math.max(line, 1), col];
const fromPair = ([line, col]: LineAndCol): Position => ({ line, col });

/** For a buffer that is shown, the last position is where its cursor is now. */
function captureFile({ window }: Editor, buffer: TextBuffer): RememberedFile {
  const { marks, windows } = buffer;
  const shownAt = (window.buffer === buffer ? window : windows[0])?.cursor;
  const entryOf = (name: string) => {
    const position = (name === '"' && shownAt) || marks.get(name);
    return position ? [[name, asPair(position)]] : [];
  };
  return { marks: Object.fromEntries(FILE_MARKS.flatMap(entryOf)), changes: marks.changes.positions().map(asPair) };
}

function restoreFile({ marks }: TextBuffer, file: RememberedFile): void {
  for (const name of FILE_MARKS) if (file.marks[name] && !marks.get(name)) marks.set(name, fromPair(file.marks[name]));
  marks.changes.restore(file.changes.map(fromPair));
}

function captureState(editor: Editor): Omit<Remembered, 'files'> {
  const { registers, history, window, search } = editor;
  const registerOf = (name: string) => {
    const { lines = [], kind, width } = registers.get(name) ?? {};
    const fits =
      lines.length <= LARGEST_REGISTER.lines &&
      lines.reduce((sum, line) => sum + line.length, 0) <= LARGEST_REGISTER.bytes;
    return lines.length > 0 && fits ? [[name, { lines, kind, width }]] : [];
  };
  return {
    registers: Object.fromEntries(REGISTERS.flatMap(registerOf)),
    marks: Object.fromEntries(MARKS.flatMap((name) => placesOf(getMark(editor, name)).map((place) => [name, place]))),
    jumps: window.jumps.entries.flatMap(placesOf),
    histories: Object.fromEntries(
      HISTORIES.map((name) => [name, history[name].entries.map(({ text, delimiter }) => ({ text, delimiter }))]),
    ),
    last: { register: registers.unnamed ?? '', pattern: search.pattern },
  };
}

function restoreState(editor: Editor, state: Remembered): void {
  const { registers, history, window, search, options } = editor;
  const bufferOf = ({ path }: RememberedPlace) =>
    withoutAutocommands(editor, () => addBuffer(editor, shortPath(editor, path)));
  const positionOf = ({ line, col }: RememberedPlace) => ({ line, col });
  for (const name of REGISTERS) if (!registers.get(name)) registers.set(name, state.registers[name]);
  if (REGISTERS.includes(state.last.register)) registers.unnamed ??= state.last.register;
  for (const name of MARKS.filter((each) => state.marks[each] && !getMark(editor, each))) {
    setMark(editor, name, positionOf(state.marks[name]), bufferOf(state.marks[name]));
  }
  for (const place of state.jumps) window.jumps.add(bufferOf(place), positionOf(place));
  window.jumps.setPreviousContext(editor.buffer, { line: 1, col: 0 });
  for (const name of HISTORIES) {
    for (const { text, delimiter } of state.histories[name] ?? []) history[name].add(text, options.history, delimiter);
  }
  if (state.last.pattern && search.pattern === '') {
    search.pattern = state.last.pattern;
    search.highlightOff = true;
  }
  const paths = [...state.jumps.map(({ path }) => path), ...Object.keys(state.files)];
  editor.variables.set('oldfiles', new List([...new Set(paths.reverse())]));
}

export class Memory {
  private readonly seen = new WeakSet<TextBuffer>();

  constructor(private readonly editor: Editor) {}

  /** How many entries a history may have. */
  get historySize(): number {
    return this.editor.options.history;
  }

  /** Of the files, it has those that have been loaded since `recallFiles`. */
  capture(): Remembered {
    const { editor } = this;
    const buffers = editor.buffers.all().filter((buffer) => this.seen.has(buffer) && isFile(buffer));
    const files = Object.fromEntries(buffers.map((buffer) => [buffer.path, captureFile(editor, buffer)]));
    return { ...captureState(editor), files };
  }

  /** What the vimrc has set already stays. The files' own marks come through `recallFiles`. */
  restore(state: Remembered): void {
    restoreState(this.editor, state);
  }

  /** From now on, a buffer that is loaded for the first time gets what `recall` has for its file. */
  recallFiles(recall: (path: Bytes) => RememberedFile | undefined): void {
    this.editor.buffers.onLoad = (buffer) => {
      const file = this.seen.has(buffer) ? undefined : recall(buffer.path);
      this.seen.add(buffer);
      if (file) restoreFile(buffer, file);
    };
  }
}
