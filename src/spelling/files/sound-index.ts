// The `.sug` format: a tree of how the words of a spell file sound, and for each sound the numbers of its words.
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { encodeStep, SoundIndex } from '../sound-index';
import type { WordTree } from '../word-tree';
import { encodeNumber, Reader } from './binary';
import { encodeTree, readTree } from './trees';

const MAGIC = 'VIMsug';
const VERSION = 1;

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
