import { isInserting } from '../../navigation/cursor/cursor';
import { describeItem, itemFrom, itemsFrom } from '../../completion/insert/items';
import { fittingItems, menuGeometry } from '../../completion/insert/menu';
import { completeWith } from '../../completion/insert/start';
import { showsPopup } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import { type Builtin, builtin } from '../../script/builtin';
import { any, list, number, optional } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { FALSE, List, NullList, TRUE } from '../../values/value';

const USUAL_INFO = ['mode', 'pum_visible', 'items', 'selected', 'preinserted_text'];

function completeInfo(editor: Editor, wanted: readonly string[]): DataRecord {
  const { kind, matches, menu } = editor.completion;
  const has = (name: string): boolean => wanted.includes(name);
  const fitting = new Set(matches ? fittingItems(editor, matches) : []);
  const items = has('matches') && !has('items') ? [...fitting] : (matches?.items ?? []);
  const described = items.map((item) => ({
    ...describeItem(item),
    match: has('matches') && has('items') ? (fitting.has(item) ? TRUE : FALSE) : undefined,
  }));
  const { selected } = matches ?? {};
  return {
    mode: has('mode') ? (kind ?? '') : undefined,
    pum_visible: has('pum_visible') ? menu !== undefined : undefined,
    items: has('items') ? described : undefined,
    matches: has('matches') && !has('items') ? described : undefined,
    selected: has('selected') ? (selected ? items.indexOf(selected) : -1) : undefined,
    completed: has('completed') && selected ? describeItem(selected) : undefined,
    preinserted_text: has('preinserted_text') ? (matches?.preview ?? '') : undefined,
  };
}

export const completionBuiltins: readonly Builtin[] = [
  builtin({
    name: 'complete',
    summary: 'In Insert mode, offer {matches} for the text from column {startcol} up to the cursor.',
    params: [number('startcol'), any('matches', 'list')],
    returns: 'void',
    methodBase: 2,
    run(editor, startcol, matches) {
      if (!isInserting(editor)) throw vimError('E785');
      if (editor.locks.text.isHeld) throw vimError('E565');
      if (!(matches instanceof List)) throw vimError('E1211', 2);
      if (matches instanceof NullList) throw vimError('E1298', 2);
      if (startcol > 0) completeWith(editor, startcol - 1, itemsFrom(matches.items));
    },
  }),
  builtin({
    name: 'complete_add',
    summary: 'In a completion function, add a match: 1 if it is new, 2 if it was there already, 0 if it is empty.',
    params: [any('expr', 'string|dict')],
    returns: 'number',
    run({ completion: { added } }, expr) {
      const item = itemFrom(expr);
      if (!item || !added) return 0;
      if (!item.mayRepeat && added.some(({ word }) => word === item.word)) return 2;
      added.push(item);
      return 1;
    },
  }),
  builtin({
    name: 'complete_check',
    summary: 'In a completion function, whether to stop searching because the user has pressed CTRL-C.',
    params: [],
    returns: 'flag',
    run: ({ host }) => host.interrupt[0] !== 0,
  }),
  builtin({
    name: 'complete_info',
    summary: 'The state of Insert mode completion, or the parts of it that {what} names.',
    params: [optional(list('what', 'list<string>'))],
    returns: 'dict',
    run: (editor, what) => completeInfo(editor, what?.items.map(asString) ?? USUAL_INFO),
  }),
  builtin({
    name: 'preinserted',
    summary: 'Whether the rest of a match is being shown after the cursor.',
    params: [],
    returns: 'flag',
    run: ({ completion }) => Boolean(completion.matches?.preview),
  }),
  builtin({
    name: 'pumvisible',
    summary: 'Whether the completion menu is showing.',
    params: [],
    returns: 'flag',
    run: (editor) => editor.completion.menu !== undefined || showsPopup(editor),
  }),
  builtin({
    name: 'pum_getpos',
    summary: 'The place and size of the completion menu, or an empty Dict if there is none.',
    params: [],
    returns: 'dict<number>',
    run: (editor) => (editor.completion.menu ? menuGeometry(editor, editor.completion.menu) : {}),
  }),
];
