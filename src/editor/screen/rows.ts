// How a line is laid out in a window's rows. There is no screen grid: everything is worked out from the text.
import { globalsOf } from '../../options/values';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charWidth, columnOf, displayWidth, type TabStops } from '../../text/columns';
import { charLength } from '../../text/utf8';
import type { Window } from '../windows/window';

const NOT_PLAIN = /[^ -~]/;
const SIGN_COLUMN_WIDTH = 2;

/** The tab stops as the window shows them: 'list' with no "tab" in 'listchars' shows `^I`. */
const shownTabStops = ({ options, buffer }: Window): TabStops =>
  options.list && !options.listchars.includes('tab:') ? 0 : buffer.tabStops;

function numberWidth({ options, buffer, height }: Window): number {
  if (!options.number && !options.relativenumber) return 0;
  return Math.max(String(options.number ? buffer.lineCount : height).length + 1, options.numberwidth);
}

/** The cells left of the text: the columns for folds, signs and numbers. */
export function gutterWidth(window: Window): number {
  const { signcolumn, foldcolumn } = window.options;
  const numbers = numberWidth(window);
  const signsFitElsewhere = signcolumn === 'no' || (signcolumn === 'number' && numbers > 0);
  const hasSigns = signcolumn === 'yes' || (!signsFitElsewhere && window.buffer.signs.count > 0);
  return numbers + foldcolumn + (hasSigns ? SIGN_COLUMN_WIDTH : 0) + (window.kind === 'command' ? 1 : 0);
}

/** Only a host that wraps can tell how wide it is. */
const wrappingHost = ({ options, view }: Window) => (options.wrap ? view.host : undefined);

export const textWidth = (window: Window): number =>
  wrappingHost(window)?.textWidth ?? Math.max(window.width - gutterWidth(window), 1);

/** The width that scripts are told. The layout goes by `window.width`, which divides 'columns'. */
export const shownWidth = (window: Window): number =>
  wrappingHost(window) ? textWidth(window) + gutterWidth(window) : window.width;

/** The cells before the text of a continuation row: 'breakindent' and 'showbreak'. */
export function continuationIndent(window: Window, text: Bytes): number {
  if (window.view.host) return window.view.host.continuationIndent(text);
  const { showbreak, breakindent, breakindentopt } = window.options;
  const width = textWidth(window);
  // With "n" in 'cpoptions' the text goes on below the line number.
  const outdent = globalsOf(window.options).cpoptions.includes('n') ? numberWidth(window) : 0;
  const mark = (showbreak === 'NONE' ? 0 : displayWidth(showbreak)) - outdent;
  if (!breakindent) return Math.min(mark, width - 1);
  const field = (name: string): number | undefined => {
    const found = new RegExp(`${name}:(-?\\d+)`).exec(breakindentopt);
    return found ? Number(found[1]) : undefined;
  };
  const base = field('column') ?? columnOf(text, skipBlanks(text), shownTabStops(window)) + (field('shift') ?? 0);
  const indent = Math.min(base - (breakindentopt.includes('sbr') ? mark : 0), width - (field('min') ?? 20));
  return Math.min(Math.max(indent, 0) + mark, width - 1);
}

function breakRows(window: Window, text: Bytes, width: number, laterWidth: number): number[] {
  const tabs = shownTabStops(window);
  const breaks = window.options.linebreak ? globalsOf(window.options).breakat : '';
  const starts = [0];
  const firstWord = skipBlanks(text);
  let limit = width;
  let wordStart = 0;
  let column = 0;
  for (let col = 0; col < text.length; col += charLength(text, col)) {
    const cells = charWidth(text, col, column, tabs);
    if (col > firstWord && breaks.includes(text[col - 1]) && !breaks.includes(text[col])) wordStart = column;
    while (column + cells > limit) {
      const rowStart = starts[starts.length - 1];
      // A tab may be split over two rows, but a word or a wide char moves down whole.
      const start =
        wordStart > rowStart
          ? wordStart
          : cells === 2 && text.charCodeAt(col) > 0xc2 && column > rowStart
            ? column
            : limit;
      starts.push(start);
      limit = start + laterWidth;
    }
    column += cells;
  }
  return starts;
}

/** The virtual column with which each of a line's rows starts. */
export function rowStarts(window: Window, line: number): number[] {
  const { options } = window;
  const text = window.buffer.line(line);
  if (!options.wrap) return [0];
  if (window.view.host) return window.view.host.rowStarts(line);
  const width = textWidth(window);
  const isPlain = !NOT_PLAIN.test(text);
  if (isPlain && text.length <= width) return [0];
  const laterWidth = width - continuationIndent(window, text);
  if (!isPlain || options.linebreak) return breakRows(window, text, width, laterWidth);
  const starts = [0];
  for (let start = width; start < text.length; start += laterWidth) starts.push(start);
  return starts;
}

/** Folds aside. */
export function rowCount(window: Window, line: number): number {
  return rowStarts(window, line).length;
}

/** The index of the row that holds a virtual column. */
export function rowOf(starts: readonly number[], column: number): number {
  return Math.max(
    starts.findLastIndex((start) => start <= column),
    0,
  );
}
