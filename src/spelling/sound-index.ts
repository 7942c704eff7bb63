// For each way that a word of a spell file sounds, the numbers of the words that sound so.
import type { Bytes } from '../text/bytes';
import type { WordTree } from './word-tree';

// A row holds the steps from one word number to the next, and ends in a zero. So a step is written in base 255, with
// 1 added to each digit, and the high bits of its first byte tell how many follow.
const BASE = 255;
const LENGTH_MARKS = [0x00, 0x80, 0xc0, 0xe0, 0x100];

export class SoundIndex {
  constructor(
    readonly sounds: WordTree,
    private readonly rows: readonly Bytes[],
  ) {}

  wordNumbers(sound: Bytes): number[] {
    const row = this.rows[this.sounds.numberOf(sound)] ?? '';
    const numbers: number[] = [];
    for (let at = 0, total = 0; at < row.length;) {
      const first = row.charCodeAt(at++);
      const following = LENGTH_MARKS.findLastIndex((mark) => first >= mark);
      let step = first - LENGTH_MARKS[following] - 1;
      for (const end = at + following; at < end; at++) step = step * BASE + row.charCodeAt(at) - 1;
      numbers.push((total += step));
    }
    return numbers;
  }
}

export function encodeStep(step: number): Bytes {
  let digits = '';
  let rest = step;
  for (; rest + 1 >= LENGTH_MARKS[digits.length + 1] - LENGTH_MARKS[digits.length]; rest = Math.floor(rest / BASE))
    digits = String.fromCharCode((rest % BASE) + 1) + digits;
  return String.fromCharCode(LENGTH_MARKS[digits.length] + rest + 1) + digits;
}
