import assert from 'node:assert/strict';
import fc from 'fast-check';
import { toBytes, toUnicode } from '../../../src/text/bytes';
import { Journal } from '../../../src/vscode/sync/journal';
import { Mirror } from '../../../src/vscode/sync/mirror';
import { TestEngine } from '../../support/engine';

const RUNS = { seed: 20261225, numRuns: 600 };

/** VS Code's side: text, a version, and edits in lines and UTF-16 units. */
class FakeDocument {
  version = 1;
  writes = [];
  /** What the next write meets. */
  mood = 'willing';
  mirror;

  constructor(public text) {}

  offsetOf({ line, character }) {
    const lines = this.text.split('\n');
    assert.ok(line < lines.length && character <= lines[line].length, 'an edit lies outside the document');
    return lines.slice(0, line).reduce((sum, text) => sum + text.length + 1, character);
  }

  pointAt(offset) {
    const lines = this.text.slice(0, offset).split('\n');
    return { line: lines.length - 1, character: lines.at(-1).length };
  }

  /** Someone else's edits, as [from, to, text] from the bottom up. */
  edit(...changes) {
    const edits = changes.map(([from, to, text]) => ({ start: this.pointAt(from), end: this.pointAt(to), text }));
    for (const [from, to, text] of changes) this.text = this.text.slice(0, from) + text + this.text.slice(to);
    this.mirror.receive({ version: ++this.version, edits });
  }

  write(baseVersion, edits) {
    const { mood } = this;
    this.mood = 'willing';
    if (typeof mood === 'function') mood();
    if (baseVersion !== this.version || mood === 'refusing') return { kind: 'stale' };
    if (mood === 'read-only') return { kind: 'read-only' };
    const spans = edits.map(({ start, end, text }) => [this.offsetOf(start), this.offsetOf(end), text]);
    spans.forEach(([from, to], index) =>
      assert.ok(from <= to && from >= (spans[index - 1]?.[1] ?? 0), 'edits overlap'),
    );
    for (const [from, to, text] of spans.reverse()) this.text = this.text.slice(0, from) + text + this.text.slice(to);
    this.writes.push(edits);
    if (mood !== 'trimming') return { kind: 'written', version: ++this.version };
    this.text = this.text.replace(/ +$/gm, '');
    return { kind: 'written', version: ++this.version, text: this.text };
  }

  pinnedLines = () => [];
}

function mirrored(text) {
  const engine = new TestEngine();
  const { buffer } = engine.editor;
  const document = new FakeDocument(text);
  const mirror = (document.mirror = new Mirror(buffer, text, document.version));
  mirror.reset();
  const settle = () => {
    do mirror.absorb();
    while (mirror.flush(document) !== 'written' || mirror.hasIncoming);
  };
  const bufferText = () => toUnicode(buffer.lines().join('\n')) + (buffer.options.endofline ? '\n' : '');
  return { engine, buffer, document, mirror, settle, bufferText };
}

const STEP = fc.record({
  actor: fc.constantFrom(
    'engine',
    'engine',
    'lines',
    'move',
    'foreign',
    'foreign',
    'formatter',
    'race',
    'refuse',
    'trim',
    'flush',
    'absorb',
  ),
  place: fc.nat(),
  size: fc.nat(4),
  shape: fc.constantFrom('#', '#\n', '\n#', '# \n\n#', '', '\n', '#😀', 'é#'),
});

