import assert from 'node:assert/strict';
import fc from 'fast-check';
import { FoldList, type FoldSpan } from '../../src/editor/folding/fold-list';
import { addSpan } from '../../src/editor/folding/spans';
import { TestEngine } from '../support/engine';

const line = fc.integer({ min: 1, max: 40 });
const size = fc.integer({ min: 0, max: 6 });
const outline = (spans: FoldSpan[]): unknown[] =>
  spans.map(({ first, last, nested }) => [first, last, outline(nested)]);

/** The naive way: every fold has absolute lines, and every edit visits them all. */
function follow(spans: FoldSpan[], at: number, growth: number): FoldSpan[] {
  return spans.flatMap((span) => {
    const first = span.first < at ? span.first : Math.max(span.first + growth, at);
    const last = span.last < at ? span.last : Math.max(span.last + growth, at - 1);
    return first > last ? [] : { ...span, first, last, nested: follow(span.nested, at, growth) };
  });
}

describe('folds', () => {
  it('follow edits as folds with absolute lines do', () => {
    const edits = fc.array(fc.tuple(line, fc.integer({ min: -8, max: 5 })), { maxLength: 12 });
    const agrees = fc.property(fc.array(fc.tuple(line, size), { maxLength: 12 }), edits, (ranges, changes) => {
      let model = ranges.reduce<FoldSpan[]>(
        (spans, [first, more]) => addSpan(spans, { first, last: first + more }),
        [],
      );
      const list = new FoldList();
      list.replace({ first: 0, last: 0 }, model);
      for (const [first, growth] of changes) {
        list.splice({ first, removed: Math.max(-growth, 0), added: Math.max(growth, 0) }, false);
        model = follow(model, first, growth);
        assert.deepEqual(outline(list.spans()), outline(model));
      }
    });
    fc.assert(agrees, { seed: 11, numRuns: 400 });
  });

  for (const [method, samples] of [
    ['indent', ['a', ' b', '  c', '', '#']],
    ['marker', ['a', '{{{', '}}}', '{{{1', '{{{2', '}}}1']],
    ['expr', ['0', '1', '2', '=', '-1', '>1', '<1', 'a1', 's1']],
  ] as const) {
    it(`by ${method} are the same after edits as when made afresh`, () => {
      const lines = (maxLength: number) => fc.array(fc.constantFrom<string>(...samples), { maxLength });
      const { editor } = new TestEngine();
      const { buffer, window } = editor;
      Object.assign(window.options, { foldmethod: method, foldexpr: 'getline(v:lnum)' });
      buffer.options.shiftwidth = 1;
      const edits = fc.array(fc.tuple(line, size, lines(3), fc.boolean()), { maxLength: 6 });
      const agrees = fc.property(lines(25), edits, (text, changes) => {
        buffer.replaceLines(1, buffer.lineCount, text);
        window.folds.spans();
        for (const [at, count, added, looks] of changes) {
          const first = Math.min(at, buffer.lineCount);
          buffer.replaceLines(first, Math.min(count, buffer.lineCount - first + 1), added);
          if (looks) window.folds.spans();
        }
        const followed = outline(window.folds.spans());
        window.folds.restore();
        assert.deepEqual(followed, outline(window.folds.spans()));
      });
      fc.assert(agrees, { seed: 12, numRuns: 300 });
    });
  }
});
