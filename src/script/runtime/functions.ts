// Finding functions by name.
import { fire } from '../../editor/autocommands/fire';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { returning, type Type, Types } from '../../values/declared-types';
import { type Dict, Funcref } from '../../values/value';
import type { Builtin } from '../builtin';
import { scriptPrefixLength } from './names';
import { typeNamed } from './signatures';
import { autoload, loadImport } from './autoload';
import { type Script, UserFunction } from './frame';
import type { Interpreter } from './interpreter';

/** The name under which a function is kept: `s:Name` becomes `<SNR>12_Name`, and `g:` goes. */
export function fullFunctionName(name: Bytes, script: Script | undefined): Bytes {
  if (name.startsWith('g:')) return name.slice(2);
  const prefix = name.startsWith('s:') ? 2 : scriptPrefixLength(name, 0);
  if (prefix === 0) return name;
  if (/^(<.[nN]|\x80)/.test(name)) return `<SNR>${name.slice(prefix)}`;
  if (!script) throw vimError('E81');
  return `<SNR>${script.number}_${name.slice(prefix)}`;
}

/** The full name of a function that a script has defined as its own. */
export function ownFunctionName(script: Script, name: Bytes): Bytes {
  const isAutoloaded = script.autoloadPrefix !== undefined && script.exportedFunctions.has(name);
  return isAutoloaded ? script.autoloadPrefix + name : `<SNR>${script.number}_${name}`;
}

/** As `fullFunctionName()` for the running code. In Vim9 script a bare name can be the script's own, or `import.Name`. */
export function functionNameOf(interpreter: Interpreter, name: Bytes): Bytes {
  const { script } = interpreter.frame;
  if (!script || (script.imports.size === 0 && !script.isVim9 && !interpreter.isVim9))
    return fullFunctionName(name, script);
  const [, prefix, first, second] = /^(s:|<[sS][iI][dD]>)?(\w+)(?:\.(\w+))?$/.exec(name) ?? [];
  const imported = second && script.imports.get(first)?.script;
  if (imported)
    return imported.isPending && imported.autoloadPrefix
      ? imported.autoloadPrefix + second
      : ownFunctionName(imported, second);
  const own =
    first && !second && (prefix || interpreter.isVim9 || script.autoloadPrefix)
      ? ownFunctionName(script, first)
      : undefined;
  return own && interpreter.functions.has(own) ? own : fullFunctionName(name, script);
}

/** By its full name, without loading anything. */
export const definedFunction = (interpreter: Interpreter, name: Bytes): UserFunction | undefined =>
  interpreter.functions.get(name) ?? interpreter.anonymousFunctions.get(name);

/** By its full name. A missing one gets its chance from `FuncUndefined` and from its autoload file. */
export function loadFunction(interpreter: Interpreter, name: Bytes): UserFunction | Builtin | undefined {
  const known =
    interpreter.builtins.get(name) ?? definedFunction(interpreter, name) ?? interpreter.spareFunctions.get(name);
  if (known || /^[a-z][^#]*$/.test(name)) return known;
  const pending = interpreter.scripts[Number(/^<SNR>(\d+)_/.exec(name)?.[1]) - 1] as Script | undefined;
  if (pending?.isPending) return (loadImport(interpreter, pending), interpreter.functions.get(name));
  // `<SID>Name` can be a variable of a Vim9 script.
  const held = pending?.top.find(name.replace(/^<SNR>\d+_/, ''))?.value;
  if (held instanceof Funcref && held.args.length === 0) return functionOf(interpreter, held);
  fire(interpreter.editor, 'FuncUndefined', { match: name, file: name });
  if (name.includes('#') && !interpreter.functions.has(name)) autoload(interpreter, name);
  return interpreter.functions.get(name);
}

export function requireFunction(interpreter: Interpreter, name: Bytes): UserFunction | Builtin {
  if (name === '') throw vimError('E1192');
  const found = loadFunction(interpreter, functionNameOf(interpreter, name));
  if (!found) throw vimError('E117', name);
  return found;
}

/** The user function that a Funcref stands for at the moment. */
export const functionOf = (interpreter: Interpreter, { body, name }: Funcref): UserFunction | undefined =>
  body instanceof UserFunction ? body : definedFunction(interpreter, name);

/** A Funcref read from a Dict remembers the Dict, if its function needs one and none was given to it by hand. */
export function bindToDict(interpreter: Interpreter, funcref: Funcref, dict: Dict): Funcref {
  if ((funcref.self && !funcref.isAutoBound) || !functionOf(interpreter, funcref)?.definition.isDict) return funcref;
  return new Funcref(funcref.name, funcref.args, dict, funcref.body, true);
}

function builtinAsValue(builtin: Builtin | undefined): { type: Type } | undefined {
  return builtin && { type: returning(builtin.resultType ? Types.any : typeNamed(builtin.returns)) };
}

/** What `function()` makes of a name. An autoload function need not exist yet. */
export function funcrefByName(interpreter: Interpreter, name: Bytes): Funcref {
  const full = functionNameOf(interpreter, name);
  const found = definedFunction(interpreter, full);
  const builtin = interpreter.builtins.get(full) ?? interpreter.spareFunctions.get(full);
  if (!found && !builtin && !full.includes('#')) throw vimError('E700', name);
  return new Funcref(
    full,
    [],
    undefined,
    found?.isAnonymous ? found : undefined,
    false,
    found ?? builtinAsValue(builtin),
  );
}