describe('a buffer and its document', () => {
  it('converge, and keep all that either side inserted and neither deleted', () => {
    const property = fc.property(
      fc.constantFrom('', 'a', 'a\n', 'a b\n\nc😀d\ne', 'a\nb\nc\nd\n'),
      fc.array(STEP, { maxLength: 30 }),
      (text, steps) => {
        const { buffer, document, mirror, settle, bufferText } = mirrored(text);
        // Each insertion carries characters that occur nowhere else.
        let next = 0x4e00;
        const alive = new Set<string>();
        const fresh = (shape) =>
          shape
            .replace(/#/g, () => String.fromCharCode(next++))
            .replace(/[\u4e00-\u9fff]/g, (char) => (alive.add(char), char));
        const kill = (gone) => [...gone].forEach((char) => alive.delete(char));
        const span = (whole, { place, size }) => {
          const chars = [...whole];
          const from = place % (chars.length + 1);
          return [from, from + size].map((end) => chars.slice(0, end).join('').length);
        };
        const foreign = (step, whole = false) => {
          const [from, to] = span(document.text, step);
          kill(document.text.slice(from, to));
          const added = fresh(step.shape);
          if (!whole) document.edit([from, to, added]);
          else document.edit([0, document.text.length, document.text.slice(0, from) + added + document.text.slice(to)]);
        };

        for (const step of steps) {
          const line = (step.place % buffer.lineCount) + 1;
          const count = Math.min(step.size, buffer.lineCount - line + 1);
          if (step.actor === 'engine') {
            const old = toUnicode(buffer.line(line));
            const [from, to] = span(old, step);
            kill(old.slice(from, to));
            buffer.replaceLines(line, 1, toBytes(old.slice(0, from) + fresh(step.shape) + old.slice(to)).split('\n'));
          } else if (step.actor === 'lines') {
            kill(toUnicode(buffer.lines({ first: line, last: line + count - 1 }).join('')));
            buffer.replaceLines(line, count, step.shape === '' ? [] : toBytes(fresh(step.shape)).split('\n'));
          } else if (step.actor === 'move') {
            if (line > 1) buffer.moveLines({ first: line, last: line }, step.size % (line - 1));
          } else if (step.actor === 'foreign' || step.actor === 'formatter') foreign(step, step.actor === 'formatter');
          else if (step.actor === 'absorb') mirror.absorb();
          else {
            document.mood = { race: () => foreign(step), refuse: 'refusing', trim: 'trimming', flush: 'willing' }[
              step.actor
            ];
            mirror.flush(document);
            document.mood = 'willing';
          }
        }
        settle();
        assert.equal(bufferText(), document.text);
        assert.deepEqual(
          [...alive].filter((char) => !document.text.includes(char)),
          [],
        );
      },
    );
    fc.assert(property, RUNS);
  });

  it('merges edits that both sides made to one line', () => {
    const { buffer, document, settle } = mirrored('one two three\n');
    buffer.setLine(1, 'ONE two three');
    document.edit([8, 13, 'THREE']);
    settle();
    assert.equal(document.text, 'ONE two THREE\n');
  });

  it('takes back edits to a read-only document', () => {
    const { buffer, document, mirror, bufferText } = mirrored('one\ntwo\n');
    buffer.deleteLines({ first: 1, last: 1 });
    document.mood = 'read-only';
    assert.equal(mirror.flush(document), 'read-only');
    mirror.absorb();
    assert.equal(bufferText(), 'one\ntwo\n');
    assert.deepEqual(mirror.outgoing(), []);
  });

  it('sends nothing for changes that cancel out, and leaves b:changedtick alone on a write', () => {
    const { buffer, document, settle } = mirrored('one\n');
    buffer.setLine(1, 'two');
    buffer.setLine(1, 'one');
    settle();
    assert.deepEqual(document.writes, []);
    buffer.setLine(1, 'two');
    const tick = buffer.changedTick;
    settle();
    assert.equal(buffer.changedTick, tick);
  });

  it('keeps marks when a formatter replaces the whole text', () => {
    const { buffer, document, settle } = mirrored('a\nb\nc\n');
    buffer.marks.set('m', { line: 3, col: 0 });
    document.edit([0, 6, 'new\na\nb\nc\n']);
    settle();
    assert.equal(buffer.marks.get('m').line, 4);
  });

  it("reads a final line break that saving adds as 'endofline'", () => {
    const { buffer, document, settle } = mirrored('a');
    document.edit([1, 1, '\n']);
    settle();
    assert.deepEqual([buffer.lines(), buffer.options.endofline], [['a'], true]);
  });

  it('keeps a carriage return and an invalid byte that the document cannot hold', () => {
    const { buffer, document, settle } = mirrored('x\n');
    buffer.setLine(1, 'a\r\xffb');
    settle();
    document.edit([3, 4, 'c']);
    settle();
    assert.deepEqual([buffer.line(1), document.text], ['a\r\xffc', 'a\u240d\ufffdc\n']);
  });

  it('keeps the bytes that show as others, wherever neither side edits them', () => {
    const line = fc.array(fc.constantFrom('a', '\xff', '\xe2\x82', '\xc3\xa9', '\xf0\x9f\x98\x80'), { maxLength: 4 });
    const lines = fc.array(fc.tuple(line, fc.constantFrom('', '\r')), { minLength: 1, maxLength: 4 });
    const steps = fc.array(fc.tuple(fc.constantFrom('engine', 'foreign', 'formatter'), fc.nat(), fc.nat()));
    const property = fc.property(lines, steps, (pieces, edits) => {
      const original = pieces.map(([chars, end]) => chars.join('') + end);
      const shown = (texts) => texts.map((text) => `${toUnicode(text).replace(/\r$/, '')}\n`).join('');
      const { buffer, document, mirror, settle } = mirrored(shown(original));
      buffer.fill(original);
      assert.ok(mirror.agree());
      for (const [actor, row, place] of edits) {
        const index = row % original.length;
        const rows = document.text.split('\n');
        const chars = [...rows[index]];
        const offset = [...rows.slice(0, index), chars.slice(0, place % (chars.length + 1)).join('')].join('\n').length;
        const { text } = document;
        if (actor === 'engine') buffer.setLine(index + 1, `#${buffer.line(index + 1)}`);
        else if (actor === 'foreign') document.edit([offset, offset, '#']);
        else document.edit([0, text.length, `${text.slice(0, offset)}#${text.slice(offset)}`]);
        settle();
      }
      assert.equal(document.text, shown(buffer.lines()));
      assert.deepEqual(
        buffer.lines().map((text) => text.replaceAll('#', '')),
        original,
      );
    });
    fc.assert(property, { ...RUNS, numRuns: 150 });
  });

  it('takes a change that both sides have made as one', () => {
    const { buffer, document, settle } = mirrored('a\n');
    buffer.setLine(1, 'ab');
    document.edit([1, 1, 'b']);
    settle();
    assert.deepEqual([buffer.lines(), document.text], [['ab'], 'ab\n']);
  });

  it('keeps its edits for another document when one is closed under it', () => {
    const { buffer, mirror } = mirrored('a\n');
    buffer.setLine(1, 'b');
    assert.equal(mirror.flush({ write: () => ({ kind: 'closed' }), pinnedLines: () => [] }), 'closed');
    assert.deepEqual([buffer.lines(), mirror.outgoing().length], [['b'], 1]);
  });

  it('sends a bulk change as at most 999 edits that spare pinned lines', () => {
    const { buffer, document, settle, bufferText } = mirrored('a\nb\nc\n'.repeat(3000));
    document.pinnedLines = () => [4502];
    for (let line = 8998; line > 0; line -= 3) buffer.deleteLines({ first: line, last: line });
    settle();
    assert.equal(document.text, bufferText());
    assert.ok(document.writes[0].length <= 999);
    assert.ok(!document.writes[0].some(({ start, end }) => start.line <= 4501 && end.line > 4501));
  });
});

describe('the journal', () => {
  it('gives ranges that replay the edits', () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), fc.nat(3)), { maxLength: 25 });
    const property = fc.property(edits, (steps) => {
      const journal = new Journal();
      const old = Array.from({ length: 40 }, (_, index) => index);
      const now = [...old];
      for (const [place, size, added] of steps) {
        const index = place % (now.length + 1);
        const removed = now.splice(index, size, ...Array(added).fill(-1)).length;
        journal.note({ first: index + 1, removed, added });
      }
      for (const { first, removed, added } of journal.ranges())
        old.splice(first - 1, removed, ...now.slice(first - 1, first - 1 + added));
      assert.deepEqual(old, now);
    });
    fc.assert(property, RUNS);
  });
});
