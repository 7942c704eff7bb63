import assert from 'node:assert/strict';
import { PLUGINS } from '../../src/plugins/table';
import { Canvas } from '../../src/drawing/canvas';
import { paintSearch } from '../../src/drawing/layers/search';
import { themeFor } from '../../src/vscode/worker/paint/theme';
import { modeOf } from '../../src/face/mode';
import { View } from '../../src/face/view/view';
import { Preferences } from '../../src/vscode/worker/preferences';
import { StatusView } from '../../src/vscode/worker/status';
import { PluginEngine } from '../support/plugins';

const COLOUR = '#123456';
const MODE_KEYS = { normal: '', insert: 'i', replace: 'R', visual: 'v', visualline: 'V', visualblock: '<C-v>' };

/** What `look` gives after some keys, while the engine is still in their mode. */
function seen(settings, keys, look) {
  const engine = new PluginEngine(PLUGINS, { text: 'one two '.repeat(40), settings, vimrc: 'set hlsearch' });
  return engine.type(keys, { then: () => look(engine, new Preferences({ written: settings })) });
}

describe('settings for looks', () => {
  for (const [mode, keys] of Object.entries(MODE_KEYS)) {
    it(`vim.cursorStylePerMode.${mode} shapes the cursor`, () => {
      const settings = { [`cursorStylePerMode.${mode}`]: 'block-outline' };
      assert.equal(
        seen(settings, keys, ({ editor }, preferences) => preferences.cursorStyle(modeOf(editor))),
        'block-outline',
      );
    });
  }

  for (const [mode, keys] of Object.entries({ ...MODE_KEYS, commandlineinprogress: ':', searchinprogressmode: '/' })) {
    it(`vim.statusBarColors.${mode} colours the mode's name`, () => {
      const sent = [];
      const link = { send: (_call, status) => sent.push(status) };
      const settings = { statusBarColorControl: true, [`statusBarColors.${mode}`]: [COLOUR, '#ffffff'] };
      seen(settings, keys, ({ editor }, preferences) =>
        new StatusView(
          { view: new View(editor), messages: editor.messages, mode: modeOf(editor) },
          link,
          preferences,
        ).show(),
      );
      assert.equal(sent[0].modeColour, COLOUR);
    });
  }

  for (const [name, keys] of Object.entries({
    searchHighlightColor: '*',
    searchMatchColor: '*',
    substitutionColor: ':s/one/1',
  })) {
    it(`vim.${name} is a background`, () => {
      const styles = seen({ [name]: COLOUR }, keys, ({ editor }, preferences) => {
        const canvas = new Canvas(editor, editor.window, {
          lines: { first: 1, last: 1 },
          text: editor.buffer.tree,
          held: [],
          theme: themeFor(preferences),
        });
        paintSearch(canvas);
        return canvas.strokes().map(({ style }) => style.inserted ?? style);
      });
      assert.ok(styles.some(({ background }) => background === COLOUR));
    });
  }

  for (const name of [
    'DimColor',
    'MarkerBackgroundColor',
    'MarkerForegroundColorOneChar',
    'MarkerForegroundColorTwoCharFirst',
    'MarkerForegroundColorTwoCharSecond',
  ]) {
    it(`vim.easymotion${name} is painted with the labels`, () => {
      const strokes = seen({ easymotion: true, [`easymotion${name}`]: COLOUR }, '\\\\w', (engine) => engine.strokes());
      assert.ok(JSON.stringify(strokes).includes(COLOUR));
    });
  }

  it('vim.startInInsertModeSchemes picks documents by their scheme', () => {
    const preferences = new Preferences({ written: { startInInsertModeSchemes: ['note'] } });
    assert.deepEqual(
      ['note:///a', 'comment:///a', '/a'].map((path) => preferences.startsInserting({ path })),
      [true, false, false],
    );
  });
});
