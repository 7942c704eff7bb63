// The conventions of Windows and macOS, on which the tests in VS Code have not run.
import assert from 'node:assert/strict';
import manifest from '../../package.json';

const bindings: { key: string; mac?: string; command: string; when: string }[] = manifest.contributes.keybindings;

/** The commands that a key runs with no setting or mapping that asks for it. */
const commandsOn = (system: 'mac' | 'windows', isKey: RegExp) =>
  bindings
    .filter(({ key, mac = key, when }) => isKey.test(system === 'mac' ? mac : key) && !when.includes('vim.use<'))
    .map(({ command }) => command);

describe('key bindings', () => {
  it('leave Cmd to macOS, but for undo, redo and paste', () => {
    assert.deepEqual(commandsOn('mac', /cmd\+/), ['vim.undo', 'vim.redo', 'vim.paste', '^vim.notePaste']);
  });

  it('leave Option to type characters on macOS, and Alt to open menus on Windows', () => {
    assert.deepEqual([commandsOn('mac', /alt\+/), commandsOn('windows', /alt\+/)], [[], []]);
  });

  it('never take Ctrl+Alt, which is AltGr on Windows', () => {
    assert.deepEqual(
      bindings.filter(({ key }) => key.includes('ctrl+') && key.includes('alt+')),
      [],
    );
  });

  it('leave saving, the palette and the function keys to VS Code on Windows', () => {
    assert.deepEqual(commandsOn('windows', /^(ctrl\+s|ctrl\+shift\+p|(\w+\+)?f\d+)$/), []);
    assert.deepEqual(commandsOn('windows', /^ctrl\+(shift\+)?z$/), ['vim.undo', 'vim.redo']);
  });

  it("give Vim's CTRL keys the Control key on both", () => {
    for (const system of ['mac', 'windows'] as const)
      assert.deepEqual(new Set(commandsOn(system, /^ctrl\+r$/)), new Set(['extension.vim_ctrl+r']));
  });
});
