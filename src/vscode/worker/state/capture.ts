// The engine's lasting state, out and in.
import { addBuffer } from '../../../workspace/buffers/create';
import { shortPath } from '../../../files/paths';
import { getMark, setMark } from '../../../navigation/marks/marks';
import { withoutAutocommands } from '../../../editor/autocommands/autocommands';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import type { Editor } from '../../../editor/editor';
import type { Position } from '../../../text/position';
import { List } from '../../../values/value';
import type { State, StoredPlace } from './format';

/** The clipboard's registers are not among them. */
const REGISTERS = [...'abcdefghijklmnopqrstuvwxyz0123456789-'];
const MARKS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];
const HISTORIES = ['cmd', 'search', 'expr', 'input'] as const;
const LARGEST_REGISTER = { lines: 10_000, bytes: 256 * 1024 };

const placesOf = (place: { buffer: TextBuffer; position: Position | undefined } | undefined): StoredPlace[] =>
  place?.position &&
  place.buffer.path !== '' &&
  place.buffer.options.buftype === '' &&
  !place.buffer.path.includes('://')
    ? [{ path: place.buffer.path, line: Math.max(place.position.line, 1), col: place.position.col }]
    : [];

export function captureState(editor: Editor): State {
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

/** What the vimrc has set already stays. */
export function restoreState(editor: Editor, state: State): void {
  const { registers, history, window, search, options } = editor;
  const bufferOf = ({ path }: StoredPlace) =>
    withoutAutocommands(editor, () => addBuffer(editor, shortPath(editor, path)));
  const positionOf = ({ line, col }: StoredPlace) => ({ line, col });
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
  editor.variables.set('oldfiles', new List([...new Set(state.jumps.map(({ path }) => path).reverse())]));
}
