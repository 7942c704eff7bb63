import type { Editor } from '../../editor/editor';
import { type CharSet, parseCharSet } from '../../text/char-set';

/** The set that one of these options describes. 'iskeyword' is `buffer.keywords`. */
export function optionCharSet({ options, search }: Editor, option: 'isident' | 'isfname' | 'isprint'): CharSet {
  const value = options[option];
  let set = search.charSets.get(value);
  if (!set) search.charSets.set(value, (set = parseCharSet(value) ?? new Uint8Array(256)));
  return set;
}
