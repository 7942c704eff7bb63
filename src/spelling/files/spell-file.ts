// The `.spl` format: a header, numbered sections, and three word trees.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { type Replacement, WordList } from '../word-list';
import { counted, encodeList, encodeNumber, Reader } from './binary';
import { readTree } from './trees';

const MAGIC = 'VIMspell';
const VERSION = 50;
const END_OF_SECTIONS = 255;
const REQUIRED = 1;
const MOST_REGIONS = 8;
/** How a file says "no limit", besides 0. */
const UNLIMITED = 254;

interface Section {
  readonly id: number;
  /** Checking would be wrong without it. */
  readonly isRequired?: boolean;
  read(list: WordList, reader: Reader): void;
  /** Undefined if the list has nothing for it. */
  write(list: WordList): Bytes | undefined;
}

const readPairs = (reader: Reader): Replacement[] => reader.list(() => [reader.counted(), reader.counted()]);
const encodePairs = (pairs: readonly Replacement[]): Bytes =>
  encodeList(pairs.map(([from, to]) => counted(from) + counted(to)));

const text = (id: number, name: 'info' | 'joiners' | 'syllables', isRequired = false): Section => ({
  id,
  isRequired,
  read: (list, reader) => (list[name] = reader.text()),
  write: (list) => list[name] || undefined,
});

const flag = (id: number, name: 'isUnbroken' | 'avoidsSplits' | 'avoidsCompounds'): Section => ({
  id,
  read: (list) => (list[name] = true),
  write: (list) => (list[name] ? '' : undefined),
});

const terminated = (id: number, name: 'similarLetters' | 'commonWords', end: Bytes): Section => ({
  id,
  read: (list, reader) => (list[name] = reader.text().split(end).filter(Boolean)),
  write: (list) => list[name].map((item) => item + end).join('') || undefined,
});

const pairs = (id: number, name: 'replacements' | 'soundReplacements'): Section => ({
  id,
  read: (list, reader) => (list[name] = readPairs(reader)),
  write: (list) =>
    list[name].length > 0 ? encodePairs(list[name].toSorted(([a], [b]) => (a < b ? -1 : 1))) : undefined,
});

function readCompounds(list: WordList, reader: Reader): void {
  const limit = (least: number): number => {
    const value = reader.number();
    return value < least || value >= UNLIMITED ? 0 : value;
  };
  const [mostWords, shortestPart, mostSyllables] = [limit(2), limit(1), limit(1)];
  // The oldest files go straight on to the rules, which never start with a zero.
  const hasJoints = reader.peek() === 0 && reader.text(2) !== '';
  const halves = hasJoints ? reader.list(() => reader.counted()) : [];
  const forbiddenJoints = halves.flatMap((end, at): Replacement[] => (at % 2 ? [] : [[end, halves[at + 1] ?? '']]));
  list.compounds = { mostWords, shortestPart, mostSyllables, forbiddenJoints, rules: reader.text().split('/') };
}

const SECTIONS: readonly Section[] = [
  text(15, 'info'),
  {
    id: 0,
    isRequired: true,
    read(list, reader) {
      if (reader.left > 2 * MOST_REGIONS) throw vimError('E759');
      list.regions = reader.text().match(/../gs) ?? [];
    },
    write: ({ regions }) => (regions.length > 1 ? regions.join('') : undefined),
  },
  // Which of the bytes from 128 up are letters: UTF-8 settles that.
  { id: 1, read: () => undefined, write: () => undefined },
  text(2, 'joiners', true),
  {
    id: 3,
    isRequired: true,
    read: (list, reader) => (list.prefixConditions = reader.list(() => reader.counted())),
    write: ({ prefixConditions }) =>
      prefixConditions.length > 0 ? encodeList(prefixConditions.map((each) => counted(each))) : undefined,
  },
  pairs(4, 'replacements'),
  {
    id: 5,
    read(list, reader) {
      const bits = reader.number();
      const [looksAhead, collapses, dropsPunctuation] = [1, 2, 4].map((bit) => (bits & bit) !== 0);
      list.sounds = { kind: 'rules', looksAhead, collapses, dropsPunctuation, rules: readPairs(reader) };
    },
    write: ({ sounds }) =>
      sounds?.kind === 'rules'
        ? encodeNumber(+sounds.looksAhead + 2 * +sounds.collapses + 4 * +sounds.dropsPunctuation) +
          encodePairs(sounds.rules)
        : undefined,
  },
  pairs(12, 'soundReplacements'),
  {
    id: 6,
    read: (list, reader) => (list.sounds = { kind: 'table', from: reader.counted(2), to: reader.counted(2) }),
    write: ({ sounds }) => (sounds?.kind === 'table' ? counted(sounds.from, 2) + counted(sounds.to, 2) : undefined),
  },
  terminated(13, 'commonWords', '\0'),
  terminated(7, 'similarLetters', '/'),
  { id: 11, read: (list, reader) => (list.soundIndexStamp = reader.text(8)), write: (list) => list.soundIndexStamp },
  flag(14, 'avoidsSplits'),
  flag(16, 'avoidsCompounds'),
  {
    id: 8,
    read: readCompounds,
    write: ({ compounds }) =>
      compounds &&
      String.fromCharCode(compounds.mostWords, compounds.shortestPart, compounds.mostSyllables, 0, 0) +
        encodeList(compounds.forbiddenJoints.flat().map((half) => counted(half))) +
        compounds.rules.join('/'),
  },
  flag(10, 'isUnbroken'),
  text(9, 'syllables'),
];

/** Throws Vim's error for a damaged file. */
export function readSpellFile(data: Bytes): WordList {
  if (!data.startsWith(MAGIC)) throw vimError('E757');
  const version = data.charCodeAt(MAGIC.length) || 0;
  if (version !== VERSION) throw vimError(version < VERSION ? 'E771' : 'E772');
  const reader = new Reader(data.slice(MAGIC.length + 1));
  const list = new WordList();
  for (let id = reader.number(); id !== END_OF_SECTIONS; id = reader.number()) {
    const [isRequired, length] = [reader.number() & REQUIRED, reader.number(4)];
    const section = SECTIONS.find((each) => each.id === id);
    if (!section && isRequired) throw vimError('E770');
    const contents = new Reader(reader.text(length));
    section?.read(list, contents);
  }
  list.words = readTree(reader, 'words');
  list.exactWords = readTree(reader, 'words');
  list.prefixes = readTree(reader, 'prefixes');
  return list;
}

/** The sections come from `list`, and the three trees are encoded already. */
export function encodeSpellFile(list: WordList, trees: readonly [words: Bytes, exact: Bytes, prefixes: Bytes]): Bytes {
  const sections = SECTIONS.map(({ id, isRequired, write }) => {
    const contents = write(list);
    return contents === undefined ? '' : String.fromCharCode(id, isRequired ? REQUIRED : 0) + counted(contents, 4);
  });
  // Vim takes a last byte as proof that the disk had room.
  return [MAGIC, encodeNumber(VERSION), ...sections, encodeNumber(END_OF_SECTIONS), ...trees, '\0'].join('');
}
