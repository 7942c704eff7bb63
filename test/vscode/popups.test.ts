import assert from 'node:assert/strict';
import { Canvas } from '../../src/drawing/canvas';
import { paintPopups } from '../../src/drawing/layers/popups';
import { themeFor } from '../../src/vscode/worker/paint/theme';
import { Preferences } from '../../src/vscode/worker/preferences';
import { TestEngine } from '../support/engine';

function sheetsAfter(...commands) {
  const engine = new TestEngine();
  for (const command of commands) engine.run(command);
  return sheetsOf(engine);
}

function sheetsOf({ editor }) {
  const theme = themeFor(new Preferences({ written: {} }));
  const canvas = new Canvas(editor, editor.window, {
    lines: { first: 1, last: 1 },
    text: editor.buffer.tree,
    held: [],
    theme,
  });
  paintPopups(canvas, { line: 1, col: 0 }, 0);
  return canvas.strokes().map(({ style }) => style.sheet);
}

describe('drawing a popup', () => {
  it('scrolls a menu to its chosen line, and marks that', () => {
    const [ground, plain, chosen] = sheetsAfter(
      "call popup_menu(['a', 'b', 'c'], #{maxheight: 2, scrollbar: 0})",
      'call feedkeys("jj", "xt")',
    );
    assert.deepEqual(
      [plain.rows, chosen.rows],
      [
        ['', '  b', '', ''],
        ['', '', '  c', ''],
      ],
    );
    assert.deepEqual(
      ground.patches.filter(({ colour }) => /selected/.test(colour)).map(({ row, height }) => [row, height]),
      [[2, 1]],
    );
  });

  it('wraps text, and gives a property its own sheet', () => {
    const [, plain, marked] = sheetsAfter(
      "highlight Hit guifg=#123456 | call prop_type_add('hit', #{highlight: 'Hit'})",
      "call popup_create([#{text: 'ab中def', props: [#{col: 6, length: 2, type: 'hit'}]}], #{maxwidth: 5})",
    );
    assert.deepEqual([plain.rows, marked.rows, marked.ink.foreground], [['ab中', ' f'], ['    d', 'e'], '#123456']);
  });

  it('keeps borders of plain characters as text', () => {
    const [, text] = sheetsAfter("call popup_create('abc', #{border: [], borderchars: ['-', '+'], title: 't'})");
    assert.deepEqual(text.rows, ['+t--+', '-abc-', '+---+']);
  });

  it("puts a bar at the foot of Vim's screen at the foot of a taller editor, and nothing else", () => {
    const rowOf = (options) => {
      const engine = new TestEngine();
      engine.run(`call popup_create(['a', 'b'], ${options})`);
      engine.editor.window.height = 40;
      engine.editor.window.view.host = { coveredLines: () => 0, width: () => 80 };
      return sheetsOf(engine)[0].row;
    };
    const cases = ['#{line: &lines - 3, minwidth: &columns}', '#{line: &lines - 3}', '#{line: 9, minwidth: &columns}'];
    assert.deepEqual(cases.map(rowOf), [38, 20, 8]);
  });

  it('moves popups into a split window together', () => {
    const sheets = sheetsAfter('5split', "call popup_create('a', #{line: 20}) | call popup_create('b', #{line: 22})");
    assert.deepEqual([...new Set(sheets.map(({ row }) => row))], [2, 4]);
  });
});
