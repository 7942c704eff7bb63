import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import fc from 'fast-check';
import { glob, wildcardMatcher } from '../../src/files/glob';
import { toBytes } from '../../src/text/bytes';
import { TestEngine } from '../support/engine';

const soup = (pieces: string[], maxLength: number) => fc.string({ unit: fc.constantFrom(...pieces), maxLength });

describe('files/glob', () => {
  let directory;
  before(() => {
    directory = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
    fs.mkdirSync(path.join(directory, 'a/a/b'), { recursive: true });
    for (const name of ['b', 'ab', 'a/b', 'a/.b', 'a/a/ab', 'a/a/b/a'])
      fs.writeFileSync(path.join(directory, name), '');
  });
  after(() => fs.rmSync(directory, { recursive: true }));

  it('matches one star as it does where case is ignored', () => {
    const property = fc.property(soup(['a', '.', '-', '*'], 4), soup(['a', 'b', '.', '-', 'é'], 4), (pattern, name) =>
      assert.equal(wildcardMatcher(pattern, false)(toBytes(name)), wildcardMatcher(pattern, true)(toBytes(name))),
    );
    fc.assert(property, { seed: 1, numRuns: 2000 });
  });

  it('finds by an absolute pattern what it does by a relative one', () => {
    const { editor } = new TestEngine({ directory });
    const parts = fc.array(fc.constantFrom('a', 'a', 'b', '\\a', '*', '**', '*b', '?', ''), { maxLength: 4 });
    const property = fc.property(fc.constantFrom('a', 'b', '*', '**'), parts, (first, rest) => {
      const pattern = [first, ...rest].join('/');
      const found = glob(editor, pattern).map((name) => `${directory}/${name}`);
      assert.deepEqual(glob(editor, `${directory}/${pattern}`), found);
    });
    fc.assert(property, { seed: 1, numRuns: 300 });
  });
});
