import { historyNamed } from '../../editing/input/history';
import type { Editor } from '../../editor/editor';
import { HISTORY_NAMES, type HistoryName } from '../../editor/history/history';
import { passesFilter } from '../../editor/scripting/modifiers';
import { exCommand } from '../../script/ex-command';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { printable } from '../../text/printable';
import { splitChars } from '../../text/utf8';

/** Cuts out the middle of a text that has more than `width` characters. */
function shorten(text: Bytes, width: number): Bytes {
  const chars = splitChars(text);
  if (chars.length <= width) return text;
  const half = Math.floor((width - 3) / 2);
  return `${chars.slice(0, half).join('')}...${chars.slice(half + 3 - width).join('')}`;
}

function show(editor: Editor, name: HistoryName, from: number, to: number): void {
  const list = editor.history[name].keepNewest(editor.options.history);
  const [first, last] = [from, to].map((index) => (index < 0 ? (list.find(index)?.number ?? 0) : index));
  editor.messages.line(`      #  ${name} history`, 'Title');
  for (const entry of list.entries) {
    if (entry.number < first || entry.number > last || !passesFilter(editor, entry.text)) continue;
    const label = (entry === list.find(-1) ? '>' : ' ') + String(entry.number).padStart(6);
    editor.messages.line(`${label}  ${shorten(printable(entry.text), editor.options.columns - 10)}`);
  }
}

export const history = exCommand({
  names: ['his[tory]'],
  summary: 'List a history, the one of commands by default, from entry {first} to {last}.',
  argument: { completes: 'history' },
  run(editor, { argument }) {
    if (editor.options.history === 0) return editor.messages.say("'history' option is zero");
    const [, word, from, comma, to, rest] = /^([A-Za-z:=@>/?]*)[ \t]*(-?\d+)?[ \t]*(,)?[ \t]*(-?\d+)?[ \t]*([^]*)/.exec(
      argument,
    )!;
    const name = word === '' ? 'cmd' : historyNamed(editor, word);
    if (!name && !'all'.startsWith(asciiLower(word))) throw vimError('E488b', argument);
    if (rest !== '' || (comma && !from && !to)) throw vimError('E488b', argument);
    for (const each of name ? [name] : HISTORY_NAMES) {
      show(editor, each, Number(from ?? 1), Number(to ?? (comma ? -1 : (from ?? -1))));
    }
  },
});
