// Lambdas, and functions that are defined inside another.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { Types } from '../../values/declared-types';
import { Funcref } from '../../values/value';
import type { Frame } from '../runtime/frame';
import { classOfCode } from '../runtime/members';
import type { Vim9Compiler } from './compiler';
import { Def, DefFunction, type Role, type Surroundings } from './def';
import { capture, lookUpIn } from './function-scope';
import { blockOf, clashInScript } from './names';
import type { FunctionSyntax } from './signature';
import type { Typed } from './typed';

export const surroundingsOf = (frame: Frame): Surroundings => ({
  script: frame.script,
  block: blockOf(frame),
  owner: classOfCode(frame),
});

/** A parameter hides nothing. */
export function checkParameters({ interpreter, syntax, surroundings, parameterTypes }: Def): void {
  const { script, block, owner, enclosure, typeArguments } = surroundings;
  const misnamed = syntax.parameters.find(
    ({ name, type }, index) => type && parameterTypes[index].kind === 'func' && !/^_$|^_?[A-Z]/.test(name),
  );
  if (misnamed && !typeArguments) throw vimError('E704', misnamed.name);
  for (const { name, isField, text = name } of [...syntax.parameters, ...(syntax.rest ? [syntax.rest] : [])]) {
    if (name === '_' || isField) continue;
    if (lookUpIn(enclosure, name)) throw vimError('E1167', name);
    if (owner?.statics.has(name)) throw vimError('E1340', name);
    const clash = script?.isVim9 ? clashInScript(interpreter, script, block, name) : undefined;
    if (clash) throw vimError(clash === 'variable' ? 'E1168' : 'E1167', clash === 'variable' ? text : name);
  }
}

/** A function within the `:def` that is being compiled. */
export function nestedDef({ interpreter, scope }: Vim9Compiler, syntax: FunctionSyntax, role: Role): Def {
  const enclosure = { scope: scope!, visible: scope!.visible };
  const def = new Def(interpreter, syntax, { ...scope!.def.surroundings, enclosure }, role);
  checkParameters(def);
  return def;
}

/** Compiles it now, which settles its captures, and gives code that makes the function. */
export function closureMaker(def: Def): (frame: Frame, name?: Bytes) => DefFunction {
  const { interpreter, captures, syntax } = def;
  const { locks } = interpreter.editor;
  const lineIn = ({ callee }: Frame): number =>
    (callee?.line ?? 0) + syntax.lineOffset + Number(syntax.expression !== undefined);
  new DefFunction(`<lambda>${++interpreter.lambdaCount}`, def, lineIn(interpreter.frame), false).prepare();
  return (frame, name = `<lambda>${++interpreter.lambdaCount}`) =>
    new DefFunction(
      name,
      def,
      lineIn(frame),
      locks.sandbox.isHeld,
      captures.map((source) => capture(frame, source)),
    );
}

export const referenceToClosure = (made: DefFunction): Funcref => new Funcref(made.name, undefined, undefined, made);

export function compileLambda(compiler: Vim9Compiler, syntax: FunctionSyntax): Typed {
  const { interpreter } = compiler;
  if (compiler.scope) {
    const def = nestedDef(compiler, syntax, 'lambda');
    const make = closureMaker(def);
    return { type: def.type, run: (frame) => referenceToClosure(make(frame)) };
  }
  // At the script level it is compiled at its first call, for the block in which it was made.
  let def: Def | undefined;
  const run = (frame: Frame): Funcref => {
    const surroundings = surroundingsOf(frame);
    if (
      !def ||
      def.status === 'failed' ||
      def.surroundings.block !== surroundings.block ||
      def.surroundings.owner !== surroundings.owner
    ) {
      const fresh = new Def(interpreter, syntax, surroundings, 'lambda');
      checkParameters(fresh);
      def = fresh;
    }
    const line = frame.details?.lines ? syntax.lineOffset + Number(syntax.expression !== undefined) : frame.fileLine;
    return referenceToClosure(
      new DefFunction(`<lambda>${++interpreter.lambdaCount}`, def, line, interpreter.editor.locks.sandbox.isHeld),
    );
  };
  return { type: Types.any, run };
}
