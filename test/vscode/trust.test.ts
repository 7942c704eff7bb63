import assert from 'node:assert/strict';
import { trustedSettings } from '../../src/vscode/extension/trusted-settings';

const WORKSPACE = {
  'vim.vimrc.path': 'theirs.vim',
  'vim.vimrc.workspace': true,
  'vim.shell': './theirs.sh',
  'vim.autoSwitchInputMethod.obtainIMCmd': './theirs.sh',
  'vim.normalModeKeyBindings': [{ before: ['j'], commands: [':!./theirs.sh'] }],
};

const settingsOf = (isTrusted, user = {}) =>
  trustedSettings({
    names: Object.keys(WORKSPACE),
    inspect: (name) => ({ globalValue: user[name], workspaceValue: WORKSPACE[name] }),
    isTrusted,
    localVimrc: '/project/.vimrc',
  });

describe("a workspace's settings", () => {
  it('name no vimrc, shell, command or mapping while it is untrusted', () => {
    const settings = settingsOf(false, { 'vim.vimrc.workspace': true, 'vim.shell': 'mine' });
    assert.deepEqual(settings, {
      written: { 'vimrc.workspace': true, shell: 'mine' },
      vimrcPath: undefined,
      workspaceVimrc: undefined,
    });
  });

  it("aren't reached by a relative path in the user's own", () => {
    const pathFor = (path) => settingsOf(false, { 'vim.vimrc.path': path }).vimrcPath;
    assert.deepEqual(['.vimrc', 'vim\\rc'].map(pathFor), ['~/.vimrc', '~/vim\\rc']);
    for (const placed of ['/rc', '~/rc', '$HOME/rc', 'C:\\rc', '\\\\server\\rc']) assert.equal(pathFor(placed), placed);
  });

  it("get its vimrc sourced only with both trust and the user's own opt-in", () => {
    const { vimrcPath, workspaceVimrc, written } = settingsOf(true);
    assert.deepEqual([vimrcPath, workspaceVimrc, written.shell], [undefined, undefined, './theirs.sh']);
    assert.equal(settingsOf(true, { 'vim.vimrc.workspace': true }).workspaceVimrc, '/project/.vimrc');
  });
});
