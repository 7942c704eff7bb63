import assert from 'node:assert/strict';
import { Canvas } from '../../src/drawing/canvas';
import { LAYERS } from '../../src/drawing/layers/table';
import { cursorShape } from '../../src/face/cursor-shape';
import { modeOf } from '../../src/face/mode';
import { View } from '../../src/face/view/view';
import { themeFor } from '../../src/vscode/worker/paint/theme';
import { Preferences } from '../../src/vscode/worker/preferences';
import { StatusView } from '../../src/vscode/worker/status';
import { PluginEngine } from '../support/plugins';

const preferences = new Preferences({ written: {} });

/** What `look` gives after some keys, while the engine is still in their mode. */
function seen(vimrc, keys, look) {
  const engine = new PluginEngine([], { text: 'one two', vimrc });
  return engine.type(keys, { then: () => look(engine.editor) });
}

function strokes(editor) {
  const surface = { lines: { first: 1, last: 1 }, text: editor.buffer.tree, held: [], theme: themeFor(preferences) };
  const canvas = new Canvas(editor, editor.window, surface);
  for (const layer of LAYERS) layer(canvas);
  return canvas.strokes();
}

const styles = (editor) => strokes(editor).map(({ style }) => style);

describe('options for looks', () => {
  it("'showmatch' marks the partner of a typed bracket until the next key", () => {
    const starts = (editor) => strokes(editor).flatMap(({ spans }) => spans.map(([start]) => start.col));
    assert.deepEqual(seen('set showmatch matchtime=600', 'A(a[b]c)', starts), [7]);
    assert.deepEqual(seen('set showmatch matchtime=600', 'A(a)b', starts), []);
    assert.deepEqual(seen('set noshowmatch', 'A(a)', starts), []);
  });

  it("'autocompletedelay' holds the menu back", () => {
    const hasMenu = (editor) => editor.completion.menu !== undefined;
    assert.equal(seen('set autocomplete', 'A t', hasMenu), true);
    assert.equal(seen('set autocomplete autocompletedelay=60000', 'A t', hasMenu), false);
  });

  it("'cursorcolumn' is a band at the cursor", () => {
    assert.deepEqual(
      seen('set cursorcolumn', 'w', styles).map(({ column }) => column),
      [4],
    );
  });

  it("'cursorlineopt' can leave the line unmarked", () => {
    const count = (parts) => seen(`hi CursorLine guibg=#123456 | set cursorline culopt=${parts}`, '', styles).length;
    assert.deepEqual(['both', 'number'].map(count), [1, 0]);
  });

  it("'completeitemalign' and 'pummaxwidth' shape the menu", () => {
    const keys = "A<C-R>=complete(1, [#{word: 'alpha', kind: 'f', menu: 'lib'}, 'be']) ? '' : ''<CR>";
    const rows = (options) => seen(`set ${options}`, keys, styles).find(({ box }) => box).box.rows;
    assert.deepEqual(rows('completeitemalign=kind,menu,abbr'), ['f  lib  alpha', '        be   ']);
    assert.deepEqual(rows('pummaxwidth=4'), ['alp>', 'be  ']);
  });

  it("'guicursor' shapes the cursor by the items that were added", () => {
    const style = (value, keys, settings = preferences) =>
      seen(`set guicursor${value}`, keys, (editor) =>
        settings.cursorStyle(modeOf(editor), cursorShape(editor, modeOf(editor))),
      );
    assert.equal(style('=n-v:hor20-Cursor,i:block', ''), 'underline');
    assert.equal(style('=a:ver25,i:block', 'i'), 'block');
    assert.equal(style('+=a:blinkon0', 'i'), 'line');
    assert.equal(style('=', 'R'), 'underline');
    const chosen = new Preferences({ written: { 'cursorStylePerMode.insert': 'line-thin' } });
    assert.equal(style('=i:block', 'i', chosen), 'line-thin');
  });

  it("'showmode' puts the mode's name in the status bar", () => {
    const name = (option) =>
      seen(`set ${option}`, 'i', (editor) => {
        const sent = [];
        const vim = { view: new View(editor), messages: editor.messages, mode: modeOf(editor) };
        new StatusView(vim, { send: (_call, status) => sent.push(status) }, preferences).show();
        return sent[0].mode;
      });
    assert.deepEqual(['showmode', 'noshowmode'].map(name), ['-- INSERT --', '']);
  });
});
