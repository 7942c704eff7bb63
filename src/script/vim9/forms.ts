// Vim9's own forms of small commands that legacy script has too.
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { VimClass } from '../../values/classes';
import { isOpen, Types } from '../../values/declared-types';
import { lockValue } from '../../values/mutate';
import { Funcref } from '../../values/value';
import type { Head } from '../commands/head';
import { evaluateAll } from '../expression/compile-calls';
import { callFuncref } from '../runtime/calls';
import { ABORTED } from '../runtime/exceptions';
import { type Frame, NEXT, type Outcome, type Run } from '../runtime/frame';
import { functionNameOf } from '../runtime/functions';
import { classOf, classOfCode, findMember, hasMembers } from '../runtime/members';
import { endDivider, takeDivider, withinBlock } from '../statements/blocks';
import { discarding } from '../statements/call';
import type { StatementParser } from '../statements/parser';
import { failing } from '../statements/statement';
import { readTarget, type Target } from '../statements/targets';
import { compileLocking, compileRemoval, type Step } from '../statements/unlet';
import { compileStore } from './assignments';
import type { Vim9Compiler } from './compiler';
import { inline, js } from './hot-code';
import { blockOf } from './names';
import { importNamed, nameOf } from './subscripts';
import { expect } from './typed';

export const refusing =
  (error: VimError) =>
  (parser: StatementParser, { nameStart }: Head): Run => {
    parser.endAt(parser.text.indexOf('\n', nameStart));
    return failing(parser.interpreter, error);
  };

export function compileEvaluation(parser: StatementParser, head: Head): Run {
  const { line, text } = parser;
  const tree = parser.lastExpression(head.argumentStart);
  const evaluate = parser.compiler.effect(tree);
  const run = inline<Outcome>(
    (frame) => (evaluate(frame), NEXT),
    () => js`${evaluate}(frame), ${NEXT}`,
  );
  if (
    parser.line !== line ||
    !(
      /^(variable|option|register|environment)$/.test(tree.kind) ||
      (tree.kind === 'constant' && typeof tree.value === 'string')
    )
  )
    return run;
  const error = vimError('E1207', text.slice(head.argumentStart));
  if ((parser.compiler as Vim9Compiler).inFunction) throw error;
  return (frame) => (run(frame), failing(parser.interpreter, error)());
}

