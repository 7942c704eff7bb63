import assert from 'node:assert/strict';
import fc from 'fast-check';
import { testString } from '../../src/navigation/search/patterns';
import { toBytes } from '../../src/text/bytes';
import { VimError } from '../../src/text/errors';
import { globToPattern } from '../../src/text/glob-pattern';
import { compileFilePattern } from '../../src/workspace/autocommands/patterns';
import { TestEngine } from '../support/engine';

const soup = (pieces: string[]) => fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 4 });
const PLAIN = ['a', 'A', 'k', 'K', 'é', 'É', '.', '/', ','];

function outcome(work: () => boolean): boolean | string {
  try {
    return work();
  } catch (error) {
    if (error instanceof VimError) return error.message;
    throw error;
  }
}

describe('workspace/autocommands/patterns', () => {
  it('matches, and refuses, what the search pattern for it does', () => {
    const { editor } = new TestEngine();
    const groups = ['[ak]', '[.a-z0-9]', '[k-a]', '{a,k.}', '{*,}', '{a}'.repeat(5)];
    const patterns = soup([...PLAIN, ...groups, '*', '*', '?', '[', ']', '{', '}', '\\', '~']).map(toBytes);
    const names = fc.array(soup(PLAIN).map(toBytes), { minLength: 20, maxLength: 20 });
    const property = fc.property(patterns, names, fc.boolean(), (pattern, tried, ignoreCase) => {
      editor.options.fileignorecase = ignoreCase;
      for (const name of tried)
        assert.equal(
          outcome(() => compileFilePattern(editor, pattern).matches(name)),
          outcome(() => testString(editor, globToPattern(pattern), name, { ignoreCase })),
        );
    });
    fc.assert(property, { seed: 1, numRuns: 1500 });
  });
});
