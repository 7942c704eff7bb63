// The `.sug` format: a tree of how the words of a spell file sound, and for each sound the numbers of its words.
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import type { WordTree } from '../word-tree';
import { encodeNumber, Reader } from './binary';
import { encodeTree, readTree } from './trees';

const MAGIC = 'VIMsug';
const VERSION = 1;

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

function encodeStep(step: number): Bytes {
  let digits = '';
  let rest = step;
  for (; rest + 1 >= LENGTH_MARKS[digits.length + 1] - LENGTH_MARKS[digits.length]; rest = Math.floor(rest / BASE))
    digits = String.fromCharCode((rest % BASE) + 1) + digits;
  return String.fromCharCode(LENGTH_MARKS[digits.length] + rest + 1) + digits;
}

/** `name` is for the messages. */
export function readSoundIndex(data: Bytes, stamp: Bytes, name: Bytes): SoundIndex {
  if (!data.startsWith(MAGIC)) throw vimError('E778', name);
  const version = data.charCodeAt(MAGIC.length) || 0;
  if (version !== VERSION) throw vimError(version < VERSION ? 'E779' : 'E780', name);
  if (!data.startsWith(stamp, MAGIC.length + 1)) throw vimError('E781', name);
  const reader = new Reader(data.slice(MAGIC.length + 1 + stamp.length));
  try {
    const [sounds, count] = [readTree(reader, 'words'), reader.number(4)];
    const rows = reader.text().split('\0');
    if (rows.length > count) return new SoundIndex(sounds, rows);
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
  }
  throw vimError('E782', name);
}

export function encodeSoundIndex(words: WordTree, soundOf: (word: Bytes) => Bytes, stamp: Bytes): Bytes {
  const numbers = new Map<Bytes, number[]>();
  let count = 0;
  words.forEachWord((word) => {
    const sound = soundOf(word);
    if (!numbers.has(sound)) numbers.set(sound, []);
    numbers.get(sound)!.push(count++);
  });
  const sounds = [...numbers.keys()].sort();
  const rows = sounds.map((sound) => {
    const steps = numbers.get(sound)!.map((number, at, all) => encodeStep(number - (all[at - 1] ?? 0)));
    return `${steps.join('')}\0`;
  });
  const tree = encodeTree(new Map(sounds.map((sound) => [sound, [0]])), 'words');
  return MAGIC + encodeNumber(VERSION) + stamp + tree + encodeNumber(rows.length, 4) + rows.join('');
}
