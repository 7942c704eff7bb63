import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toBytes } from '../../src/text/bytes';
import { escapeKeys, Key, KEY_NAMES, keyNotation, parseKeys, simplifyKey, splitKeys } from '../../src/text/keys';
import { printable } from '../../src/text/printable';

const RUNS = { seed: 1, numRuns: 300 };
const character = fc.constantFrom('a', 'Z', ' ', '<', '\x01', 'é', '…', 'Ā', '😀').map(toBytes);
const named = fc
  .tuple(fc.subarray(['M-', 'C-', 'S-']), fc.constantFrom(...KEY_NAMES.map(([name]) => name)))
  .map(([modifiers, name]) => parseKeys(`<${modifiers.join('')}${name}>`));
const keys = fc.array(fc.oneof(character, named)).map((each) => escapeKeys(each.join('')));

describe('text/keys', () => {
  it('reads back the notation that it writes', () => {
    fc.assert(
      fc.property(keys, (run) => assert.equal(parseKeys(keyNotation(run)), run)),
      RUNS,
    );
  });

  it('splits text into the same keys whether it is escaped or not', () => {
    fc.assert(
      fc.property(fc.array(character), (chars) => {
        const escaped = escapeKeys(chars.join(''));
        assert.deepEqual(splitKeys(chars.join('')), chars);
        assert.deepEqual(splitKeys(escaped), chars);
        assert.equal(escapeKeys(escaped), escaped);
      }),
      RUNS,
    );
  });

  it('loses no byte of a broken key', () => {
    for (const broken of ['\x80', '\x80k', '\xe2\x82', '\x80\xfc\x04', 'a\xffb'])
      assert.equal(splitKeys(broken).join(''), broken);
  });

  it('folds modifiers as a terminal does', () => {
    assert.equal(parseKeys('<C-a><S-a><M-a><C-@><S-Tab>'), `\x01A${toBytes('á')}${Key.Nul}${Key.ShiftTab}`);
    assert.equal(simplifyKey(parseKeys('<*C-i>')), '\t');
    assert.equal(parseKeys('<nosuch><C-><a>'), '<nosuch><C-><a>');
  });

  it('shows what cannot be printed', () => {
    assert.equal(printable(`a\t\n\x7f\xff${toBytes('é\u200b')}`), `a^I^@^?<ff>${toBytes('é')}<200b>`);
  });
});
