import { builtin } from '../../script/builtin';
import { list } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { type WidthRange, widthRules } from '../../text/width';
import { isNumber, List, type Value } from '../../values/value';
import { changeWidths } from '../../workspace/options/cell-widths';

function rangeFrom(item: Value, index: number): WidthRange {
  if (!(item instanceof List)) throw vimError('E1109', index);
  if (item.items.length !== 3 || !item.items.every(isNumber)) throw vimError('E1110', index);
  const [first, last, cells] = item.items.map(Number);
  if (first < 0x80) throw vimError('E1114');
  if (last < first) throw vimError('E1111', index);
  if (cells !== 1 && cells !== 2) throw vimError('E1112', index);
  return [first, last, cells];
}

export const cellWidthBuiltins = [
  builtin({
    name: 'setcellwidths',
    summary: 'Count the characters of each `[first, last, cells]` in {list} as that wide. It replaces the last list.',
    params: [list('list')],
    returns: 'void',
    run(editor, { items }) {
      const overrides = items.map(rangeFrom).sort(([a], [b]) => a - b);
      const overlapping = overrides.find(([first], index) => index > 0 && first <= overrides[index - 1][1]);
      if (overlapping) throw vimError('E1113', overlapping[0].toString(16));
      changeWidths(editor, { overrides });
    },
  }),
  builtin({
    name: 'getcellwidths',
    summary: 'The ranges that setcellwidths() was given, in rising order.',
    params: [],
    returns: 'list',
    run: () => widthRules().overrides.map((range) => [...range]),
  }),
];
