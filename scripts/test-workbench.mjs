// Runs test/workbench/ inside a real VS Code: code-server in headless Chromium or, failing that or with `--desktop`, the
// desktop build. Both load the same mocha entry, which presses keys through the window's debugging port.
// A further argument picks tests by name. `--virtual` runs those of test/workbench/virtual/, in a window whose folder is
// on a file system that they provide.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { runTests } from '@vscode/test-electron';
import { chromium } from 'playwright-core';
import { freePort, profileFlags, QUIET_SETTINGS, startCodeServer, writeSettings } from './support/code-server.mjs';
import { CACHE, CHROMIUM_FLAGS, findChromium, findCodeServer, findUltiSnips, ROOT } from './support/programs.mjs';

const ENTRY = path.join(ROOT, 'test/workbench/support/entry.js');

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { desktop: { type: 'boolean' }, virtual: { type: 'boolean' } },
});
const profile = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
const home = path.join(profile, 'home');
// The same path as the home folder's, so that a write to the wrong disk would succeed.
const virtualFolder = values.virtual && pathToFileURL(home).href.replace('file://', 'elsewhere://test');
const port = await freePort();
const environment = {
  HOME: home,
  USERPROFILE: home,
  XDG_CONFIG_HOME: profile,
  TEST_PORT: String(port),
  TEST_FOLDER: values.virtual ? 'virtual' : '',
  ULTISNIPS: (!values.virtual && findUltiSnips()) || '',
  TEST_GREP: positionals[0] ?? '',
};
fs.mkdirSync(home);
writeSettings(profile, QUIET_SETTINGS);

async function inCodeServer(program) {
  const server = await startCodeServer(program, profile, { environment, flags: ['--disable-workspace-trust'] });
  const context = await chromium.launchPersistentContext(path.join(profile, 'browser'), {
    executablePath: findChromium(),
    args: [...CHROMIUM_FLAGS, `--remote-debugging-port=${port}`],
    viewport: { width: 1280, height: 800 },
    permissions: ['clipboard-read', 'clipboard-write'],
  });
  try {
    const [page] = context.pages();
    return await new Promise((resolve, reject) => {
      const silence = setTimeout(() => reject(new Error('VS Code said nothing for five minutes.')), 300_000).unref();
      const relay = (level, [text, ...rest]) => {
        silence.refresh();
        if (String(text).startsWith('| ')) console.log(text.slice(2));
        else if ((level === 'error' && String(text).includes('dist/extension')) || String(text).startsWith('Vimwright'))
          console.log(text, ...rest);
      };
      Promise.all([page.exposeFunction('codeAutomationLog', relay), page.exposeFunction('codeAutomationExit', resolve)])
        .then(() =>
          page.goto(
            server.urlOf(virtualFolder || home, { extensionDevelopmentPath: ROOT, extensionTestsPath: ENTRY }),
            {
              waitUntil: 'commit',
            },
          ),
        )
        .catch(reject);
    });
  } finally {
    await context.close();
    server.stop();
  }
}

async function onDesktop() {
  const launchArgs = [
    virtualFolder ? `--folder-uri=${virtualFolder}` : home,
    ...profileFlags(profile),
    '--disable-workspace-trust',
    `--remote-debugging-port=${port}`,
  ];
  const paths = { cachePath: CACHE, extensionDevelopmentPath: ROOT, extensionTestsPath: ENTRY };
  try {
    return await runTests({ ...paths, launchArgs, extensionTestsEnv: environment });
  } catch (error) {
    console.error(`${error.message}\nIf VS Code can't be downloaded or shown here, install micromamba or code-server.`);
    return 1;
  }
}

try {
  const program = values.desktop || process.env.VIMWRIGHT_DESKTOP ? undefined : findCodeServer();
  process.exitCode = program ? await inCodeServer(program) : await onDesktop();
} finally {
  fs.rmSync(profile, { recursive: true, force: true, maxRetries: 5 });
}
