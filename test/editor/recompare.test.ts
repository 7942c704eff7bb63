// In long texts only the lines around an edit are compared again. `:diffupdate` compares them whole.
import assert from 'node:assert/strict';
import fc from 'fast-check';
import { TestEngine } from '../support/engine';

const LENGTH = 2600;
const edit = fc.record({
  window: fc.nat(),
  line: fc.oneof(fc.integer({ min: 1, max: LENGTH }), fc.constantFrom(1, LENGTH)),
  removed: fc.constantFrom(0, 1, 1, 3, 700),
  added: fc.constantFrom(0, 1, 1, 4),
  isUndone: fc.boolean(),
});

describe('editor/screen/recompare', () => {
  it('finds the blocks that comparing whole texts does', () => {
    const rounds = fc.array(fc.array(edit, { minLength: 1, maxLength: 2 }), { minLength: 8, maxLength: 8 });
    const property = fc.property(
      fc.constantFrom(2, 3),
      fc.constantFrom('', 'icase', 'iblank'),
      rounds,
      (count, item, all) => {
        const engine = new TestEngine();
        const { editor } = engine;
        const fill = `call setline(1, range(${LENGTH})) | diffthis`;
        engine.run(`set diffopt+=${item} | ${Array(count).fill(fill).join(' | vnew | ')}`);
        const blocks = () => editor.window.differences.comparison!.blocks;
        let made = 0;
        for (const edits of all) {
          blocks();
          for (const { window, line, removed, added, isUndone } of edits) {
            engine.run(`${(window % count) + 1}wincmd w`);
            const { buffer } = editor;
            const first = Math.min(line, buffer.lineCount);
            const lines = Array.from({ length: added }, () => `new ${made++}`);
            buffer.undo.close();
            buffer.replaceLines(first, Math.min(removed, buffer.lineCount - first + 1), lines);
            if (isUndone && blocks()) engine.run('undo');
          }
          const mended = blocks();
          engine.run('diffupdate');
          assert.deepEqual(mended, blocks());
        }
      },
    );
    fc.assert(property, { seed: 1, numRuns: 15 * Number(process.env.THOROUGHNESS ?? 1) });
  });

  it('keeps the blocks that are far above an edit', () => {
    const engine = new TestEngine();
    const fill = `call setline(1, range(${LENGTH})) | diffthis`;
    engine.run(`${fill} | vnew | ${fill} | call setline(5, 'x')`);
    const [before] = engine.editor.window.differences.comparison!.blocks;
    engine.run("call setline(2000, 'y')");
    const { blocks } = engine.editor.window.differences.comparison!;
    assert.equal(blocks.length, 2);
    assert.equal(blocks[0], before);
  });
});
