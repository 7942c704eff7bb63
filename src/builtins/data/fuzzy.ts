import { byteIndexOfChar } from '../../display/view/positions';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, callback, nonNullDict, optional } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { type FuzzyMatch, fuzzyMatcher } from '../../text/fuzzy';
import { checkInterrupt } from '../../text/interrupt';
import { asString } from '../../values/convert';
import { Dict, type List, type Value } from '../../values/value';
import { listOperand } from './sequences';

interface Candidate extends FuzzyMatch {
  readonly item: Value;
  /** The pattern stands there as it was typed, which settles a tie. */
  readonly isExact: boolean;
}

/** How to get the text of an item that is a Dict. */
function textReader({ script }: Editor, { entries }: Dict): (item: Dict) => Value | undefined {
  const key = entries.get('key');
  if (key !== undefined) {
    if (typeof key !== 'string' || key === '') throw vimError('E475c', 'key', asString(key));
    return (item) => (item.entries.has(key) ? asString(item.entries.get(key)!) : undefined);
  }
  if (!entries.has('text_cb')) return () => undefined;
  const reader = callback('text_cb').convert(entries.get('text_cb')!, 3, 'matchfuzzy');
  if ((typeof reader === 'string' ? reader : reader.name) === '') throw vimError('E475b', 'text_cb');
  return (item) => script.call(reader, [item]);
}

function rank(editor: Editor, items: List, pattern: Value, options = new Dict()): Candidate[] {
  if (typeof pattern !== 'string') throw vimError('E475', asString(pattern));
  const textOf = textReader(editor, options);
  const limit = options.entries.get('limit') ?? 0;
  if (typeof limit !== 'number') throw vimError('E475b', 'limit');
  const match = fuzzyMatcher(pattern, options.entries.has('matchseq'));
  const found: Candidate[] = [];
  for (const item of items.items) {
    checkInterrupt(editor.host.interrupt);
    const text = item instanceof Dict ? textOf(item) : item;
    const result = typeof text === 'string' && match(text);
    if (!result) continue;
    const isExact = text.startsWith(pattern, byteIndexOfChar(text, result.positions[0]));
    if (found.push({ ...result, item, isExact }) === limit) break;
  }
  return found.sort((a, b) => b.score - a.score || Number(b.isExact) - Number(a.isExact));
}

export const matchfuzzy = builtin({
  name: 'matchfuzzy',
  summary: 'The items of {list} that have the characters of {str} in order, the best match first.',
  params: [listOperand('list'), any('str', 'string'), optional(nonNullDict('dict'))],
  returns: 'list',
  run: (editor, items, pattern, options) => rank(editor, items, pattern, options).map(({ item }) => item),
});

export const matchfuzzypos = builtin({
  name: 'matchfuzzypos',
  summary: 'What matchfuzzy() gives, with the positions of the matched characters and the scores.',
  params: [listOperand('list'), any('str', 'string'), optional(nonNullDict('dict'))],
  returns: 'list',
  run(editor, items, pattern, options) {
    const found = rank(editor, items, pattern, options);
    return [found.map(({ item }) => item), found.map(({ positions }) => positions), found.map(({ score }) => score)];
  },
});
