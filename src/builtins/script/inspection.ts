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
import { any, boolean, dict, optional, rest, string } from '../../script/parameters';
import { interpreterOf } from '../../script/ports';
import { exportsAsDict } from '../../script/runtime/exports';
import { definedFunction, functionNameOf, functionOf } from '../../script/runtime/functions';
import type { Interpreter } from '../../script/runtime/interpreter';
import { hasMembers } from '../../script/runtime/members';
import { declarationOf, findVariable, homeOf, scriptScope } from '../../script/runtime/scopes';
import { traceStack } from '../../script/runtime/stack';
import { compilePlace, readTarget } from '../../script/statements/targets';
import { isRefusedName } from '../../script/vim9/head';
import { trimBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { NULL_OBJECT, VimClass, VimObject } from '../../values/classes';
import { asInteger, asString } from '../../values/convert';
import { typeName } from '../../values/declared-types';
import { isContainer } from '../../values/mutate';
import { typeOfValue } from '../../values/type-checks';
import { TYPE_NUMBERS, typeOf } from '../../values/types';
import { Dict, FALSE, Funcref, Handle, List, TRUE, Tuple, type Value } from '../../values/value';
import { ABSENT_BUILTINS } from '../../script/vim9/absent-builtins';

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
  const imported =
    text[nameEnd] === '.' ? frame.script?.imports.get(text.slice(0, nameEnd).replace(/^s:/, '')) : undefined;
  if (imported) return exportsAsDict(interpreter, imported.script).entries.get(text.slice(nameEnd + 1));
  if (variable === undefined || nameEnd === text.length) return variable;
  const parser = new ExpressionParser(text, 0, version);
  const tree = parser.guarded(() => parser.path());
  if (tree.kind === 'invalid' || parser.skipBlanks() < text.length) return undefined;
  try {
    return new Compiler(interpreter).value(tree)(frame);
  } catch (error) {
    if (error instanceof VimError && !hasMembers(variable)) return undefined;
    throw error;
  }
}

function functionExists(interpreter: Interpreter, text: Bytes): boolean {
  const { frame, builtins } = interpreter;
  const name = trimBlanksEnd(withPlainName(interpreter, text).replace(/\(.*/, ''));
  const value = lookUp(interpreter, name);
  if (value instanceof Funcref) return builtins.has(value.name) || functionOf(interpreter, value) !== undefined;
  if (!frame.script && /^(s:|<[sS][iI])/.test(name)) return false;
  if (builtins.has(name)) return !builtins.get(name)!.isRefused;
  return (
    interpreter.spareFunctions.has(name) ||
    definedFunction(interpreter, functionNameOf(interpreter, name)) !== undefined
  );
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
      return optionExists(editor, trimBlanksEnd(rest).replace(/^[gl]:/, ''));
    case '+':
      return optionWorks(editor, trimBlanksEnd(rest).replace(/^[gl]:/, ''));
    case '*':
      return functionExists(interpreter, rest);
    case '?':
      return interpreter.builtins.has(rest) || ABSENT_BUILTINS.includes(` ${rest} `);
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
  returns: 'flag',
  run: existence,
});

export const existsCompiled = builtin({
  name: 'exists_compiled',
  summary: 'As exists(), answered when a `:def` is compiled, so that code which it rules out is skipped.',
  params: [string('name')],
  returns: 'number',
  run() {
    throw vimError('E1233');
  },
});

export const instanceOf = builtin({
  name: 'instanceof',
  summary: 'Whether {object} is of one of the classes, or of one that extends or implements it.',
  params: [any('object', 'object'), any('class'), rest(any('classes'))],
  variadic: true,
  returns: 'flag',
  run(_editor, object, first, others) {
    if (!(object instanceof VimObject)) throw vimError('E616', 1);
    const classes = [first, ...others];
    const wrong = classes.findIndex((each) => !(each instanceof VimClass));
    if (wrong >= 0) throw vimError('E693', wrong + 2);
    return object !== NULL_OBJECT && classes.some((each) => object.of.isA(each as VimClass));
  },
});

export const fullCommand = builtin({
  name: 'fullcommand',
  summary: 'The full name of the command that {name} abbreviates, or an empty String.',
  params: [string('name'), optional(boolean('vim9'))],
  returns: 'string',
  run(editor, text, isVim9 = editor.script.isVim9) {
    const interpreter = interpreterOf(editor);
    const head = readHead(interpreter.commands, text, 0, true);
    if (isVim9) {
      const typed = head.modifiers ? head.modifiers[0].name : /^[A-Za-z]\w*|^.?/.exec(text.slice(head.nameStart))![0];
      const [name, ...others] = commandsNamed(interpreter, typed === 'ke' ? 'kee' : typed);
      return name === undefined || others.length > 0 || isRefusedName(typed, name) ? '' : name;
    }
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

export const typename = builtin({
  name: 'typename',
  summary: 'The type of {value} as Vim9 script writes it, such as `list<number>`.',
  params: [any('value')],
  returns: 'string',
  run: (_editor, value) => typeName(typeOfValue(value)),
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
  returns: 'flag',
  failure: -1,
  run(editor, text) {
    const interpreter = interpreterOf(editor);
    const { frame } = interpreter;
    const { compiler } = interpreter.dialect;
    if (text === '') return -1;
    const parser = new ExpressionParser(text, 0, interpreter.version);
    const target = readTarget(parser);
    const { tree } = target;
    if (tree.kind === 'invalid') throw tree.errors[0];
    if (trimBlanks(parser.rest) !== '') throw vimError('E488b', parser.rest);
    const declaration =
      tree.kind === 'variable' ? declarationOf(interpreter, frame, compiler.name(tree.name)(frame)) : undefined;
    if (declaration)
      return (
        declaration.isLocked ||
        (declaration.constancy === 'const' && !hasMembers(declaration.value!)) ||
        isLockedValue(declaration.value!)
      );
    const owner = tree.kind === 'member' || tree.kind === 'index' ? compiler.value(tree.base)(frame) : undefined;
    if (owner instanceof Tuple || (owner && hasMembers(owner))) return isLockedValue(compiler.value(tree)(frame));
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
  returns: 'list<dict>',
  run(editor, opts) {
    const { scripts, functions } = interpreterOf(editor);
    const [sid, pattern] = [opts?.entries.get('sid'), opts?.entries.get('name')];
    if (typeof sid === 'string' && editor.script.isVim9) throw vimError('E1030', sid);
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
        version: script.isVim9 ? 999_999 : script.version,
        autoload: script.isPending ? TRUE : FALSE,
        variables: number ? new Dict(new Map(scriptScope(script).entries)) : undefined,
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
  returns: 'list<dict>',
  run: (editor) => traceStack(interpreterOf(editor).frame)(),
});
