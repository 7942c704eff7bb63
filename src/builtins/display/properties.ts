import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Property, PropertyType } from '../../editor/highlighting/text-properties';
import { builtin } from '../../script/builtin';
import { dict, list, number, optional, string } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { asBoolean, asInteger, asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { Dict, List, type Value } from '../../values/value';
import { namedBuffer, propertyType } from './property-types';

const read = <Result>({ entries }: Dict, key: string, convert: (value: Value) => Result): Result | undefined =>
  entries.has(key) ? convert(entries.get(key)!) : undefined;

const bufferFor = (editor: Editor, given: Dict | undefined): TextBuffer => namedBuffer(editor, given) ?? editor.buffer;

function asItems(value: Value): Value[] {
  if (!(value instanceof List)) throw vimError('E714');
  return value.items;
}

function requiredType(editor: Editor, buffer: TextBuffer, given: Dict): PropertyType {
  const name = read(given, 'type', asString);
  if (name === undefined) throw vimError('E965');
  return propertyType(editor, buffer, name);
}

/** Columns count from 1, and `endCol` is just past the text. */
function addStretch(
  buffer: TextBuffer,
  type: PropertyType,
  id: number,
  [first, col, last, endCol]: number[],
  virtual?: Property['virtual'],
): void {
  if (!buffer.isLoaded) throw vimError('E275');
  if (first < 1 || first > buffer.lineCount) throw vimError('E966', first);
  if (last < first || last > buffer.lineCount) throw vimError('E966', last);
  if (col - 1 > buffer.line(first).length) throw vimError('E964', col);
  for (let line = first; line <= last; line++) {
    const { length } = buffer.line(line);
    const start = line === first ? col - 1 : 0;
    // A piece that goes on takes in the line break.
    const end = line === last ? Math.min(endCol - 1, length + 1) : length + 1;
    buffer.properties.add(line, {
      type,
      id,
      col: start,
      length: Math.max(end - start, 0),
      isStart: line === first,
      isEnd: line === last,
      virtual,
    });
  }
}

function addVirtualText(buffer: TextBuffer, type: PropertyType, line: number, col: number, given: Dict): number {
  if (['length', 'end_col', 'end_lnum'].some((key) => given.entries.has(key))) throw vimError('E1305');
  const align = read(given, 'text_align', asString);
  if (align !== undefined && col !== 0) throw vimError('E1294');
  if (align !== undefined && !['after', 'right', 'above', 'below'].includes(align))
    throw vimError('E475c', 'text_align', align);
  const text = read(given, 'text', asString)!.replace(/[\x00-\x1f]/g, ' ');
  const virtual = {
    text,
    align,
    wrap: read(given, 'text_wrap', asString),
    padding: read(given, 'text_padding_left', asInteger),
  };
  const id = buffer.properties.lastVirtualId - 1;
  addStretch(buffer, type, id, [line, col, line, col], virtual);
  return (buffer.properties.lastVirtualId = id);
}

function describe({ type, id, col, length, isStart, isEnd, virtual }: Property): DataRecord {
  const common = { col: col + 1, start: isStart, end: isEnd, type: type.name, type_bufnr: type.buffer };
  if (!virtual) return { ...common, length, id };
  const { text, align, wrap, padding } = virtual;
  return {
    ...common,
    text,
    text_align: align === 'after' ? undefined : align,
    text_wrap: wrap === 'wrap' ? wrap : undefined,
    text_padding_left: padding || undefined,
  };
}

/** The test that "id", "type", "types" and "both" describe. */
function selector(editor: Editor, buffer: TextBuffer, given: Dict): (property: Property) => boolean {
  const id = read(given, 'id', asInteger);
  const names = read(given, 'types', asItems) ?? read(given, 'type', (name) => [name]);
  const types = names?.map((name) => propertyType(editor, buffer, asString(name)));
  const both = read(given, 'both', asBoolean);
  if (id === undefined && !types) throw vimError('E968');
  if (both && (id === undefined || !types)) throw vimError('E860');
  return (property) => {
    const [hasId, hasType] = [property.id === id, types?.includes(property.type) ?? false];
    return both ? hasId && hasType : hasId || hasType;
  };
}

export const propertyBuiltins = [
  builtin({
    name: 'prop_add',
    summary: 'Attach a property, or virtual text, to the text at a position.',
    params: [number('lnum'), number('col'), dict('props')],
    returns: 'number',
    run(editor, line, col, given) {
      const buffer = bufferFor(editor, given);
      const isVirtual = given.entries.has('text');
      if (col < (isVirtual ? 0 : 1)) throw vimError('E964', col);
      const type = requiredType(editor, buffer, given);
      if (isVirtual) return addVirtualText(buffer, type, line, col, given);
      const last = read(given, 'end_lnum', asInteger) ?? line;
      const length = read(given, 'length', asInteger);
      const endCol =
        length === undefined ? (read(given, 'end_col', asInteger) ?? (last === line ? col : 1)) : col + length;
      if (last < line) throw vimError('E475b', 'end_lnum');
      if (length !== undefined && (length < 0 || last > line)) throw vimError('E475b', 'length');
      if (endCol <= 0) throw vimError('E475b', 'end_col');
      const id = read(given, 'id', asInteger) ?? 0;
      addStretch(buffer, type, id, [line, col, last, endCol]);
      return id;
    },
  }),
  builtin({
    name: 'prop_add_list',
    summary: 'Attach properties of one type to several stretches of text.',
    params: [dict('props'), list('items')],
    returns: 'void',
    run(editor, given, { items }) {
      const buffer = bufferFor(editor, given);
      const type = requiredType(editor, buffer, given);
      for (const item of items) {
        const numbers = asItems(item).map(asInteger);
        if (numbers.length < 4 || numbers.slice(0, 4).some((each) => each <= 0)) throw vimError('E474');
        addStretch(buffer, type, numbers[4] ?? read(given, 'id', asInteger) ?? 0, numbers);
      }
    },
  }),
  builtin({
    name: 'prop_clear',
    summary: 'Remove every property from some lines.',
    params: [number('lnum'), optional(number('lnum_end')), optional(dict('props'))],
    returns: 'void',
    run(editor, first, last = first, given) {
      if (first < 1 || last < 1) throw vimError('E16');
      bufferFor(editor, given).properties.remove({ first, last }, () => true);
    },
  }),
  builtin({
    name: 'prop_remove',
    summary: 'Remove the first matching property of each line, or with "all" every one, and return how many.',
    params: [dict('props'), optional(number('lnum')), optional(number('lnum_end'))],
    returns: 'number',
    run(editor, given, first, last = first) {
      if ((first ?? 1) < 1 || (last ?? 1) < 1) throw vimError('E16');
      const buffer = bufferFor(editor, given);
      const picks = selector(editor, buffer, given);
      const range = { first: first ?? 1, last: last ?? buffer.lineCount };
      const found = buffer.properties.within(range).filter(({ property }) => picks(property));
      const takesAll = read(given, 'all', asBoolean);
      const chosen = found.filter(({ line }, index) => takesAll || found[index - 1]?.line !== line);
      const doomed = new Set(chosen.map(({ property }) => property));
      buffer.properties.remove(range, (property) => doomed.has(property));
      return doomed.size;
    },
  }),
  builtin({
    name: 'prop_list',
    summary: 'The properties in a line, or up to "end_lnum".',
    params: [number('lnum'), optional(dict('props'))],
    returns: 'list<dict>',
    run(editor, first, given = new Dict()) {
      const buffer = bufferFor(editor, given);
      const end = read(given, 'end_lnum', asInteger);
      const last = end === undefined ? first : end < 0 ? buffer.lineCount + end + 1 : end;
      if (first < 1 || first > buffer.lineCount || last < first) throw vimError('E16');
      const types = read(given, 'types', asItems)?.map((name) => propertyType(editor, buffer, asString(name)));
      const ids = read(given, 'ids', asItems)?.map(asInteger);
      return buffer.properties
        .within({ first, last })
        .filter(
          ({ property: { type, id } }) =>
            (!types?.length || types.includes(type)) && (!ids?.length || ids.includes(id)),
        )
        .map(({ line, property }) => ({ ...describe(property), lnum: end === undefined ? undefined : line }));
    },
  }),
  builtin({
    name: 'prop_find',
    summary: 'The nearest matching property from the cursor or a position, forward or with "b" backward.',
    params: [dict('props'), optional(string('direction'))],
    returns: 'dict',
    run(editor, given, direction = 'f') {
      if (!/^[fb]/.test(direction)) throw vimError('E474');
      const buffer = bufferFor(editor, given);
      const { cursor } = editor.window;
      const from = read(given, 'lnum', asInteger) ?? cursor.line;
      const col = (read(given, 'col', asInteger) ?? (given.entries.has('lnum') ? 1 : cursor.col + 1)) - 1;
      if (from < 1 || from > buffer.lineCount) throw vimError('E16');
      const picks = selector(editor, buffer, given);
      const skipsStart = read(given, 'skipstart', asBoolean);
      const isForward = direction[0] === 'f';
      const candidates = buffer.properties.within(
        isForward ? { first: from, last: buffer.lineCount } : { first: 1, last: from },
      );
      const found = (isForward ? candidates : candidates.reverse()).find(({ line, property }) => {
        if (!picks(property) || line !== from) return picks(property) && property.isStart;
        const [isBehind, isAhead] = [property.col + Math.max(property.length, 1) <= col, property.col > col];
        return isBehind || isAhead ? isAhead === isForward : !skipsStart;
      });
      return found && { ...describe(found.property), lnum: found.line };
    },
  }),
];
