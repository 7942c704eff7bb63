// Defining classes, interfaces, enums and type aliases (:help vim9class.txt).
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { type Member, type Method, TypeAlias, VimClass, VimObject } from '../../values/classes';
import { fitOf, inferred, listOf, sameType, type Type, typeName, Types } from '../../values/declared-types';
import { lockValue } from '../../values/mutate';
import { checkIsValue, conform, declareType, typeOfValue } from '../../values/type-checks';
import { List, NONE } from '../../values/value';
import type { Head } from '../commands/head';
import type { Expression } from '../expression/tree';
import { type Frame, NEXT, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { StatementParser } from '../statements/parser';
import { failing, type LanguageCommand, languageCommand } from '../statements/statement';
import {
  type ClassHeading,
  type MethodSyntax,
  type Part,
  readClassBody,
  readClassHeading,
  type VariableSyntax,
} from './class-syntax';
import type { Vim9Compiler } from './compiler';
import { declareInScript, defaultMaker, lockNew } from './declarations';
import { Def, DefFunction, type Surroundings, typeNamesIn } from './def';
import type { Vim9Parser } from './expression-parser';
import { refusing } from './forms';
import { checkTypeParameters } from './functions';
import { type FunctionSyntax, readWord } from './signature';
import { fail, isGap, readType, valueType } from './type-syntax';

export class ScriptClass extends VimClass {
  /** A constructor compiles these. */
  readonly initialValues = new Map<Member, { readonly tree: Expression; readonly hasType: boolean }>();
  readonly surroundings: Surroundings;

  constructor({ name, kind, isAbstract }: ClassHeading, { script }: Frame) {
    super(name, kind, isAbstract);
    this.surroundings = { script, block: script!.block, owner: this };
  }
}

const BUILTIN_METHODS = new Map<Bytes, Type>([
  ['empty', Types.bool],
  ['len', Types.number],
  ['string', Types.string],
]);
const unprotected = (name: Bytes): Bytes => name.replace(/^_/, '');
const eitherName = (name: Bytes): Bytes[] => [unprotected(name), `_${unprotected(name)}`];
const defOf = ({ body }: Method): Def => (body as DefFunction).def;

/** The parameters must be the same, unless the other takes any. A result may be of a class that extends the other's. */
function checkSameSignature(own: Method, other: Method): void {
  const [mine, theirs] = [defOf(own), defOf(other)];
  if (mine.isGeneric !== theirs.isGeneric)
    throw vimError(theirs.isGeneric ? 'E1432' : 'E1433', own.name, other.owner.name);
  if (mine.syntax.typeParameters.length !== theirs.syntax.typeParameters.length)
    throw vimError('E1434', own.name, other.owner.name);
  const isNarrower = mine.result.kind === 'object' && fitOf(theirs.result, mine.result) === 'yes';
  const items = mine.parameterTypes.map((type, index) =>
    theirs.parameterTypes[index] === Types.any ? Types.any : type,
  );
  if (
    !sameType(
      { ...mine.type, items, result: isNarrower || theirs.result === Types.any ? theirs.result : mine.result },
      theirs.type,
    )
  ) {
    throw vimError('E1383', own.name, typeName(theirs.type), typeName(mine.type));
  }
}

class ClassBuilder {
  private readonly made: ScriptClass;
  private readonly ownMethods: Method[] = [];

  constructor(
    private readonly interpreter: Interpreter,
    private readonly frame: Frame,
    private readonly heading: ClassHeading,
  ) {
    this.made = new ScriptClass(heading, frame);
  }

  build(parts: readonly Part[], isExported: boolean | undefined): void {
    const { made, frame, interpreter } = this;
    const declaration = declareInScript(interpreter, frame, made.name, made.ownType, 'const', isExported);
    const { line: start } = frame;
    const at = (line: number) => (frame.line = line || start);
    declaration.value = made;
    try {
      at(parts.at(-1)!.line);
      const failure = parts.find((part) => part.kind === 'error');
      if (!failure) this.inherit();
      if (made.kind === 'enum') this.addEnumParts(parts);
      for (const part of parts) {
        at(part.line);
        if (part.kind === 'error') throw part.error;
        if (part.kind === 'variable') this.addVariable(part);
        else if (part.kind === 'method') this.addMethod(part);
      }
      this.complete();
    } catch (thrown) {
      frame.script!.block.declarations.delete(made.name);
      throw thrown;
    }
    this.initialize(parts);
  }

  private classNamed(name: Bytes): VimClass | undefined {
    const { script, block } = this.made.surroundings;
    const type = typeNamesIn(this.interpreter, { script, block })(name);
    if (!type && block!.find(name)) return undefined;
    if (!type) throw vimError(name === this.heading.parent ? 'E1353' : 'E1346', name);
    return type.class;
  }

  private inherit(): void {
    const { made, heading } = this;
    if (heading.parent !== undefined) {
      const parent = this.classNamed(heading.parent);
      if (!parent || parent === made || parent.kind !== made.kind) throw vimError('E1354', heading.parent);
      made.parent = parent;
      for (const [name, member] of parent.fields) made.fields.set(name, member);
      for (const [name, method] of parent.methods) made.methods.set(name, method);
    }
    for (const name of heading.interfaces) {
      const found = this.classNamed(name);
      if (found?.kind !== 'interface') throw vimError('E1347', name);
      made.interfaces.push(found);
    }
  }

  private addMember(
    name: Bytes,
    type: Type,
    { isStatic, isPublic, constancy }: Pick<VariableSyntax, 'isStatic' | 'isPublic' | 'constancy'>,
  ): Member {
    const { made } = this;
    const table = isStatic ? made.statics : made.fields;
    const member = { name, type, isPublic, constancy, owner: made, index: table.get(name)?.index ?? table.size };
    table.set(name, member);
    return member;
  }

  private addEnumParts(parts: readonly Part[]): void {
    const { made } = this;
    const fixed = { isPublic: false, constancy: 'const' } as const;
    this.addMember('name', Types.string, { ...fixed, isStatic: false });
    this.addMember('ordinal', Types.number, { ...fixed, isStatic: false });
    for (const part of parts) {
      if (part.kind !== 'value') continue;
      if (part.line > 0) this.frame.line = part.line;
      if (made.statics.has(part.name)) throw vimError('E1428', part.name);
      this.addMember(part.name, made.instanceType, { ...fixed, isStatic: true });
    }
    this.addMember('values', listOf(made.instanceType), { ...fixed, isStatic: true });
  }

  private addVariable(part: VariableSyntax): void {
    const { made, interpreter } = this;
    const { name, tree } = part;
    const type = part.type ? valueType(part.type(typeNamesIn(interpreter, made.surroundings))) : Types.any;
    if (eitherName(name).some((each) => made.statics.has(each) || made.fields.get(each)?.owner === made))
      throw vimError('E1369', name);
    const member = this.addMember(name, type, part);
    if (tree) made.initialValues.set(member, { tree, hasType: part.type !== undefined });
  }

  private addMethod({ name, isStatic, isAbstract, syntax }: Omit<MethodSyntax, 'kind'>): void {
    const { made, interpreter, frame } = this;
    if (this.ownMethods.some((other) => unprotected(other.name) === unprotected(name))) throw vimError('E1355', name);
    const role = /^_?new/.test(name) ? 'constructor' : isStatic ? 'function' : 'method';
    const def = new Def(interpreter, syntax, made.surroundings, role);
    checkTypeParameters(def);
    const wanted = BUILTIN_METHODS.get(name);
    const builtinType: Type = { kind: 'func', items: [], required: 0, result: wanted };
    if (wanted && !sameType(def.type, builtinType))
      throw vimError('E1383', name, typeName(builtinType), typeName(def.type));
    const fullName = `<SNR>${frame.script!.number}_${made.name}.${name}`;
    const body = new DefFunction(fullName, def, syntax.lineOffset, interpreter.editor.locks.sandbox.isHeld);
    const method = { name, owner: made, isAbstract, body };
    this.ownMethods.push(method);
    (isStatic ? made.staticMethods : made.methods).set(name, method);
  }

  private checkOverrides(): void {
    const { made } = this;
    for (const { name, type, owner } of made.fields.values()) {
      const other =
        owner === made
          ? eitherName(name)
              .map((each) => made.parent?.fields.get(each))
              .find(Boolean)
          : undefined;
      if (other && made.kind !== 'interface') throw vimError('E1369', name);
      if (other && !sameType(other.type, type)) throw vimError('E1382', name, typeName(other.type), typeName(type));
    }
    for (const method of this.ownMethods.filter(({ name }) => !made.staticMethods.has(name))) {
      const other = eitherName(method.name)
        .map((name) => made.parent?.methods.get(name))
        .find(Boolean);
      if (other && other.name !== method.name) throw vimError('E1377', method.name, other.owner.name);
      if (other) checkSameSignature(method, other);
    }
    const missing =
      made.kind === 'class' && !made.isAbstract
        ? [...made.methods.values()].find(({ isAbstract }) => isAbstract)
        : undefined;
    if (missing) throw vimError('E1373', missing.name);
  }

  private checkImplements({ name: owner, fields, methods }: VimClass): void {
    const { made } = this;
    for (const { name, type } of fields.values()) {
      const own = made.fields.get(name);
      if (!own) throw vimError('E1348', name, owner);
      if (own.isPublic) throw vimError('E1367', name, owner);
      const tree = (own.owner as ScriptClass).initialValues.get(own);
      const given = tree && !tree.hasType && tree.tree.kind === 'constant' ? typeOfValue(tree.tree.value) : own.type;
      if (fitOf(type, given) === 'no') throw vimError('E1382', name, typeName(type), typeName(given));
    }
    for (const method of methods.values()) {
      const own = made.methods.get(method.name);
      if (!own) throw vimError('E1349', method.name, owner);
      checkSameSignature(own, method);
    }
  }

  private complete(): void {
    const { made, frame } = this;
    this.checkOverrides();
    for (const each of made.interfaces) this.checkImplements(each);
    if (made.kind === 'interface' || made.isAbstract || eitherName('new').some((name) => made.staticMethods.has(name)))
      return;
    const fields = [...made.fields.keys()].slice(made.kind === 'enum' ? 2 : 0);
    const initial = { text: 'v:none', tree: { kind: 'constant', value: NONE } } as const;
    const parameters = fields.map((name) => ({ name, initial, isField: true }));
    const syntax: FunctionSyntax = {
      typeParameters: [],
      parameters,
      source: { lines: [], numbers: [] },
      lineOffset: frame.line,
    };
    this.addMethod({ name: 'new', isStatic: true, isAbstract: false, syntax });
  }

  /** Makes an enum's values, and gives the class's own variables theirs. */
  private initialize(parts: readonly Part[]): void {
    const { made, interpreter, frame } = this;
    const compiler = interpreter.vim9.compiler as Vim9Compiler;
    const values: VimObject[] = [];
    const constructor = made.staticMethods.get('new')?.body as DefFunction | undefined;
    const details = frame.details!;
    details.owner = made;
    try {
      for (const part of parts) {
        if (part.kind !== 'value') continue;
        if (part.line > 0) frame.line = part.line;
        values.push(new VimObject(made, [part.name, values.length]));
        made.values[values.length - 1] = constructor!
          .instance(part.typeArguments?.map((type) => compiler.type(type)(frame)))
          .boundTo(values.at(-1)!)
          .call(compiler.all(part.args).map((arg) => arg(frame)));
      }
      if (made.kind === 'enum') {
        for (const name of made.staticMethods.keys()) if (/^_?new/.test(name)) made.staticMethods.delete(name);
        lockValue((made.values[values.length] = new List(values)), 2, true);
        declareType(made.values[values.length], listOf(made.instanceType));
      }
      for (const member of [...made.statics.values()].slice(made.values.length))
        this.initializeStatic(compiler, member);
    } finally {
      details.owner = undefined;
    }
  }

  private initializeStatic(compiler: Vim9Compiler, member: Member): void {
    const { tree, hasType } = this.made.initialValues.get(member) ?? {};
    const value = tree ? compiler.value(tree)(this.frame) : defaultMaker(member.type)();
    checkIsValue(value);
    if (tree && !hasType)
      member.type = typeOfValue(value).kind === 'special' ? Types.any : inferred(typeOfValue(value));
    if (tree && member.constancy === 'const') lockNew(tree, value);
    declareType((this.made.values[member.index] = conform(value, member.type)), member.type);
  }
}

const ONLY_VIM9 = { class: 'E1316', interface: 'E1342', enum: 'E1414', type: 'E1393' } as const;
const NOT_IN_FUNCTION = { class: 'E1429', interface: 'E1436', enum: 'E1435', type: 'E1399' } as const;

/** These stand only at the level of a Vim9 script. */
function atScriptLevel(parser: StatementParser, head: Head, kind: keyof typeof ONLY_VIM9, read: () => Run): Run {
  if (!parser.dialect.isVim9) return refusing(vimError(ONLY_VIM9[kind]))(parser, head);
  if ((parser.compiler as Vim9Compiler).scope) throw vimError(NOT_IN_FUNCTION[kind]);
  const run = read();
  return (frame) => {
    if (!frame.details?.lines) throw vimError(frame.callee ? NOT_IN_FUNCTION[kind] : ONLY_VIM9[kind]);
    return run(frame);
  };
}

const classCommand = languageCommand({
  names: ['class', 'abs[tract]', 'inte[rface]', 'enu[m]'],
  summary: 'Define a class, an abstract class, an interface or an enum from the lines up to its end.',
  ends: 'line',
  compile(parser, head) {
    const isAbstract = head.name === 'abstract';
    const kind = (isAbstract ? 'class' : head.name) as VimClass['kind'];
    return atScriptLevel(parser, head, kind, () => {
      const argument = parser.text.slice(head.argumentStart);
      const skipped = isAbstract ? (/^class[ \t]+/.exec(argument) ?? fail(vimError('E475', argument)))[0].length : 0;
      const heading = readClassHeading(parser, head.argumentStart + skipped, kind, isAbstract);
      const parts: Part[] = [...readClassBody(parser, heading), { kind: 'end', line: parser.line }];
      (parser.declared ??= new Set()).add(heading.name);
      return (frame) => (new ClassBuilder(parser.interpreter, frame, heading).build(parts, head.isExported), NEXT);
    });
  },
});

const strayCommand = languageCommand({
  names: ['endc[lass]', 'endin[terface]', 'ende[num]', 'pub[lic]', 'stat[ic]'],
  summary: 'Parts of the definition of a class, an interface or an enum.',
  ends: 'line',
  compile(parser, head) {
    const error = parser.refusal(head, vimError('E476'));
    parser.endAt(parser.text.indexOf('\n', head.nameStart));
    return failing(parser.interpreter, error);
  },
});

const typeCommand = languageCommand({
  names: ['ty[pe]'],
  summary: 'Give a type another name.',
  ends: 'line',
  compile: (parser, head) =>
    atScriptLevel(parser, head, 'type', () => {
      const { interpreter } = parser;
      const reader = parser.expressionParser(head.argumentStart) as Vim9Parser;
      const { rest } = reader;
      if (!/^[A-Z]/.test(rest)) fail(rest === '' ? vimError('E1397') : vimError('E1394', rest));
      const name = readWord(reader);
      if (!isGap(reader.text, reader.index)) fail(vimError('E1315', rest));
      reader.skipBlanks();
      if (!reader.accept('=')) fail(vimError('E398', reader.rest));
      if (!isGap(reader.text, reader.index)) fail(vimError('E1069', '=', `=${reader.rest}`));
      if (reader.isAtLineEnd) fail(vimError('E1398'));
      reader.skipBlanks();
      const typeIn = (parser.compiler as Vim9Compiler).type(readType(reader));
      if (!parser.endsAt(reader.skipBlanks())) fail(vimError('E488b', ` ${reader.rest}`));
      parser.endAt(reader.index);
      return (frame) => {
        const meaning = typeIn(frame);
        const old = frame.script!.block.find(name);
        if (old?.value instanceof TypeAlias && old.sourcing === frame.script!.sourcing) throw vimError('E1396', name);
        // An alias of a class is that class under another name.
        const value = meaning.class ?? new TypeAlias(name, meaning);
        declareInScript(interpreter, frame, name, typeOfValue(value), 'const', head.isExported).value = value;
        return NEXT;
      };
    }),
});

export const CLASS_COMMANDS: readonly LanguageCommand[] = [classCommand, strayCommand, typeCommand];
