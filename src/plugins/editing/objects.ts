// The text objects for a level of indent, an argument and the whole file.
import { indentOf } from '../../editing/indent/indent';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { isBlankLine } from '../../text/ascii';
import type { LineRange } from '../../text/position';
import type { Plugin, PluginContext, PluginMapping } from '../definition/plugin';
import { argumentAt, type ListSyntax } from './argument';
import { objectKeys } from './commands';
import type { Span } from './span';

/** The nearest line with text from `line` on, in one direction. */
function filledLine(buffer: TextBuffer, line: number, step: 1 | -1): number | undefined {
  for (let at = line; at >= 1 && at <= buffer.lineCount; at += step) if (!isBlankLine(buffer.line(at))) return at;
  return undefined;
}

/** The lines around one that are indented at least as far. With no indent at all, a blank line ends them. */
function levelAround(buffer: TextBuffer, line: number): LineRange {
  const indent = indentOf(buffer, line);
  const reach = (step: 1 | -1): number => {
    for (let at = line; ;) {
      const next = filledLine(buffer, at + step, step);
      if (next === undefined || indentOf(buffer, next) < indent) return at;
      if (next !== at + step && indentOf(buffer, Math.max(at, next)) === 0) return at;
      at = next;
    }
  };
  return { first: reach(-1), last: reach(1) };
}

function indentLevel(
  buffer: TextBuffer,
  from: number,
  count: number,
  takes: { above?: boolean; below?: boolean },
): LineRange | undefined {
  let line = filledLine(buffer, from, 1) ?? filledLine(buffer, from, -1);
  if (line === undefined) return undefined;
  for (let left = count - 1; left > 0 && indentOf(buffer, line) > 0; left--) {
    const outer: number | undefined = filledLine(buffer, levelAround(buffer, line).first - 1, -1);
    if (outer === undefined) break;
    line = outer;
  }
  const { first, last } = levelAround(buffer, line);
  if (indentOf(buffer, line) === 0) return { first, last };
  return {
    first: (takes.above && filledLine(buffer, first - 1, -1)) || first,
    last: (takes.below && filledLine(buffer, last + 1, 1)) || last,
  };
}

const listSyntax = ({ settings }: PluginContext): ListSyntax => ({
  separators: settings.argumentObjectSeparators,
  openers: settings.argumentObjectOpeningDelimiters,
  closers: settings.argumentObjectClosingDelimiters,
});

export const textObjects: Plugin = (context) => {
  if (!context.settings.textObjects) return undefined;
  const { editor } = context;
  const object = (
    keys: string,
    summary: string,
    find: (count: number) => Span | LineRange | undefined,
  ): PluginMapping => ({
    modes: 'xo',
    keys,
    summary,
    does: objectKeys(context, `object_${keys}`, find),
  });
  const level = (takes: { above?: boolean; below?: boolean }) => (count: number) =>
    indentLevel(editor.buffer, editor.window.cursor.line, count, takes);
  const argument = (around: boolean) => (count: number) => argumentAt(editor, listSyntax(context), around, count);
  return {
    mappings: [
      object('ii', 'The lines at this level of indent.', level({})),
      object('ai', 'The lines at this level of indent, and the line above.', level({ above: true })),
      object(
        'aI',
        'The lines at this level of indent, and the lines above and below.',
        level({ above: true, below: true }),
      ),
      object('ia', 'An argument.', argument(false)),
      object('aa', 'An argument with its separator.', argument(true)),
      object('ie', 'The whole file but for blank lines at its ends.', () => {
        const first = filledLine(editor.buffer, 1, 1);
        return first === undefined
          ? undefined
          : { first, last: filledLine(editor.buffer, editor.buffer.lineCount, -1)! };
      }),
      object('ae', 'The whole file.', () => ({ first: 1, last: editor.buffer.lineCount })),
    ],
  };
};
