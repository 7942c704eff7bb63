// Replacing text with a register, which keeps what it holds.
import { moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { bytesCovered } from '../../editing/operators/case';
import { linesOf, markChange, type Region } from '../../navigation/cursor/region';
import { defaultRegister, requireRegister } from '../../editing/registers/registers';
import type { Typed } from '../../modes/normal/grammar/command';
import { vimError } from '../../text/errors';
import { countLines } from '../../text/position';
import { previousCharStart } from '../../text/utf8';
import type { Plugin } from '../definition/plugin';
import { operatorKeys } from './commands';
import { positionAfter, replaceSpan, spanOf } from './span';

function replace({ editor, register: given }: Typed, region: Region): void {
  const { buffer } = editor;
  const name = given ?? defaultRegister(editor);
  const lines = requireRegister(editor, name)?.lines;
  if (!lines?.length) throw vimError('E353', name);
  const range = linesOf(region);
  if (region.kind === 'line') {
    buffer.replaceLines(range.first, countLines(range), lines);
    markChange(editor, { line: range.first, col: 0 }, { line: range.first + lines.length - 1, col: 0 });
    moveToFirstNonBlank(editor.window, range.first);
  } else if (region.kind === 'block') {
    // The register's lines are used in turn, over again if they are fewer.
    for (let line = range.first; line <= range.last; line++) {
      const { start, end } = bytesCovered(editor.window, region, line);
      if (start < end) buffer.replaceText(line, start, end, lines[(line - range.first) % lines.length]);
    }
  } else {
    const text = lines.join('\n');
    replaceSpan(buffer, spanOf(buffer, region), text);
    const { line, col } = positionAfter(region.start, text);
    editor.window.moveTo({ line, col: previousCharStart(buffer.line(line), col) });
    markChange(editor, region.start, editor.window.cursor);
  }
}

export const replaceWithRegister: Plugin = (context) => {
  if (!context.settings.replaceWithRegister) return undefined;
  const keys = operatorKeys(context, 'replaceWithRegister', replace);
  return {
    mappings: [
      { modes: 'nx', keys: 'gr', summary: 'Replace the text of a motion, or the area, with a register.', does: keys },
      { modes: 'n', keys: 'grr', summary: 'Replace [count] lines with a register.', does: `${keys}_` },
    ],
  };
};
