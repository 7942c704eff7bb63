// Ways of getting through a long line in one pass, each compared with the plain way.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { findUnmatched } from '../../src/navigation/motions/brackets';
import { compileFor } from '../../src/navigation/search/patterns';
import { hitsAfter, searchBuffer } from '../../src/navigation/search/search-buffer';
import { TestEngine } from '../support/engine';

const { raw } = String;
const SEEDED = { seed: 1, numRuns: 1000 * Number(process.env.THOROUGHNESS ?? 1) };

const linesOf = (...pieces: string[]) =>
  fc.array(
    fc.array(fc.constantFrom(...pieces), { maxLength: 20, size: 'max' }).map((all) => all.join('')),
    { minLength: 1, maxLength: 3 },
  );

describe('navigation: long lines', () => {
  it('skims ASCII brackets as it steps over others', () => {
    const { editor } = new TestEngine();
    // Brackets that are not printable get a turn each.
    const unskimmed = (text: string) => text.replaceAll('(', '\x01').replaceAll(')', '\x02');
    const lines = linesOf(...'(())""aa \'\\', '\xc3\xa9', '\xcc\x81');
    const property = fc.property(
      lines,
      fc.nat(),
      fc.boolean(),
      fc.constantFrom('', '%', 'M'),
      (text, line, forward, flags) => {
        editor.options.cpoptions = flags;
        const index = line % text.length;
        const from = { line: index + 1, col: forward ? 0 : text[index].length };
        const [quick, plain] = [(same: string) => same, unskimmed].map((convert) => {
          const [wanted, nesting] = convert(forward ? ')(' : '()');
          editor.buffer.fill(text.map(convert));
          return findUnmatched(editor, from, { wanted, nesting, forward });
        });
        assert.deepEqual(quick, plain);
      },
    );
    fc.assert(property, SEEDED);
  });

  it('goes from match to match as separate searches do', () => {
    const { editor } = new TestEngine();
    const patterns = fc.constantFrom(...raw`a aa a* ab\= a\zsb a\zeb \< $ b\na b\n\zsa a\@<=a`.split(' '));
    const property = fc.property(
      linesOf(...'aab '),
      patterns,
      fc.constantFrom('', 'c'),
      fc.boolean(),
      (text, pattern, flags, wrap) => {
        editor.options.cpoptions = flags;
        editor.buffer.fill(text);
        const regex = compileFor(editor, pattern);
        const options = { forward: true, wrap };
        const hits = hitsAfter(editor, regex, { line: 0, col: 0 }, options);
        for (let left = 30, from = { line: 0, col: 0 }; from && left > 0; left--) {
          from = searchBuffer(editor, regex, from, options)?.position;
          assert.deepEqual(hits.next().value?.position, from);
        }
      },
    );
    fc.assert(property, SEEDED);
  });
});