export function compileCallCommand(parser: StatementParser, head: Head): Run {
  const { text } = parser;
  const argument = text.slice(head.argumentStart);
  const gap = /^[\w:#.]+([ \t]+\(.*)/.exec(argument)?.[1];
  if (gap)
    return refusing((parser.compiler as Vim9Compiler).inFunction ? vimError('E476') : vimError('E1068', '(', gap))(
      parser,
      head,
    );
  if (head.range || !/^[^ \t(<]+[(<]/.test(argument)) return parser.compileShared(head);
  return discarding(parser.compiler, parser.lastExpression(head.argumentStart));
}

export function compileScriptBraces(parser: StatementParser, head: Head): Run {
  return withinBlock(parser, head, (mistakes) => {
    endDivider(parser, head, mistakes);
    const body = parser.body();
    const end = takeDivider(parser, ['}'], mistakes);
    if (end) endDivider(parser, end, mistakes);
    return body;
  });
}

export function compileDefer(parser: StatementParser, head: Head): Run {
  const { interpreter } = parser;
  const compiler = parser.compiler as Vim9Compiler;
  const source = parser.text.slice(head.argumentStart);
  const tree = parser.lastExpression(head.argumentStart);
  if (tree.kind !== 'call' && tree.kind !== 'invalid') throw vimError('E107', source);
  compiler.typed(tree);
  if (tree.kind !== 'call' || tree.base) throw vimError('E488');
  const name = nameOf(tree.callee);
  const isLate = name !== undefined && (interpreter.builtins.has(name) || name.includes('#'));
  const callee = isLate ? () => new Funcref(functionNameOf(interpreter, name)) : compiler.value(tree.callee);
  const args = evaluateAll(compiler.all(tree.args));
  return (frame) => {
    const [funcref, values] = [callee(frame), args(frame)];
    if (!(funcref instanceof Funcref)) throw vimError('E1085', source);
    if (funcref.self) throw vimError('E1300');
    interpreter.defer(() => callFuncref(interpreter, funcref, values));
    return NEXT;
  };
}

/** `:redir => name`, where the variable may be one of the function. */
export function compileRedirection(parser: StatementParser, head: Head): Run {
  const { interpreter, text } = parser;
  const { messages } = interpreter;
  const compiler = parser.compiler as Vim9Compiler;
  const arrow = /^=>>?/.exec(text.slice(head.argumentStart))?.[0];
  const scope = compiler.scope!;
  if (scope.isRedirecting && !/^END/.test(text.slice(head.argumentStart))) throw vimError('E1092');
  scope.isRedirecting = arrow !== undefined;
  if (!arrow) {
    const run = parser.compileShared(head);
    return (frame) => {
      run(frame);
      if (messages.failed) throw ABORTED;
      return NEXT;
    };
  }
  const reader = parser.expressionParser(head.argumentStart + arrow.length);
  const target = readTarget(reader);
  compiler.typed(
    parser.endAfter(reader, target.tree.kind === 'invalid' ? target.tree : { kind: 'constant', value: 0 }),
  );
  let output: Bytes = '';
  const store = compileStore(compiler, target, arrow === '=>>' ? '..' : undefined, () => ({
    type: Types.string,
    run: () => output,
  }));
  return (frame) => {
    if (messages.isCapturing) throw vimError('E930');
    messages.redirection?.close();
    frame.keep();
    let collected: Bytes = '';
    messages.redirection = {
      write: (more) => void (collected += more),
      close: () => ((output = collected), void store(frame)),
    };
    return NEXT;
  };
}

/** A declared variable can't be removed. Undefined leaves a target to the shared command. */
function compileOwnRemoval(compiler: Vim9Compiler, { tree, text }: Target): Step | undefined {
  const name = nameOf(tree);
  const script = compiler.scope?.def.surroundings.script;
  if (name !== undefined) {
    const isOwn =
      !/^[gwtb]:|#/.test(name) && !(name.startsWith('s:') && !(script ?? compiler.interpreter.frame.script)?.isVim9);
    return isOwn ? compiler.failing(vimError(name.startsWith('s:') ? 'E1268' : 'E1081', name)).run : undefined;
  }
  if (tree.kind !== 'member' && tree.kind !== 'index' && tree.kind !== 'slice') return undefined;
  if (importNamed(script ?? compiler.interpreter.frame.script, tree.base))
    return compiler.failing(vimError('E1260', text)).run;
  const { type } = compiler.typed(tree.base);
  if (type.kind === 'tuple') throw vimError('E1532');
  if (type.kind === 'dict' && tree.kind === 'slice') throw vimError('E1166');
  if (!isOpen(type) && !/^(list|dict|blob)$/.test(type.kind)) throw vimError('E1141');
  const indexes = tree.kind === 'member' ? [] : tree.kind === 'index' ? [tree.index] : [tree.from, tree.to];
  if (type.kind === 'list') for (const index of indexes) if (index) expect(compiler.typed(index), Types.number);
  return undefined;
}

export const compileUnlet = (parser: StatementParser, head: Head): Run =>
  compileRemoval(parser, head, (target) => compileOwnRemoval(parser.compiler as Vim9Compiler, target));

function compileOwnLock(
  compiler: Vim9Compiler,
  { tree, text }: Target,
  depth: number,
  locked: boolean,
  shared: () => Step,
): Step | undefined {
  const { scope } = compiler;
  const name = nameOf(tree);
  if (tree.kind === 'member' && !importNamed(compiler.interpreter.frame.script, tree.base)) {
    const base = compiler.typed(tree.base).run;
    const otherwise = compiler.typed(tree.base).type.class ? undefined : shared();
    return (frame) => {
      const value = base(frame);
      if (!hasMembers(value)) return otherwise!(frame);
      const member = findMember(classOf(value), value instanceof VimClass, tree.key, classOfCode(frame));
      if (!member.isPublic && !classOfCode(frame)?.isA(member.owner))
        throw vimError('E1335', member.name, member.owner.name);
      throw vimError(value instanceof VimClass ? 'E1392' : 'E1391', text.replace(/[ \t].*/, ''), member.owner.name);
    };
  }
  if (name === undefined || name[1] === ':' || name.includes('#')) return undefined;
  const owner = scope?.def.surroundings.owner;
  if (owner?.statics.has(name))
    return () => {
      throw vimError('E1392', name, owner.name);
    };
  const local = scope?.lookUp(name);
  if (local && local.kind !== 'argument') throw vimError('E1178');
  const read = local && compiler.value(tree);
  return (frame: Frame) => {
    if (read) return lockValue(read(frame), depth, locked);
    const declaration = blockOf(frame)?.find(name);
    if (!declaration) throw vimError('E1246', name);
    declaration.isLocked = locked;
    lockValue(declaration.value!, depth, locked);
  };
}

export const compileLock = (parser: StatementParser, head: Head): Run =>
  compileLocking(parser, head, (...details) => compileOwnLock(parser.compiler as Vim9Compiler, ...details));
