import { firstNonBlank } from '../../navigation/cursor/cursor';
import { withTilde } from '../../files/paths';
import {
  deleteFileMark,
  FILE_MARKS,
  getMark,
  isFileMark,
  LOCAL_MARKS,
  type Place,
  setMark,
} from '../../navigation/marks/marks';
import type { Editor } from '../../editor/editor';
import { passesFilter } from '../../editor/scripting/modifiers';
import { exCommand } from '../../script/ex-command';
import { trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charAtColumn } from '../../text/columns';
import { vimError } from '../../text/errors';
import { isBefore, type Position } from '../../text/position';
import { printable } from '../../text/printable';

/** The marks besides letters and digits that a buffer keeps. */
const SIGN_MARKS = '"[]^.<>';

export const mark = exCommand({
  names: ['ma[rk]', 'k'],
  summary: 'Set a mark at the last line of [range].',
  range: { unit: 'lines', default: 'current' },
  argument: { required: true },
  allowedInSandbox: true,
  run(editor, { range, argument }) {
    if (argument.length > 1) throw vimError('E488b', argument);
    const position = { line: range.last, col: firstNonBlank(editor.buffer.line(range.last)) };
    if (!setMark(editor, argument, position)) throw vimError('E191');
  },
});

const right = (number: number, width: number): Bytes => String(number).padStart(width);

/** As much of a line as fits on the screen after `taken` cells. */
function excerpt({ buffer, options }: Editor, { line }: Position, taken: number): Bytes {
  if (line > buffer.lineCount) return '-invalid-';
  const text = trimBlanksStart(buffer.line(line));
  return printable(text.slice(0, charAtColumn(text, options.columns - taken - 1, 0).col));
}

/** Unlike `'<` and `'>` themselves, the list has the columns of a linewise area. */
function listedMark(editor: Editor, name: Bytes): Place | undefined {
  const { buffer } = editor;
  if (name !== '<' && name !== '>') return getMark(editor, name);
  const anchor = buffer.marks.get('<');
  const cursor = buffer.marks.get('>');
  const isInOrder = anchor !== undefined && (!cursor || isBefore(anchor, cursor));
  const position = isInOrder === (name === '<') ? anchor : cursor;
  return position && { buffer, position };
}

export const marks = exCommand({
  names: ['marks'],
  summary: 'List the marks that are set, or those named in {arg}.',
  argument: {},
  run(editor, { argument }) {
    const { messages } = editor;
    let listed = 0;
    for (const name of `'${LOCAL_MARKS}${FILE_MARKS}${SIGN_MARKS}`) {
      const place = (argument === '' || argument.includes(name)) && listedMark(editor, name);
      if (!place) continue;
      const { buffer, position } = place;
      const isHere = buffer === editor.buffer;
      const text = isHere ? excerpt(editor, position, 15) : withTilde(editor, buffer.name);
      if (!passesFilter(editor, text)) continue;
      if (listed++ === 0) messages.line('mark line  col file/text', 'Title');
      messages.line(` ${name} ${right(position.line, 6)} ${right(position.col, 4)} `);
      messages.write(text, isHere ? 'Directory' : undefined);
    }
    if (listed > 0) return;
    if (argument !== '') throw vimError('E283', argument);
    messages.say('No marks set');
  },
});

/** The marks that the start of `text` names, and how many bytes do so. */
function namedMarks(text: Bytes): [names: Bytes, length: number] {
  const [first, dash, last] = text;
  const family = [LOCAL_MARKS, FILE_MARKS.slice(0, 26), FILE_MARKS.slice(26)].find((names) => names.includes(first));
  if (family && dash === '-') {
    if (last >= first && family.includes(last))
      return [family.slice(family.indexOf(first), family.indexOf(last) + 1), 3];
  } else if (family || SIGN_MARKS.includes(first)) return [first, 1];
  throw vimError('E475', text);
}

export const delmarks = exCommand({
  names: ['delm[arks]'],
  summary: "Delete the marks in {marks}, such as `a-d x`, or with ! all of the buffer's own and its change list.",
  bang: true,
  argument: {},
  run(editor, { argument, bang }) {
    const { marks: own } = editor.buffer;
    if (bang !== (argument === '')) throw vimError(bang ? 'E474' : 'E471');
    for (let rest = bang ? 'a-z[]^.' : argument; rest !== '';) {
      const [names, length] = namedMarks(rest);
      for (const name of names) {
        if (isFileMark(name)) deleteFileMark(editor, name);
        else own.set(name, undefined);
      }
      rest = rest.slice(length).replace(/^ +/, '');
    }
    if (!bang) return;
    own.set('"', { line: 1, col: 0 });
    own.changes.clear();
  },
});

export const changes = exCommand({
  names: ['changes'],
  summary: 'List the places where the buffer was changed.',
  run(editor) {
    const { messages, buffer, window } = editor;
    const positions = buffer.marks.changes.positions();
    const current = buffer.marks.changes.indexIn(window);
    messages.line('change line  col text', 'Title');
    positions.forEach((position, index) => {
      const distance = `${index === current ? '>' : ' '} ${right(Math.abs(index - current), 3)}`;
      messages.line(`${distance} ${right(position.line, 5)} ${right(position.col, 4)} `);
      messages.write(excerpt(editor, position, 17), 'Directory');
    });
    if (current === positions.length) messages.line('>');
  },
});
