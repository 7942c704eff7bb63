// A spell file in the making.
import { type Bytes, isAscii } from '../../text/bytes';
import { LONGEST_WORD, Trait, wordEntry } from '../entry';
import { encodeSoundIndex } from '../files/sound-index';
import { encodeSpellFile, readSpellFile } from '../files/spell-file';
import { encodeTree } from '../files/trees';
import { Letters } from '../letters';
import { compileSounds } from '../sounds';
import { WordList } from '../word-list';

/** A file that is being read. */
export interface Source {
  readonly name: Bytes;
  readonly text: Bytes;
  /** From the encoding that the file names. Undefined if that can't be done. */
  convert(text: Bytes, encoding: Bytes): Bytes | undefined;
  warn(message: Bytes): void;
}

/** The lines with their numbers, without a byte order mark and without blanks or a carriage return at their ends. */
export const linesOf = ({ text }: Source): [line: Bytes, number: number][] =>
  text
    .replace(/^\xef\xbb\xbf/, '')
    .split('\n')
    .map((line, index) => [line.replace(/[\0- ]+$/, ''), index + 1]);

/** No control chars, which mark other things in a file, and no slash at the end, which would start its flags. */
export const isStorable = (word: Bytes): boolean => !/[\0-\x1f]|\/$/.test(word);

/** For each word, the regions in which each combination of traits and id holds. */
type Words = Map<Bytes, Map<number, number>>;

/** These have a meaning in compound rules. */
const RESERVED_IDS = '/?*+[]\\-^';

export class Draft {
  /** All but the trees. */
  readonly list = new WordList();
  readonly prefixes = new Map<Bytes, number[]>();
  /** The regions of the file that is being read. */
  regions = 1;
  wantsSoundIndex = true;
  private readonly letters = new Letters();
  private readonly words: Words = new Map();
  private readonly exactWords: Words = new Map();
  private lastId = 0;

  constructor(readonly isAsciiOnly: boolean) {}

  /** For a prefix or a compound flag. Undefined when all have been given out. */
  newId(): number | undefined {
    do this.lastId++;
    while (RESERVED_IDS.includes(String.fromCharCode(this.lastId)));
    return this.lastId <= 0xff ? this.lastId : undefined;
  }

  /** With an id of 0 among `ids`, it is a word by itself. */
  add(word: Bytes, traits: number, regions: number, ids: readonly number[] = [0]): void {
    if (word === '' || word.length > LONGEST_WORD || !isStorable(word) || (this.isAsciiOnly && !isAscii(word))) return;
    const store = (words: Words, key: Bytes, all: number): void => {
      const known = words.get(key) ?? new Map<number, number>();
      words.set(key, known);
      for (const id of ids) known.set(all * 256 + id, (known.get(all * 256 + id) ?? 0) | regions);
    };
    const withCase = traits | this.letters.caseOf(word);
    store(this.words, this.letters.fold(word), withCase);
    if (withCase & Trait.MixedCase) store(this.exactWords, word, traits);
  }

  /** The `.spl` file, and the `.sug` file that goes with it if the language has sounds. `stamp` ties them together. */
  encode(stamp: Bytes): { spellFile: Bytes; soundIndex: Bytes | undefined } {
    const { list } = this;
    const sounds = this.wantsSoundIndex ? list.sounds : undefined;
    list.soundIndexStamp = sounds && stamp;
    const spellFile = encodeSpellFile(list, [
      this.encodeWords(this.words),
      this.encodeWords(this.exactWords),
      encodeTree(this.prefixes, 'prefixes'),
    ]);
    const soundIndex = sounds && encodeSoundIndex(readSpellFile(spellFile).words, compileSounds(sounds), stamp);
    return { spellFile, soundIndex };
  }

  private encodeWords(words: Words): Bytes {
    const { length } = this.list.regions;
    const isEverywhere = (regions: number): boolean => length < 2 || regions === (1 << length) - 1;
    const entriesOf = (known: Map<number, number>): number[] =>
      [...known]
        .sort(([a], [b]) => a - b)
        .map(([key, regions]) => wordEntry(key >> 8, isEverywhere(regions) ? undefined : regions, key & 0xff));
    return encodeTree(new Map([...words].map(([word, known]) => [word, entriesOf(known)])), 'words');
  }
}
