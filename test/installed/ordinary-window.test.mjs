// A window that runs extension tests shows no dialog and ends with a reload, so what needs those is tried in an ordinary one.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { installCopy, QUIET_SETTINGS, startCodeServer, writeSettings } from '../../scripts/support/code-server.mjs';
import { CHROMIUM_FLAGS, findChromium, requireCodeServer } from '../../scripts/support/programs.mjs';
import { openWindow } from '../browser/window.js';

const SETTINGS = { ...QUIET_SETTINGS, 'vim.state.enable': true, 'files.hotExit': 'onExitAndWindowClose' };
const RELOAD = { key: 'ctrl+alt+f9', command: 'workbench.action.reloadWindow' };

/** Renames the first three characters of a.txt and b.txt. */
const RENAMER = {
  'package.json': JSON.stringify({
    ...{ name: 'renamer', publisher: 'test', version: '1.0.0', engines: { vscode: '^1.100.0' } },
    ...{ main: 'main.js', activationEvents: ['*'] },
  }),
  'main.js': `
    const { languages, window, Range, Uri, WorkspaceEdit } = require('vscode');
    languages.registerRenameProvider('plaintext', {
      provideRenameEdits({ uri }, _position, name) {
        const edit = new WorkspaceEdit();
        for (const file of ['../a.txt', '../b.txt']) edit.replace(Uri.joinPath(uri, file), new Range(0, 0, 0, 3), name);
        return edit;
      },
    });
    window.setStatusBarMessage('Renames');`,
};

describe('in an ordinary window', function () {
  this.timeout(120_000);
  const profile = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
  const home = path.join(profile, 'home');
  let server, browser, window, folder;
  let count = 0;

  function write(directory, files) {
    fs.mkdirSync(directory, { recursive: true });
    for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(directory, name), text);
  }

  const saved = (name) => fs.readFileSync(path.join(folder, name), 'utf8');
  const tabs = () => window.page.locator('.tab .label-name').allTextContents();

  /** VS Code backs up a changed tab after a second, and a browser's reload doesn't wait for that. */
  const backupCount = () =>
    fs
      .readdirSync(path.join(profile, 'data/User'), { recursive: true })
      .filter((name) => /^Backups.+remote./.test(name)).length;

  async function untilReady() {
    for (const hasText of ['NORMAL', 'Renames']) await window.page.locator('.statusbar-item', { hasText }).waitFor();
    await window.page.waitForSelector('.monaco-editor.focused');
  }

  /** Opens a window on a new folder, with its a.txt. */
  async function start(files) {
    write((folder = path.join(home, `case${++count}`)), files);
    window = await openWindow(browser, server.urlOf(folder, { openFile: path.join(folder, 'a.txt') }));
    await untilReady();
  }

  async function reload() {
    await Promise.all([window.page.waitForEvent('load'), window.burst('<C-A-F9>')]);
    await untilReady();
  }

  before(async () => {
    const parts = ['package.json', 'dist', 'syntaxes', 'media'];
    installCopy(profile, 'vimwright', Object.fromEntries(parts.map((part) => [part, part])));
    write(path.join(profile, 'extensions/renamer'), RENAMER);
    writeSettings(profile, SETTINGS);
    write(path.join(profile, 'data/User'), { 'keybindings.json': JSON.stringify([RELOAD]) });
    write(home, { '.vimrc': 'set hidden\n' });
    const options = { environment: { HOME: home, XDG_CONFIG_HOME: profile }, flags: ['--disable-workspace-trust'] };
    [server, browser] = await Promise.all([
      startCodeServer(requireCodeServer(), profile, options),
      chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS }),
    ]);
  });

  afterEach(async function () {
    if (this.currentTest.state === 'failed') await window.screenshot(this.currentTest.title.replace(/\W+/g, ' '));
    await window.page.close();
  });

  after(async () => {
    await browser?.close();
    server?.stop();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });

  it('u after F2 across files undoes it in all, and :wa writes the one that was never shown', async () => {
    await start({ 'a.txt': 'old one\n', 'b.txt': 'old two\n' });
    const { page, becomes, burst, echo } = window;
    const both = () => ['a.txt', 'b.txt'].map(saved);
    await burst('<F2>');
    await page.locator('input.rename-input:focus').fill('new');
    await burst('<CR>');
    await becomes(both, ['new one\n', 'new two\n']);
    await burst('u');
    await becomes(() => page.locator('.tab.dirty').count(), 2);
    assert.equal(await echo('getline(1) changenr()'), 'old one 0');
    await burst(':wa<CR>');
    await becomes(both, ['old one\n', 'old two\n']);
  });

  for (const [hidden, kept] of [
    [2, 'tabs'],
    [25, 'storage'],
  ]) {
    it(`a reload keeps the changes of hidden buffers that are in ${kept}`, async () => {
      const names = Array.from({ length: hidden }, (_, index) => `${index}.md`);
      await start({ 'a.txt': 'one\n', ...Object.fromEntries(names.map((name) => [name, 'foo\n'])) });
      const texts = () => new Set(names.map(saved));
      await window.burst(':args *.md | execute "argdo s/foo/bar/" | b a.txt<CR>');
      if (kept === 'tabs') await window.becomes(backupCount, hidden);
      else await window.becomes(window.notices, /^25 hidden/);
      await reload();
      assert.deepEqual(texts(), new Set(['foo\n']));
      if (kept === 'tabs') await window.becomes(() => window.page.locator('.tab.dirty').count(), hidden);
      else await window.becomes(window.notices, /^25 hidden/);
      await window.burst(':wa<CR>');
      await window.becomes(texts, new Set(['bar\n']));
    });
  }

  it('a reload fires the events of leaving, keeps marks and changes, and drops the help', async () => {
    await start({ 'a.txt': 'one\ntwo\nthree\nfour\n' });
    for (const event of ['VimLeavePre', 'VimLeave'])
      await window.burst(`:autocmd ${event} * call writefile(['${event}'], 'log', 'a')<CR>`);
    await window.burst('jlmajxj:w<CR>:help x<CR><C-w>p');
    assert.equal(await window.echo("@% winnr('$')"), 'a.txt 2');
    await window.becomes(async () => (await tabs()).length, 2);
    await reload();
    await window.becomes(tabs, ['a.txt']);
    assert.equal(saved('log'), 'VimLeavePre\nVimLeave\n');
    assert.equal(await window.echo(`getpos("'a")[1:2] line("'\\"") getchangelist()[0][-1].lnum`), '[2, 2] 4 3');
  });
});
