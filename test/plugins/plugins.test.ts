import assert from 'node:assert/strict';
import fc from 'fast-check';
import type { Workbench } from '../../src/editor/workbench';
import type { Plugin } from '../../src/plugins/definition/plugin';
import { labelJumps } from '../../src/plugins/jumps/label-jumps';
import { quickScope } from '../../src/plugins/jumps/quick-scope';
import { sneak } from '../../src/plugins/jumps/sneak';
import { makeLabels } from '../../src/plugins/jumps/targets';
import { keyGuide } from '../../src/plugins/key-guide';
import { navigation } from '../../src/plugins/navigation';
import { commandFor } from '../../src/vscode/worker/intents';
import { PluginEngine, type Furnishing } from '../support/plugins';

/** An engine whose VS Code only notes the commands that it is asked to run, and paints at each redraw. */
function withWorkbench(plugins: Plugin[], furnishing: Furnishing, onCommand = (_engine: PluginEngine) => {}) {
  const engine = new PluginEngine(plugins, furnishing);
  const commands: string[] = [];
  engine.editor.workbench = {
    redraw: () => void engine.strokes(),
    takeEdits: () => undefined,
    typeNatively: () => undefined,
    project: { symbols: () => [] },
    titleOf: (id) => (id === 'git.stage' ? 'Stage Changes' : undefined),
    perform(intent, ...args) {
      commands.push(
        commandFor(intent, ...args)
          .map((part) => part.text ?? part)
          .join(' '),
      );
      onCommand(engine);
    },
  } as Partial<Workbench> as Workbench;
  return { engine, commands };
}

function describeKeys(plugins: Plugin[], base: Furnishing, rows: [keys: string, text: string, settings?: object][]) {
  for (const [keys, text, settings] of rows) {
    it(`${keys}${settings ? ` with ${JSON.stringify(settings)}` : ''}`, () => {
      const engine = new PluginEngine(plugins, { ...base, settings: { ...base.settings, ...settings } });
      assert.equal(engine.after(keys), text);
    });
  }
}

describe('mappings of last resort', () => {
  const upper: Plugin = () => ({
    mappings: [
      { modes: 'n', keys: 'ds', summary: '', does: 'gUw' },
      { modes: 'n', keys: '<Space>u', summary: '', does: '~' },
    ],
  });
  const afterPause = (keys: string, vimrc?: string) => {
    const engine = new PluginEngine([upper], { text: 'one two', vimrc });
    const typeLate = () =>
      engine.editor.timers.add(
        { delay: 5000, repeat: 1, run: () => engine.editor.typeahead.type(keys.slice(1)) },
        engine.editor.host.now(),
      );
    return engine.type([keys[0] === ' ' ? '<Space>' : keys[0], typeLate], { wait: 9000, then: () => engine.text });
  };

  it('wait as long as the built-in command would', () => {
    assert.equal(afterPause('ds'), 'ˇONE two');
    assert.equal(afterPause('dw'), 'ˇtwo');
  });

  it('time out after a key that is a command by itself', () => assert.equal(afterPause(' u'), 'oˇne two'));
  it("don't revive a mapping of the user's that has timed out", () =>
    assert.equal(afterPause('dw', 'nnoremap dw x'), 'ˇtwo'));

  it("give way to the user's mapping that starts alike", () => {
    assert.equal(new PluginEngine([upper], { text: 'one', vimrc: 'nnoremap dsx x' }).after('dsl'), 'oˇne');
  });

  it('are hidden from scripts and from noremap, and go when they are removed', () => {
    const engine = new PluginEngine([upper], { text: 'one' });
    assert.equal(engine.evaluate('[maparg("ds"), mapcheck("d"), maplist()]'), "['', '', []]");
    assert.equal(engine.after(':normal! ds<CR>'), 'ˇone');
    assert.equal(engine.editor.mappings.leftHandSides().length, 2);
    engine.installed.remove();
    assert.equal(engine.after('ds'), 'ˇone');
  });
});

