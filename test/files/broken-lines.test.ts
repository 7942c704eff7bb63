import assert from 'node:assert/strict';
import fc from 'fast-check';
import { breakLines, joinedLines } from '../../src/files/broken-lines';
import { TestEngine } from '../support/engine';

function broken(text: string) {
  const engine = new TestEngine();
  const { buffer } = engine.editor;
  buffer.fill(text.split('\n'));
  breakLines(buffer, { isLoading: true });
  return { engine, buffer };
}

describe('files/broken-lines', () => {
  it("are a document's lines, and join to the bytes that they came from", () => {
    const texts = fc.string({ unit: fc.constantFrom('a', 'b', '\r', '\n'), maxLength: 12 });
    const property = fc.property(texts, (text) => {
      const { buffer } = broken(text);
      const shown = buffer.lines().map((line) => line.replace(/\r$/, ''));
      assert.deepEqual([...shown, ''], `${text}\n`.split(/\r\n?|\n/));
      assert.equal(joinedLines(buffer), text);
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  for (const [commands, expected] of [
    ['2s/b/x/', 'a\nx\rc\nd'],
    ['1delete', 'b\rc\nd'],
    ['2delete | undo', 'a\nb\rc\nd'],
    ['2join', 'a\nb c\nd'],
    ['0put =0', '0\na\nb\rc\nd'],
  ]) {
    it(`keep their ends through :${commands}`, () => {
      const { engine, buffer } = broken('a\nb\rc\nd');
      engine.run(commands);
      assert.equal(joinedLines(buffer), expected);
    });
  }
});
