import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toBytes, toUnicode } from '../../src/text/bytes';
import { breakLike, breakLine } from '../../src/vscode/worker/display/line-breaks';
import { WrapGauge } from '../../src/vscode/worker/display/wrap-gauge';

const SHAPE = { tabSize: 4, indent: 0 };

function rowsOf(text: string, width: number, indent: number | undefined) {
  const bytes = toBytes(text);
  const starts = breakLine(bytes, { ...SHAPE, width, indent });
  return starts.map((start, row) => toUnicode(bytes.slice(start, starts[row + 1])));
}

describe("VS Code's word wrap", () => {
  it('breaks after blanks and closing marks, and before opening ones', () => {
    assert.deepEqual(rowsOf('one two three', 10, 0), ['one two ', 'three']);
    assert.deepEqual(rowsOf('path/to.file(argument)', 14, 0), ['path/to.file', '(argument)']);
  });

  it('cuts a word that no row can hold, and counts wide characters twice', () => {
    assert.deepEqual(rowsOf('abcdefghijkl', 5, 0), ['abcde', 'fghij', 'kl']);
    assert.deepEqual(rowsOf('日本語の文', 5, 0), ['日本', '語の', '文']);
  });

  it('gives an edited line the rows that it would get afresh', () => {
    const piece = (maxLength) => fc.string({ unit: fc.constantFrom(...'aaaaaab  ,()日é'), maxLength, size: 'max' });
    const pieces = fc.tuple(piece(80), piece(6), piece(6), piece(120));
    const property = fc.property(pieces, fc.integer({ min: 3, max: 14 }), ([head, removed, added, tail], width) => {
      const rules = { ...SHAPE, width };
      const [old, text] = [removed, added].map((middle) => toBytes(head + middle + tail));
      assert.deepEqual(breakLike({ text: old, starts: breakLine(old, rules) }, text, rules), breakLine(text, rules));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });

  it('indents the later rows', () => {
    assert.deepEqual(rowsOf('\taaa bbb ccc ddd', 12, 0), ['\taaa bbb ', 'ccc ddd']);
    assert.deepEqual(rowsOf('\taaa bbb ccc ddd', 12, 1), ['\taaa bbb ', 'ccc ', 'ddd']);
    assert.deepEqual(rowsOf('\taaa bbb ccc ddd eee', 12, undefined), ['\taaa bbb ', 'ccc ddd eee']);
  });
});

describe('the gauge of a row', () => {
  const line = fc
    .array(fc.integer({ min: 1, max: 12 }), { minLength: 20, maxLength: 60 })
    .map((lengths) => lengths.map((length) => 'x'.repeat(length)).join(' '));
  const width = fc.integer({ min: 30, max: 200 });

  it('finds in a few questions a width that wraps the lines as the editor does', () => {
    const finds = (texts: string[], real: number) => {
      const gauge = new WrapGauge(() => SHAPE);
      const breaks = (text: string) => breakLine(text, { ...SHAPE, width: real });
      for (let left = 8, doubt; (doubt = gauge.doubtIn(texts)); left--) {
        assert.ok(left > 0, 'It asks too often.');
        const [text, { col }] = [texts[doubt.index], doubt];
        gauge.noteRowEnd(text, col, breaks(text).find((start) => start > col) ?? text.length);
      }
      for (const text of texts) assert.deepEqual(breakLine(text, gauge.rules()), breaks(text));
    };
    fc.assert(fc.property(fc.array(line, { minLength: 1, maxLength: 6 }), width, finds), { seed: 1, numRuns: 60 });
  });

  it('starts again when the editor has been resized', () => {
    const gauge = new WrapGauge(() => SHAPE);
    for (const real of [90, 41, 130]) {
      gauge.noteRowEnd('x'.repeat(300), 0, real);
      assert.equal(gauge.width, real);
    }
  });

  it('keeps to the column of the settings', () => {
    const gauge = new WrapGauge(() => SHAPE, { cells: 60, isFixed: false });
    gauge.noteBreak('x'.repeat(300), 100);
    assert.equal(gauge.width, 50);
  });
});