describe("keys for VS Code's features", () => {
  for (const [keys, ...expected] of [
    ['gh', 'editor.action.showHover'],
    ['2gb', 'editor.action.addSelectionToNextFindMatch', 'editor.action.addSelectionToNextFindMatch'],
    ['gx', 'editor.action.openLink'],
    ['gO', 'outline.focus'],
    [']d[d', 'editor.action.marker.next', 'editor.action.marker.prev'],
    ['vaf', 'editor.action.smartSelect.expand'],
    ['<C-p>', 'workbench.action.quickOpen'],
    [':Ex<CR>', 'workbench.files.action.showActiveFileInExplorer'],
    [':terminal<CR>', 'workbench.action.terminal.new'],
    ['jk<Esc>'],
  ]) {
    it(`${keys} runs ${expected[0] ?? 'nothing'}`, () => {
      const { engine, commands } = withWorkbench([navigation], { text: 'one' });
      engine.type(keys);
      assert.deepEqual(commands, expected);
    });
  }

  it("gd is Vim's where VS Code goes nowhere", () => {
    const text = 'a = 1\nb\nˇa';
    assert.equal(withWorkbench([navigation], { text }).engine.after('gd'), 'ˇa = 1\nb\na');
    const { engine } = withWorkbench([navigation], { text }, ({ editor }) => editor.window.moveTo({ line: 2, col: 0 }));
    assert.equal(engine.after('gd'), 'a = 1\nˇb\na');
  });

  it('j, k and Esc leave a notebook cell only at its edges', () => {
    const { engine, commands } = withWorkbench([navigation], { text: 'a\nb' });
    engine.editor.buffer.path = 'vscode-notebook-cell://book/1';
    engine.type('jjkk2<Esc><Esc>');
    assert.deepEqual(commands, ['notebook.focusNextEditor', 'notebook.focusPreviousEditor', 'notebook.cell.quitEdit']);
  });

  it('Visual CTRL-C copies with no vimrc, or when the setting says so', () => {
    const copied = (furnishing: Furnishing) => {
      const engine = new PluginEngine([navigation], { text: 'one', ...furnishing });
      engine.type('vl<C-c>');
      return engine.clipboard;
    };
    const furnishings = [
      {},
      { vimrc: '' },
      { vimrc: '', settings: { overrideCopy: true } },
      { settings: { overrideCopy: false } },
    ];
    assert.deepEqual(furnishings.map(copied), ['on', '', 'on', '']);
  });
});

describe('sneak', () => {
  describeKeys([sneak], { text: 'ˇx ab Ab\nab q ab', settings: { sneak: true }, vimrc: 'set ignorecase' }, [
    ['sab', 'x ˇab Ab\nab q ab'],
    ['sab;', 'x ab Ab\nˇab q ab'],
    ['3sab,', 'x ab Ab\nˇab q ab'],
    ['sab;', 'x ab ˇAb\nab q ab', { sneakUseIgnorecaseAndSmartcase: true }],
    ['G$Sab;``', 'x ab Ab\nab q aˇb'],
    ['sq<CR>', 'x ab Ab\nab ˇq ab'],
    ['sabfb;', 'x ab Aˇb\nab q ab'],
    ['dzAb', 'ˇAb\nab q ab'],
    ['jdzab0kdz A.', 'ˇ Ab\nab'],
    ['czzzl', 'xˇ ab Ab\nab q ab'],
    ['cz<Esc>l', 'xˇ ab Ab\nab q ab'],
    ['vsAbd', 'ˇb\nab q ab'],
    ['dfq', 'ˇ ab', { sneakReplacesF: true }],
    ['sab', 'abˇ ab Ab\nab q ab', { sneak: false }],
  ]);
});

describe('label jumps', () => {
  const base = {
    text: 'one two\nthree ˇfour five\n  six',
    settings: { easymotion: true, easymotionKeys: 'abc' },
    vimrc: 'let mapleader = ","',
  };
  describeKeys([labelJumps], base, [
    [',,wb', 'one two\nthree four five\n  ˇsix'],
    [',,bc', 'ˇone two\nthree four five\n  six'],
    [',,ea', 'one two\nthree fouˇr five\n  six'],
    [',,gea', 'one two\nthreˇe four five\n  six'],
    [',,j', 'one two\nthree four five\n  ˇsix'],
    [',,sx', 'one two\nthree four five\n  siˇx'],
    [',,tv', 'one two\nthree four fˇive\n  six'],
    [',,2stw``', 'one two\nthree ˇfour five\n  six'],
    [',,/thr<CR>', 'one two\nˇthree four five\n  six'],
    [',,,bdwca', 'one ˇtwo\nthree four five\n  six'],
    [',,la', 'one two\nthree fouˇr five\n  six'],
    [',,,j', 'one tˇwo\nthree four five\n  six', { easymotionJumpToAnywhereRegex: 'w' }],
    ['d,,wa', 'one two\nthree ˇfive\n  six'],
    ['d,,fv', 'one two\nthree ˇe\n  six'],
    ['d,,k', '  ˇsix'],
    ['0d,,wa.a', 'one two\nˇfive\n  six'],
    ['c,,wzl', 'one two\nthree fˇour five\n  six'],
    ['v,,w<Esc>d', 'one two\nthree ˇour five\n  six'],
    [',,w', 'one two\nthree four ˇfive\n  six', { easymotion: false }],
  ]);

  const painted = (keys: string, settings: object) => {
    const engine = new PluginEngine([labelJumps], { ...base, settings: { ...base.settings, ...settings } });
    return engine.type(keys, { then: () => engine.strokes() });
  };

  it('paint labels in the chosen colours over dimmed text', () => {
    const names = [
      'DimColor',
      'MarkerForegroundColorOneChar',
      'MarkerForegroundColorTwoCharFirst',
      'MarkerForegroundColorTwoCharSecond',
      'MarkerBackgroundColor',
    ];
    const colours = Object.fromEntries(names.map((name, index) => [`easymotion${name}`, `#00000${index}`]));
    const [dim, ...labels] = painted(',,,bdw', { ...colours, easymotionMarkerFontWeight: 'normal' });
    assert.deepEqual(dim, { style: { foreground: '#000000' }, ranges: [[0, 0, 2, 5]] });
    const shown = labels.map(({ style: { inserted } }) => inserted.text + inserted.foreground.at(-1));
    assert.deepEqual(shown, ['a1', 'b1', 'c2', 'a3', 'b3', 'c3']);
    assert.ok(labels.every(({ style: { inserted } }) => inserted.background === '#000004' && !inserted.bold));
  });

  it('can leave the text undimmed, and show the matches of what is being typed', () => {
    assert.ok(painted(',,w', { easymotionDimBackground: false }).every(({ style }) => style.inserted));
    assert.deepEqual(painted(',,/iv', { easymotionIncSearchForegroundColor: '#123456' }), [
      { style: { foreground: '#123456', bold: true }, ranges: [[1, 12, 1, 14]] },
    ]);
  });

  it('never make one label the start of another', () => {
    fc.assert(
      fc.property(fc.integer({ min: 2, max: 6 }), fc.nat(50), (size, wanted) => {
        const labels = makeLabels([...'abcdef'.slice(0, size)], wanted).map((keys) => keys.join(''));
        assert.equal(labels.length, Math.min(wanted, size * size));
        assert.ok(labels.every((label) => labels.filter((other) => other.startsWith(label)).length === 1));
      }),
      { seed: 1 },
    );
  });
});

