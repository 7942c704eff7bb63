// The last build as users get it: packed, installed in a profile of its own, and run with Workspace Trust on.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import {
  installExtension,
  QUIET_SETTINGS,
  startCodeServer,
  writeSettings,
} from '../../scripts/support/code-server.mjs';
import { EditorWindow } from '../../scripts/support/editor-window.mjs';
import { CHROMIUM_FLAGS, findChromium, requireCodeServer, ROOT } from '../../scripts/support/programs.mjs';

const SETTINGS = {
  ...QUIET_SETTINGS,
  'editor.quickSuggestions': { other: 'off' },
  'security.workspace.trust.startupPrompt': 'never',
  'vim.vimrc.workspace': true,
};

/** Each of these leaves a trace if it is obeyed. */
const REPOSITORY = {
  '.vimrc': "let g:local = 'local' | set laststatus=2 statusline=obeyed",
  'named.vim': "let g:named = 'named'",
  '.vscode/settings.json': JSON.stringify({
    'vim.vimrc.path': 'named.vim',
    'vim.shell': '/bin/../bin/sh',
    'vim.normalModeKeyBindings': [{ before: ['Q'], after: ['x'] }],
    'vim.autoSwitchInputMethod.enable': true,
    'vim.autoSwitchInputMethod.defaultIM': 'us',
    'vim.autoSwitchInputMethod.obtainIMCmd': 'touch ran',
    'vim.autoSwitchInputMethod.switchIMCmd': 'true',
  }),
  'text.txt': '\n',
};
const TRACES = `<C-r>=join([g:own, get(g:, 'local'), get(g:, 'named'), &shell, empty(maparg('Q'))])<CR>`;

/** The input method follows the mode that is shown, so an insert that ends within one burst would not switch it. */
async function writeTraces(window) {
  const shown = (mode) => window.page.locator('.statusbar-item', { hasText: mode }).first().waitFor();
  await window.press('S', 0);
  await shown('INSERT');
  await window.press(`${TRACES}<Esc>`, 0);
  await shown('NORMAL');
}

describe('the extension package', function () {
  this.timeout(300_000);
  const profile = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
  const [vsix, home, folder] = ['vimwright.vsix', 'home', 'a repository'].map((name) => path.join(profile, name));
  const program = requireCodeServer();
  let packing, server, browser;

  function write(file, text) {
    fs.mkdirSync(path.dirname(file), { recursive: true });
    fs.writeFileSync(file, text);
  }

  before(async () => {
    const args = ['run', 'package', '--ignore-scripts', '--', '--out', vsix];
    packing = spawnSync('npm', args, { cwd: ROOT, encoding: 'utf8' });
    assert.equal(packing.status, 0, packing.stderr);
    await installExtension(program, profile, vsix);
  });

  after(async () => {
    await browser?.close();
    server?.stop();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });

  it('is packed with no warning', () => assert.doesNotMatch(packing.stdout + packing.stderr, /warning/i));

  it("holds what runs, its pages and its dependencies' licences, and nothing else", () => {
    const extensions = path.join(profile, 'extensions');
    const installed = path.join(
      extensions,
      fs.readdirSync(extensions).find((name) => name.startsWith('vimwright')),
    );
    const list = (name) =>
      fs
        .readdirSync(path.join(installed, name))
        .filter((each) => !each.startsWith('.'))
        .sort();
    assert.deepEqual(list(''), [
      'LICENSE.txt',
      'NOTICE.md',
      'changelog.md',
      'dist',
      'media',
      'package.json',
      'python',
      'readme.md',
      'syntaxes',
    ]);
    assert.deepEqual(list('python'), ['main.py', 'vim']);
    assert.deepEqual(
      list('dist').filter((name) => !name.includes('.cache')),
      [
        'browser-licences.txt',
        'browser-worker.js',
        'browser.js',
        'encodings.js',
        'extension-engine.js',
        'extension-worker.js',
        'extension.js',
        'licences.txt',
        'runtime',
        'runtime-index.json',
      ],
    );
    assert.ok(['LICENSE', 'filetype.vim', 'licences'].every((name) => list('dist/runtime').includes(name)));
    assert.ok(fs.statSync(vsix).size < 12_000_000);
    assert.deepEqual(list('media'), ['icon.png', 'walkthrough']);
    const licences = fs.readFileSync(path.join(installed, 'dist/licences.txt'), 'utf8');
    for (const name of ['diff', 'iconv-lite']) assert.match(licences, new RegExp(`^${name}$`, 'm'));
  });

  it("works in a stranger's repository, and obeys that only once it is trusted", async () => {
    for (const [name, text] of Object.entries(REPOSITORY)) write(path.join(folder, name), text);
    write(path.join(home, '.vimrc'), "let g:own = spellsuggest('ownn')[0]");
    writeSettings(profile, SETTINGS);
    const environment = { HOME: home, XDG_CONFIG_HOME: profile, SHELL: '/bin/sh' };
    server = await startCodeServer(program, profile, { environment });
    browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
    const openFile = path.join(folder, 'text.txt');
    const window = await EditorWindow.open(browser, server.urlOf(folder, { openFile }), openFile);
    const { page } = window;
    const hasRun = () => fs.existsSync(path.join(folder, 'ran'));
    await window.waitUntilReady();
    await writeTraces(window);
    assert.ok(await window.savesAs('own 0 0 /bin/sh 1\n'));
    assert.equal(hasRun(), false);

    const restricted = page.locator('.statusbar-item', { hasText: 'Restricted Mode' });
    await restricted.click();
    await page
      .locator('.workspace-trust-editor .monaco-button', { hasText: /^Trust(?! Parent)/ })
      .first()
      .click();
    await restricted.waitFor({ state: 'hidden' });
    await page.locator('.statusbar-item', { hasText: 'obeyed' }).waitFor();
    // Newer versions show that page as a dialog, and older ones as a tab.
    const dialog = page.locator('.monaco-modal-editor-block');
    if (await dialog.isVisible()) await dialog.locator('.action-label.codicon-close').first().click();
    await page.locator('.tab', { hasText: 'text.txt' }).click();
    await window.waitUntilFocused();
    await writeTraces(window);
    assert.ok(await window.savesAs('own local named /bin/../bin/sh 0\n'));
    assert.equal(hasRun(), true);
  });

  it('has a page with no broken picture or link', async () => {
    const [page] = browser.contexts()[0].pages();
    await page.keyboard.press('F1');
    await page.locator('.quick-input-widget input').fill('>Extensions: Show Enabled Extensions');
    await page.locator('.quick-input-list .monaco-list-row', { hasText: 'Show Enabled Extensions' }).first().click();
    await page.locator('.extension-list-item', { hasText: 'Vimwright' }).first().click();
    const readme = page.frameLocator('iframe.webview').frameLocator('#active-frame');
    await readme.getByText('Differences from Vim').waitFor();
    const targets = await readme
      .locator('a, img')
      .evaluateAll((all) => all.map((each) => each.getAttribute('href') ?? each.getAttribute('src')));
    assert.deepEqual(
      targets.filter((target) => !/^(https:|#)/.test(target)),
      [],
    );
  });
});
