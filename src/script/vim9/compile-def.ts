// Compiling a `:def` or a lambda. It happens in a frame of the function's own, so that an error names it and its line.
import { vimError } from '../../text/errors';
import { type Member, VimObject } from '../../values/classes';
import { fitOf, inferred, listOf, typeName, Types } from '../../values/declared-types';
import { NONE } from '../../values/value';
import { SyntaxFailure } from '../expression/tree';
import { abortion } from '../runtime/exceptions';
import { Frame, NEXT, type Run, type UserFunction } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { storeMember } from '../runtime/members';
import { StoredLines } from '../statements/lines';
import { StatementParser } from '../statements/parser';
import type { ScriptClass } from './classes';
import { checkParameters } from './closures';
import { Vim9Compiler } from './compiler';
import { defaultMaker, locking } from './declarations';
import type { Def } from './def';
import { FunctionDialect } from './dialects';
import { entryTo } from './entry';
import { returning } from './flow';
import { FunctionScope } from './function-scope';
import { called, HotCode, inline, js, type Source, withValues } from './hot-code';
import { expect, isPlainly, onLine } from './typed';

/** Makes the object, unless it is an enum's value, and gives each of its variables its first value. */
function compileConstruction(scope: FunctionScope, compiler: Vim9Compiler, owner: ScriptClass): Run {
  compiler.interpreter.frame.line = 1;
  const steps = [...owner.fields.values()].flatMap((member) => {
    const declared = (member.owner as ScriptClass).initialValues.get(member);
    if (!declared)
      return owner.kind === 'enum' && member.index < 2 ? [] : [{ member, evaluate: defaultMaker(member.type) }];
    const value = locking(
      { name: member.constancy },
      declared.tree,
      scope.def.within((member.owner as ScriptClass).surroundings, () => compiler.typed(declared.tree)),
    );
    const promised = owner.interfaces.map(({ fields }) => fields.get(member.name)?.type).find(Boolean);
    const wanted = declared.hasType ? member.type : promised;
    if (
      wanted &&
      !(value.type === Types.bit && wanted.kind === 'bool') &&
      fitOf(wanted, value.type) === 'no' &&
      value.type.kind !== 'void' &&
      value.type.kind !== 'class'
    ) {
      throw vimError('E1382', member.name, typeName(wanted), typeName(value.type));
    }
    if (!declared.hasType && value.type.kind !== 'special') member.type = promised ?? inferred(value.type);
    return [{ member, evaluate: expect(value, member.type) }];
  });
  const { size } = owner.fields;
  return inline(
    (frame) => {
      const object = (frame.slots[0] ??= new VimObject(owner, new Array(size))) as VimObject;
      frame.result = object;
      for (const { member, evaluate } of steps) storeMember(object.fields, member, evaluate(frame));
      return NEXT;
    },
    () => {
      const made = js`frame.result = frame.slots[0] ??= new ${VimObject}(${owner}, [${Array.from({ length: size })}])`;
      return js`${[made, ...steps.map(({ member, evaluate }) => withValues([evaluate], (value) => fieldSource(member, value))), NEXT]}`;
    },
  );
}

/** Stores a field of `this`. */
function fieldSource(member: Member, value: unknown): Source {
  const fields = js`frame.slots[0].fields`;
  return js`${isPlainly(value, member.type)} ? ${fields}[${member.index}] = ${value} : ${storeMember}(${fields}, ${member}, ${value})`;
}

/** For a constructor's parameter `this.name`. */
function storingField(member: Member, slot: number): Run {
  return inline(
    ({ slots }) => {
      if ((slots[slot] ?? NONE) !== NONE) storeMember((slots[0] as VimObject).fields, member, slots[slot]!);
      return NEXT;
    },
    () =>
      withValues(
        [js`frame.slots[${slot}] ?? ${NONE}`],
        (value) => js`(typeof ${value} !== 'object' || ${value} !== ${NONE}) && ${fieldSource(member, value)}, ${NEXT}`,
      ),
  );
}

