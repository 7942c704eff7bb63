// `:append`, `:insert` and `:change`, whose text follows them up to a line with only a dot.
import { moveToLine } from '../../navigation/cursor/cursor';
import { indentOf, indentText, indentWidth } from '../../editing/indent/indent';
import type { Editor } from '../../editor/editor';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';
import { trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { markLines } from './edit';

/** The command's lines. Text after a `|` or a line feed is all of them. Typed lines start from the indent that is offered. */
function readText(editor: Editor, { argument, bang, nextLine }: Invocation, firstIndent: number): Bytes[] {
  const { buffer, mode } = editor;
  if (/^[|\n]/.test(argument)) {
    const given = argument.slice(1).split('\n');
    return given.includes('.') ? given.slice(0, given.indexOf('.')) : given;
  }
  const indents = buffer.options.autoindent !== bang;
  const lines: Bytes[] = [];
  for (let indent = firstIndent, text; (text = nextLine?.(indents ? indent : 0)) !== undefined;) {
    indent = indentWidth(text, buffer.tabStops);
    lines.push(indents && mode.ex ? indentText(buffer, indent) + trimBlanksStart(text) : text);
  }
  return lines;
}

function addText(editor: Editor, lines: readonly Bytes[], after: number): void {
  const { buffer } = editor;
  const line = buffer.isEmpty ? 0 : after;
  if (lines.length > 0) buffer.replaceLines(line + 1, buffer.isEmpty ? 1 : 0, lines);
  const first = Math.min(after + 1, buffer.lineCount);
  markLines(editor, {
    first: lines.length > 0 ? line + 1 : first,
    last: lines.length > 0 ? line + lines.length : first,
  });
  moveToLine(editor, line + lines.length);
}

const TEXT = { bang: true, argument: { ends: 'line' }, takesLines: true, modifies: true } as const;
const ANY_LINE = { unit: 'lines', default: 'current', allowZero: true } as const;

export const textCommands: readonly ExCommand[] = [
  exCommand({
    names: ['a[ppend]'],
    summary: 'Add the lines that follow below [line].',
    range: ANY_LINE,
    ...TEXT,
    run(editor, invocation) {
      const { last } = invocation.range;
      addText(editor, readText(editor, invocation, indentOf(editor.buffer, last)), last);
    },
  }),
  exCommand({
    names: ['i[nsert]'],
    summary: 'Add the lines that follow above [line].',
    range: ANY_LINE,
    ...TEXT,
    run(editor, invocation) {
      const { last } = invocation.range;
      addText(editor, readText(editor, invocation, indentOf(editor.buffer, last)), Math.max(last - 1, 0));
    },
  }),
  exCommand({
    names: ['c[hange]'],
    summary: 'Replace the lines in [range] with those that follow.',
    range: { unit: 'lines', default: 'current' },
    count: true,
    ...TEXT,
    run(editor, invocation) {
      const { buffer } = editor;
      const { range } = invocation;
      const lines = readText(editor, invocation, indentOf(buffer, range.first));
      buffer.saveForUndo(range);
      if (!buffer.isEmpty) buffer.deleteLines(range);
      addText(editor, lines, range.first - 1);
    },
  }),
];
