// `ap` and `ip`. Here a line of blanks is a boundary too. `ip` counts runs of lines, and `ap` pairs of them.
import { startsParagraph } from '../../../navigation/motions/paragraphs';
import type { Editor } from '../../../editor/editor';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import { isBlankLine } from '../../../text/ascii';
import { FAILED, type Moved, MOVED } from '../grammar/command';

const isBlank = (buffer: TextBuffer, line: number): boolean => isBlankLine(buffer.line(line));
const exists = (buffer: TextBuffer, line: number): boolean => line >= 1 && line <= buffer.lineCount;

/** The far end of the paragraph, or the run of blank lines, that a line is in. */
function runEnd(editor: Editor, from: number, step: number): number {
  const blank = isBlank(editor.buffer, from);
  let line = from;
  while (exists(editor.buffer, line + step) && isBlank(editor.buffer, line + step) === blank) {
    if (!blank && startsParagraph(editor, step > 0 ? line + 1 : line)) break;
    line += step;
  }
  return line;
}

function extend(editor: Editor, from: number, count: number, around: boolean): Moved | typeof FAILED {
  const step = from < editor.mode.visual!.anchor.line ? -1 : 1;
  let line = from;
  let left = count;
  for (; left > 0 && exists(editor.buffer, line + step); left--) {
    line = runEnd(editor, line + step, step);
    const isFollowed =
      exists(editor.buffer, line + step) && isBlank(editor.buffer, line + step) !== isBlank(editor.buffer, line);
    if (around && isFollowed) line = runEnd(editor, line + step, step);
  }
  editor.window.cursor = { line, col: 0 };
  return left > 0 ? FAILED : MOVED;
}

/** The last line of `count` objects from `first`, if there are that many. */
function lastLine(editor: Editor, first: number, count: number, around: boolean): number | undefined {
  const startsBlank = isBlank(editor.buffer, first);
  let last = startsBlank ? runEnd(editor, first, 1) : first - 1;
  for (let left = count - Number(startsBlank && !around); left > 0; left--) {
    if (!exists(editor.buffer, last + 1)) return undefined;
    last = runEnd(editor, last + 1, 1);
    const takesBlanks = around && !(startsBlank && left === 1);
    if (takesBlanks && exists(editor.buffer, last + 1) && isBlank(editor.buffer, last + 1))
      last = runEnd(editor, last + 1, 1);
  }
  return last;
}

export function selectParagraphs(editor: Editor, count: number, around: boolean): Moved | typeof FAILED {
  const { window } = editor;
  const { visual } = editor.mode;
  const { line } = window.cursor;
  if (visual && visual.anchor.line !== line) return extend(editor, line, count, around);
  let first = runEnd(editor, line, -1);
  const last = lastLine(editor, first, count, around);
  if (last === undefined) return FAILED;
  const lacksBlanks = around && !isBlank(editor.buffer, first) && !isBlank(editor.buffer, last);
  if (lacksBlanks && first > 1 && isBlank(editor.buffer, first - 1)) first = runEnd(editor, first - 1, -1);
  // An object of one line would leave a repeated `ip` stuck, so it extends the area instead.
  if (visual?.kind === 'line' && first === line) return extend(editor, line, count, around);
  window.cursor = { line: last, col: 0 };
  if (!visual) return { from: { line: first, col: 0 }, span: 'linewise' };
  if (visual.anchor.line !== first) visual.anchor = { line: first, col: 0 };
  visual.kind = 'line';
  return MOVED;
}
