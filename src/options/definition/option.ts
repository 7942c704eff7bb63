// An option is a value in a table, from which `:set`, completion and the manual all work.
import type { Bytes } from '../../text/bytes';
import type { VimError } from '../../text/errors';

export type OptionValue = boolean | number | Bytes;
export type OptionScope = 'global' | 'buffer' | 'window' | 'global-buffer' | 'global-window';

/** Gives the error for a value that won't do. `choices` are the words that completion offers. */
export type Check = ((value: Bytes) => VimError | undefined) & { readonly choices?: () => Bytes[] };

interface OptionTraits {
  /** A list with commas between its items; `+=` doesn't add to a 'unique' one what it already has. */
  readonly commas?: 'unique' | 'repeats';
  /** A list of single characters. */
  readonly flags?: boolean;
  readonly check?: Check;
  /** The least and the greatest number. One outside is an error, and leaves `fallback` or else the nearest. */
  readonly range?: readonly [least: number, most?: number];
  readonly fallback?: number;
  /** What the local value of a global-local number reads as while there is none, if not -1. */
  readonly unset?: number;
  /** Neither a modeline nor the sandbox may set it; with 'modeline', only the former may not. */
  readonly secure?: true | 'modeline';
  /** It is evaluated, so a modeline needs 'modelineexpr' to set it. */
  readonly expression?: boolean;
  /** It names a function, or holds a lambda (:help option-value-function). */
  readonly callback?: boolean;
  /** `:set` expands `$NAME` and `~` in it. */
  readonly expands?: boolean;
  /** It describes one buffer or window, and new ones don't take it over. */
  readonly own?: boolean;
  /** Its default under 'compatible', where that differs. */
  readonly vi?: OptionValue;
  /** Setting 'compatible' gives it its default. */
  readonly resets?: boolean;
}

export interface Option<Scope extends OptionScope = OptionScope, Value = OptionValue> extends OptionTraits {
  readonly short: string;
  readonly scope: Scope;
  readonly initial: Value;
  readonly summary: string;
}

type Widened<Value> = Value extends boolean ? boolean : Value extends number ? number : Bytes;

export function defineOption<Scope extends OptionScope, Value extends OptionValue>(
  short: string,
  scope: Scope,
  initial: Value,
  summary: string,
  traits?: OptionTraits,
): Option<Scope, Widened<Value>> {
  return { short, scope, initial: initial as unknown as Widened<Value>, summary, ...traits };
}
