import { pointUnnamedAt, readRegister, writeRegister } from '../../editing/registers/registers';
import {
  registerFromLines,
  registerFromText,
  registerText,
  registerType,
  type Shape,
  shapeIn,
} from '../../editing/registers/contents';
import type { Editor } from '../../editor/editor';
import type { Register } from '../../editor/modes/registers';
import { builtin } from '../../script/builtin';
import { any, boolean, optional, string } from '../../script/parameters';
import { byCount } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asBoolean, asString } from '../../values/convert';
import { Dict, FALSE, List, TRUE, type Value } from '../../values/value';

/** Only the first character counts. With no name it is the register of the current command. */
function nameOf({ variables, script }: Editor, given: Bytes | undefined): Bytes {
  if (given && given.length > 1 && script.isVim9) throw vimError('E1162', given);
  const name = (given ?? asString(variables.get('register')))[0] ?? '"';
  return name === '@' ? '"' : name;
}

/** The `=` register as its expression, unevaluated. */
function readUnevaluated(editor: Editor, name: Bytes): Register | undefined {
  if (name !== '=') return readRegister(editor, name);
  const { expression } = editor.registers;
  return expression === undefined ? undefined : registerFromLines([expression], 'char');
}

function registerOf(name: Bytes, contents: Value, { kind, width }: Shape): Register | undefined {
  const isText = name === '/' || name === '=' || name === '#';
  if (!(contents instanceof List)) return registerFromText(asString(contents), isText ? 'char' : kind, width);
  const lines = contents.items.map(asString);
  if (isText && lines.length > 1) throw vimError('E883');
  return lines.length === 0 ? undefined : registerFromLines(lines, isText ? 'char' : (kind ?? 'line'), width);
}

/** For a Dict as `getreginfo()` gives it. */
function shapeOfInfo({ entries }: Dict): Shape {
  const type = entries.get('regtype');
  if (type === undefined) return {};
  if (!/^([vcVl]|[b\x16][0-9]*)$/.test(asString(type))) throw vimError('E475b', 'value');
  return shapeIn(asString(type))!;
}

export const registerBuiltins = [
  builtin({
    name: 'getreg',
    summary: 'The text of a register, or with {list} its lines. With {source}, `=` gives its expression.',
    params: [optional(string('regname')), optional(boolean('source')), optional(boolean('list'))],
    returns: 'string',
    resultType: byCount(2, 'string', 'any'),
    run(editor, given, source, asList) {
      const name = nameOf(editor, given);
      const register = (source ? readUnevaluated : readRegister)(editor, name);
      // An expression's value is one item, whatever line feeds it has.
      if (asList && register && name === '=') return [registerText(register)];
      return asList ? (register?.lines ?? []) : register ? registerText(register) : '';
    },
  }),
  builtin({
    name: 'getregtype',
    summary: 'The kind of a register: "v", "V", or CTRL-V and a width. Empty if it holds nothing.',
    params: [optional(string('regname'))],
    returns: 'string',
    run(editor, given) {
      const name = nameOf(editor, given);
      if ('%#=:/._'.includes(name)) return 'v';
      const register = readRegister(editor, name);
      return register ? registerType(register) : '';
    },
  }),
  builtin({
    name: 'getreginfo',
    summary: 'A Dict with the lines and the kind of a register, in the form that `setreg()` takes.',
    params: [optional(string('regname'))],
    returns: 'dict',
    run(editor, given) {
      const name = nameOf(editor, given);
      const register = readUnevaluated(editor, name);
      if (!register) return {};
      const unnamed = editor.registers.unnamed ?? '"';
      const link = name === '"' ? { points_to: unnamed } : { isunnamed: name === unnamed ? TRUE : FALSE };
      return { regcontents: register.lines, ...link, regtype: registerType(register) };
    },
  }),
  builtin({
    name: 'setreg',
    summary:
      'Set a register to a String, a List of lines or a Dict; {options} gives its kind, or appends. Returns 0 on success.',
    params: [string('regname'), any('value'), optional(string('options'))],
    returns: 'flag',
    failure: 1,
    methodBase: 2,
    run(editor, given, value, letters) {
      const options = letters ?? '';
      const name = nameOf(editor, given);
      const info = value instanceof Dict ? value.entries : undefined;
      const shape = value instanceof Dict ? shapeOfInfo(value) : {};
      if (shape.kind && letters !== undefined) throw vimError('E118', 'setreg');
      const contents = !info ? value : info.size === 0 ? new List() : info.get('regcontents');
      const pointee = name === '"' ? asString(info?.get('points_to') ?? '')[0] : undefined;
      const target = pointee ?? name;
      if (contents !== undefined) {
        const register = registerOf(target, contents, shapeIn(options) ?? shape);
        writeRegister(editor, target, register, { append: /[aA]/.test(options), startsLine: contents instanceof List });
      }
      if (pointee || /[u"]/.test(options) || (name !== '"' && asBoolean(info?.get('isunnamed') ?? 0)))
        pointUnnamedAt(editor, target);
      return 0;
    },
  }),
];
