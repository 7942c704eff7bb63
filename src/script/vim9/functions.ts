// `:def`, `:defcompile`, and `:function` as Vim9 script names it.
import { skipBlanks, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { VimClass } from '../../values/classes';
import { returning, Types } from '../../values/declared-types';
import { Funcref } from '../../values/value';
import type { Head } from '../commands/head';
import { SyntaxFailure } from '../expression/tree';
import { type Frame, NEXT, type Run, UserFunction } from '../runtime/frame';
import { fullFunctionName, functionNameOf, ownFunctionName } from '../runtime/functions';
import type { Interpreter } from '../runtime/interpreter';
import { hasMembers } from '../runtime/members';
import { checkName, checkReplaceable, functionCommand, readLegacyDefinition } from '../statements/function';
import { startsVim9Comment } from '../statements/lines';
import type { StatementParser } from '../statements/parser';
import { failing, languageCommand } from '../statements/statement';
import { readBody } from './body';
import { checkParameters, closureMaker, nestedDef } from './closures';
import type { Vim9Compiler } from './compiler';
import { Def, DefFunction, MAX_NAME_LENGTH } from './def';
import { Vim9Parser } from './expression-parser';
import { refusing } from './forms';
import { clashInScript } from './names';
import { type FunctionSyntax, readSignature, readTypeParameters, type Signature } from './signature';
import { fail } from './type-syntax';

const NAME = /(?:<\w+>)?[\w:#.]+/y;

function nameAt(text: Bytes, index: number): Bytes {
  NAME.lastIndex = index;
  return NAME.exec(text)?.[0] ?? '';
}

/** Reads from after the name to the end of the heading's last line. */
export function readHeading(parser: StatementParser, from: number, name: Bytes): Signature {
  const reader = new Vim9Parser(parser, from, true);
  const typeParameters = readTypeParameters(reader, name);
  if (reader.peek() !== 40)
    fail(
      /^[ \t]+[(<]/.test(reader.rest)
        ? vimError('E1068', trimBlanksStart(reader.rest)[0], reader.rest.replace(/^[ \t]+</, '<'))
        : vimError('E124', name + reader.rest),
    );
  const signature = readSignature(reader, typeParameters);
  if (!reader.isAtLineEnd && !(reader.text[skipBlanks(reader.text, reader.index)] === '"' && !parser.base.isVim9))
    fail(vimError('E488b', trimBlanksStart(reader.rest)));
  parser.endAt(reader.text.indexOf('\n', reader.index));
  return signature;
}

/** Reads the heading and the body. After an error in the heading the body is still passed over. */
export function readFunction(parser: StatementParser, from: number, name: Bytes): FunctionSyntax {
  const { line } = parser;
  let signature: Signature | undefined;
  let failure: unknown;
  try {
    signature = readHeading(parser, from, name);
  } catch (thrown) {
    if (!(thrown instanceof SyntaxFailure)) throw thrown;
    failure = thrown;
    parser.endAt(parser.text.indexOf('\n', from));
  }
  const { after, error, ...source } = readBody(parser, 'def', line);
  if (!signature) throw failure;
  if (error) fail(error);
  const rest = after.slice(skipBlanks(after));
  if (rest[0] === '|') parser.pushBack(rest.slice(1));
  else if (rest !== '' && !startsVim9Comment(rest, 0) && (rest[0] !== '"' || parser.base.isVim9))
    fail(vimError('E1173', 'enddef', rest));
  return { ...signature, source, lineOffset: line };
}

/** The full name for a function that the running code defines. In Vim9 script it is the script's own, unless it says `g:`. */
function claimName(interpreter: Interpreter, name: Bytes, { bang, isExported }: Head, source = name): Bytes {
  const { script } = interpreter.frame;
  if (name.includes('.')) throw vimError('E1182', name);
  if (name.length >= MAX_NAME_LENGTH) throw vimError('E1011', name);
  if (!script?.isVim9 || !interpreter.isVim9 || name.startsWith('g:')) {
    if (isExported) throw vimError('E1044');
    const full = fullFunctionName(name, script);
    if (interpreter.isVim9 && /^[^A-Z<][^#:]*$/.test(full)) throw vimError('E1267', name);
    interpreter.inDialect(false, () => checkName(interpreter, full, name));
    checkReplaceable(interpreter, full, bang);
    return full;
  }
  if (name[1] === ':') throw vimError(name[0] === 's' ? 'E1268' : 'E884', name);
  if (name.includes('#')) throw vimError('E1263');
  if (!/^[A-Z]/.test(name)) throw vimError('E1267', source);
  if (bang) throw vimError('E477');
  const clash = clashInScript(interpreter, script, script.block, name);
  if (clash === 'function') throw vimError('E1073', ownFunctionName(script, name));
  if (clash === 'variable' && script.autoloadPrefix && script.block.find(name)!.isExported)
    throw vimError('E707', name);
  if (clash) throw vimError(clash === 'import' ? 'E1213' : 'E1041', name);
  if (isExported) script.exportedFunctions.add(name);
  return ownFunctionName(script, name);
}

function register(interpreter: Interpreter, defined: UserFunction): void {
  const old = interpreter.functions.get(defined.name);
  if (old instanceof DefFunction) old.isReplaced = true;
  defined.sourcing = defined.script?.sourcing;
  interpreter.functions.set(defined.name, defined);
  interpreter.functionsVersion++;
}

export function checkTypeParameters({ interpreter, syntax, surroundings }: Def, outer = surroundings): void {
  for (const name of syntax.typeParameters) {
    if (outer.enclosure?.scope.def.surroundings.typeArguments?.has(name)) throw vimError('E1561', name);
    if (clashInScript(interpreter, outer.script, outer.block, name)) throw vimError('E1041', name);
  }
}

function checkNestedName(compiler: Vim9Compiler, name: Bytes, { bang, name: command }: Head): void {
  const { interpreter, scope } = compiler;
  const { script, block } = scope!.def.surroundings;
  if (bang) throw vimError('E1117', `:${command}`);
  if (name[1] === ':' && name[0] !== 'g') throw vimError('E1075', name);
  if (name.includes('.')) throw vimError('E1182', name);
  if (!/^(g:)?[A-Z]/.test(name)) throw vimError('E1267', name);
  if (scope!.lookUp(name) || clashInScript(interpreter, script, block, name)) throw vimError('E1073', name);
}

/** Inside a `:def`, a function is a constant of the block, or with `g:` a global closure. */
function storeNested(
  interpreter: Interpreter,
  name: Bytes,
  slot: number | undefined,
  make: (frame: Frame, name?: Bytes) => UserFunction,
): Run {
  return (frame) => {
    if (slot === undefined) {
      checkReplaceable(interpreter, name.slice(2), false);
      register(interpreter, make(frame, name.slice(2)));
    } else {
      const made = make(frame);
      frame.slots[slot] = new Funcref(made.name, undefined, undefined, made);
    }
    return NEXT;
  };
}

function compileNested(compiler: Vim9Compiler, name: Bytes, syntax: FunctionSyntax): Run {
  const { interpreter, scope } = compiler;
  const outline = nestedDef(compiler, syntax, 'function');
  checkTypeParameters(outline);
  // It is in reach of its own body.
  const local = name.startsWith('g:') ? undefined : scope!.declare(name, outline.type, 'const');
  const def = nestedDef(compiler, syntax, 'function');
  if (local && def.isGeneric) local.generic = def;
  const make = closureMaker(def);
  if (local) local.type = def.type;
  return storeNested(interpreter, name, local?.slot, make);
}

function compileDefinition(parser: StatementParser, head: Head, name: Bytes): Run {
  const { interpreter } = parser;
  const compiler = parser.compiler as Partial<Vim9Compiler>;
  if (compiler.scope) checkNestedName(compiler as Vim9Compiler, name, head);
  const source = parser.text.slice(head.argumentStart);
  let syntax: FunctionSyntax | undefined;
  let error: VimError | undefined;
  let errorLine = 0;
  try {
    syntax = readFunction(parser, head.argumentStart + name.length, name);
  } catch (failure) {
    if (!(failure instanceof SyntaxFailure) || compiler.scope) throw failure;
    [error] = failure.errors;
    errorLine = /^E(1057|1145)/.test(error.message) ? 0 : parser.line;
  }
  if (compiler.scope) return compileNested(compiler as Vim9Compiler, name, syntax!);
  return (frame) => {
    if (error?.message.startsWith('E1068')) throw error;
    const full = claimName(interpreter, name, head, source);
    if (errorLine > 0) frame.line = errorLine;
    if (!syntax) throw error;
    const field = syntax.parameters.find(({ isField }) => isField);
    if (field) throw vimError('E1390', field.name);
    const def = new Def(interpreter, syntax, { script: frame.script, block: frame.script?.block }, 'function');
    checkTypeParameters(def);
    checkParameters(def);
    register(interpreter, new DefFunction(full, def, frame.fileLine, interpreter.editor.locks.sandbox.isHeld));
    return NEXT;
  };
}

export const defCommand = languageCommand({
  names: ['def'],
  summary: 'Define a compiled Vim9 function from the lines up to `:enddef`, or list functions.',
  bang: true,
  completes: 'user_func',
  compile(parser, head) {
    const name = nameAt(parser.text, head.argumentStart);
    if (parser.dialect.isVim9 && /^(<SID>|[sg]):$/.test(name))
      return refusing(name === 'g:' ? vimError('E129') : vimError(name === 's:' ? 'E1268' : 'E884', name))(
        parser,
        head,
      );
    const isDefinition = name !== '' && parser.text.includes('(', head.argumentStart);
    return isDefinition ? compileDefinition(parser, head, name) : functionCommand.compile(parser, head);
  },
});

export function compileLegacyFunction(parser: StatementParser, head: Head): Run {
  const { interpreter, text } = parser;
  const compiler = parser.compiler as Vim9Compiler;
  const name = nameAt(text, head.argumentStart);
  const open = skipBlanks(text, head.argumentStart + name.length);
  if (name === '' || text[open] !== '(') return parser.compileShared(head);
  if (compiler.scope) checkNestedName(compiler, name, head);
  let heading = text;
  while (!heading.includes(')', open) && parser.continueLine(open)) heading += ` ${parser.text}`;
  parser.text = heading;
  const { definition, error } = readLegacyDefinition(
    parser,
    interpreter.legacy.expressionParser(heading, open + 1),
    false,
  );
  if (open > head.argumentStart + name.length)
    return failing(interpreter, vimError('E1068', '(', text.slice(head.argumentStart + name.length)));
  const make = (frame: Frame, full = `<lambda>${++interpreter.lambdaCount}`) =>
    new UserFunction(
      full,
      definition,
      frame.script,
      frame.fileLine,
      undefined,
      interpreter.editor.locks.sandbox.isHeld,
      interpreter.anonymousFunctions,
    );
  if (compiler.scope) {
    if (error) throw error;
    return storeNested(
      interpreter,
      name,
      name.startsWith('g:') ? undefined : compiler.scope.declare(name, returning(Types.any), 'const').slot,
      make,
    );
  }
  return (frame) => {
    const full = claimName(interpreter, name, head);
    if (error) throw error;
    register(interpreter, make(frame, full));
    return NEXT;
  };
}

function functionsOf({ methods, staticMethods }: VimClass): DefFunction[] {
  return [...staticMethods.values(), ...methods.values()].flatMap(({ body, isAbstract }) =>
    isAbstract ? [] : [body as DefFunction],
  );
}

function prepareAll(functions: Iterable<unknown>): void {
  for (const each of functions) {
    if (each instanceof DefFunction && each.def.status === 'waiting') each.prepare();
  }
}

/** A function, a class, `Class.Method`, or a generic function with its types. */
function namedForCompiling(interpreter: Interpreter, frame: Frame, name: Bytes): unknown {
  const compiler = interpreter.vim9.compiler as Vim9Compiler;
  const known = interpreter.functions.get(functionNameOf(interpreter, name));
  if (known || !/[.<]/.test(name)) return known ?? frame.script?.block.find(name)?.value;
  const [, first, key] = /^(\w+)\.(\w*)(?:\(\))?$/.exec(name) ?? [];
  const base = first && frame.script?.block.find(first)?.value;
  if (first && !(base && hasMembers(base) && key) && !frame.script?.imports.has(first)) throw vimError('E475', name);
  const method = base instanceof VimClass ? base.methods.get(key) : undefined;
  const value = method ? undefined : compiler.typed(compiler.parse(name.replace(/\(\)$/, ''))).run(frame);
  return method?.body ?? (value instanceof Funcref ? (value.body ?? interpreter.functions.get(value.name)) : value);
}

export const defCompileCommand = languageCommand({
  names: ['defc[ompile]'],
  summary: 'Compile a function or a class, or all those of the script, to find their errors now.',
  bang: true,
  completes: 'user_func',
  ends: 'bar',
  compile(parser, head) {
    const { interpreter } = parser;
    const { text, end } = parser.readArgument(head);
    parser.endAt(end);
    const name = text.replace(/^(debug|profile)[ \t]+/, '');
    return (frame) => {
      const { script } = frame;
      if (name === '') {
        prepareAll([...interpreter.functions.values()].filter((each) => each.script === script));
        for (const { value } of script?.top.declarations.values() ?? [])
          if (value instanceof VimClass) prepareAll(functionsOf(value));
        return NEXT;
      }
      const target = namedForCompiling(interpreter, frame, name);
      if (target instanceof DefFunction) target.instance(undefined).prepare();
      else if (target instanceof VimClass) prepareAll(functionsOf(target));
      else throw vimError(target instanceof UserFunction ? 'E1091' : 'E1061', name);
      return NEXT;
    };
  },
});
