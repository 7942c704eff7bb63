// A builtin's signature against the types of a call's arguments.
import { Types } from '../../values/declared-types';
import type { Builtin } from '../builtin';
import type { Evaluate } from '../runtime/frame';
import type { Vim9Compiler } from './compiler';
import type { Typed } from './typed';

export const checkArguments = (_compiler: Vim9Compiler, _builtin: Builtin, args: readonly Typed[]): Evaluate[] =>
  args.map(({ run }) => run);

export const resultOfCall = (_builtin: Builtin, _args: readonly Typed[], run: Evaluate): Typed => ({
  type: Types.any,
  run,
});
