// `:let` and `:const`.
import { passesFilter } from '../../editor/scripting/modifiers';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { lockEntry, lockValue } from '../../values/mutate';
import { display } from '../../values/show';
import { typeOf } from '../../values/types';
import { Dict, Funcref, List, Tuple, type Value } from '../../values/value';
import { endsCommand, type Head } from '../commands/head';
import type { Assign } from '../expression/compile-variables';
import type { Compiler } from '../expression/compiler';
import type { Expression } from '../expression/tree';
import { type Frame, NEXT, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { findVariable, homeOf, scopeOf, setVariable } from '../runtime/scopes';
import { type AssignmentOperator, compileTargets, unpacking } from './assign';
import { readHeredoc } from './heredoc';
import type { StatementParser } from './parser';
import { failing, languageCommand } from './statement';
import { readTarget, readTargets, type Target, type Targets } from './targets';

const OPERATOR = /=|[-+*/%]=|\.\.?=/y;
const NAME_WIDTH = 22;
const TYPE_SIGNS: Record<string, string | undefined> = { number: '#', func: '*', list: '', dict: '', tuple: '' };

function listVariable({ editor, messages }: Interpreter, name: Bytes, value: Value): void {
  if (!passesFilter(editor, name)) return;
  const text = (TYPE_SIGNS[typeOf(value)] ?? ' ') + display(value) + (value instanceof Funcref ? '()' : '');
  messages.line(`${`${name} `.padEnd(NAME_WIDTH)}${text}`);
}

function listScope(interpreter: Interpreter, frame: Frame, letter: string): void {
  for (const [key, value] of scopeOf(interpreter, frame, letter)?.entries ?? []) {
    listVariable(interpreter, letter === 'g' ? key : `${letter}:${key}`, value);
  }
}

function compileListed(
  { compiler, interpreter }: StatementParser,
  tree: Expression,
  name: Bytes,
): (frame: Frame) => void {
  if (tree.kind === 'variable' && name === 'a:') return failing(interpreter, vimError('E738', name));
  if (tree.kind === 'variable' && /^.:$/.test(name)) return (frame) => listScope(interpreter, frame, name[0]);
  if (/^[$&@]/.test(name)) return failing(interpreter, vimError('E15', name));
  const evaluate = compiler.value(tree);
  const nameIn = compiler.name(tree.kind === 'variable' ? tree.name : name);
  return (frame) => listVariable(interpreter, nameIn(frame), evaluate(frame));
}

function compileListing(parser: StatementParser, head: Head): Run {
  const reader = parser.expressionParser(head.argumentStart);
  const parts: ((frame: Frame) => void)[] = [];
  for (let isValid = true; isValid && !endsCommand(reader.text, reader.skipBlanks());) {
    const start = reader.index;
    const { tree } = readTarget(reader);
    isValid = tree.kind !== 'invalid';
    parts.push(
      compileListed(
        parser,
        isValid ? tree : { kind: 'invalid', errors: [vimError('E15', reader.text.slice(start))] },
        reader.text.slice(start, reader.index),
      ),
    );
  }
  parser.endAt(reader.index);
  return (frame) => {
    if (parts.length === 0) for (const letter of 'gbwtslv') listScope(parser.interpreter, frame, letter);
    for (const part of parts) part(frame);
    return NEXT;
  };
}

/** `:const` locks what its expression made, but not a container that another variable holds too. */
function lockNew(tree: Expression | undefined, value: Value): void {
  const source = tree?.kind === 'settle' ? tree.sum : tree;
  if (source?.kind === 'variable' || source?.kind === 'member' || source?.kind === 'index') return;
  if (value instanceof Dict && source?.kind === 'dict') {
    lockValue(value, 1, true);
    [...value.entries].forEach(([key, item], index) => {
      lockEntry(value, key, true);
      lockNew(source.entries[index][1], item);
    });
  } else if (
    (value instanceof List || value instanceof Tuple) &&
    (source?.kind === 'list' || source?.kind === 'tuple')
  ) {
    lockValue(value, 1, true);
    if (value instanceof List) value.itemLocks = value.items.map(() => true);
    value.items.forEach((item, index) => lockNew(source.items[index], item));
  } else lockValue(value, -1, true);
}

const NOT_CONSTANT = { option: 'E996b', register: 'E996c', environment: 'E996e', slice: 'E996' } as const;

function compileConstant(compiler: Compiler, { tree }: Target, source: Expression | undefined): Assign {
  const { interpreter } = compiler;
  if (tree.kind !== 'variable') {
    return failing(interpreter, vimError(NOT_CONSTANT[tree.kind as keyof typeof NOT_CONSTANT] ?? 'E996d'));
  }
  const nameIn = compiler.name(tree.name);
  return (frame, value) => {
    const name = nameIn(frame);
    if (findVariable(interpreter, frame, name, false) !== undefined) throw vimError('E995');
    setVariable(interpreter, frame, name, value);
    const { scope, key } = homeOf(interpreter, frame, name);
    lockEntry(scope!, key, true);
    lockNew(source, value);
  };
}

/** What is wrong with targets that no operator follows. Undefined if they are names to list. */
function misfitAfter({ unpacks, items }: Targets, rest: Bytes): VimError | undefined {
  if (unpacks) return vimError('E474');
  if (rest.startsWith('.')) return vimError('E488b', rest);
  return rest.startsWith('[') && /^[$&@]/.test(items[0].text) ? vimError('E18') : undefined;
}

export const letCommand = languageCommand({
  names: ['let', 'cons[t]'],
  summary:
    'Give a variable, option, register or environment variable a value, or list variables; `:const` also locks it.',
  completes: 'expression',
  compile(parser, head) {
    const { interpreter, compiler, text } = parser;
    if (endsCommand(text, head.argumentStart)) return compileListing(parser, head);
    const reader = parser.expressionParser(head.argumentStart);
    const targets = readTargets(reader);
    OPERATOR.lastIndex = reader.skipBlanks();
    const token = targets.errors ? undefined : reader.peek() === 61 ? '=' : OPERATOR.exec(text)?.[0];
    const misfit = token || targets.errors ? undefined : misfitAfter(targets, reader.rest);
    if (!token && !targets.errors && !misfit) return compileListing(parser, head);
    if (!token) {
      parser.endAt(text.indexOf('|', reader.index));
      return failing(interpreter, ...(targets.errors ?? [misfit!]));
    }
    const isHeredoc = text.startsWith('=<<', reader.index);
    const source = isHeredoc
      ? readHeredoc(parser, head.start, reader.index + 3)
      : parser.lastExpression(reader.index + token.length);
    if (token === '.=' && interpreter.version >= 2) return failing(interpreter, vimError('E985'));
    if (head.name === 'const' && token !== '=') return failing(interpreter, vimError('E995'));
    const evaluate = compiler.value(source);
    const assign =
      head.name === 'let'
        ? compileTargets(compiler, targets, token[0] as AssignmentOperator)
        : unpacking(
            targets,
            targets.items.map((target) => compileConstant(compiler, target, targets.unpacks ? undefined : source)),
          );
    return (frame) => {
      assign(frame, evaluate(frame));
      return NEXT;
    };
  },
});