describe('quick scope', () => {
  const underlined = (keys: string, isOn: boolean) => {
    const engine = new PluginEngine([quickScope], { text: 'za ˇab bc cb d', settings: { quickScope: isOn } });
    return engine.type(keys, { then: () => engine.strokes().flatMap(({ ranges }) => ranges.map(([, col]) => col)) });
  };

  it('underlines the first letter of each word that f or F reaches', () =>
    assert.deepEqual(underlined('', true), [1, 7, 12]));
  it('shows nothing in Insert mode, or when it is off', () =>
    assert.deepEqual([underlined('i', true), underlined('', false)], [[], []]));
});

describe('CTRL-W', () => {
  const commandsAfter = (keys: string) => {
    const { engine, commands } = withWorkbench([], { text: 'one', vimrc: 'nnoremap <C-h> <C-w>h' });
    engine.type(
      keys
        .split('<Return>')
        .flatMap((part, index) => (index > 0 ? [() => engine.vim.windows.noteReturn('panel'), part] : part)),
    );
    return commands.map((id) => id.replace('workbench.action.', '')).join(' ');
  };

  for (const [kind, keys, expected] of [
    ['crosses an edge', '<C-w>j<C-h>', 'navigateDown navigateLeft'],
    ['goes through the windows first', ':vsplit<CR><C-w>l<C-w>w<C-w>p<C-w>l', 'navigateRight'],
    ['stays with a count', '9<C-w>h1<C-w>w', ''],
    ['stays in a script and a macro', ':wincmd h<CR>:exe "normal \\<lt>C-w>h"<CR>:let @q = "\\<lt>C-w>hl"<CR>@q', ''],
    ['goes on from the only window', '<C-w>w<Return><C-w>w', 'focusSideBar focusPanel'],
    ['goes back to a part, until another window is entered', ':split<CR><Return><C-w>p<C-w>j<C-w>p', 'focusPanel'],
  ])
    it(kind, () => assert.equal(commandsAfter(keys), expected));
});

describe('the key guide', () => {
  const vimrc = 'nnoremap ,w :w<CR>\nnnoremap ,ga a\nnnoremap ,gb b\nnnoremap ,,x x\nnnoremap Q x\nnnoremap QQ dd';
  const after = (keys: string, wait: number, settings: object = {}) => {
    const { engine } = withWorkbench([keyGuide, navigation], {
      text: 'one',
      vimrc,
      settings: { 'keyGuide.enable': true, ...settings },
    });
    return engine.type(keys, { wait, then: () => engine.strokes()[0]?.style.box.rows ?? engine.text });
  };

  it('lists what may follow after a pause, and outlasts the time-out', () => {
    assert.equal(after(',', 300), 'ˇone');
    assert.deepEqual(after(',', 5000), [',x  x', 'g   +2 more', 'w   :w<CR>']);
  });

  it('describes the built-in keys in words', () => assert.deepEqual(after(']', 500), ['d  Go to the next problem.']));
  it("names VS Code's commands", () => {
    const { engine } = withWorkbench([keyGuide], {
      vimrc: "nnoremap ,c <Cmd>call vscode('editor.action.commentLine', [1])<CR>\nnnoremap ,s :VSCode git.stage<CR>",
      settings: { 'keyGuide.enable': true },
    });
    assert.deepEqual(engine.type(',', { wait: 500, then: () => engine.strokes()[0].style.box.rows }), [
      'c  Comment line',
      's  Stage Changes',
    ]);
  });

  it('lets a whole mapping time out', () => assert.equal(after('Q', 5000), 'ˇne'));

  it('obeys its settings', () => {
    assert.deepEqual(after(',g', 20, { 'keyGuide.delay': 10 }), ['a  a', 'b  b']);
    assert.equal(after(',', 500, { 'keyGuide.enable': false }), 'ˇone');
  });
});
