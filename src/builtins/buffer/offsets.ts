// Lines and byte offsets in the file as it would be written.
import { lineArgument } from '../../display/view/positions';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { builtin } from '../../script/builtin';
import { any, number } from '../../script/parameters';

const lineBreakSize = ({ options }: TextBuffer): number => (options.fileformat === 'dos' ? 2 : 1);

/** As in Vim, a buffer that has been emptied still counts its one line. */
const hasNoBytes = ({ isEmpty, undo }: TextBuffer): boolean => isEmpty && undo.lastNumber === 0;

const offsetOf = (buffer: TextBuffer, line: number): number =>
  1 + buffer.tree.bytesBefore(line) + (line - 1) * lineBreakSize(buffer);

export const line2byte = builtin({
  name: 'line2byte',
  summary: 'The number, from 1, of the first byte of line {lnum}, which may be one past the last; -1 for another.',
  params: [any('lnum', 'string|number')],
  returns: 'number',
  failure: -1,
  run(editor, given) {
    const { buffer } = editor;
    const { lineCount, options } = buffer;
    const line = lineArgument(editor, given);
    if (line < 1 || line > lineCount + 1 || hasNoBytes(buffer)) return -1;
    const lacksLastBreak = line > lineCount && !options.endofline && (options.binary || !options.fixendofline);
    return offsetOf(buffer, line) - (lacksLastBreak ? lineBreakSize(buffer) : 0);
  },
});

export const byte2line = builtin({
  name: 'byte2line',
  summary: 'The line that holds byte number {byte}, counted from 1; -1 if there is none.',
  params: [number('byte')],
  returns: 'number',
  failure: -1,
  run({ buffer }, byte) {
    let [first, after] = [1, buffer.lineCount + 1];
    if (byte < 1 || byte >= offsetOf(buffer, after) || hasNoBytes(buffer)) return -1;
    while (after - first > 1) {
      const middle = (first + after) >>> 1;
      if (offsetOf(buffer, middle) <= byte) first = middle;
      else after = middle;
    }
    return first;
  },
});
