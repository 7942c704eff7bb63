// Making Funcrefs, and calling them.
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, dict, list, optional } from '../../script/parameters';
import { interpreterOf } from '../../script/ports';
import { MAX_ARGUMENTS } from '../../script/runtime/builtin-calls';
import { UserFunction } from '../../script/runtime/frame';
import { functionNameOf, loadFunction } from '../../script/runtime/functions';
import { findVariable } from '../../script/runtime/scopes';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { Dict, Funcref, List, type Value } from '../../values/value';

function named(editor: Editor, given: Value): Funcref {
  if (given instanceof Funcref && given.name === '') throw vimError('E475', 'NULL');
  if (given instanceof Funcref) return given;
  const interpreter = interpreterOf(editor);
  if (interpreter.isVim9 && typeof given !== 'string') throw vimError('E1256', 1);
  const name = asString(given).replace(/\(\)?$/, '');
  if (name === '') editor.messages.report(vimError('E129'));
  if (!/^[^\d]/.test(name) || /^[^<]*[ ([{]/.test(name)) throw vimError('E475', asString(given));
  const variable = findVariable(interpreter, interpreter.frame, name, false);
  return variable instanceof Funcref ? variable : editor.script.funcref(name);
}

/** Adds to what `base` has bound already. */
function partial(base: Funcref, second: Value | undefined, third: Value | undefined): Funcref {
  const [args, self] = third === undefined && second instanceof Dict ? [undefined, second] : [second, third];
  if (self !== undefined && !(self instanceof Dict)) throw vimError('E1206', 3);
  if (args !== undefined && !(args instanceof List)) throw vimError('E923');
  if (args && args.items.length > MAX_ARGUMENTS) throw vimError('E118', base.name);
  const all = base.args.concat(args?.items ?? []);
  return new Funcref(base.name, all, self ?? base.self, base.body, !self && base.isAutoBound, base.named);
}

const params = [any('name'), optional(any('arglist', 'list')), optional(any('dict', 'dict'))] as const;

export const byName = builtin({
  name: 'function',
  summary: 'A Funcref that finds the function {name} at each call, with any arguments and Dict bound to it.',
  params,
  returns: 'func',
  run: (editor, name, second, third) => partial(named(editor, name), second, third),
});

export const byReference = builtin({
  name: 'funcref',
  summary: 'As function(), but it keeps to the user function that {name} means now.',
  params,
  returns: 'func',
  run(editor, name, second, third) {
    const interpreter = interpreterOf(editor);
    const base = named(editor, name);
    const body = base.body ?? loadFunction(interpreter, functionNameOf(interpreter, base.name));
    if (!(body instanceof UserFunction)) throw vimError('E700', base.name);
    return partial(new Funcref(base.name, base.args, base.self, body, base.isAutoBound), second, third);
  },
});

export const call = builtin({
  name: 'call',
  summary: 'Call {func} with the items of {arglist} as its arguments, and {dict} as `self`.',
  params: [any('func'), list('arglist'), optional(dict('dict'))],
  returns: 'any',
  run(editor, func, args, self) {
    const callee = func instanceof Funcref ? func : asString(func);
    if ((callee instanceof Funcref ? callee.name : callee) === '') return 0;
    if (args.items.length > MAX_ARGUMENTS) throw vimError('E699');
    return editor.script.call(callee, args.items, self);
  },
});
