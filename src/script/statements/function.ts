// `:function` and `:delfunction` (:help user-functions).
import { isAsciiUpper, isBlank, isDigit, isWordByte, skipWhile } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { removeEntry, setEntry } from '../../values/mutate';
import { type Dict, Funcref } from '../../values/value';
import { endsCommand, type Head } from '../commands/head';
import type { Compiler } from '../expression/compiler';
import { skipName } from '../runtime/names';
import type { ExpressionParser } from '../expression/parser';
import { entryOf } from '../expression/subscripts';
import { type Expression, SyntaxFailure } from '../expression/tree';
import { autoloadFile } from '../runtime/autoload';
import {
  Definition,
  type Frame,
  type FunctionFlag,
  NEXT,
  type Parameter,
  type Run,
  UserFunction,
} from '../runtime/frame';
import { definedFunction, functionNameOf, functionOf } from '../runtime/functions';
import type { Interpreter } from '../runtime/interpreter';
import { findVariable } from '../runtime/scopes';
import { readFunctionLines } from './function-body';
import { compileFunctionList, listFunction } from './function-listing';
import { startsVim9Comment } from './lines';
import type { StatementParser } from './parser';
import { failing, languageCommand } from './statement';
import { compilePlace } from './targets';

const NOTHING: Expression = { kind: 'constant', value: 0 };
const FLAG = /range|dict|abort|closure/y;

interface Signature {
  readonly parameters: Parameter[];
  isVariadic: boolean;
  readonly flags: FunctionFlag[];
}

function fail(error: VimError): never {
  throw new SyntaxFailure(error);
}

function readParameter(reader: ExpressionParser, compiler: Compiler, earlier: readonly Parameter[]): Parameter {
  const start = reader.index;
  const name = reader.text.slice(start, skipWhile(reader.text, start, isWordByte));
  if (name === '' || isDigit(reader.peek()) || name === 'firstline' || name === 'lastline')
    fail(vimError('E125', reader.rest));
  if (earlier.some((parameter) => parameter.name === name)) fail(vimError('E853', name));
  reader.index += name.length;
  reader.skipBlanks();
  if (!reader.accept('=')) return earlier.at(-1)?.initial ? fail(vimError('E989')) : { name };
  const from = reader.skipBlanks();
  const evaluate = compiler.value(reader.expression());
  return { name, initial: { text: reader.text.slice(from, reader.index).replace(/[ \t]+$/, ''), evaluate } };
}

function readSignature(reader: ExpressionParser, compiler: Compiler, signature: Signature): void {
  const start = reader.index;
  for (reader.skipBlanks(); !reader.accept(')'); reader.skipBlanks()) {
    signature.isVariadic = reader.accept('...');
    if (!signature.isVariadic) signature.parameters.push(readParameter(reader, compiler, signature.parameters));
    if (reader.text[reader.skipBlanks()] === ',' && isBlank(reader.peek(-1)))
      fail(vimError('E1068', ',', ` ${reader.rest}`));
    if ((signature.isVariadic || !reader.accept(',')) && reader.peek() !== 41)
      fail(vimError('E475', reader.text.slice(start)));
  }
  for (
    let flag;
    (FLAG.lastIndex = reader.skipBlanks()), (flag = FLAG.exec(reader.text)?.[0]);
    reader.index += flag.length
  ) {
    signature.flags.push(flag as FunctionFlag);
  }
  const isEnd = endsCommand(reader.text, reader.index) || startsVim9Comment(reader.text, reader.index);
  if (!isEnd || reader.peek() === 124) fail(vimError('E488b', reader.rest));
}

/** A function's full name, or the entry of a Dict that holds it. */
type Home = Bytes | { readonly dict: Dict; readonly key: Bytes };

function compileHome(compiler: Compiler, tree: Expression, text: Bytes): (frame: Frame) => Home {
  const owner = tree.kind === 'member' && tree.base.kind === 'variable' ? (tree.base.name as Bytes) : undefined;
  if (owner && compiler.interpreter.frame.script?.imports.has(owner))
    return () => functionNameOf(compiler.interpreter, text);
  if (tree.kind === 'invalid') return failing(compiler.interpreter, ...tree.errors);
  if (tree.kind !== 'variable') {
    const placeIn = compilePlace(compiler, { tree, text });
    if (!placeIn) return failing(compiler.interpreter, vimError('E1267', text));
    return (frame) => {
      const place = placeIn(frame);
      if (place.kind === 'entry') return place;
      throw vimError('E718');
    };
  }
  const nameIn = compiler.name(tree.name);
  return (frame) => functionNameOf(compiler.interpreter, nameIn(frame));
}

