// Entries as scripts see them.
import { EntryBinder } from '../../workspace/quickfix/entries';
import type { Editor } from '../../editor/editor';
import { QuickfixEntry, type QuickfixList } from '../../editor/windows/quickfix';
import { vimError } from '../../text/errors';
import { asBoolean, asInteger, asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { Dict, NullDict, type Value } from '../../values/value';

export const itemOf = ({ buffers }: Editor, entry: QuickfixEntry): DataRecord => ({
  lnum: entry.line,
  bufnr: buffers.get(entry.buffer) ? entry.buffer : 0,
  end_lnum: entry.endLine,
  pattern: entry.pattern,
  valid: entry.isValid,
  vcol: entry.isVirtual,
  nr: entry.number,
  module: entry.module,
  type: entry.type,
  end_col: entry.endCol,
  col: entry.col,
  text: entry.text,
  user_data: entry.userData,
});

/** An item that is no Dict is passed over. A buffer that doesn't exist gives E92, after all the rest are added. */
export function addItems(editor: Editor, list: QuickfixList, items: readonly Value[]): void {
  const binder = new EntryBinder(editor);
  let missing = 0;
  for (const item of items) {
    if (!(item instanceof Dict) || item instanceof NullDict) continue;
    const { entries } = item;
    const number = (key: string): number => asInteger(entries.get(key) ?? 0);
    const text = (key: string): string => asString(entries.get(key) ?? '');
    const entry = Object.assign(new QuickfixEntry(), {
      module: text('module'),
      line: number('lnum'),
      endLine: number('end_lnum'),
      col: number('col'),
      endCol: number('end_col'),
      isVirtual: number('vcol') !== 0,
      number: number('nr'),
      pattern: text('pattern'),
      text: text('text'),
      type: text('type').slice(0, 1),
      userData: entries.get('user_data'),
    });
    const buffer = editor.buffers.get(number('bufnr'));
    if (buffer) binder.toBuffer(entry, buffer);
    else if (text('filename') !== '') binder.toFile(entry, text('filename'));
    if (!buffer) missing ||= number('bufnr');
    const valid = entries.get('valid');
    entry.isValid =
      valid === undefined ? entry.buffer !== 0 && (entry.line !== 0 || entry.pattern !== '') : asBoolean(valid);
    list.add(entry);
    // Unlike output that is parsed, such a list starts at its first entry even if that is not valid.
    list.index ||= 1;
  }
  if (missing !== 0) editor.messages.report(vimError('E92', missing));
}

/** Makes current the entry that is nearest to where another was: by file, then line, then column. The first wins a tie. */
export function selectNearest(list: QuickfixList, { buffer, line, col }: QuickfixEntry): void {
  const distance = (wanted: number, actual: number): number =>
    wanted === 0 ? 0 : actual === 0 ? Number.MAX_SAFE_INTEGER : Math.abs(wanted - actual);
  const isNearer = (a: QuickfixEntry, b: QuickfixEntry): boolean =>
    (distance(line, a.line) - distance(line, b.line) || distance(col, a.col) - distance(col, b.col)) < 0;
  const nearest = list.byBuffer.get(buffer)?.reduce((best, entry) => (isNearer(entry, best) ? entry : best));
  if (nearest) list.index = list.entries.indexOf(nearest) + 1;
}
