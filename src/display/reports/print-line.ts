// A buffer line as a message, as `:print`, `:number` and `:list` show it.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { passesFilter } from '../../editor/scripting/modifiers';
import { parseCharFields } from '../../options/definition/formats';
import { skipBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charWidth, type TabStops } from '../../text/columns';
import { printable } from '../../text/printable';
import { charAt } from '../../text/utf8';

type ListChars = ReadonlyMap<Bytes, readonly Bytes[]>;

const NON_BREAKING_SPACES = ['\xc2\xa0', '\xe2\x80\xaf'];

function tabText(width: number, listChars: ListChars | undefined): Bytes {
  const [first, fill, last] = listChars ? (listChars.get('tab') ?? ['^', 'I']) : [' ', ' '];
  if (last === undefined) return first + fill.repeat(width - 1);
  return width === 1 ? last : first + fill.repeat(width - 2) + last;
}

/** `run` counts the spaces just before this one. */
function spaceText(text: Bytes, col: number, run: number, listChars: ListChars): Bytes {
  const cycled = (name: Bytes): Bytes | undefined => {
    const chars = run > 0 || text[col + 1] === ' ' ? listChars.get(name) : undefined;
    return chars?.[run % chars.length];
  };
  const isTrailing = listChars.has('trail') && col >= trimBlanksEnd(text).length;
  const isLeading = col < skipBlanks(text) && skipBlanks(text) < text.length;
  const special = isTrailing
    ? listChars.get('trail')![0]
    : isLeading
      ? (cycled('leadmultispace') ?? listChars.get('lead')?.[0])
      : undefined;
  return special ?? cycled('multispace') ?? listChars.get('space')?.[0] ?? ' ';
}

/** Tabs become spaces and control chars readable; with `listChars`, as 'list' shows them. */
function shownText(text: Bytes, tabStops: TabStops, listChars?: ListChars): Bytes {
  if (!listChars && !text.includes('\t')) return printable(text) || ' ';
  const tabs = listChars && !listChars.has('tab') ? 0 : tabStops;
  let shown = '';
  for (let col = 0, column = 0, spaces = 0; col < text.length;) {
    const char = charAt(text, col);
    const width = charWidth(text, col, column, tabs);
    if (char === '\t') shown += tabText(width, listChars);
    else if (char === ' ' && listChars) shown += spaceText(text, col, spaces, listChars);
    else shown += (NON_BREAKING_SPACES.includes(char) && listChars?.get('nbsp')?.[0]) || printable(char);
    spaces = char === ' ' ? spaces + 1 : 0;
    column += width;
    col += char.length;
  }
  return shown + (listChars?.get('eol')?.[0] ?? '');
}

/** Text as `:print` would show it in the current window, or with `asList` as `:list` would. */
export function printedText(window: Window, text: Bytes, asList = window.options.list): Bytes {
  const { buffer } = window;
  return shownText(text, buffer.tabStops, asList ? parseCharFields(window.options.listchars) : undefined);
}

/** The cells that `:number` puts before a line. */
export const numberMargin = (window: Window): number =>
  Math.max(String(window.buffer.lineCount).length + 1, window.options.numberwidth);

/** `flags` may have `#` and `l`. It obeys `:filter`. */
export function printLine(editor: Editor, line: number, flags = ''): void {
  const { messages, window } = editor;
  const text = editor.buffer.line(line);
  if (!passesFilter(editor, text)) return;
  const shown = printedText(editor.window, text, flags.includes('l') || window.options.list);
  messages.asResult(() => {
    if (!flags.includes('#') && !window.options.number) return messages.line(shown);
    messages.line(`${line} `.padStart(numberMargin(editor.window)), 'LineNr');
    messages.write(shown);
  });
}
