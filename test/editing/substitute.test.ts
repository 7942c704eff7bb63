import assert from 'node:assert/strict';
import { matchesIn } from '../../src/editing/search/matches';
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
