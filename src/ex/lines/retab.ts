import { moveToColumn, wantedColumn } from '../../navigation/cursor/cursor';
import { tabsAndSpaces } from '../../editing/indent/indent';
import { setOption } from '../../workspace/options/access';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { displayWidth, type TabStops } from '../../text/columns';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';

const WIDEST_TAB = 9999;
/** A line may not grow past this many cells. */
const WIDEST_LINE = 2 ** 24;

function parseStops(text: Bytes): number[] {
  if (text === '' || text === '0') return [];
  const stops = text.split(',');
  if (stops.some((stop) => /^(-\d+|0+)$/.test(stop))) throw vimError('E487');
  if (stops.some((stop) => !/^\d+$/.test(stop) || Number(stop) > WIDEST_TAB)) throw vimError('E475', text);
  return stops.map(Number);
}

/** Rewrites each run of white space that has a tab, or with `takesSpaces` any that gets shorter. */
function retabbed(buffer: TextBuffer, text: Bytes, runs: RegExp, stops: TabStops, takesSpaces: boolean): Bytes {
  const old = buffer.tabStops;
  let column = 0;
  let done = 0;
  return text.replace(runs, (blanks: Bytes, at: number) => {
    const start = column + displayWidth(text.slice(done, at), old, column);
    column = start + displayWidth(blanks, old, start);
    done = at + blanks.length;
    if (column > WIDEST_LINE) throw vimError('E1240');
    const hasTab = blanks.includes('\t');
    if (!hasTab && (!takesSpaces || blanks.length === 1)) return blanks;
    const filled = buffer.options.expandtab ? ' '.repeat(column - start) : tabsAndSpaces(start, column, stops);
    return hasTab || filled.length < blanks.length ? filled : blanks;
  });
}

export const retab = exCommand({
  names: ['ret[ab]'],
  summary: "Rewrite the white space in [range] for a new 'tabstop', and set it; with !, runs of spaces too.",
  range: { unit: 'lines', default: 'all' },
  bang: true,
  argument: {},
  modifies: true,
  run(editor, { range, bang, argument }) {
    const { buffer } = editor;
    const [, indentOnly, given] = /^(-indentonly(?:[ \t]+|$))?(.*)/.exec(argument)!;
    const stops = parseStops(given);
    const runs = indentOnly ? /^[ \t]+/g : /[ \t]+/g;
    const column = wantedColumn(editor);
    let firstChanged: number | undefined;
    for (let line = range.first; line <= range.last; line++) {
      checkInterrupt(editor.host.interrupt);
      const text = buffer.line(line);
      const result = retabbed(buffer, text, runs, stops.length > 0 ? stops : buffer.tabStops, bang);
      // A line with white space that is written anew counts as changed even if it comes out the same.
      const rewritten = bang && buffer.options.expandtab ? /\t| {2}/ : /\t/;
      if (result === text && !text.match(runs)?.some((run) => rewritten.test(run))) continue;
      buffer.setLine(line, result);
      firstChanged ??= line;
    }
    if (firstChanged) buffer.noteChange({ line: firstChanged, col: 0 });
    if (stops.length > 1 || (stops.length > 0 && typeof buffer.tabStops !== 'number'))
      setOption(editor, 'vartabstop', given, 'local');
    else if (stops.length > 0) buffer.options.tabstop = stops[0];
    moveToColumn(editor, column);
    buffer.undo.forgetLine();
  },
});
