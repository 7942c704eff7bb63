// Lines and byte offsets in the file as it would be written.
import { lineArgument } from '../../editing/positions';
import type { TextBuffer } from '../../editor/buffer';
import { builtin } from '../../script/builtin';
import { any, number } from '../../script/parameters';

const lineBreakSize = ({ options }: TextBuffer): number => (options.fileformat === 'dos' ? 2 : 1);

export const line2byte = builtin({
  name: 'line2byte',
  summary: 'The number, from 1, of the first byte of line {lnum}, which may be one past the last; -1 for another.',
  params: [any('lnum')],
  returns: 'number',
  failure: -1,
  run(editor, given) {
    const { buffer } = editor;
    const { lineCount, options } = buffer;
    const line = lineArgument(editor, given);
    if (line < 1 || line > lineCount + 1 || (buffer.isEmpty && buffer.undo.lastNumber === 0)) return -1;
    const lacksLastBreak = line > lineCount && !options.endofline && (options.binary || !options.fixendofline);
    let offset = 1 + (line - (lacksLastBreak ? 2 : 1)) * lineBreakSize(buffer);
    for (let above = 1; above < line; above++) offset += buffer.line(above).length;
    return offset;
  },
});

export const byte2line = builtin({
  name: 'byte2line',
  summary: 'The line that holds byte number {byte}, counted from 1; -1 if there is none.',
  params: [number('byte')],
  returns: 'number',
  failure: -1,
  run({ buffer }, byte) {
    let left = byte;
    for (let line = 1; line <= buffer.lineCount && left > 0; line++) {
      left -= buffer.line(line).length + lineBreakSize(buffer);
      if (left <= 0) return line;
    }
    return -1;
  },
});
