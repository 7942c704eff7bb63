// Paragraphs and sections (:help paragraph).
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';

/** Whether a line starts with one of the two-letter nroff macros in `macros`, where a space also stands for nothing. */
function startsWithMacro(text: Bytes, macros: Bytes): boolean {
  if (text[0] !== '.') return false;
  const name = text.slice(1, 3).padEnd(2);
  for (let index = 0; index < macros.length; index += 2)
    if (macros.slice(index, index + 2).padEnd(2) === name) return true;
  return false;
}

/** Whether a line starts with one of `braces`, a form feed or a macro of 'sections'. */
export function startsSection({ buffer, options }: Editor, line: number, braces: Bytes): boolean {
  const text = buffer.line(line);
  return text !== '' && (text[0] === '\f' || braces.includes(text[0]) || startsWithMacro(text, options.sections));
}

export function startsParagraph(editor: Editor, line: number): boolean {
  const text = editor.buffer.line(line);
  return text === '' || startsSection(editor, line, '') || startsWithMacro(text, editor.options.paragraphs);
}

/**
 * The line of the `count`th boundary after `from`, or before it for a negative count. The edge of the buffer counts as
 * the last one. A boundary is one only after some text, and a closed fold at the start is passed whole.
 */
export function findBoundary(
  window: Window,
  from: number,
  count: number,
  isBoundary: (line: number) => boolean,
): number | undefined {
  const { buffer } = window;
  const step = Math.sign(count);
  let line = from;
  for (let left = Math.abs(count); left > 0; left--) {
    let hasSeenText = buffer.line(line) !== '';
    const fold = window.folds.closedAt(line);
    if (fold) line = step > 0 ? fold.last : fold.first;
    do {
      if (line + step < 1 || line + step > buffer.lineCount) return left > 1 ? undefined : line;
      line += step;
      hasSeenText ||= buffer.line(line) !== '';
    } while (!hasSeenText || !isBoundary(line));
  }
  return line;
}
