// What the status bar has no room for, in a box at the foot of the current editor: long output, a page at a time, a long
// command line, and its completions with 'wildoptions' pum.
import type { Box, ShownCommandLine, ShownStatus, Vim, WindowView } from '../../../face';
import { type Bytes, toBytes, type Unicode } from '../../../text/bytes';
import { displayWidth } from '../../../text/columns';
import { clamp } from '../../../text/position';
import type { Pane } from '../pane';

export const CARET = '\u258f';
/** VS Code cuts a status bar item off at 40% of the window's width. */
export const ITEM_WIDTH = 70;

const LEAST_HEIGHT = 5;
const LEAST_WIDTH = 30;
/** The rows at the top that sticky scroll may cover. */
const STICKY_ROWS = 5;
const LIST_HEIGHT = 10;
const TAB_SIZE = 8;
const MORE = '-- More --  Space d j: down, b u k: up, q: close';
const END = '-- End --  b u k: up, Enter q: close';

export function fitsInBar({ said: { lines } }: ShownStatus): boolean {
  const { length } = lines.join(' \u00b7 ');
  return (lines.length <= 2 && length <= ITEM_WIDTH) || (lines.length === 1 && length <= 2 * ITEM_WIDTH);
}

export function hasRoomForFooter({ editor }: Pane, view: WindowView): boolean {
  // A guest editor or a notebook's cell may be only a row or two high.
  if (!editor || editor.isGuest || editor.document.path.startsWith('vscode-notebook-cell:')) return false;
  // The box scrolls sideways with the text, and how far that is can't be told.
  return view.height >= LEAST_HEIGHT && (view.look.wrap || view.cursor.col < view.width);
}

const widthOf = (view: WindowView): number => Math.max(view.width, LEAST_WIDTH);
const pageSizeOf = ({ height }: WindowView): number => Math.max(height - 1 - STICKY_ROWS, height >> 1);

function wrap(line: Unicode, width: number): Unicode[] {
  if (line.length <= width && !/[^ -~]/.test(line)) return [line];
  const rows = [''];
  let used = 0;
  for (const char of line) {
    const text = char === '\t' ? ' '.repeat(TAB_SIZE - (used % TAB_SIZE)) : char;
    const cells = displayWidth(toBytes(text));
    if (used + cells > width) [rows[rows.length], used] = ['', 0];
    rows[rows.length - 1] += text;
    used += cells;
  }
  return rows;
}

const outputRows = (status: ShownStatus, view: WindowView): Unicode[] =>
  fitsInBar(status) ? [] : status.said.lines.flatMap((line) => wrap(line, widthOf(view)));

function listOf({ completion }: ShownCommandLine, most: number): Pick<Box, 'rows' | 'selected'> {
  if (!completion?.isList) return { rows: [] };
  const { matches, selected } = completion;
  const first = clamp(selected - (most >> 1), 0, Math.max(matches.length - most, 0));
  return { rows: matches.slice(first, first + most), selected: selected < 0 ? undefined : selected - first };
}

/** The rows of a command line that is too long for the bar, or has a list above it: at most `most`, around the caret. */
function lineRows({ before, pending, after, completion }: ShownCommandLine, width: number, most: number): Unicode[] {
  const line = before + pending + CARET + after;
  if (line.length <= ITEM_WIDTH && !completion?.isList) return [];
  const rows = wrap(line, width);
  const first = clamp(wrap(before, width).length - (most >> 1), 0, Math.max(rows.length - most, 0));
  return rows.slice(first, first + most);
}

const showsEnd = (vim: Vim): boolean => vim.input.waitingFor !== 'command' || !vim.view.pagesOutput;

export const isPaged = (vim: Vim, status: ShownStatus, view: WindowView): boolean =>
  !showsEnd(vim) && outputRows(status, view).length > pageSizeOf(view);

/** Returns whether a key was the pager's. */
export function pageFooter(vim: Vim, view: WindowView, status: ShownStatus, key: Bytes): boolean {
  const staysAtEnd = showsEnd(vim);
  const outcome = vim.view.pager.press(key, outputRows(status, view).length, pageSizeOf(view), staysAtEnd);
  if (outcome === 'closed') vim.messages.clear();
  return outcome !== 'passed';
}

/** `shownRows` is how many rows have text. The box is placed from the last of them. */
export function footerOf(vim: Vim, view: WindowView, status: ShownStatus, shownRows: number): Box | undefined {
  const { commandLine } = status;
  const [width, size] = [widthOf(view), pageSizeOf(view)];
  const staysAtEnd = showsEnd(vim);
  const typed = commandLine ? lineRows(commandLine, width, size) : [];
  let { rows, selected } = commandLine ? listOf(commandLine, Math.min(LIST_HEIGHT, size)) : { rows: [] };
  if (rows.length === 0) {
    const output = outputRows(status, view);
    const top = vim.view.pager.topOf(output.length, size, staysAtEnd);
    rows = output.slice(top, top + size);
    if (output.length > size && !staysAtEnd)
      [rows, selected] = [[...rows, top + size < output.length ? MORE : END], size];
  }
  const all = [...rows, ...typed];
  if (all.length === 0) return undefined;
  // Under a short text, where the editor may end is not known, so the box keeps close to the text.
  const row = Math.min(view.height - all.length, shownRows) - (shownRows - 1);
  return {
    rows: all.map((text) => text.padEnd(text.length + Math.max(width - displayWidth(toBytes(text)), 0))),
    selected,
    row,
    column: 0,
  };
}
