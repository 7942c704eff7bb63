import assert from 'node:assert/strict';
import { trustedSettings } from '../../src/vscode/extension/trusted-settings';

const WORKSPACE = {
  'vim.vimrc.path': 'theirs.vim',
  'vim.vimrc.workspace': true,
  'vim.timeout': 5,
  'vim.leader': 'j',
  'vim.langmap': 'j:,k!',
  'vim.shell': './theirs.sh',
  'vim.autoSwitchInputMethod.obtainIMCmd': './theirs.sh',
  'vim.normalModeKeyBindings': [{ before: ['j'], commands: [':!./theirs.sh'] }],
};

const settingsOf = (isTrusted, user = {}) =>
  trustedSettings({
    inspect: (name) => ({ globalValue: user[name], workspaceValue: WORKSPACE[name] }),
    isTrusted,
    localVimrc: '/project/.vimrc',
  });

describe("a workspace's settings", () => {
  it('name no vimrc, shell, command or mapping while it is untrusted', () => {
    const settings = settingsOf(false, { 'vim.vimrc.workspace': true, 'vim.shell': 'mine' });
    assert.deepEqual(settings.written, { 'vimrc.workspace': true, shell: 'mine' });
    assert.deepEqual([settings.vimrcPath, settings.workspaceVimrc], [undefined, undefined]);
  });

  it("aren't reached by a relative path in the user's own", () => {
    const pathFor = (path) => settingsOf(false, { 'vim.vimrc.path': path }).vimrcPath;
    assert.deepEqual(['.vimrc', 'vim\\rc'].map(pathFor), ['~/.vimrc', '~/vim\\rc']);
    for (const placed of ['/rc', '~/rc', '$HOME/rc', 'C:\\rc', '\\\\server\\rc']) assert.equal(pathFor(placed), placed);
  });

  it("run nothing once it is trusted, without the user's own opt-in, and those left out are named", () => {
    assert.deepEqual(settingsOf(true, { 'vim.leader': 'j' }), {
      isTrusted: true,
      written: { leader: 'j', timeout: 5 },
      withheld: ['vimrc.path', 'normalModeKeyBindings', 'langmap', 'shell', 'autoSwitchInputMethod.obtainIMCmd'].map(
        (name) => `vim.${name}`,
      ),
      vimrcPath: undefined,
      workspaceVimrc: undefined,
    });
  });

  it('count, with its vimrc, given both trust and the opt-in', () => {
    const { written, withheld, vimrcPath, workspaceVimrc } = settingsOf(true, { 'vim.vimrc.workspace': true });
    assert.deepEqual(Object.keys(written).length, Object.keys(WORKSPACE).length);
    assert.deepEqual([withheld, vimrcPath, workspaceVimrc], [[], 'theirs.vim', '/project/.vimrc']);
  });
});
