// Entries and lists as text: in the window, in `:clist`, and in messages.
import type { Editor } from '../../editor/editor';
import { HELP_TYPE, type QuickfixEntry, type QuickfixStack } from '../../editor/windows/quickfix';
import { asciiLower, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { shortPath, tailOf } from '../../files/paths';

const TYPE_NAMES: Readonly<Record<Bytes, Bytes | undefined>> = { e: 'error', w: 'warning', i: 'info', n: 'note' };

/** ` error  12`, or nothing. */
export function typeText({ type, number }: QuickfixEntry): Bytes {
  const name = type === HELP_TYPE ? '' : type === '' && number > 0 ? 'error' : (TYPE_NAMES[asciiLower(type)] ?? type);
  return (name && ` ${name}`) + (number > 0 ? ` ${String(number).padStart(3)}` : '');
}

const span = (first: number, last: number): Bytes => (last > 0 && last !== first ? `${first}-${last}` : String(first));

/** `10-12 col 3`. */
export const rangeText = ({ line, endLine, col, endCol }: QuickfixEntry): Bytes =>
  span(line, endLine) + (col > 0 ? ` col ${span(col, endCol)}` : '');

/** A message on one line. */
export const flattened = (text: Bytes): Bytes => (text.includes('\n') ? text.replace(/\n[ \t\n]*/g, ' ') : text);

export function nameText(editor: Editor, entry: QuickfixEntry): Bytes {
  const name = editor.buffers.get(entry.buffer)?.name ?? '';
  if (entry.module !== '' || name === '') return entry.module;
  return entry.type === HELP_TYPE ? tailOf(editor, name) : (entry.fileName ?? shortPath(editor, name));
}

/** The line for an entry in the quickfix window. A message with no place keeps its indent. */
export function windowLine(editor: Editor, entry: QuickfixEntry): Bytes {
  const place = entry.line > 0 ? rangeText(entry) + typeText(entry) : flattened(entry.pattern);
  const head = `${nameText(editor, entry)}|${place}| `;
  return head + flattened(head === '|| ' ? entry.text : trimBlanksStart(entry.text));
}

/** `error list 2 of 3; 12 errors` and the title. */
export function listSummary({ lists }: QuickfixStack, position: number, lead: Bytes = ''): Bytes {
  const { entries, title } = lists[position];
  return `${lead}error list ${position + 1} of ${lists.length}; ${entries.length} errors `.padEnd(34) + title;
}
