import { historyNamed } from '../../editing/input/history';
import { matchString } from '../../navigation/search/patterns';
import type { Editor } from '../../editor/editor';
import type { HistoryList } from '../../editor/history/history';
import { builtin } from '../../script/builtin';
import { any, number, optional, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { asString } from '../../values/convert';

function listNamed(editor: Editor, name: Bytes): HistoryList | undefined {
  const found = historyNamed(editor, name);
  return found && editor.history[found].keepNewest(editor.options.history);
}

export const histadd = builtin({
  name: 'histadd',
  summary: 'Add {item} to a history.',
  params: [string('history'), string('item')],
  returns: 'flag',
  methodBase: 2,
  unsafe: true,
  run(editor, name, item) {
    const list = item === '' ? undefined : listNamed(editor, name);
    list?.add(item, editor.options.history);
    return list !== undefined;
  },
});

export const histdel = builtin({
  name: 'histdel',
  summary: 'Remove from a history everything, the entries that match a pattern, or one by its index.',
  params: [string('history'), optional(any('item', 'string|number'))],
  returns: 'flag',
  run(editor, name, item) {
    const list = listNamed(editor, name);
    if (!list) return false;
    if (item === undefined) {
      list.clear();
      return true;
    }
    if (typeof item === 'number') {
      const doomed = list.find(item);
      return list.remove((entry) => entry === doomed);
    }
    const pattern = asString(item);
    return (
      pattern !== '' && list.remove(({ text }) => Boolean(matchString(editor, pattern, text, { ignoreCase: false })))
    );
  },
});

export const histget = builtin({
  name: 'histget',
  summary: 'An entry of a history: by its number, or counting back from -1, which is the default.',
  params: [string('history'), optional(number('index'))],
  returns: 'string',
  run: (editor, name, index = -1) => listNamed(editor, name)?.find(index)?.text ?? '',
});

export const histnr = builtin({
  name: 'histnr',
  summary: 'The number of the newest entry of a history, or -1.',
  params: [string('history')],
  returns: 'number',
  failure: -1,
  run: (editor, name) => listNamed(editor, name)?.find(-1)?.number ?? -1,
});
