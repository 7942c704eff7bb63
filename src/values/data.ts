import { Dict, List, type Value } from './value';

/** Plain JavaScript that stands for a value: a boolean is 0 or 1, an array a List, an object a Dict. */
export type Data = Value | boolean | readonly Data[] | DataRecord;

/** A property that is undefined is left out. */
export type DataRecord = { readonly [key: string]: Data | undefined };

export function toValue(data: Data): Value {
  if (typeof data === 'boolean') return data ? 1 : 0;
  if (typeof data !== 'object' || data instanceof List) return data;
  if (Array.isArray(data)) return new List((data as readonly Data[]).map(toValue));
  return data.constructor === Object ? toDict(data as DataRecord) : (data as Value);
}

export function toDict(record: DataRecord): Dict {
  const dict = new Dict();
  for (const [key, data] of Object.entries(record)) if (data !== undefined) dict.entries.set(key, toValue(data));
  return dict;
}
