// The types that Vim9 script declares and infers (:help vim9-types), and how two of them relate.
import type { Bytes } from '../text/bytes';
import type { VimClass } from './classes';

type SimpleKind = 'any' | 'unknown' | 'void' | 'special' | 'bool' | 'number' | 'float' | 'string' | 'blob';
export type Kind =
  SimpleKind | 'list' | 'dict' | 'tuple' | 'func' | 'job' | 'channel' | 'object' | 'class' | 'typealias';

export interface Type {
  readonly kind: Kind;
  /** What a List or a Dict holds, or what an alias stands for. */
  readonly item?: Type;
  /** A Tuple's items or a function's parameters. Without them, any will do. */
  readonly items?: readonly Type[];
  /** The type of each that may follow those. */
  readonly rest?: Type;
  /** How many arguments a function must be given. */
  readonly required?: number;
  readonly result?: Type;
  /** Unknown for `null_object` and `null_class`. */
  readonly class?: VimClass;
}

const simple = (kind: Kind): Type => ({ kind });
export const listOf = (item: Type): Type => ({ kind: 'list', item });
export const dictOf = (item: Type): Type => ({ kind: 'dict', item });
export const tupleOf = (items: readonly Type[], rest?: Type): Type => ({ kind: 'tuple', items, rest });
export const returning = (result: Type): Type => ({ kind: 'func', result });

const [any, unknown] = [simple('any'), simple('unknown')];

export const Types = {
  any,
  /** Not known yet, as the items of `[]`. */
  unknown,
  void: simple('void'),
  special: simple('special'),
  bool: simple('bool'),
  number: simple('number'),
  /** A Number that is 0 or 1, and so may stand where a bool is wanted. */
  bit: simple('number'),
  float: simple('float'),
  string: simple('string'),
  blob: simple('blob'),
  job: simple('job'),
  channel: simple('channel'),
  func: returning(unknown),
  list: listOf(any),
  dict: dictOf(any),
  tuple: simple('tuple'),
  object: simple('object'),
  class: simple('class'),
} as const;

/** Only running the code tells what a value of this type is. */
export const isOpen = ({ kind }: Type): boolean => kind === 'any' || kind === 'unknown';

function listedItems({ items, rest, required = Infinity }: Type): Bytes {
  const names = items!.map((item, index) => (index < required ? '' : '?') + partName(item));
  return (rest ? [...names, `...list<${itemName(rest)}>`] : names).join(', ');
}

const itemName = (type: Type): Bytes => (type.kind === 'unknown' ? 'any' : typeName(type));
const partName = (type: Type): Bytes => (type.kind === 'unknown' ? '[unknown]' : typeName(type));

export function typeName(type: Type): Bytes {
  switch (type.kind) {
    case 'list':
    case 'dict':
    case 'typealias':
      return `${type.kind}<${itemName(type.item!)}>`;
    case 'tuple':
      return `tuple<${(type.items && listedItems(type)) || 'any'}>`;
    case 'func':
      return `func(${type.items ? listedItems(type) : '...'})${type.result!.kind === 'void' ? '' : `: ${typeName(type.result!)}`}`;
    case 'object':
    case 'class':
      return `${type.class?.kind === 'enum' ? 'enum' : type.kind}<${type.class?.name ?? 'any'}>`;
    default:
      return type.kind;
  }
}

const sameOrAbsent = (a: Type | undefined, b: Type | undefined): boolean => (a && b ? sameType(a, b) : a === b);

export function sameType(a: Type, b: Type): boolean {
  if (a === b) return true;
  if (a.kind !== b.kind || a.class !== b.class || a.items?.length !== b.items?.length) return false;
  return (
    sameOrAbsent(a.item, b.item) &&
    sameOrAbsent(a.rest, b.rest) &&
    sameOrAbsent(a.result, b.result) &&
    (a.items?.every((item, index) => sameType(item, b.items![index])) ?? true)
  );
}

/** With 'maybe', the value has to be checked when the code runs. */
export type Fit = 'yes' | 'maybe' | 'no';

const worst = (fits: readonly Fit[]): Fit => (fits.includes('no') ? 'no' : fits.includes('maybe') ? 'maybe' : 'yes');

