// A window that runs extension tests has a clipboard of its own, so the browser's is tried in an ordinary one.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { chromium } from 'playwright-core';
import { QUIET_SETTINGS, startCodeServer, writeSettings } from '../../scripts/support/code-server.mjs';
import { EditorWindow } from '../../scripts/support/editor-window.mjs';
import { CHROMIUM_FLAGS, findChromium, requireCodeServer, ROOT } from '../../scripts/support/programs.mjs';

describe('a clipboard that the browser withholds', function () {
  this.timeout(300_000);
  const profile = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
  const home = path.join(profile, 'home');
  let server, browser;

  after(async () => {
    await browser?.close();
    server?.stop();
    fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
  });

  it('gives an error, and holds up no key while its notice shows', async () => {
    const openFile = path.join(home, 'text.txt');
    fs.mkdirSync(home);
    fs.writeFileSync(openFile, 'one\n');
    writeSettings(profile, QUIET_SETTINGS);
    const options = { environment: { HOME: home, XDG_CONFIG_HOME: profile }, flags: ['--disable-workspace-trust'] };
    server = await startCodeServer(requireCodeServer(), profile, options);
    browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });
    const url = server.urlOf(home, { extensionDevelopmentPath: ROOT, openFile });
    const window = await EditorWindow.open(browser, url, openFile);
    const { page } = window;
    await page.context().grantPermissions([]);
    await window.waitUntilReady();
    await window.press(':reg<CR>x"+p', 0);
    await page.locator('.statusbar-item', { hasText: /E\d+/ }).waitFor({ timeout: 30_000 });
    await window.press('x', 0);
    assert.ok(await window.savesAs('e\n'));
    assert.match(await page.locator('.notification-list-item-message').first().textContent(), /clipboard/);
  });
});