function readName(reader: ExpressionParser): Expression {
  const isName = reader.peek() === 123 || skipName(reader.text, reader.index) > reader.index;
  return reader.guarded(() => (isName ? reader.path() : fail(vimError('E129'))));
}

export function checkName(interpreter: Interpreter, name: Bytes, text: Bytes): void {
  const { frame } = interpreter;
  const prefix = name.startsWith('<SNR>') ? (/^<SNR>\d+_/.exec(name)?.[0].length ?? 0) : 0;
  if (name.length === prefix) throw vimError('E129');
  if (name.includes(':')) throw vimError('E884', text);
  const startsWell = isAsciiUpper(name.charCodeAt(0)) || (name[0] === '_' && !interpreter.isVim9);
  if (!startsWell && !name.startsWith('<SNR>') && !name.includes('#')) throw vimError('E128', text);
  if (!/^(<SNR>)?[\w#]+$/.test(name)) throw vimError('E475', name);
  const local = prefix > 0 ? frame.script?.variables.entries.get(name.slice(prefix)) : undefined;
  if ((local ?? findVariable(interpreter, frame, name, false)) instanceof Funcref) throw vimError('E707', name);
}

function checkEntry({ editor }: Interpreter, { dict, key }: Exclude<Home, Bytes>, bang: boolean): void {
  const old = dict.entries.get(key);
  if (dict === editor.variables.global) throw vimError('E862');
  if (old !== undefined && !(old instanceof Funcref)) throw vimError('E718');
  if (old && !bang) throw vimError('E717');
}

/** A script that is sourced again may replace its own functions without a bang. */
export function checkReplaceable(interpreter: Interpreter, name: Bytes, bang: boolean): void {
  const old = interpreter.functions.get(name);
  const { script } = interpreter.frame;
  const isReloaded = old?.script === script && old?.sourcing !== script?.sourcing;
  if (old && !bang && !isReloaded) throw vimError('E122', name);
  if (old?.running) throw vimError('E127', name);
  if (name.includes('#') && !script?.path.replaceAll('\\', '/').endsWith(`/${autoloadFile(name)}`))
    throw vimError('E746', name);
}

function define(interpreter: Interpreter, home: Home, definition: Definition, line: number, bang: boolean): void {
  const { frame, editor, anonymousFunctions } = interpreter;
  const name = typeof home === 'string' ? home : String(interpreter.numberedCount + 1);
  const isClosure = definition.flags.includes('closure');
  if (isClosure && !frame.callee) throw vimError('E932', typeof home === 'string' ? home : '');
  const outer = isClosure ? frame : undefined;
  const defined = new UserFunction(
    name,
    definition,
    frame.script,
    line,
    outer,
    editor.locks.sandbox.isHeld,
    anonymousFunctions,
  );
  if (typeof home === 'string') {
    checkReplaceable(interpreter, name, bang);
    defined.sourcing = frame.script?.sourcing;
    interpreter.functions.set(name, defined);
    interpreter.functionsVersion++;
    return;
  }
  setEntry(home.dict, home.key, new Funcref(name, [], undefined, defined), home.key);
  interpreter.numberedCount++;
}

/** Reads from after the opening parenthesis to the `:endfunction`. `missing` is the error if that never comes. */
export function readLegacyDefinition(
  parser: StatementParser,
  reader: ExpressionParser,
  isEntry: boolean,
): { definition: Definition; error?: VimError; missing?: VimError } {
  const { interpreter } = parser;
  const signature: Signature = { parameters: [], isVariadic: false, flags: [] };
  const header = reader.guarded(() => (readSignature(reader, interpreter.legacy.compiler, signature), NOTHING));
  parser.endAt(parser.text.indexOf('\n', reader.index));
  const body = readFunctionLines(parser);
  const missing = body.missing && (body.missing.marker ? vimError('E1145', body.missing.marker) : vimError('E126'));
  const { parameters, isVariadic, flags } = signature;
  if (isEntry && !flags.includes('dict')) flags.push('dict');
  const definition = new Definition(
    parameters.slice(),
    isVariadic,
    flags.slice(),
    body,
    undefined,
    interpreter.legacyVersion,
  );
  return { definition, error: header.kind === 'invalid' ? header.errors[0] : missing, missing };
}

function compileDefinition(parser: StatementParser, head: Head, reader: ExpressionParser, name: Expression): Run {
  const { interpreter, compiler } = parser;
  const text = parser.text.slice(head.argumentStart);
  const homeIn = compileHome(compiler, name, text);
  const { definition, error, missing } = readLegacyDefinition(parser, reader, name.kind !== 'variable');
  return (frame) => {
    const home = homeIn(frame);
    if (typeof home === 'string') checkName(interpreter, home, text);
    else checkEntry(interpreter, home, head.bang);
    if (error && error === missing && typeof home === 'string') checkReplaceable(interpreter, home, head.bang);
    if (error) throw error;
    define(interpreter, home, definition, frame.fileLine, head.bang);
    return NEXT;
  };
}

/** The function that a name, a variable or an entry stands for. */
function functionAt(interpreter: Interpreter, home: Home): UserFunction | undefined {
  const value =
    typeof home === 'string' ? findVariable(interpreter, interpreter.frame, home, false) : entryOf(home.dict, home.key);
  if (value instanceof Funcref) return functionOf(interpreter, value);
  if (typeof home === 'string') return definedFunction(interpreter, home);
  throw vimError('E718');
}

export const functionCommand = languageCommand({
  names: ['fu[nction]'],
  summary: 'Define a function from the lines up to `:endfunction`, or list functions.',
  bang: true,
  completes: 'user_func',
  compile(parser, head) {
    const { interpreter, text } = parser;
    if (parser.endsAt(head.argumentStart) || text[head.argumentStart] === '/') return compileFunctionList(parser, head);
    const reader = parser.expressionParser(head.argumentStart);
    const lambda = /^<lambda>\d+/.exec(reader.rest)?.[0];
    const name = lambda
      ? ((reader.index += lambda.length), { kind: 'variable', name: lambda } as const)
      : readName(reader);
    reader.skipBlanks();
    if (reader.accept('(')) return compileDefinition(parser, head, reader, name);
    const source = text.slice(head.argumentStart, reader.index);
    const hasParenthesis = name.kind !== 'invalid' && !endsCommand(text, reader.index) && reader.rest.includes('(');
    const homeIn = compileHome(parser.compiler, parser.endAfter(reader, name), source);
    if (hasParenthesis) return failing(interpreter, vimError('E124', text.slice(head.argumentStart)));
    return (frame) => {
      const home = homeIn(frame);
      const found = functionAt(interpreter, home);
      if (!found) throw /^[a-z][^#:]*$/.test(source) ? vimError('E128', source) : vimError('E123', source);
      listFunction(interpreter, found);
      return NEXT;
    };
  },
});

export const endFunctionCommand = languageCommand({
  names: ['endf[unction]'],
  summary: 'End the definition of a function.',
  ends: 'bar',
  compile(parser, head) {
    parser.endBare(head);
    return failing(parser.interpreter, vimError('E193', ':endfunction'));
  },
});

export const deleteFunctionCommand = languageCommand({
  names: ['delf[unction]'],
  summary: 'Delete a function; with [!], a missing one is no error.',
  bang: true,
  completes: 'user_func',
  compile(parser, head) {
    const { interpreter } = parser;
    const reader = parser.expressionParser(head.argumentStart);
    const source = reader.rest;
    const homeIn = compileHome(parser.compiler, parser.endAfter(reader, readName(reader)), source);
    if (source === '') return failing(interpreter, parser.refusal(head, vimError('E471')));
    return (frame) => {
      const home = homeIn(frame);
      if (typeof home === 'string' && isDigit(home.charCodeAt(0))) throw vimError('E475', source);
      const found = functionAt(interpreter, home);
      if (!found && typeof home === 'string' && /^[a-z][^#]*$/.test(home)) throw vimError('E128', source);
      if (!found && !head.bang) throw vimError('E117', source);
      if (found?.script?.isVim9 && found.name.startsWith('<SNR>')) throw vimError('E1084', source);
      if (found?.running) throw vimError('E131', source);
      if (typeof home !== 'string') removeEntry(home.dict, home.key, source);
      else if (found) {
        interpreter.functions.delete(found.name);
        interpreter.functionsVersion++;
        found.isDeleted = true;
      }
      return NEXT;
    };
  },
});
