// A prefilter for a pattern that keeps failing: a native RegExp that every ASCII text with a match must pass.
import { type Bytes, isAscii } from '../text/bytes';
import { longestQuickLine, type NativeRules, translate } from './native';
import type { PatternNode } from './tree';

/** The result is true for a text in which the pattern surely has no match. */
export function makeSieve(root: PatternNode, rules: NativeRules): (text: Bytes) => boolean {
  const translation = translate(root, rules);
  const sieve = new RegExp(translation.source);
  const longest = longestQuickLine(translation, 1);
  return (text) => text.length <= longest && !sieve.test(text) && isAscii(text);
}
