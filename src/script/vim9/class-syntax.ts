// Reading a class, an interface or an enum. Names and types in it mean nothing until the definition runs.
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import type { Constancy, VimClass } from '../../values/classes';
import { type Expression, SyntaxFailure } from '../expression/tree';
import { hasVim9Code } from '../statements/lines';
import type { StatementParser } from '../statements/parser';
import { Vim9Parser } from './expression-parser';
import { readFunction, readHeading } from './functions';
import { type FunctionSyntax, isReserved, readWord } from './signature';
import { fail, isGap, readAnnotation, readTypeArguments, type TypeSyntax } from './type-syntax';

export interface VariableSyntax {
  readonly kind: 'variable';
  readonly name: Bytes;
  readonly isStatic: boolean;
  readonly isPublic: boolean;
  readonly constancy: Constancy;
  readonly type: TypeSyntax | undefined;
  readonly tree: Expression | undefined;
}

export interface MethodSyntax {
  readonly kind: 'method';
  readonly name: Bytes;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly syntax: FunctionSyntax;
}

interface EnumValueSyntax {
  readonly kind: 'value';
  readonly name: Bytes;
  readonly args: readonly Expression[];
  readonly typeArguments: readonly TypeSyntax[] | undefined;
}

/** An error is the last part: those before it may have one of their own, which comes first. */
export type Part = (
  | VariableSyntax
  | MethodSyntax
  | EnumValueSyntax
  | { readonly kind: 'error'; readonly error: VimError }
  | { readonly kind: 'end' }
) & { readonly line: number };

export interface ClassHeading {
  readonly kind: VimClass['kind'];
  readonly isAbstract: boolean;
  readonly name: Bytes;
  readonly parent: Bytes | undefined;
  readonly interfaces: readonly Bytes[];
}

const BUILTIN_METHOD = /^(empty|len|string)$/;
const BAD_NAME = { class: 'E1314', interface: 'E1343', enum: 'E1415' } as const;
const BAD_COMMAND = { class: 'E1318', interface: 'E1345', enum: 'E1419' } as const;

function readDottedName(reader: Vim9Parser, listed = false): Bytes {
  const { rest } = reader;
  const name = /^[\w.]*/.exec(rest)![0];
  reader.index += name.length;
  const next = listed && reader.peek() === 44 ? 1 : 0;
  return isGap(reader.text, reader.index + next) ? name : fail(vimError('E1315', rest));
}

export function readClassHeading(
  parser: StatementParser,
  from: number,
  kind: VimClass['kind'],
  isAbstract: boolean,
): ClassHeading {
  const reader = new Vim9Parser(parser, from, false);
  if (!/^[A-Z]/.test(reader.rest)) fail(vimError(BAD_NAME[kind], reader.rest));
  const name = readDottedName(reader);
  let parent: Bytes | undefined;
  const interfaces: Bytes[] = [];
  while (!reader.isAtLineEnd) {
    reader.skipBlanks();
    const { rest } = reader;
    const word = readWord(reader);
    if ((word !== 'extends' && word !== 'implements') || !isGap(reader.text, reader.index))
      fail(vimError('E488b', rest));
    reader.skipBlanks();
    if (word === 'extends') {
      if (kind === 'enum' || parent !== undefined) fail(vimError(kind === 'enum' ? 'E1416' : 'E1352'));
      parent = readDottedName(reader);
      continue;
    }
    if (kind === 'interface' || interfaces.length > 0) fail(vimError(kind === 'interface' ? 'E1381' : 'E1350'));
    do {
      reader.skipBlanks();
      const each = readDottedName(reader, true);
      if (each === '' || interfaces.includes(each)) fail(each === '' ? vimError('E1389') : vimError('E1351', each));
      interfaces.push(each);
    } while (reader.accept(','));
  }
  parser.endAt(reader.text.indexOf('\n', reader.index));
  return { kind, isAbstract, name, parent, interfaces };
}

