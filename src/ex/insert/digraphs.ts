import { defineDigraph } from '../../editing/input/digraphs';
import type { Digraph } from '../../editor/modes/digraphs';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { printable } from '../../text/printable';
import { encodeCodePoint } from '../../text/utf8';
import { isComposing } from '../../text/width';

const ENTRY_WIDTH = 13;

function describe({ mnemonic, code }: Digraph): Bytes {
  const shown = (isComposing(code) ? ' ' : '') + printable(encodeCodePoint(code));
  return `${mnemonic} ${shown}${displayWidth(shown) === 1 ? ' ' : ''} ${String(code).padStart(3)}`;
}

/** Fills rows with entries, each at a multiple of the entry width. */
function listRows({ messages, options }: Editor, entries: readonly Digraph[]): void {
  let row = '';
  for (const entry of entries) {
    // Output that is only captured is measured in bytes.
    const width = messages.silence > 0 ? row.length : displayWidth(row);
    if (width > options.columns - ENTRY_WIDTH) {
      messages.line(row);
      row = '';
    } else row += ' '.repeat((ENTRY_WIDTH - (width % ENTRY_WIDTH)) % ENTRY_WIDTH);
    row += describe(entry);
  }
  if (row !== '') messages.line(row);
}

function list(editor: Editor, hasTitles: boolean): void {
  const { digraphs, messages } = editor;
  const builtIn = (entries: readonly Digraph[]): Digraph[] =>
    entries.filter(({ mnemonic }) => !digraphs.custom.has(mnemonic));
  if (!hasTitles) return listRows(editor, [...builtIn(digraphs.builtIn), ...digraphs.defined]);
  const sections = digraphs.sections.map(({ title, digraphs: entries }) => ({ title, entries: builtIn(entries) }));
  for (const { title, entries } of [...sections, { title: 'Custom', entries: digraphs.defined }]) {
    if (title !== '' && entries.length > 0) messages.line(title, 'Question');
    listRows(editor, entries);
  }
}

function define(editor: Editor, argument: Bytes): void {
  for (const [, mnemonic, digits] of argument.matchAll(/([^ \t].?)[ \t]*(\d*)/g)) {
    if (mnemonic.length < 2) throw vimError('E1214', mnemonic);
    if (digits === '' && !mnemonic.includes('\x1b')) throw vimError('E39');
    defineDigraph(editor, mnemonic, Math.min(Number(digits), 0x7fffffff));
  }
}

export const digraphs = exCommand({
  names: ['dig[raphs]'],
  summary: 'Define digraphs by two characters and a number each, or list them all; with !, under titles.',
  bang: true,
  argument: {},
  run: (editor, { argument, bang }) => (argument === '' ? list(editor, bang) : define(editor, argument)),
});
