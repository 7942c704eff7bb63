import type { Bytes } from '../text/bytes';

export type OptionValue = boolean | number | Bytes;
export type OptionScope = 'global' | 'buffer' | 'window' | 'global-buffer' | 'global-window';

type Widened<Value> = Value extends boolean ? boolean : Value extends number ? number : Bytes;

export function defineOption<Scope extends OptionScope, Value extends OptionValue>(
  short: string,
  scope: Scope,
  initial: Value,
) {
  return { short, scope, initial: initial as unknown as Widened<Value> };
}
