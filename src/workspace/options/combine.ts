// The `+=`, `^=` and `-=` of `:set`, on strings.
import type { Option } from '../../options/definition/option';
import type { Bytes } from '../../text/bytes';

export type SetOperator = '' | '+' | '^' | '-';

/** Where `part` is in `whole`, as whole items if that is a list; or -1. */
function find(whole: Bytes, part: Bytes, isList: boolean): number {
  for (let at = whole.indexOf(part); at >= 0 && at < whole.length; at = whole.indexOf(part, at + 1)) {
    const startsItem = at === 0 || (whole[at - 1] === ',' && !/(^|[^\\,])\\$/.test(whole.slice(0, at - 1)));
    if (!isList || (startsItem && (whole[at + part.length] ?? ',') === ',')) return at;
  }
  return -1;
}

function remove(whole: Bytes, part: Bytes, isList: boolean): Bytes {
  const at = find(whole, part, isList);
  if (at < 0) return whole;
  const end = at + part.length;
  if (!isList) return whole.slice(0, at) + whole.slice(end);
  return at === 0 ? whole.slice(end + 1) : whole.slice(0, at - 1) + whole.slice(end);
}

function join({ commas }: Option, operator: SetOperator, old: Bytes, given: Bytes): Bytes {
  if (operator === '-') return remove(old, given, commas !== undefined);
  if (commas === 'unique' && find(old, given, true) >= 0) return old;
  const comma = commas && old !== '' && given !== '' ? ',' : '';
  if (operator === '^') return given + comma + old;
  return (comma && /[^\\,],$/.test(old) ? old.slice(0, -1) : old) + comma + given;
}

export function combine(option: Option, operator: SetOperator, old: Bytes, given: Bytes): Bytes {
  const value = operator === '' ? given : join(option, operator, old, given);
  if (!option.flags) return value;
  // Of two equal flags, the last stays.
  const separator = option.commas ? ',' : '';
  const flags = value.split(separator);
  return flags.filter((flag, index) => flags.lastIndexOf(flag) === index).join(separator);
}
