// The kinds of parameter that builtins declare.
import { vimError } from '../text/errors';
import { asBoolean, asInteger, asString } from '../values/convert';
import { Dict, List, type Value } from '../values/value';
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
