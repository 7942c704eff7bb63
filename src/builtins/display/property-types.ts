import { findBuffer } from '../../files/find-buffer';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { PropertyType } from '../../editor/highlighting/property';
import { builtin, type Parameter } from '../../script/builtin';
import { dict, optional, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asBoolean, asInteger, asString } from '../../values/convert';
import { Dict } from '../../values/value';

/** A Dict that is refused by the older error. */
export const anyDict = (name: string): Parameter<Dict> => ({
  ...dict(name),
  convert(value) {
    if (!(value instanceof Dict)) throw vimError('E715');
    return value;
  },
});

/** The buffer that "bufnr" names, if any. */
export function namedBuffer(editor: Editor, given: Dict | undefined): TextBuffer | undefined {
  const name = given?.entries.get('bufnr') ?? 0;
  const buffer = name === 0 ? undefined : findBuffer(editor, name);
  if (name !== 0 && !buffer) throw vimError('E158', asString(name));
  return buffer;
}

/** The buffer's own type of that name, or else the global one. */
export function propertyType(editor: Editor, buffer: TextBuffer, name: Bytes): PropertyType {
  const type = buffer.properties.types.get(name) ?? editor.textProperties.types.get(name);
  if (!type) throw vimError('E971', name);
  return type;
}

const typesFor = (editor: Editor, given: Dict | undefined) =>
  (namedBuffer(editor, given)?.properties ?? editor.textProperties).types;

const FLAGS = { combine: 'combine', override: 'override', start_incl: 'growsAtStart', end_incl: 'growsAtEnd' } as const;

function configure({ highlights }: Editor, type: PropertyType, { entries }: Dict): void {
  if (entries.has('highlight')) {
    const name = asString(entries.get('highlight')!);
    const group = highlights.find(name);
    if (!group) throw vimError('E970', name);
    type.highlight = group.name;
  }
  type.priority = asInteger(entries.get('priority') ?? type.priority);
  for (const [key, field] of Object.entries(FLAGS)) if (entries.has(key)) type[field] = asBoolean(entries.get(key)!);
  highlights.version++;
}

const typeName: Parameter<Bytes> = {
  ...string('name'),
  convert(value) {
    const name = asString(value);
    if (name === '') throw vimError('E475', '""');
    return name;
  },
};

export const propertyTypeBuiltins = [
  builtin({
    name: 'prop_type_add',
    summary: 'Define a type of text property.',
    params: [typeName, anyDict('props')],
    returns: 'void',
    run(editor, name, given) {
      const types = typesFor(editor, given);
      if (types.has(name)) throw vimError('E969', name);
      const flags = { combine: true, override: false, growsAtStart: false, growsAtEnd: false, isDeleted: false };
      const type = {
        name,
        buffer: namedBuffer(editor, given)?.number ?? 0,
        highlight: undefined,
        priority: 0,
        ...flags,
      };
      types.set(name, type);
      configure(editor, type, given);
    },
  }),
  builtin({
    name: 'prop_type_change',
    summary: 'Change a type of text property.',
    params: [typeName, anyDict('props')],
    returns: 'void',
    run(editor, name, given) {
      const type = typesFor(editor, given).get(name);
      if (!type) throw vimError('E971', name);
      configure(editor, type, given);
    },
  }),
  builtin({
    name: 'prop_type_delete',
    summary: 'Forget a type of text property; its properties stop showing.',
    params: [typeName, optional(anyDict('props'))],
    returns: 'void',
    run(editor, name, given) {
      const types = typesFor(editor, given);
      if (types.has(name)) types.get(name)!.isDeleted = true;
      types.delete(name);
      editor.highlights.version++;
    },
  }),
  builtin({
    name: 'prop_type_get',
    summary: 'The settings of a type of text property.',
    params: [typeName, optional(anyDict('props'))],
    returns: 'dict',
    run(editor, name, given) {
      const type = typesFor(editor, given).get(name);
      if (!type) return undefined;
      const { highlight, priority, combine, growsAtStart, growsAtEnd, buffer } = type;
      return {
        highlight,
        priority,
        combine,
        start_incl: growsAtStart,
        end_incl: growsAtEnd,
        bufnr: buffer || undefined,
      };
    },
  }),
  builtin({
    name: 'prop_type_list',
    summary: "The names of the global types of text property, or of a buffer's.",
    params: [optional(anyDict('props'))],
    returns: 'list<string>',
    run: (editor, given) => [...typesFor(editor, given).keys()],
  }),
];
