import assert from 'node:assert/strict';
import fc from 'fast-check';
import { matchesIn } from '../../src/navigation/search/matches';
import { previewSubstitute } from '../../src/editing/substitute/preview';
import { TestEngine } from '../support/engine';

const LINES = ['one two one', 'two', 'one'];

function engineWithText(): TestEngine {
  const engine = new TestEngine();
  engine.run(`call setline(1, ${JSON.stringify(LINES)})`);
  return engine;
}

/** Each replacement as its line, its columns and its text. */
function preview({ editor }: TestEngine, commandLine: string, last = 3) {
  return previewSubstitute(editor, commandLine, { first: 1, last }).map(({ start, end, text }) => [
    start.line,
    start.col,
    end.col,
    text,
  ]);
}

describe('editing/substitute', () => {
  it('previews the first match of each line, or all with the flag g', () => {
    const engine = engineWithText();
    assert.deepEqual(preview(engine, '%s/o\\(ne\\)/\\U\\1'), [
      [1, 0, 3, 'NE'],
      [3, 0, 3, 'NE'],
    ]);
    assert.deepEqual(preview(engine, 's/one/a\\rb/g'), [
      [1, 0, 3, 'a\nb'],
      [1, 8, 11, 'a\nb'],
    ]);
  });

  it('previews only the lines that are asked for', () => {
    assert.deepEqual(preview(engineWithText(), '%s/one//', 2), [[1, 0, 3, '']]);
  });

  it('previews only the matches while there is no replacement', () => {
    assert.deepEqual(preview(engineWithText(), '2s/tw'), [[2, 0, 2, undefined]]);
  });

  it('previews nothing for a malformed pattern or another command', () => {
    const engine = engineWithText();
    for (const commandLine of ['s/\\(', 's/', 's', 'sort /one/', '9s/one/x/'])
      assert.deepEqual(preview(engine, commandLine), []);
  });

  it('changes nothing and evaluates nothing in a preview', () => {
    const engine = engineWithText();
    assert.deepEqual(preview(engine, "s/two/\\=execute('let g:ran = 1')/"), [[1, 4, 7, undefined]]);
    assert.equal(engine.evaluate("[exists('g:ran'), @/, getline(1)]"), "[0, '', 'one two one']");
  });

  it('ends for any pattern and replacement, and undo brings the text back', () => {
    const pieces = (items: string, maxLength: number) =>
      fc.string({ unit: fc.constantFrom(...items.split(' ')), maxLength, size: 'max' });
    const pattern = pieces(String.raw`o e* . \n \n* \_. \_s\+ ^ $ \< \zs \ze \(\n\|o\) \n\@<= \|`, 4).filter(
      (text) => text !== '',
    );
    const replacement = pieces(String.raw`x & \r \1 \U \n`, 3);
    const engine = engineWithText();
    const property = fc.property(pattern, replacement, fc.constantFrom('', 'g'), (pattern, replacement, flags) => {
      const { buffer } = engine.editor;
      const before = buffer.undo.current.number;
      buffer.undo.close();
      engine.run(`%s/${pattern}/${replacement}/e${flags}`);
      assert.equal(engine.evaluate('v:errmsg'), '');
      engine.run(`undo ${before}`);
      assert.deepEqual(buffer.lines(), LINES);
    });
    fc.assert(property, { seed: 1, numRuns: 900 });
  });

  it('stops asking when the text changes behind the question', () => {
    const engine = engineWithText();
    engine.run("call timer_start(5, {-> deletebufline('%', 1, 2)})");
    engine.run("call timer_start(10, {-> feedkeys('a', 't')})");
    engine.type([':%s/one/1/gc<CR>'], { wait: 20 });
    assert.deepEqual(engine.editor.buffer.lines(), ['one']);
  });

  it('gives the matches to paint, without overlap', () => {
    const { editor } = engineWithText();
    const matches = matchesIn(editor, editor.window, 'e\\_stwo', { first: 1, last: 3 });
    assert.deepEqual(
      matches.map(({ start, end }) => [start.line, start.col, end.line, end.col]),
      [
        [1, 2, 1, 7],
        [1, 10, 2, 3],
      ],
    );
  });

  it("gives up painting a slow pattern after 'redrawtime'", () => {
    const engine = new TestEngine();
    const { editor } = engine;
    engine.run("call setline(1, ['X', repeat('abc ', 2000), 'X'])");
    let time = 0;
    editor.host.now = () => (time += 1000);
    assert.equal(matchesIn(editor, editor.window, 'a*.*[XY]\\@<=b*', { first: 1, last: 3 }).length, 1);
  });
});
