import assert from 'node:assert/strict';
import fc from 'fast-check';
import { Checker } from '../../src/spelling/checker';
import { Dictionary } from '../../src/spelling/dictionary';
import { readSoundIndex } from '../../src/spelling/files/sound-index';
import { readSpellFile } from '../../src/spelling/files/spell-file';
import { Draft } from '../../src/spelling/make/draft';
import { suggest } from '../../src/spelling/suggest/suggest';
import { toBytes } from '../../src/text/bytes';
import { VimError } from '../../src/text/errors';

const STAMP = '12345678';
const word = fc.string({ unit: fc.constantFrom(...'abéя'), minLength: 1, maxLength: 6 }).map(toBytes);

function make(words) {
  const draft = new Draft(false);
  draft.list.sounds = { kind: 'table', from: 'ab', to: 'xy' };
  for (const each of words) draft.add(each, 0, 1);
  return draft.encode(STAMP);
}

describe('spelling/files', () => {
  it('gives back the words that were written, in order and by number', () => {
    fc.assert(
      fc.property(fc.uniqueArray(word), (words) => {
        const tree = readSpellFile(make(words).spellFile).words;
        const found = [];
        tree.forEachWord((each) => found.push(each));
        assert.deepEqual(found, words.toSorted());
        assert.deepEqual(
          found.map((each) => tree.wordNumbered(tree.numberOf(each)).word),
          found,
        );
      }),
      { seed: 1 },
    );
  });

  it('finds words by their sound, however far apart their numbers are', () => {
    const words = ['a', ...Array.from({ length: 20_000 }, (_, n) => `a${n}b`), 'az', 'ba', 'b'];
    const index = readSoundIndex(make(words).soundIndex, STAMP, 'name');
    assert.deepEqual(index.wordNumbers('x'), [0, 20_001]);
    assert.deepEqual(index.wordNumbers('yx'), [20_003]);
  });

  it('passes over a section that it does not know, unless that is required', () => {
    const withSection = (flags) => make(['ab']).spellFile.replace('VIMspell2', `VIMspell2\x63${flags}\0\0\0\x01x`);
    assert.equal(readSpellFile(withSection('\0')).words.wordNumbered(0).word, 'ab');
    assert.throws(() => readSpellFile(withSection('\x01')), { message: /^E770/ });
  });

  it("either works or gives Vim's error for a file that is cut short or changed", () => {
    const { spellFile, soundIndex } = make(['ab', 'abba', 'baba', 'bab', 'aBa']);
    const damage = (data) =>
      fc
        .tuple(fc.nat(data.length), fc.nat(255), fc.boolean())
        .map(([at, byte, cuts]) => data.slice(0, at) + (cuts ? '' : String.fromCharCode(byte) + data.slice(at + 1)));
    const files = fc.oneof(
      fc.tuple(damage(spellFile), fc.constant(soundIndex)),
      fc.tuple(fc.constant(spellFile), damage(soundIndex)),
    );
    const errors = new Set();
    fc.assert(
      fc.property(files, ([list, index]) => {
        try {
          const dictionary = new Dictionary('name', readSpellFile(list), () => readSoundIndex(index, STAMP, 'name'));
          const request = { text: 'abb', length: 3, count: 5, needsCapital: false };
          suggest(new Checker([{ dictionary, regions: 1 }]), request, 'best', () => false);
        } catch (error) {
          if (!(error instanceof VimError)) throw error;
          errors.add(error.message.slice(0, 4));
        }
      }),
      { seed: 1, numRuns: 1000 },
    );
    assert.deepEqual([...errors].sort(), [
      'E757',
      'E758',
      'E759',
      'E771',
      'E772',
      'E778',
      'E779',
      'E780',
      'E781',
      'E782',
    ]);
  });
});
