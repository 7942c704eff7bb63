// Compiling comparisons, with short ways for Numbers and Strings.
import { FALSE, Float, NONE, NULL, TRUE, type Value } from '../../values/value';
import { matches, type Test } from '../expression/compile-operators';
import type { Comparing } from '../expression/tree';
import { areNumbers } from './arithmetic';
import type { Vim9Compiler } from './compiler';
import { inline, js, type Source, withValues } from './hot-code';
import { checkComparable, comparison } from './operations';
import { checkIsValueType, constant, fromTest, type Typed } from './typed';

function orderTest(
  operator: string,
  { run: left, slot }: Typed,
  { run: right, constant: limit }: Typed,
  general: (a: Value, b: Value) => boolean,
): Test {
  const [ifLess, ifEqual, ifGreater] = [operator[0] === '<', operator.length === 2, operator[0] === '>'];
  if (typeof limit === 'number') {
    return (frame) => {
      const a = slot === undefined ? left(frame) : frame.slots[slot]!;
      return typeof a !== 'number' ? general(a, limit) : a < limit ? ifLess : a > limit ? ifGreater : ifEqual;
    };
  }
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    if (typeof a !== 'number' || typeof b !== 'number') return general(a, b);
    return a < b ? ifLess : a > b ? ifGreater : ifEqual;
  };
}

function equalityTest(
  wanted: boolean,
  { run: left }: Typed,
  { run: right, constant: other }: Typed,
  general: (a: Value, b: Value) => boolean,
): Test {
  if (typeof other === 'number') {
    return (frame) => {
      const a = left(frame);
      return typeof a === 'number' ? (a === other) === wanted : general(a, other);
    };
  }
  return (frame) => {
    const a = left(frame);
    const b = right(frame);
    const isPlain = typeof a === 'string' ? typeof b === 'string' : typeof a === 'number' && typeof b === 'number';
    return isPlain ? (a === b) === wanted : general(a, b);
  };
}

const RELATIONS: Partial<Record<Comparing['operator'], (a: unknown, b: unknown) => Source>> = {
  '<': (a, b) => js`${a} < ${b}`,
  '<=': (a, b) => js`${a} <= ${b}`,
  '>': (a, b) => js`${a} > ${b}`,
  '>=': (a, b) => js`${a} >= ${b}`,
  '==': (a, b) => js`${a} === ${b}`,
  '!=': (a, b) => js`${a} !== ${b}`,
};

function relationSource(
  operator: Comparing['operator'],
  left: Typed,
  right: Typed,
  general: (a: Value, b: Value) => boolean,
): Source {
  return withValues([left.run, right.run], (a, b) => {
    const areTexts = /^[<>]/.test(operator) ? js`false` : js`typeof ${a} === 'string' && typeof ${b} === 'string'`;
    const relation = RELATIONS[operator]!(a, b);
    if (left.type.kind === 'float' && right.type.kind === 'float') {
      const onValues = RELATIONS[operator]!(js`${a}.value`, js`${b}.value`);
      return js`${a} instanceof ${Float} && ${b} instanceof ${Float} ? ${onValues} : ${general}(${a}, ${b})`;
    }
    return js`${areNumbers(a, b)} ? ${relation} : ${areTexts} ? ${relation} : ${general}(${a}, ${b})`;
  });
}

export function compileComparison(compiler: Vim9Compiler, node: Comparing): Typed {
  const {
    inFunction,
    interpreter: { editor },
  } = compiler;
  const { operator } = node;
  const [a, b] = [compiler.typed(node.left), compiler.typed(node.right)];
  if (a.type.kind !== 'void' && b.type.kind !== 'void') [a.type, b.type].forEach(checkIsValueType);
  if (inFunction) checkComparable(operator, a.type, b.type, a.constant === NONE || b.constant === NONE);
  const general = (left: Value, right: Value): boolean => comparison(editor, node, left, right, inFunction);
  const isMatch = operator === '=~' || operator === '!~';
  if (a.constant !== undefined && b.constant !== undefined && !isMatch)
    return constant(general(a.constant, b.constant) ? TRUE : FALSE);
  const [left, right] = [a, b].map(({ raw, held, run }) => (inFunction ? undefined : raw) ?? held ?? run);
  const generalTest = fromTest(
    inline(
      (frame) => general(left(frame), right(frame)),
      () => js`${general}(${left}(frame), ${right}(frame))`,
    ),
  );
  if (!inFunction && (a.raw || b.raw)) return generalTest;
  if (isMatch && a.type.kind === 'string' && b.type.kind === 'string') {
    const test = (text: Value, pattern: Value) =>
      matches(editor, text, pattern, node.ignoreCase!) === (operator === '=~');
    return fromTest(
      inline(
        (frame) => test(a.run(frame), b.run(frame)),
        () => js`${test}(${a.run}(frame), ${b.run}(frame))`,
      ),
    );
  }
  const source = () => relationSource(operator, a, b, general);
  if (/^[<>]/.test(operator)) return fromTest(inline(orderTest(operator, a, b, general), source));
  const mayBeNull =
    [node.left, node.right].some((side) => side.kind === 'constant' && side.value === NULL) ||
    a.constant === NULL ||
    b.constant === NULL;
  if ((operator === '==' || operator === '!=') && !node.ignoreCase && !mayBeNull)
    return fromTest(inline(equalityTest(operator === '==', a, b, general), source));
  return generalTest;
}
