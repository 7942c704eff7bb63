// What a script has under a name, for its own code and for the scripts that import it.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { Dict, Funcref, plainValue } from '../../values/value';
import { loadImport } from './autoload';
import { Declaration } from './declarations';
import type { Script, UserFunction } from './frame';
import { ownFunctionName } from './functions';
import type { Interpreter } from './interpreter';

export const ownFunction = ({ functions }: Interpreter, script: Script, name: Bytes): UserFunction | undefined =>
  functions.get(ownFunctionName(script, name));

export const referenceTo = (target: UserFunction): Funcref =>
  new Funcref(target.name, undefined, undefined, undefined, false, target);

export function exportOf(interpreter: Interpreter, script: Script, name: Bytes): Declaration | UserFunction {
  loadImport(interpreter, script);
  const declaration = script.top.find(name);
  const item = declaration ?? ownFunction(interpreter, script, name);
  if (!item) throw vimError('E1048', name);
  if (!(declaration ? declaration.isExported : script.exportedFunctions.has(name))) throw vimError('E1049', name);
  return item;
}

export function exportedVariable(interpreter: Interpreter, script: Script, name: Bytes): Declaration {
  const item = exportOf(interpreter, script, name);
  if (item instanceof Declaration) return item;
  throw vimError('E46b', name);
}

/** Legacy script reads an import as a Dict. */
export function exportsAsDict(interpreter: Interpreter, script: Script): Dict {
  loadImport(interpreter, script);
  const dict = new Dict();
  for (const [name, { isExported, value }] of script.top.declarations) {
    if (isExported) dict.entries.set(name, plainValue(value!));
  }
  for (const name of script.exportedFunctions) {
    const found = ownFunction(interpreter, script, name);
    if (found) dict.entries.set(name, referenceTo(found));
  }
  dict.lock = 'fixed';
  dict.entryLocks = new Map(Array.from(dict.entries.keys(), (name) => [name, 'read-only']));
  return dict;
}
