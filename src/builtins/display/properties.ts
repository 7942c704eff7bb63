import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { isSameProperty, type Property, type PropertyType, type VirtualText } from '../../editor/highlighting/property';
import { builtin } from '../../script/builtin';
import { dict, list, nonNullDict, number, optional, string } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { asBoolean, asInteger, asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { Dict, List, type Value } from '../../values/value';
import { anyDict, namedBuffer, propertyType } from './property-types';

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

function checkPlace(buffer: TextBuffer, first: number, col: number, last = first): void {
  if (!buffer.isLoaded) throw vimError('E275');
  if (first < 1 || first > buffer.lineCount) throw vimError('E966', first);
  if (last < first || last > buffer.lineCount) throw vimError('E966', last);
  if (col - 1 > buffer.line(first).length) throw vimError('E964', col);
}

const LARGEST_ID = 2 ** 31 - 1;

function checkedId({ textProperties }: Editor, buffer: TextBuffer, id = 0): number {
  if (Math.abs(id) > LARGEST_ID) throw vimError('E1510', id);
  if (id < 0 && buffer.properties.hasVirtualText) throw vimError('E1293');
  if (id < 0) textProperties.hasOwnNegativeIds = true;
  return id;
}

/** Columns count from 1, and `endCol` is just past the text. */
function addStretch(buffer: TextBuffer, type: PropertyType, id: number, [first, col, last, endCol]: number[]): void {
  checkPlace(buffer, first, col, last);
  for (let line = first; line <= last; line++) {
    const { length } = buffer.line(line);
    const start = line === first ? col - 1 : 0;
    // A piece that goes on takes in the line break.
    const end = line === last ? Math.min(endCol - 1, length + 1) : length + 1;
    const [isStart, isEnd] = [line === first, line === last];
    buffer.properties.add(line, { type, id, col: start, length: Math.max(end - start, 0), isStart, isEnd });
  }
}

const ALIGNMENTS = ['after', 'right', 'above', 'below'] as const;

function virtualTextOf(given: Dict, col: number): VirtualText {
  if (['length', 'end_col', 'end_lnum'].some((key) => given.entries.has(key))) throw vimError('E1305');
  const name = read(given, 'text_align', asString);
  if (name !== undefined && col !== 0) throw vimError('E1294');
  const align = ALIGNMENTS.find((each) => each === (name ?? 'after'));
  if (!align) throw vimError('E475c', 'text_align', name!);
  const padding = read(given, 'text_padding_left', asInteger) ?? 0;
  if (padding < 0) throw vimError('E487b', 'text_padding_left');
  const wrap = read(given, 'text_wrap', asString) ?? 'truncate';
  if (wrap !== 'wrap' && wrap !== 'truncate') throw vimError('E475c', 'text_wrap', wrap);
  if (padding > 0 && col !== 0) throw vimError('E1296');
  const text = read(given, 'text', asString)!.replace(/[\x00-\x1f]/g, ' ');
  return { text, align: col === 0 ? align : undefined, wraps: wrap === 'wrap', padding };
}

function addVirtualText(
  editor: Editor,
  buffer: TextBuffer,
  type: PropertyType,
  line: number,
  col: number,
  given: Dict,
): number {
  const virtual = virtualTextOf(given, col);
  if (editor.textProperties.hasOwnNegativeIds) throw vimError('E1339');
  checkPlace(buffer, line, col);
  const id = buffer.properties.newVirtualId();
  buffer.properties.add(line, { type, id, col: col - 1, length: 1, isStart: true, isEnd: true, virtual });
  return id;
}

function describe({ type, id, col, length, isStart, isEnd, virtual }: Property): DataRecord {
  const common = { col: col + 1, start: isStart, end: isEnd, type: type.name, type_bufnr: type.buffer };
  if (!virtual) return { ...common, length, id };
  const { text, align, wraps, padding } = virtual;
  return {
    ...common,
    text,
    text_align: align === 'after' ? undefined : align,
    text_wrap: wraps ? 'wrap' : undefined,
    text_padding_left: padding || undefined,
  };
}

type Placed = { line: number; property: Property };

/** The piece with which a property starts. */
function startOf(buffer: TextBuffer, piece: Placed): Placed {
  let found = piece;
  while (!found.property.isStart) {
    const line = found.line - 1;
    const above = buffer.properties
      .within({ first: line, last: line })
      .find(({ property }) => !property.isEnd && isSameProperty(property, piece.property));
    if (!above) break;
    found = above;
  }
  return found;
}

/** The test that "id", "type", "types" and "both" describe. */
function selector(editor: Editor, buffer: TextBuffer, given: Dict): (property: Property) => boolean {
  const id = read(given, 'id', asInteger);
  if (given.entries.has('type') && given.entries.has('types')) throw vimError('E1295');
  const names = read(given, 'types', asItems) ?? read(given, 'type', (name) => [name]);
  const types = (names?.length ? names : undefined)?.map((name) => propertyType(editor, buffer, asString(name)));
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
      if (isVirtual) return addVirtualText(editor, buffer, type, line, col, given);
      const last = read(given, 'end_lnum', asInteger) ?? line;
      const length = read(given, 'length', asInteger);
      const endCol =
        length === undefined ? (read(given, 'end_col', asInteger) ?? (last === line ? col : 1)) : col + length;
      if (last < line) throw vimError('E475b', 'end_lnum');
      if (length !== undefined && (length < 0 || last > line)) throw vimError('E475b', 'length');
      if (endCol <= 0) throw vimError('E475b', 'end_col');
      const id = checkedId(editor, buffer, read(given, 'id', asInteger));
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
        addStretch(buffer, type, checkedId(editor, buffer, numbers[4] ?? read(given, 'id', asInteger)), numbers);
      }
    },
  }),
  builtin({
    name: 'prop_clear',
    summary: 'Remove every property from some lines.',
    params: [number('lnum'), optional(number('lnum_end')), optional(anyDict('props'))],
    returns: 'void',
    run(editor, first, last = first, given) {
      if (first < 1 || last < 1) throw vimError('E16');
      bufferFor(editor, given).properties.remove({ first, last });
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
      const end = read(given, 'end_lnum', (value) => {
        if (typeof value !== 'number') throw vimError('E889');
        return value;
      });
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
    params: [nonNullDict('props'), optional(string('direction'))],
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
      const isAtStart = ({ line, property }: Placed): boolean =>
        line === from && property.col <= col && col < property.col + Math.max(property.length, 1);
      const matching = candidates.filter(({ property }) => picks(property));
      const skipped = skipsStart ? matching.filter(isAtStart).map((piece) => startOf(buffer, piece).property) : [];
      const piece = (isForward ? matching : matching.reverse()).find((each) => {
        const { line, property } = each;
        if (isAtStart(each)) return !skipsStart;
        if (line !== from) return property.isStart && !skipped.includes(property);
        // Text beside the line comes after all that is in it.
        return (property.col > col || property.col < 0) === isForward;
      });
      const found = piece && startOf(buffer, piece);
      return found && { ...describe(found.property), lnum: found.line };
    },
  }),
];
