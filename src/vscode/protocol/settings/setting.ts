// What a row of the settings table holds. The manifest, the defaults in code and the rules of trust all follow from it.

interface Traits {
  /** Where it may be written. With 'application' that is only the user's own settings. The default is 'window'. */
  readonly scope?: 'application' | 'window';
  /** It can make a key, or starting up, run a program or a script. A workspace's value then needs the user's opt-in. */
  readonly runs?: boolean;
  /** Its default applies only when there is no vimrc. */
  readonly isFriendly?: boolean;
  /** The setting whose value it has until it is written itself. */
  readonly follows?: string;
  /** It is accepted, for those who bring their settings along, and has no effect. */
  readonly isIgnored?: boolean;
}

export interface Setting<Value = unknown> extends Traits {
  readonly default: Value;
  readonly description: string;
  /** Its JSON schema. */
  readonly schema: { readonly type: string | readonly string[] } & Readonly<Record<string, unknown>>;
  accepts(value: unknown): boolean;
}

const isText = (value: unknown): value is string => typeof value === 'string';
const isTextList = (value: unknown): boolean => Array.isArray(value) && value.every(isText);

const kind =
  <Value>(schema: Setting['schema'], accepts: Setting['accepts']) =>
  (initial: Value, description: string, traits?: Traits): Setting<Value> => ({
    default: initial,
    description,
    schema,
    accepts,
    ...traits,
  });

export const flag = kind<boolean>({ type: 'boolean' }, (value) => typeof value === 'boolean');
export const number = kind<number>({ type: 'number' }, (value) => typeof value === 'number' && value >= 0);
export const text = kind<string>({ type: 'string' }, isText);
export const textThat = (isUsable: (value: string) => boolean) =>
  kind<string>({ type: 'string' }, (value) => isText(value) && isUsable(value));
export const textList = kind<readonly string[]>({ type: 'array', items: { type: 'string' } }, isTextList);

export const textOrList = kind<string | readonly string[]>(
  { type: ['string', 'array'] },
  (value) => isText(value) || isTextList(value),
);

export const oneOf = <const Value extends string>(values: readonly Value[]) =>
  kind<Value>({ type: 'string', enum: values }, (value) => values.includes(value as Value));

/** Whoever reads it checks its values. */
export const recordOf = (type: string) =>
  kind<Readonly<Record<string, unknown>>>(
    { type: 'object', additionalProperties: { type } },
    (value) => typeof value === 'object' && value !== null && !Array.isArray(value),
  );

/** Whoever reads it checks its items. */
export const listOf = (items: object) => kind<readonly unknown[]>({ type: 'array', items }, Array.isArray);

export const colour = (description: string) => text('', `${description} Empty follows the theme.`);
