// The kinds of parameter that builtins declare. Each converts for legacy script, and has a usual type in Vim9 script.
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { asBoolean, asInteger, asNumber, asString } from '../values/convert';
import { Blob, Dict, FALSE, Float, Funcref, isNumber, List, NullDict, TRUE, type Value } from '../values/value';
import type { Parameter } from './builtin';
import type { Accepted } from './runtime/signatures';

const kind =
  <Argument>(usual: Accepted, convert: Parameter<Argument>['convert']) =>
  (name: string, accepts = usual): Parameter<Argument> => ({ name, accepts, convert });

export const any = kind('any', (value): Value => value);
export const string = kind('string', asString);
export const number = kind('number', asInteger);
export const boolean = kind('bool', asBoolean);

export const list = kind('list', (value, position) => {
  if (value instanceof List) return value;
  throw vimError('E1211', position);
});

export const dict = kind('dict', (value, position) => {
  if (value instanceof Dict) return value;
  throw vimError('E1206', position);
});

/** A Dict that may be empty, but not `null_dict`. */
export const nonNullDict = kind('dict', (value, position, name) => {
  if (value instanceof NullDict) throw vimError('E1297', position);
  return dict(name).convert(value, position, name);
});

export const optional = <Argument>(parameter: Parameter<Argument>): Parameter<Argument | undefined> => ({
  ...parameter,
  optional: true,
});

export const blob = kind('blob', (value, position) => {
  if (value instanceof Blob) return value;
  throw vimError('E1238', position);
});

/** A Float, or a Number taken as one. */
export const float = kind('number|float', (value) => {
  if (value instanceof Float) return value.value;
  if (isNumber(value)) return Number(value);
  throw vimError('E808');
});

/** All 64 bits, where `number` may round. */
export const wideNumber = kind('number', asNumber);

// The strict kinds refuse what the plain ones would convert.

export const strictString = kind('string', (value, position): Bytes => {
  if (typeof value === 'string') return value;
  throw vimError('E1174', position);
});

export const strictNumber = kind('number', (value, position) => {
  if (isNumber(value)) return Number(value);
  throw vimError('E1210', position);
});

export const strictBoolean = kind('bool', (value, position) => {
  if (value === 1 || value === TRUE) return true;
  if (value === 0 || value === FALSE) return false;
  throw vimError('E1212', position);
});

/** Converts as `boolean` does, but only from 0 and 1. */
export const zeroOrOne = kind('bool', (value) => {
  const flag = asNumber(value);
  if (flag !== 0 && flag !== 1) throw vimError('E1023', flag);
  return flag === 1;
});

/** A Funcref, or the name of a function. */
export const callback = kind('any', (value): Funcref | Bytes => {
  if (value instanceof Funcref || typeof value === 'string') return value;
  throw vimError('E921');
});

/** The last parameter of a `variadic` builtin: any number of arguments, each converted as `parameter` says. */
export const rest = <Argument>(parameter: Parameter<Argument>): Parameter<Argument[]> =>
  optional(parameter) as Parameter<Argument[]>;
