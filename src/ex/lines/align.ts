import { moveToFirstNonBlank } from '../../navigation/cursor/cursor';
import { indentOf, setIndent } from '../../editing/indent/indent';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { type ExCommand, exCommand } from '../../script/ex-command';
import { trimBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { displayWidth, type TabStops } from '../../text/columns';
import { checkInterrupt } from '../../text/interrupt';

const DEFAULT_WIDTH = 80;

/** The indent for a line's text, which has no white space at either end. Undefined leaves the line alone. */
type Alignment = (editor: Editor, text: Bytes, given: number, indent: number) => number | undefined;

function widthFor(window: Window, given: number): number {
  const { options } = window.buffer;
  const width =
    given > 0 ? given : options.textwidth || (options.wrapmargin > 0 ? window.width - options.wrapmargin : 0);
  return width > 0 ? width : DEFAULT_WIDTH;
}

/** A tab inside the text changes its width as it moves, so the indent is found by trying, from the width it has now. */
function rightmostIndent(text: Bytes, width: number, tabs: TabStops, current: number): number {
  const fits = (indent: number): boolean => indent + displayWidth(text, tabs, indent) <= width;
  let indent = Math.max(width - displayWidth(text, tabs, current), 0);
  while (indent > 0 && !fits(indent)) indent--;
  while (indent > 0 && fits(indent + 1)) indent++;
  return indent;
}

const aligning = (name: string, summary: string, align: Alignment): ExCommand =>
  exCommand({
    names: [name],
    summary,
    range: { unit: 'lines', default: 'current' },
    argument: {},
    modifies: true,
    run(editor, { range, argument }) {
      const { buffer } = editor;
      buffer.saveForUndo(range);
      for (let line = range.first; line <= range.last; line++) {
        checkInterrupt(editor.host.interrupt);
        const indent = align(editor, trimBlanks(buffer.line(line)), parseInt(argument) || 0, indentOf(buffer, line));
        if (indent !== undefined) setIndent(editor, line, indent);
      }
      buffer.noteChange({ line: range.first, col: 0 });
      moveToFirstNonBlank(editor.window);
    },
  });

export const alignCommands: readonly ExCommand[] = [
  aligning('le[ft]', 'Give the lines in [range] the indent {n}, or none.', (_editor, _text, given) => given),
  aligning(
    'ri[ght]',
    "Make the lines in [range] end in column {width}, or at 'textwidth'.",
    (editor, text, given, indent) =>
      text === '' ? undefined : rightmostIndent(text, widthFor(editor.window, given), editor.buffer.tabStops, indent),
  ),
  aligning(
    'ce[nter]',
    "Center the lines in [range] within {width} columns, or 'textwidth'.",
    (editor, text, given, indent) =>
      text === ''
        ? undefined
        : Math.trunc((widthFor(editor.window, given) - displayWidth(text, editor.buffer.tabStops, indent)) / 2),
  ),
];