/** Moves past a keyword, which may not be shortened. */
function takeKeyword(reader: Vim9Parser, keyword: string, shortest = keyword.length): boolean {
  const word = /^[a-z]*/.exec(reader.rest)![0];
  if (word.length < shortest || !keyword.startsWith(word) || /\w/.test(reader.text[reader.index + word.length] ?? ''))
    return false;
  if (word !== keyword) fail(vimError('E1065', reader.rest));
  reader.index = skipBlanks(reader.text, reader.index + word.length);
  return true;
}

function readVariable(
  parser: StatementParser,
  reader: Vim9Parser,
  { kind }: ClassHeading,
  known: Pick<VariableSyntax, 'isStatic' | 'isPublic' | 'constancy'>,
  line: Bytes,
): VariableSyntax {
  const { isStatic, isPublic, constancy } = known;
  if (kind === 'interface' && constancy !== 'var') fail(vimError(constancy === 'final' ? 'E1408' : 'E1410'));
  if (!/^[A-Za-z_]/.test(reader.rest)) fail(vimError(isStatic ? 'E1329' : 'E1317', line));
  const start = reader.index;
  const name = readWord(reader);
  if (isReserved(name)) fail(vimError('E1034', name));
  if (name[0] === '_' && (isPublic || kind === 'interface'))
    fail(isPublic ? vimError('E1332', line) : vimError('E1379'));
  const type = readAnnotation(reader, start);
  const hasValue = reader.text[reader.skipBlanks()] === '=';
  if (!type && !hasValue) fail(vimError('E1022'));
  if (hasValue && kind === 'interface') fail(vimError('E1344'));
  const tree = hasValue ? (reader.takeOperator('='), reader.expression()) : undefined;
  if (!reader.isAtLineEnd) fail(vimError('E488b', reader.rest));
  parser.endAt(parser.text.indexOf('\n', reader.index));
  return { kind: 'variable', name, type, tree, ...known };
}

function readMethod(
  parser: StatementParser,
  reader: Vim9Parser,
  heading: ClassHeading,
  isStatic: boolean,
  isAbstract: boolean,
  text: Bytes,
): MethodSyntax {
  const { line } = parser;
  const { rest } = reader;
  const name = readWord(reader);
  const isNew = /^_?new/.test(name);
  if (name === '') fail(vimError(BAD_COMMAND[heading.kind], text));
  if (!isNew && !BUILTIN_METHOD.test(name) && !/^_?[A-Z]/.test(name))
    fail(vimError(name[0] === '_' && name[1] === '_' ? 'E1034' : 'E1267', rest));
  const hasBody = !isAbstract && heading.kind !== 'interface';
  const syntax = hasBody
    ? readFunction(parser, reader.index, name)
    : { ...readHeading(parser, reader.index, name), source: { lines: [], numbers: [] }, lineOffset: line };
  if (isStatic && BUILTIN_METHOD.test(name)) fail(vimError('E1413'));
  const field = isNew ? undefined : syntax.parameters.find(({ isField }) => isField);
  if (field) fail(vimError('E1390', field.name));
  if (hasBody) parser.line = parser.source.line;
  if (name[0] === '_' && heading.kind === 'interface') fail(vimError('E1380'));
  if (isNew && (heading.isAbstract || isStatic || syntax.result))
    fail(vimError(heading.isAbstract ? 'E1359' : isStatic ? 'E1370' : 'E1365'));
  return { kind: 'method', name, isStatic: isStatic || isNew, isAbstract: !hasBody, syntax };
}

