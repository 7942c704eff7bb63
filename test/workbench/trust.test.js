const assert = require('node:assert/strict');
const fs = require('node:fs');
const path = require('node:path');
const vscode = require('vscode');
const { HOME, becomes, configure, cursor, echo, notices, press, start } = require('./support/workbench');

const WITNESS = path.join(HOME, 'ran.txt');
const THEIRS = {
  'vim.normalModeKeyBindings': [{ before: ['j'], commands: [`:call writefile([], '${WITNESS}')`] }],
  'vim.shell': '/their/shell',
  'vim.timeout': 321,
};

async function configureWorkspace(settings) {
  for (const [name, value] of Object.entries(settings))
    await vscode.workspace.getConfiguration().update(name, value, vscode.ConfigurationTarget.Workspace);
}

describe("a trusted workspace's settings", () => {
  afterEach(async () => {
    await configureWorkspace(Object.fromEntries(Object.keys(THEIRS).map((name) => [name, undefined])));
    fs.rmSync(WITNESS, { force: true });
  });

  it("run nothing before the user's opt-in, and a notice names them", async () => {
    await configureWorkspace(THEIRS);
    await start({ text: ['one', 'two'] });
    await press('j');
    assert.equal(await echo("&timeoutlen &shell =~ 'their'"), '321 0');
    assert.deepEqual([cursor(), fs.existsSync(WITNESS)], [[2, 1], false]);
    await becomes(notices, /vim\.normalModeKeyBindings, vim\.shell.*vim\.vimrc\.workspace/);
    await configure({ 'vim.vimrc.workspace': true });
    await becomes(() => echo('&shell'), '/their/shell');
    await press('j');
    await becomes(() => fs.existsSync(WITNESS), true);
  });
});
