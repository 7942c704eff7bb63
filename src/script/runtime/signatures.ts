// What the signatures of builtins say in Vim9 script, where arguments are not converted and results have types.
import { type VimError, vimError } from '../../text/errors';
import { dictOf, isOpen, listOf, type Type, Types } from '../../values/declared-types';
import { isOfType } from '../../values/type-checks';
import { Tuple, type Value } from '../../values/value';

const NAMED = {
  any: Types.any,
  void: Types.void,
  number: Types.number,
  /** A Number that is also taken as a bool. */
  flag: Types.bit,
  bool: Types.bool,
  float: Types.float,
  string: Types.string,
  name: Types.string,
  blob: Types.blob,
  list: Types.list,
  dict: Types.dict,
  tuple: Types.tuple,
  func: Types.func,
  job: Types.job,
  channel: Types.channel,
  object: Types.object,
} as const;

export type TypeText = keyof typeof NAMED | `${'list' | 'dict'}<${string}>`;

export function typeNamed(text: string): Type {
  const [, container, item] = /^(list|dict)<(.*)>$/.exec(text) ?? [];
  return container ? (container === 'list' ? listOf : dictOf)(typeNamed(item)) : NAMED[text as keyof typeof NAMED];
}

/**
 * The types that a parameter can take, with the error for a value of another. A `:def` that is given one names the first.
 * Where there is no error here, the builtin has its own.
 */
const ACCEPTED = {
  any: undefined,
  string: 'E1174',
  /** A String that may not be empty. */
  name: 'E1174',
  number: 'E1210',
  bool: 'E1212',
  blob: 'E1238',
  list: 'E1211',
  dict: 'E1206',
  tuple: 'E1534',
  job: 'E1218',
  object: 'E616',
  'list<number>': 'E1211',
  'list<string>': 'E1211',
  'channel|job': 'E1217',
  'number|float': 'E1219',
  'number|bool': 'E1235',
  'number|string|list': 'E1224',
  'string|number': 'E1220',
  'string|blob': 'E1221',
  'string|list': 'E1222',
  'string|list<string>': 'E1222',
  'string|dict': 'E1223',
  'string|func': 'E1256',
  'string|number|list': 'E1224',
  'string|number|dict': 'E1174',
  'string|number|list|tuple|blob': 'E1301',
  'string|list|tuple|dict': 'E1225',
  'func|string|number|bool': undefined,
  'list|blob': 'E1226',
  'list|dict': undefined,
  'list|tuple': 'E1529',
  'list|dict|blob': 'E1228',
  'list|tuple|blob': 'E1528',
  'list|tuple|dict': 'E1530',
  'list|tuple|blob|string': 'E1253',
  'list|dict|blob|string': 'E1251',
  'list|tuple|dict|blob|string': 'E1251',
  'list|tuple|dict|blob|func': undefined,
  'list|tuple|dict|blob|string|number|object': undefined,
} as const;

export type Accepted = keyof typeof ACCEPTED;

export const acceptedTypes = (accepts: Accepted): Type[] => accepts.split('|').map(typeNamed);

/** A test of a value's kind, which gives the error if it won't do. Undefined where there is nothing to test. */
export function argumentCheck(
  accepts: Accepted,
): ((value: Value, position: number) => VimError | undefined) | undefined {
  const code = ACCEPTED[accepts];
  const types = acceptedTypes(accepts).map((type) => (type.kind === 'list' ? Types.list : type));
  const takesBits = types.includes(Types.bool);
  return (
    code &&
    ((value, position) => {
      if (value instanceof Tuple && accepts === 'list|dict|blob|string') return undefined;
      if (value === '' && accepts === 'name') return vimError('E1175', position);
      for (const type of types) if (isOfType(value, type)) return undefined;
      return takesBits && (value === 0 || value === 1) ? undefined : vimError(code, position);
    })
  );
}

/** The type of a result that depends on those of the arguments. */
export type ResultType = (args: readonly Type[]) => Type;

export const varies: ResultType = () => Types.any;
export const likeFirst: ResultType = ([first]) => first;

/** A container of the same kind, whose items may be anything. */
export const kindOfFirst: ResultType = ([first]) =>
  first.kind in NAMED && !isOpen(first) && first.kind !== 'object' ? typeNamed(first.kind) : Types.any;

/** One type with up to `count` arguments, and another with more. */
export const byCount =
  (count: number, few: TypeText, more: TypeText): ResultType =>
  (args) =>
    typeNamed(args.length <= count ? few : more);

export const itemOf = (container: Type): Type =>
  container.kind === 'blob'
    ? Types.number
    : container.kind === 'string'
      ? container
      : container.item && !isOpen(container.item)
        ? container.item
        : Types.any;

export type ArgumentTypes = (first: Type, declared: Type, second: Type | undefined) => readonly (Type | undefined)[];

export const callbackType = (items: readonly Type[], result: Type): Type => ({
  kind: 'func',
  items,
  required: 0,
  result,
});

/** For a second argument that is called with each key and item of the first. */
export const visitor =
  (result: (declared: Type) => Type): ArgumentTypes =>
  (first, declared) => [
    callbackType([first.kind === 'dict' ? Types.string : Types.number, itemOf(declared)], result(declared)),
  ];
