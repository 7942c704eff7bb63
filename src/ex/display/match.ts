import { DEFAULT_MATCH_PRIORITY, existingGroup, matchPattern } from '../../display/highlight/matches';
import { skipPattern } from '../../navigation/search/patterns';
import { exCommand } from '../../script/ex-command';
import { skipBlanks, skipNonBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

const CLEARS = /^([nN][oO][nN][eE])?[ \t]*($|[|"])/;

/** Where the pattern's two delimiters are. */
function delimiters(text: Bytes): [number, number] {
  const open = skipBlanks(text, skipNonBlanks(text));
  return [open, open < text.length ? skipPattern(text, open + 1, text[open], true) : open];
}

function argumentEnd(text: Bytes): number {
  const bar = text.indexOf('|', CLEARS.test(text) ? 0 : delimiters(text)[1] + 1);
  return bar < 0 ? text.length : bar;
}

export const match = exCommand({
  names: ['mat[ch]'],
  summary: 'Highlight a pattern in this window; :2match and :3match are two more.',
  range: { unit: 'other', default: 'current' },
  argument: { ends: argumentEnd, completes: 'highlight' },
  run(editor, { argument, range, addressCount }) {
    const id = addressCount === 0 ? 1 : range.last;
    if (id < 1 || id > 3) throw vimError('E476');
    const { matches } = editor.window;
    matches.remove(id);
    if (CLEARS.test(argument)) return;
    const [open, close] = delimiters(argument);
    if (close >= argument.length) throw vimError('E475', argument.slice(open < argument.length ? open : 0));
    if (!/^[ \t]*($|")/.test(argument.slice(close + 1))) throw vimError('E488b', argument.slice(close));
    const group = existingGroup(editor, argument.slice(0, skipNonBlanks(argument)));
    const text = argument.slice(open + 1, close);
    if (text !== '') matches.add({ id, group, priority: DEFAULT_MATCH_PRIORITY, pattern: matchPattern(editor, text) });
  },
});