/** Declares the parameters, and gives the code that runs before the body. */
function compilePrelude(compiler: Vim9Compiler, scope: FunctionScope): Run[] {
  const { def } = scope;
  const {
    syntax,
    parameterTypes,
    surroundings: { owner },
  } = def;
  const steps: Run[] = [];
  if (def.firstSlot > 0) scope.declare('this', owner!.instanceType, 'argument');
  const firstFree = def.firstSlot + parameterTypes.length + (def.restType ? 1 : 0);
  scope.slotCount = firstFree;
  if (def.role === 'constructor') steps.push(compileConstruction(scope, compiler, owner as ScriptClass));
  syntax.parameters.forEach(({ name, initial, isField }, index) => {
    const slot = def.firstSlot + index;
    if (isField) {
      const member = owner!.fields.get(name);
      if (!member) throw vimError('E1326', name, owner!.name);
      parameterTypes[index] = member.type;
      steps.push(storingField(member, slot));
      return;
    }
    const value = initial && compiler.typed(initial.tree);
    if (value && parameterTypes[index] === Types.unknown)
      parameterTypes[index] = value.type.kind === 'special' ? Types.any : inferred(value.type);
    const evaluate = value && expect(value, parameterTypes[index], { argument: index + 1 });
    if (evaluate)
      steps.push((frame) => ((frame.slots[slot] ?? NONE) === NONE && (frame.slots[slot] = evaluate(frame)), NEXT));
    scope.declareAt(slot, name, parameterTypes[index]);
  });
  if (def.restType) scope.declareAt(firstFree - 1, syntax.rest!.name, listOf(def.restType));
  return steps;
}

function compileBody(interpreter: Interpreter, compiler: Vim9Compiler, scope: FunctionScope): Run {
  const { def } = scope;
  const { expression, source } = def.syntax;
  if (expression) {
    interpreter.frame.line = 1;
    return onLine(1, returning(scope, compiler.typed(expression)));
  }
  const parser = new StatementParser(interpreter, new StoredLines(source));
  parser.base = new FunctionDialect(interpreter, compiler);
  const body = parser.body();
  interpreter.frame.line = parser.line;
  if (def.result === Types.unknown) def.result = Types.void;
  if (scope.isRedirecting) throw vimError('E1185');
  if (!scope.ending && def.result.kind !== 'void' && def.role !== 'constructor') throw vimError('E1027');
  return body;
}

function inTurn(steps: readonly Run[]): Run {
  return inline(
    (frame) => {
      for (let index = 0; index < steps.length; index++) steps[index](frame);
      return NEXT;
    },
    () => js`${steps.map(called)}, ${NEXT}`,
  );
}

export function compileDef(interpreter: Interpreter, def: Def, callee: UserFunction): void {
  const caller = interpreter.frame;
  const scope = new FunctionScope(def);
  const compiler = new Vim9Compiler(interpreter, scope);
  interpreter.frame = new Frame(caller, callee.script, callee, undefined, [], [], 0, 0);
  interpreter.frame.scope = interpreter.editor.variables.global;
  def.status = 'compiling';
  try {
    if (!def.surroundings.enclosure && def.role !== 'lambda') checkParameters(def);
    const steps = compilePrelude(compiler, scope);
    const body = compileBody(interpreter, compiler, scope);
    def.enter = entryTo(
      interpreter,
      new HotCode(interpreter, steps.length === 0 ? body : inTurn([...steps, body]), 'function'),
      scope.slotCount,
    );
    def.slotCount = scope.slotCount;
    def.status = 'ready';
  } catch (thrown) {
    def.status = 'failed';
    throw abortion(interpreter, thrown instanceof SyntaxFailure ? thrown.errors[0] : thrown);
  } finally {
    interpreter.frame = caller;
  }
}
