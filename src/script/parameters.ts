// The kinds of parameter that builtins declare.
import type { Bytes } from '../text/bytes';
import { vimError } from '../text/errors';
import { asBoolean, asInteger, asNumber, asString } from '../values/convert';
import { Blob, Dict, FALSE, Float, Funcref, isNumber, List, TRUE, type Value } from '../values/value';
import type { Parameter } from './builtin';

const kind =
  <Argument>(convert: Parameter<Argument>['convert']) =>
  (name: string): Parameter<Argument> => ({ name, convert });

export const any = kind((value): Value => value);
export const string = kind(asString);
export const number = kind(asInteger);
export const boolean = kind(asBoolean);

export const list = kind((value, position) => {
  if (value instanceof List) return value;
  throw vimError('E1211', position);
});

export const dict = kind((value, position) => {
  if (value instanceof Dict) return value;
  throw vimError('E1206', position);
});

export const optional = <Argument>(parameter: Parameter<Argument>): Parameter<Argument | undefined> => ({
  ...parameter,
  optional: true,
});

export const blob = kind((value, position) => {
  if (value instanceof Blob) return value;
  throw vimError('E1238', position);
});

/** A Float, or a Number taken as one. */
export const float = kind((value) => {
  if (value instanceof Float) return value.value;
  if (isNumber(value)) return Number(value);
  throw vimError('E808');
});

/** All 64 bits, where `number` may round. */
export const wideNumber = kind(asNumber);

// The strict kinds refuse what the plain ones would convert.

export const strictString = kind((value, position): Bytes => {
  if (typeof value === 'string') return value;
  throw vimError('E1174', position);
});

export const strictNumber = kind((value, position) => {
  if (isNumber(value)) return Number(value);
  throw vimError('E1210', position);
});

export const strictBoolean = kind((value, position) => {
  if (value === 1 || value === TRUE) return true;
  if (value === 0 || value === FALSE) return false;
  throw vimError('E1212', position);
});

/** Converts as `boolean` does, but only from 0 and 1. */
export const zeroOrOne = kind((value) => {
  const flag = asNumber(value);
  if (flag !== 0 && flag !== 1) throw vimError('E1023', flag);
  return flag === 1;
});

/** A Funcref, or the name of a function. */
export const callback = kind((value): Funcref | Bytes => {
  if (value instanceof Funcref || typeof value === 'string') return value;
  throw vimError('E921');
});

/** The last parameter of a `variadic` builtin: any number of arguments, each converted as `parameter` says. */
export const rest = <Argument>(parameter: Parameter<Argument>): Parameter<Argument[]> =>
  optional(parameter) as Parameter<Argument[]>;