function readMember(parser: StatementParser, reader: Vim9Parser, heading: ClassHeading): VariableSyntax | MethodSyntax {
  const { kind } = heading;
  const line = reader.rest;
  const isPublic = takeKeyword(reader, 'public', 3);
  if (isPublic && kind === 'interface') fail(vimError('E1387'));
  if (isPublic && !/^(var|static|final|const)/.test(reader.rest))
    fail(vimError(reader.rest.startsWith('def') ? 'E1388' : 'E1331'));
  const isAbstract = takeKeyword(reader, 'abstract', 3);
  if (isAbstract && kind !== 'class') fail(vimError(kind === 'enum' ? 'E1417' : 'E1404'));
  if (isAbstract && !reader.rest.startsWith('def')) fail(vimError('E1371'));
  if (isAbstract && !heading.isAbstract) fail(vimError('E1372', line));
  const isStatic = takeKeyword(reader, 'static', 4);
  if (isStatic && kind === 'interface') fail(vimError('E1378'));
  if (isStatic && !/^(var|def|final|const)/.test(reader.rest)) fail(vimError('E1368'));
  const constancy = (['var', 'final', 'const'] as const).find((word) => takeKeyword(reader, word));
  if (constancy) return readVariable(parser, reader, heading, { isStatic, isPublic, constancy }, line);
  if (!takeKeyword(reader, 'def')) fail(vimError(BAD_COMMAND[kind], line));
  return isPublic ? fail(vimError('E1388')) : readMethod(parser, reader, heading, isStatic, isAbstract, line);
}

/** Reads a line of an enum's values. Returns whether a comma promises more. */
function readValues(parser: StatementParser, reader: Vim9Parser, parts: Part[]): boolean {
  for (;;) {
    const { rest } = reader;
    const name = /^[A-Za-z_]/.test(rest) ? readWord(reader) : fail(vimError('E1418', rest));
    if (/^[ \t]+\(/.test(reader.rest)) fail(vimError('E1068', '(', rest));
    const typeArguments = reader.peek() === 60 ? readTypeArguments(reader) : undefined;
    const { args } = reader.peek() === 40 ? reader.call({ kind: 'variable', name }, name, undefined) : { args: [] };
    parts.push({ kind: 'value', name, args, typeArguments, line: parser.line });
    const hasComma = reader.comma('');
    if (reader.isAtLineEnd) return (parser.endAt(parser.text.indexOf('\n', reader.index)), hasComma);
    if (!hasComma) fail(vimError('E1123', reader.text.slice(reader.skipBlanks())));
    reader.skipBlanks();
  }
}

/** Reads up to the end of the definition, which after an error is only looked for. */
export function readClassBody(parser: StatementParser, heading: ClassHeading): Part[] {
  const { kind } = heading;
  const parts: Part[] = [];
  let takesValues = kind === 'enum';
  for (;;) {
    const text = parser.bodyLine(false, true);
    parser.line = parser.source.line;
    const hasFailed = parts.at(-1)?.kind === 'error';
    if (text === undefined)
      return hasFailed
        ? parts
        : [
            ...parts,
            { kind: 'error', error: kind === 'enum' ? vimError('E1420') : vimError('E1318', ''), line: parser.line },
          ];
    if (!hasVim9Code(text)) continue;
    parser.pushBack(text);
    parser.endAt(parser.text.indexOf('\n'));
    const reader = new Vim9Parser(parser, skipBlanks(text), false);
    const { rest } = reader;
    const isEnd = /^end(c|in|e)[a-z]*\b/.test(rest);
    try {
      if (isEnd) {
        if (!takeKeyword(reader, `end${kind}`, 4)) fail(vimError('E476b', rest, `end${kind}`));
        if (!reader.isAtLineEnd) fail(vimError('E488b', reader.rest));
      } else if (hasFailed) continue;
      else if (rest.startsWith('#{')) parts.push({ kind: 'error', error: vimError('E1170'), line: parser.line - 1 });
      else if (takesValues && !(parts.length === 0 && /^(var|final|const|static|public|def|abstract)[ \t]/.test(rest)))
        takesValues = readValues(parser, reader, parts);
      else {
        takesValues = false;
        if (kind === 'enum' && /^\w+[ \t]*(,|\(|$)/.test(rest) && parts.at(-1)?.kind === 'value')
          fail(vimError('E1419', rest));
        parts.push({ ...readMember(parser, reader, heading), line: parser.line });
      }
    } catch (failure) {
      if (!(failure instanceof SyntaxFailure)) throw failure;
      if (!hasFailed) parts.push({ kind: 'error', error: failure.errors[0], line: parser.line });
    }
    if (isEnd) return parts;
  }
}
