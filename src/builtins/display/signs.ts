import { findBuffer } from '../../files/find-buffer';
import { lineArgument } from '../../display/view/positions';
import {
  buffersWithSigns,
  defineSign,
  jumpToSign,
  placeSign,
  SIGN_HIGHLIGHTS,
  type SignAttributes,
  signsIn,
  undefineSign,
  unplaceSigns,
} from '../../workspace/signs/signs';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { PlacedSign } from '../../editor/highlighting/signs';
import { builtin } from '../../script/builtin';
import { any, dict, list, number, optional, strictString, string } from '../../script/parameters';
import { varies } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asInteger, asString } from '../../values/convert';
import { Dict, List, type Value } from '../../values/value';

const read = <Result>({ entries }: Dict, key: string, convert: (value: Value) => Result): Result | undefined =>
  entries.has(key) ? convert(entries.get(key)!) : undefined;

function bufferOf(editor: Editor, value: Value): TextBuffer {
  const name = asString(value);
  const buffer = findBuffer(editor, value);
  if (!buffer) throw vimError('E158', name);
  return buffer;
}

/** The result for each Dict of a List, and -1 for one that fails. */
const forEachDict = ({ messages }: Editor, { items }: List, run: (item: Dict) => number): number[] =>
  items.map((item) => {
    const result = messages.attempt(() => {
      if (!(item instanceof Dict)) throw vimError('E715');
      return run(item);
    });
    return result ?? -1;
  });

function define(editor: Editor, name: Bytes | undefined, given: Dict): number {
  if (!name) return -1;
  const attributes: SignAttributes = { priority: read(given, 'priority', asInteger) };
  for (const key of ['text', 'icon', ...SIGN_HIGHLIGHTS] as const) attributes[key] = read(given, key, asString);
  defineSign(editor, name, attributes);
  return 0;
}

function undefine(editor: Editor, name: Value): number {
  undefineSign(editor, asString(name));
  return 0;
}

function place(editor: Editor, id: number, group: Bytes, name: Bytes, buffer: Value, given: Dict): number {
  if (id < 0) throw vimError('E474');
  const target = bufferOf(editor, buffer);
  const line = read(given, 'lnum', (value) => lineArgument(editor, value));
  if (line !== undefined && line <= 0) throw vimError('E474');
  return placeSign(editor, target, { id, group, name, line, priority: read(given, 'priority', asInteger) });
}

function unplace(editor: Editor, group: Bytes, given: Dict): number {
  const buffer = read(given, 'buffer', (value) => bufferOf(editor, value));
  const id = read(given, 'id', asInteger);
  if (id !== undefined && id <= 0) throw vimError('E474');
  return unplaceSigns(editor, buffer, { group, id }) ? 0 : -1;
}

const describePlaced = ({ sign: { id, group, type, priority }, line }: PlacedSign) => ({
  id,
  group,
  lnum: line,
  name: type.isDefined ? type.name : '[Deleted]',
  priority,
});

export const signBuiltins = [
  builtin({
    name: 'sign_define',
    summary: 'Define or change a sign, or each of a List.',
    params: [any('name', 'string|list'), optional(dict('dict'))],
    returns: 'number',
    resultType: varies,
    failure: -1,
    run: (editor, name, given) =>
      name instanceof List && !given
        ? forEachDict(editor, name, (item) => define(editor, read(item, 'name', asString), item))
        : define(editor, asString(name), given ?? new Dict()),
  }),
  builtin({
    name: 'sign_undefine',
    summary: 'Forget a sign, a List of them, or all.',
    params: [optional(any('name', 'string|list<string>'))],
    returns: 'flag',
    failure: -1,
    run(editor, name) {
      if (name instanceof List)
        return name.items.map((item) => editor.messages.attempt(() => undefine(editor, item)) ?? -1);
      for (const each of name === undefined ? [...editor.signs.types.keys()] : [name]) undefine(editor, each);
      return 0;
    },
  }),
  builtin({
    name: 'sign_getdefined',
    summary: 'The attributes of one sign or of all.',
    params: [optional(string('name'))],
    returns: 'list<dict>',
    run: ({ signs }, name) =>
      [...signs.types.values()]
        .filter((type) => name === undefined || type.name === name)
        .map((type) => ({ ...type, isDefined: undefined })),
  }),
  builtin({
    name: 'sign_place',
    summary: 'Place a sign, and return its id.',
    params: [number('id'), string('group'), string('name'), any('buf', 'string|number'), optional(dict('dict'))],
    returns: 'number',
    failure: -1,
    run: (editor, id, group, name, buffer, given = new Dict()) => place(editor, id, group, name, buffer, given),
  }),
  builtin({
    name: 'sign_placelist',
    summary: 'Place each sign of a List, and return their ids.',
    params: [list('list')],
    returns: 'list<number>',
    run: (editor, signs) =>
      forEachDict(editor, signs, (item) => {
        const [name, buffer] = [read(item, 'name', asString), item.entries.get('buffer')];
        if (name === undefined || buffer === undefined) throw vimError('E474');
        return place(editor, read(item, 'id', asInteger) ?? 0, read(item, 'group', asString) ?? '', name, buffer, item);
      }),
  }),
  builtin({
    name: 'sign_unplace',
    summary: "Remove a group's signs, or those that {dict} picks.",
    params: [strictString('group'), optional(dict('dict'))],
    returns: 'flag',
    failure: -1,
    run: (editor, group, given = new Dict()) => unplace(editor, group, given),
  }),
  builtin({
    name: 'sign_unplacelist',
    summary: 'Remove each sign of a List.',
    params: [list('list')],
    returns: 'list<number>',
    run: (editor, signs) =>
      forEachDict(editor, signs, (item) => unplace(editor, read(item, 'group', asString) ?? '', item)),
  }),
  builtin({
    name: 'sign_getplaced',
    summary: 'The signs that are placed in one buffer or in all.',
    params: [optional(any('buf', 'string|number')), optional(dict('dict'))],
    returns: 'list<dict>',
    run(editor, buffer, given = new Dict()) {
      const buffers = buffer === undefined ? buffersWithSigns(editor) : [bufferOf(editor, buffer)];
      const line = read(given, 'lnum', (value) => lineArgument(editor, value));
      const filter = { line, id: read(given, 'id', asInteger), group: read(given, 'group', asString) ?? '' };
      return buffers.map((each) => ({ bufnr: each.number, signs: signsIn(each, filter).map(describePlaced) }));
    },
  }),
  builtin({
    name: 'sign_jump',
    summary: 'Go to a sign, and return its line.',
    params: [number('id'), string('group'), any('buf', 'string|number')],
    returns: 'number',
    failure: -1,
    run(editor, id, group, buffer) {
      if (id <= 0) throw vimError('E474');
      return jumpToSign(editor, bufferOf(editor, buffer), group, id);
    },
  }),
];
