// Native RegExps for a pattern that is tried on many texts. Every ASCII text with a match must pass one.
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

/** Tells whether the pattern has a match, or gives undefined for a text that it can't judge. */
export type QuickTest = (text: Bytes) => boolean | undefined;

/** Undefined for a pattern with no exact translation. */
export function makeQuickTest(root: PatternNode, rules: NativeRules): QuickTest | undefined {
  const translation = translate(root, rules);
  if (!translation.isExact) return undefined;
  const native = new RegExp(translation.source);
  const longest = longestQuickLine(translation, 1);
  return (text) => (text.length <= longest && isAscii(text) ? native.test(text) : undefined);
}
