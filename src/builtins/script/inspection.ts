// Asking about values, variables, commands and scripts.
import { autocommandExists } from '../../workspace/autocommands/exists';
import { optionExists, optionWorks } from '../../workspace/options/access';
import { testString } from '../../navigation/search/patterns';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { readHead } from '../../script/commands/head';
import { matchingUserCommands } from '../../script/commands/user-command';
import { Compiler } from '../../script/expression/compiler';
import { skipName } from '../../script/runtime/names';
import { ExpressionParser } from '../../script/expression/parser';
import { any, boolean, dict, optional, string } from '../../script/parameters';
import { interpreterOf } from '../../script/ports';
import { definedFunction, fullFunctionName, functionOf } from '../../script/runtime/functions';
import type { Interpreter } from '../../script/runtime/interpreter';
import { findVariable, homeOf } from '../../script/runtime/scopes';
import { traceStack } from '../../script/runtime/stack';
import { compilePlace, readTarget } from '../../script/statements/targets';
import { trimBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { asInteger, asString } from '../../values/convert';
import { isContainer } from '../../values/mutate';
import { TYPE_NUMBERS, typeInMessage, typeOf } from '../../values/types';
import { Dict, FALSE, Funcref, Handle, List, Tuple, type Value } from '../../values/value';

/** Works out the curly braces in the name that a text starts with. */
function withPlainName(interpreter: Interpreter, text: Bytes): Bytes {
  if (!text.includes('{')) return text;
  const parser = new ExpressionParser(text, 0, interpreter.version);
  const tree = parser.guarded(() => parser.variable());
  return tree.kind === 'variable' ? new Compiler(interpreter).name(tree.name)(interpreter.frame) + parser.rest : text;
}

/** The value of a variable, or of a part of one. It loads nothing and gives no error. */
function lookUp(interpreter: Interpreter, text: Bytes): Value | undefined {
  const { frame, version } = interpreter;
  const nameEnd = skipName(text, 0);
  const variable = findVariable(interpreter, frame, text.slice(0, nameEnd), false);
  if (variable === undefined || nameEnd === text.length) return variable;
  const parser = new ExpressionParser(text, 0, version);
  const tree = parser.guarded(() => parser.path());
  if (tree.kind === 'invalid' || parser.skipBlanks() < text.length) return undefined;
  try {
    return new Compiler(interpreter).value(tree)(frame);
  } catch (error) {
    if (error instanceof VimError) return undefined;
    throw error;
  }
}

function functionExists(interpreter: Interpreter, text: Bytes): boolean {
  const { frame, builtins } = interpreter;
  const name = trimBlanksEnd(withPlainName(interpreter, text).replace(/\(.*/, ''));
  const value = lookUp(interpreter, name);
  if (value instanceof Funcref) return builtins.has(value.name) || functionOf(interpreter, value) !== undefined;
  if (!frame.script && /^(s:|<[sS][iI])/.test(name)) return false;
  return builtins.has(name) || definedFunction(interpreter, fullFunctionName(name, frame.script)) !== undefined;
}

/** The full names that a command's name can stand for. */
function commandsNamed({ editor, commands }: Interpreter, typed: Bytes): Bytes[] {
  const users = /^[A-Z]/.test(typed) ? matchingUserCommands(editor, typed).map(({ name }) => name) : [];
  const name = commands.fullName(typed);
  return users.length > 0 || name === undefined ? users : [name];
}

/** 2 for a full name, 1 for an abbreviation, 3 for one of several user commands. */
function commandExists(interpreter: Interpreter, text: Bytes): number {
  const { commands } = interpreter;
  const typed = trimBlanksEnd(text).replace(/^[23](?=mat)/, '');
  const [name, ...others] = commandsNamed(interpreter, typed);
  if (name === undefined || others.length > 0) return name === undefined ? 0 : 3;
  return !commands.has(name) && commands.fullName(name) === name ? 0 : name === typed ? 2 : 1;
}

function existence(editor: Editor, text: Bytes): number | boolean {
  const interpreter = interpreterOf(editor);
  const rest = text.slice(1);
  switch (text[0]) {
    case '$':
      return editor.environment.has(rest.replace(/^\{(.*)\}$/, '$1'));
    case '&':
      return optionExists(trimBlanksEnd(rest).replace(/^[gl]:/, ''));
    case '+':
      return optionWorks(trimBlanksEnd(rest).replace(/^[gl]:/, ''));
    case '*':
      return functionExists(interpreter, rest);
    case '?':
      return interpreter.builtins.has(rest);
    case ':':
      return commandExists(interpreter, rest);
    case '#':
      return autocommandExists(editor, text);
    default:
      return lookUp(interpreter, withPlainName(interpreter, text)) !== undefined;
  }
}

export const exists = builtin({
  name: 'exists',
  summary: 'Whether there is such a variable, &option, +option, $variable, *function, :command or #autocommand.',
  params: [string('name')],
  returns: 'number',
  run: existence,
});

export const fullCommand = builtin({
  name: 'fullcommand',
  summary: 'The full name of the command that {name} abbreviates, or an empty String.',
  params: [string('name'), optional(boolean('vim9'))],
  returns: 'string',
  run(editor, text) {
    const interpreter = interpreterOf(editor);
    const head = readHead(interpreter.commands, text, 0, true);
    const found = commandsNamed(interpreter, head.modifiers?.[0].name ?? text.slice(head.nameStart, head.nameEnd));
    return found.length === 1 ? found[0] : '';
  },
});

export const type = builtin({
  name: 'type',
  summary: 'The number of the type of {value}: one of the `v:t_` variables.',
  params: [any('value')],
  returns: 'number',
  run: (_editor, value) => TYPE_NUMBERS[typeOf(value)],
});

/** Containers of different things have just their kind in common. */
function commonType(a: Bytes, b: Bytes): Bytes {
  const [first, second] = [a, b].map((name) => /^(list|dict)<(.*)>$/.exec(name));
  if (a === b || a === 'unknown' || b === 'unknown') return a === 'unknown' ? b : a;
  if (first && second && first[1] === second[1]) return `${first[1]}<${commonType(first[2], second[2])}>`;
  return a.startsWith('func') && b.startsWith('func') ? 'func' : 'any';
}

function typeName(value: Value, outer: readonly Value[]): Bytes {
  if (value instanceof Funcref) return 'func(...): any';
  if (!(value instanceof List || value instanceof Dict || value instanceof Tuple)) return typeInMessage(value);
  if (outer.includes(value) || outer.length > 100) return `${typeOf(value)}<any>`;
  const names = (value instanceof Dict ? [...value.entries.values()] : value.items).map((item) =>
    typeName(item, [...outer, value]),
  );
  return `${typeOf(value)}<${value instanceof Tuple ? names.join(', ') || 'unknown' : names.reduce(commonType, 'unknown')}>`;
}

export const typename = builtin({
  name: 'typename',
  summary: 'The type of {value} as Vim9 script writes it, such as `list<number>`.',
  params: [any('value')],
  returns: 'string',
  run: (_editor, value) => typeName(value, []).replaceAll('unknown', 'any'),
});

export const id = builtin({
  name: 'id',
  summary: 'A String that is the same only for the same container, job or channel; empty for other values.',
  params: [any('item')],
  returns: 'string',
  run(editor, item) {
    if (!isContainer(item) && !(item instanceof Handle)) return '';
    const interpreter = interpreterOf(editor);
    const { identities } = interpreter;
    if (!identities.has(item)) identities.set(item, ++interpreter.identityCount);
    return identities.get(item)!.toString(16).padStart(16, '0');
  },
});

const isLockedValue = (value: Value): boolean => isContainer(value) && value.lock === 'locked';

export const isLocked = builtin({
  name: 'islocked',
  summary: 'Whether the variable, item or entry that {name} names is locked; -1 if there is no such variable.',
  params: [string('name')],
  returns: 'number',
  failure: -1,
  run(editor, text) {
    const interpreter = interpreterOf(editor);
    const { frame } = interpreter;
    const compiler = new Compiler(interpreter);
    const parser = new ExpressionParser(text, 0, interpreter.version);
    const target = readTarget(parser);
    const { tree } = target;
    if (tree.kind === 'invalid') throw tree.errors[0];
    if (trimBlanks(parser.rest) !== '') throw vimError('E488b', parser.rest);
    const home = tree.kind === 'variable' ? homeOf(interpreter, frame, compiler.name(tree.name)(frame)) : undefined;
    const place = home?.scope
      ? ({ kind: 'entry', dict: home.scope, key: home.key } as const)
      : compilePlace(compiler, target)?.(frame);
    if (!place) return -1;
    if (place.kind === 'range') throw vimError('E786');
    if (place.kind === 'item') {
      const { sequence, index } = place;
      return sequence instanceof List && (sequence.itemLocks?.[index] === true || isLockedValue(sequence.items[index]));
    }
    const value = place.dict.entries.get(place.key);
    if (value === undefined && !home) throw vimError('E716', place.key);
    return value === undefined
      ? -1
      : (place.dict.entryLocks?.get(place.key) ?? 'read-only') !== 'read-only' || isLockedValue(value);
  },
});

export const getScriptInfo = builtin({
  name: 'getscriptinfo',
  summary:
    'A Dict for each sourced script; {opts} picks by "name" pattern, or by "sid" to add its functions and variables.',
  params: [optional(dict('opts'))],
  returns: 'list',
  run(editor, opts) {
    const { scripts, functions } = interpreterOf(editor);
    const [sid, pattern] = [opts?.entries.get('sid'), opts?.entries.get('name')];
    const number = sid === undefined ? undefined : asInteger(sid);
    if (number !== undefined && number <= 0) throw vimError('E475c', 'sid', asString(sid!));
    return scripts
      .filter((script) =>
        number ? script.number === number : testString(editor, asString(pattern ?? ''), script.path),
      )
      .map((script) => ({
        name: script.path,
        sid: script.number,
        sourced: 0,
        version: script.version,
        autoload: FALSE,
        variables: number ? new Dict(new Map(script.variables.entries)) : undefined,
        functions: number
          ? [...functions.values()].filter((defined) => defined.script === script).map(({ name }) => name)
          : undefined,
      }));
  },
});

export const getStackTrace = builtin({
  name: 'getstacktrace',
  summary: 'A Dict for each script, function and autocommand that is running, outermost first.',
  params: [],
  returns: 'list',
  run: (editor) => traceStack(interpreterOf(editor).frame)(),
});
