import assert from 'node:assert/strict';
import fc from 'fast-check';
import { type Anchor, LineTree } from '../../src/buffer/line-tree';
import { packLines } from '../../src/text/packed-lines';

/** Small sizes stay inside a leaf, and big ones split leaves and branches. */
const size = fc.oneof(fc.integer({ min: 1, max: 4 }), fc.integer({ min: 100, max: 400 }), fc.constant(5000));
const operation = fc.record({
  kind: fc.constantFrom(
    'insert',
    'insert',
    'delete',
    'set',
    'anchor',
    'anchor',
    'release',
    'append',
    'repack',
    'extend',
  ),
  place: fc.nat(1_000_000),
  size,
});

describe('buffer/line-tree', () => {
  it('holds the lines and anchors that an array would', () => {
    const property = fc.property(fc.array(operation, { maxLength: 40, size: 'max' }), (operations) => {
      const tree = new LineTree();
      let model: { text: string; anchors: Anchor[] }[] = [];
      const everyAnchor: Anchor[] = [];
      let made = 0;
      for (const { kind, place, size } of operations) {
        const line = (place % Math.max(model.length, 1)) + 1;
        if (kind === 'insert') {
          const after = place % (model.length + 1);
          const added = Array.from({ length: size }, () => ({ text: String(made++), anchors: [] }));
          tree.insert(
            after,
            added.map(({ text }) => text),
          );
          model = [...model.slice(0, after), ...added, ...model.slice(after)];
        } else if (model.length === 0) continue;
        else if (kind === 'append') {
          const added = Array.from({ length: size }, () => ({ text: String(made++), anchors: [] }));
          tree.append(packLines(added.map(({ text }) => text).join('\n')));
          model = [...model, ...added];
        } else if (kind === 'repack') {
          const { first, count, text } = tree.packAt(line)!;
          tree.setPack(line, { count, text: text.replace(/^/gm, '+'), starts: undefined });
          for (const changed of model.slice(first - 1, first - 1 + count)) changed.text = `+${changed.text}`;
        } else if (kind === 'extend') tree.extendPack(tree.packRange(line).last);
        else if (kind === 'delete') tree.delete(line, model.splice(line - 1, size).length);
        else if (kind === 'set') tree.set(line, (model[line - 1].text = String(made++)));
        else if (kind === 'anchor') model[line - 1].anchors.push(everyAnchor[everyAnchor.push(tree.anchor(line)) - 1]);
        else
          for (const anchor of model.find(({ anchors }) => anchors.length > 0)?.anchors.splice(0) ?? [])
            tree.release(anchor);
        assert.equal(tree.count, model.length);
        const asked = (place % (model.length + 1)) + 1;
        assert.equal(
          tree.bytesBefore(asked),
          model.slice(0, asked - 1).reduce((sum, { text }) => sum + text.length, 0),
        );
        assert.equal(tree.get(line), model[line - 1]?.text ?? '');
      }
      assert.equal(tree.slice(1, tree.count).join(), model.map(({ text }) => text).join());
      const part = { first: Math.ceil(tree.count / 3), last: Math.ceil((2 * tree.count) / 3) };
      if (tree.count > 0)
        assert.equal(tree.joined(part), tree.slice(part.first, part.last - part.first + 1).join('\n'));
      const lines = new Map(
        model.flatMap(({ anchors }, index) => anchors.map((anchor) => [anchor, index + 1] as const)),
      );
      for (const anchor of everyAnchor) assert.equal(tree.lineOf(anchor), lines.get(anchor));
      assert.deepEqual(
        tree.anchorsIn(1, tree.count).map(([, line]) => line),
        [...lines.values()],
      );
    });
    fc.assert(property, { seed: 1, numRuns: 60 });
  });
});
