// The small patterns of affix files: chars, `.`, `[a-c]` and `[^a-c]` (:help spell-SFX).
import { type Bytes, toUnicode } from '../text/bytes';
import { splitCodePoints } from '../text/utf8';

type CharTest = (char: Bytes) => boolean;

function setTest(set: string): CharTest {
  const isNegated = set.startsWith('^');
  const ranges = [...set.slice(Number(isNegated)).matchAll(/(.)(?:-(.))?/gsu)];
  return (char) => {
    const wanted: string = toUnicode(char);
    return ranges.some(([, first, last = first]) => first <= wanted && wanted <= last) !== isNegated;
  };
}

export function compileCondition(pattern: Bytes, side: 'start' | 'end'): (word: Bytes) => boolean {
  const tests = [...toUnicode(pattern).matchAll(/\[([^\]]*)\]|./gsu)].map(([whole, set]): CharTest => {
    if (set !== undefined) return setTest(set);
    return whole === '.' ? () => true : (char) => toUnicode(char) === whole;
  });
  return (word) => {
    const chars = splitCodePoints(word);
    const first = side === 'start' ? 0 : chars.length - tests.length;
    return chars.length >= tests.length && tests.every((test, at) => test(chars[first + at]));
  };
}