function tupleFit(wanted: Type, given: Type): Fit {
  if (!wanted.items) return 'yes';
  if (!given.items) return 'maybe';
  const [fixed, count] = [wanted.items.length, given.items.length];
  if (count === 0 && !given.rest) return 'yes';
  if (given.rest ? !wanted.rest || count !== fixed : wanted.rest ? count < fixed : count !== fixed) return 'no';
  const fits = given.items.map((item, index) => fitOf(wanted.items![index] ?? wanted.rest, item));
  return worst(given.rest ? [...fits, fitOf(wanted.rest!, given.rest)] : fits);
}

const countOf = ({ items, rest }: Type): number => items!.length + (rest ? 1 : 0);

function functionFit(wanted: Type, given: Type): Fit {
  const result = given.result!.kind === 'unknown' ? 'maybe' : fitOf(wanted.result!, given.result!);
  const fits: Fit[] = [wanted.result!.kind === 'unknown' ? 'yes' : result];
  if (!wanted.items) return fits[0];
  if (wanted.result === any && given.result!.kind === 'void') return 'no';
  if (!given.items) return worst([...fits, 'maybe']);
  if (countOf(given) < wanted.required! || countOf(given) > countOf(wanted)) return 'no';
  const all = ({ items, rest }: Type) => (rest ? [...items!, listOf(rest)] : items!);
  const parameters = all(wanted);
  all(given).forEach((item, index) =>
    fits.push(
      isOpen(item)
        ? 'yes'
        : item.class && parameters[index].class && item.class !== parameters[index].class
          ? 'no'
          : fitOf(parameters[index], item),
    ),
  );
  return worst(fits);
}

/** Whether what has the type `given` may go where `wanted` is declared. */
export function fitOf(wanted: Type, given: Type): Fit {
  if (wanted === given || isOpen(wanted)) return 'yes';
  if (isOpen(given)) return 'maybe';
  if (wanted.kind !== given.kind) return 'no';
  switch (wanted.kind) {
    case 'list':
    case 'dict':
      return given.item!.kind === 'unknown' ? 'yes' : fitOf(wanted.item!, given.item!);
    case 'tuple':
      return tupleFit(wanted, given);
    case 'func':
      return functionFit(wanted, given);
    case 'object':
      if (!wanted.class) return 'yes';
      return !given.class ? 'maybe' : given.class.isA(wanted.class) ? 'yes' : 'no';
    default:
      return 'yes';
  }
}

function commonFunction(a: Type, b: Type): Type {
  const result = commonType(a.result!, b.result!);
  if (!a.items || a.items.length !== b.items?.length || a.rest || b.rest) return returning(result);
  const items = a.items.map((item, index) => commonType(item, b.items![index]));
  return { kind: 'func', items, required: Math.min(a.required!, b.required!), result };
}

/** The narrowest type that holds both. */
export function commonType(a: Type, b: Type): Type {
  if (a.kind === 'unknown' || b.kind === 'unknown') return a.kind === 'unknown' ? b : a;
  if (sameType(a, b)) return a === Types.bit ? b : a;
  if (a.kind !== b.kind) return any;
  if (a.kind === 'list' || a.kind === 'dict') return { kind: a.kind, item: commonType(a.item!, b.item!) };
  if (a.kind === 'func') return commonFunction(a, b);
  if (a.kind !== 'object') return any;
  if (!a.class || !b.class) return a.class ? a : b;
  let shared: VimClass | undefined = a.class;
  while (shared && !b.class.isA(shared)) shared = shared.parent;
  return shared?.instanceType ?? Types.object;
}

/** The type of the item of a container that holds things of these types. */
export const itemTypeOf = (types: readonly Type[]): Type => plain(types.reduce(commonType, unknown));

export const plain = (type: Type): Type => (type === Types.bit ? Types.number : type);

/** What a variable that is given a value of this type is declared as. */
export function inferred(type: Type): Type {
  if (type.kind === 'list' || type.kind === 'dict') return { kind: type.kind, item: inferred(type.item!) };
  if (type.kind === 'tuple' && type.items)
    return type.items.length > 0 || type.rest ? tupleOf(type.items.map(inferred), type.rest) : Types.tuple;
  return type.kind === 'unknown' ? any : plain(type);
}
