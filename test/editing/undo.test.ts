import assert from 'node:assert/strict';
import fc from 'fast-check';
import { redo, undo, undoTo } from '../../src/editing/undo/undo';
import type { TextBuffer } from '../../src/editor/buffers/buffer';
import { TestEngine } from '../support/engine';

const edit = fc.record({
  kind: fc.constantFrom('replace', 'replace', 'move', 'cover'),
  place: fc.nat(100),
  removed: fc.nat(4),
  added: fc.array(fc.constantFrom('', 'a', 'b', 'c'), { maxLength: 4 }),
});
type Edit = typeof edit extends fc.Arbitrary<infer Value> ? Value : never;

const step = fc.oneof(
  { weight: 3, arbitrary: fc.array(edit, { minLength: 1, maxLength: 4 }) },
  fc.constantFrom('undo' as const, 'redo' as const),
  fc.nat(100),
);

function apply(buffer: TextBuffer, { kind, place, removed, added }: Edit): void {
  const first = (place % buffer.lineCount) + 1;
  const count = Math.min(removed, buffer.lineCount - first + 1);
  const range = { first, last: first + count - 1 };
  if (kind === 'cover') buffer.saveForUndo(range);
  else if (kind === 'move' && count > 0 && first > 1) buffer.moveLines(range, added.length % (first - 1));
  else buffer.replaceLines(first, count, added);
}

describe('editing/undo', () => {
  it('reaches the text of every revision, and tells observers of each splice', () => {
    const property = fc.property(fc.array(step, { maxLength: 30, size: 'max' }), (steps) => {
      const { editor } = new TestEngine();
      const { buffer } = editor;
      const copy = [''];
      buffer.observers.push({
        replaced: ({ first, removed, added }) => copy.splice(first - 1, removed, ...buffer.tree.slice(first, added)),
      });
      const states = [{ lines: [''], parent: 0, redo: 0 }];
      let current = 0;
      for (const action of steps) {
        if (Array.isArray(action)) {
          for (const change of action) apply(buffer, change);
          buffer.undo.close();
          current = states[current].redo = states.push({ lines: buffer.lines(), parent: current, redo: 0 }) - 1;
        } else if (action === 'undo') {
          undo(editor);
          current = states[current].parent;
        } else if (action === 'redo') {
          redo(editor);
          current = states[current].redo || current;
        } else {
          undoTo(editor, (current = action % states.length));
          for (let at = current; at > 0; at = states[at].parent) states[states[at].parent].redo = at;
        }
        assert.deepEqual(buffer.lines(), states[current].lines);
        assert.deepEqual(copy, states[current].lines);
        assert.equal(buffer.undo.current.number, current);
      }
    });
    fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it("keeps no more revisions than 'undolevels' allows, whatever the branches", () => {
    const property = fc.property(
      fc.integer({ min: 1, max: 6 }),
      fc.array(fc.nat(3), { size: 'large' }),
      (levels, undos) => {
        const { editor } = new TestEngine();
        const { buffer } = editor;
        buffer.options.undolevels = levels;
        for (const [index, count] of undos.entries()) {
          if (count > 1) undo(editor, count - 1);
          const before = buffer.line(1);
          buffer.setLine(1, String(index));
          assert.equal(buffer.undo.root.descendants().length, buffer.undo.size);
          assert.ok(buffer.undo.size <= levels + 1);
          undo(editor);
          assert.equal(buffer.line(1), before);
          redo(editor);
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 40 });
  });
});
