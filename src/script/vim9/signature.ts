// The parameters and the result of a `:def` or a lambda, as they are written.
import { isAsciiUpper, isBlank, isDigit, isWordByte, skipWhile, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { Expression } from '../expression/tree';
import type { Definition } from '../runtime/frame';
import type { Vim9Parser } from './expression-parser';
import { fail, isGap, readAnnotation, readType, type TypeSyntax } from './type-syntax';

export interface ParameterSyntax {
  readonly name: Bytes;
  readonly type?: TypeSyntax;
  readonly initial?: { readonly text: Bytes; readonly tree: Expression };
  /** The source from its name on, for errors. */
  readonly text?: Bytes;
  /** Written `this.name`, in a constructor. */
  readonly isField?: boolean;
}

export interface Signature {
  readonly typeParameters: readonly Bytes[];
  readonly parameters: readonly ParameterSyntax[];
  /** The List that takes any further arguments. */
  readonly rest?: ParameterSyntax;
  readonly result?: TypeSyntax;
}

export interface FunctionSyntax extends Signature {
  readonly source: Definition['source'];
  /** The body of a lambda that has no block. */
  readonly expression?: Expression;
  /** What to take from the lines of its expressions to count them from its start. */
  readonly lineOffset: number;
}

const RESERVED =
  /^(true|false|this|super|null(_(blob|channel|class|dict|function|job|list|tuple|object|partial|string))?)$/;
export const isReserved = (name: Bytes): boolean => RESERVED.test(name);

export function readWord(reader: Vim9Parser): Bytes {
  const start = reader.index;
  reader.index = skipWhile(reader.text, start, isWordByte);
  return reader.text.slice(start, reader.index);
}

/** Reads the `<A, B>` of a generic function, if it is there. */
export function readTypeParameters(reader: Vim9Parser, name: Bytes): Bytes[] {
  const names: Bytes[] = [];
  const { rest: whole } = reader;
  if (!reader.accept('<')) return names;
  if (reader.peek() === 62) fail(vimError('E1555', name));
  if (isBlank(reader.peek())) fail(vimError('E1202', '<', whole));
  for (let after = whole; ;) {
    const { rest } = reader;
    if (!isWordByte(reader.peek())) fail(vimError('E1008', after));
    if (!isAsciiUpper(reader.peek())) fail(vimError('E1552', rest));
    const word = readWord(reader);
    if (names.includes(word)) fail(vimError('E1561', word));
    if (isBlank(reader.peek())) fail(vimError('E1202', word, rest));
    names.push(word);
    if (reader.accept('>')) return names;
    if (!reader.accept(',')) fail(vimError('E1553', rest));
    if (!isBlank(reader.peek())) fail(vimError('E1069', ',', `,${reader.rest}`));
    after = reader.rest;
    reader.skipBlanks();
  }
}

function readInitial(reader: Vim9Parser): ParameterSyntax['initial'] {
  if (!/^[ \t]*=/.test(reader.rest)) return undefined;
  reader.index = reader.skipBlanks() + 1;
  reader.skipBlanks();
  if (reader.isAtLineEnd) fail((reader.skipLines(), vimError('E125', reader.rest)));
  const { text, index } = reader;
  const tree = reader.expression();
  if (reader.text === text) while (isBlank(reader.peek(-1))) reader.index--;
  return { text: trimBlanksEnd(text.slice(index, reader.text === text ? reader.index : undefined)), tree };
}

function readParameter(reader: Vim9Parser, earlier: readonly ParameterSyntax[], isLambda: boolean): ParameterSyntax {
  const { rest } = reader;
  const isField = reader.accept('this.');
  const name = readWord(reader);
  if (name === '' || isDigit(name.charCodeAt(0))) fail(vimError('E125', rest));
  if (isReserved(name)) fail(vimError('E1034', name));
  if (name !== '_' && earlier.some((other) => other.name === name)) fail(vimError('E853', name));
  const type = readAnnotation(reader);
  const afterName = reader.rest;
  const initial = readInitial(reader);
  if (initial && isLambda) fail(vimError('E1172'));
  if (initial && isField && initial.text !== 'v:none') fail(vimError('E1328', afterName));
  if (!type && !initial && !isLambda && !isField && name !== '_') fail(vimError('E1077', name));
  return { name, type, initial, isField, text: rest };
}

function readResult(reader: Vim9Parser, isLambda: boolean): TypeSyntax | undefined {
  if (/^[ \t]+:/.test(reader.rest)) fail(vimError('E1059', reader.rest));
  if (!reader.accept(':')) return undefined;
  if (!isGap(reader.text, reader.index)) fail(vimError('E1069', ':', `:${reader.rest}`));
  reader.skipBlanks();
  if (!isWordByte(reader.peek())) fail(isLambda ? vimError('E1157') : vimError('E1056', reader.rest));
  return readType(reader);
}

/** Reads from the opening parenthesis to the end of the result's type. */
export function readSignature(reader: Vim9Parser, typeParameters: readonly Bytes[], isLambda = false): Signature {
  const parameters: ParameterSyntax[] = [];
  let rest: ParameterSyntax | undefined;
  const all = reader.text.slice(++reader.index);
  for (reader.skipLines(); !reader.accept(')'); reader.skipLines()) {
    if (rest || reader.peek() === 0) fail(vimError('E475', all));
    const isRest = reader.accept('...');
    if (isRest && !isWordByte(reader.peek())) fail(vimError('E1055'));
    const parameter = readParameter(reader, parameters, isLambda);
    if (isRest && parameter.initial) fail(vimError('E1160'));
    if (!isRest && !parameter.initial && parameters.at(-1)?.initial) fail(vimError('E989'));
    if (isRest) rest = parameter;
    else parameters.push(parameter);
    if (!reader.comma('')) {
      reader.skipLines();
      if (reader.peek() !== 41) fail(vimError('E475', all));
    }
  }
  return { typeParameters, parameters, rest, result: readResult(reader, isLambda) };
}
