// The extension in a real VS Code. A time runs from the key going down to the change on the page, so it includes up to one
// frame. The reference is the floor, unless a row names another.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { QUIET_SETTINGS, startCodeServer, writeSettings } from '../../support/code-server.mjs';
import { EditorWindow } from '../../support/editor-window.mjs';
import { CHROMIUM_FLAGS, findChromium, requireCodeServer } from '../../support/programs.mjs';
import { checked, milliseconds, table, times, verdict } from '../report.mjs';
import { EDITED_LINES } from '../workloads.mjs';
import { BULK, measureBulk } from './bulk.mjs';
import { measureBusyHost } from './busy-host.mjs';
import { measureInterrupts } from './interrupts.mjs';
import { CODE, measureKeys, measureStart, withPlugins } from './keys.mjs';
import { measureLongLine } from './long-line.mjs';
import { measureManyFiles } from './many-files.mjs';

const SETTINGS = {
  ...QUIET_SETTINGS,
  'editor.quickSuggestions': { other: 'off' },
  'editor.scrollBeyondLastLine': false,
};

const MEASURES = {
  'keys in a small file': (bench) => measureKeys(bench, '1000 lines', 1000),
  'keys with plugins': (bench) =>
    withPlugins(bench, () => measureKeys(bench, 'the runtime and 20 plugins', 1000, CODE)),
  'keys in a large file': (bench) => measureKeys(bench, `${EDITED_LINES} lines`, EDITED_LINES),
  'first key': measureStart,
  'Ctrl-C': measureInterrupts,
  ...Object.fromEntries(Object.keys(BULK).map((name) => [`bulk ${name}`, (bench) => measureBulk(bench, name)])),
  'long line': measureLongLine,
  'many files': measureManyFiles,
  'busy host': measureBusyHost,
};

export async function measureWorkbench({ folder, runs, samples, isWanted }) {
  const names = Object.keys(MEASURES).filter(isWanted);
  if (names.length === 0) return;
  const program = requireCodeServer();
  const home = path.join(folder, 'home');
  const workspace = path.join(folder, 'workspace');
  for (const each of [home, workspace]) fs.mkdirSync(each);
  writeSettings(folder, SETTINGS);
  const environment = { HOME: home, XDG_CONFIG_HOME: folder };
  const server = await startCodeServer(program, folder, { environment, flags: ['--disable-workspace-trust'] });
  const browser = await chromium.launch({ executablePath: findChromium(), args: CHROMIUM_FLAGS });

  let opened = 0;
  // Each window has a folder of its own, so that it restores nothing from another.
  const open = async (extensionDevelopmentPath, text, { name = 'text.txt', waits = true } = {}) => {
    const openFile = path.join(workspace, String(++opened), name);
    fs.mkdirSync(path.dirname(openFile));
    fs.writeFileSync(openFile, text);
    const side = await EditorWindow.open(
      browser,
      server.urlOf(path.dirname(openFile), { ...(extensionDevelopmentPath && { extensionDevelopmentPath }), openFile }),
      openFile,
    );
    if (waits) await (extensionDevelopmentPath ? side.waitUntilReady() : sleep(3000));
    return side;
  };
  const print = table('In VS Code', 'What', 'Reference', 'Vimwright', 'Ratio', 'Target');
  const row = (name, floor, ours, most, isRight) =>
    print(
      name,
      milliseconds(floor),
      checked(milliseconds(ours), isRight),
      times(ours / floor),
      verdict(`${most}x`, ours / floor <= most),
    );
  try {
    for (const name of names)
      await MEASURES[name]({ open, row, print, browser, home, runs, samples, settings: SETTINGS });
  } finally {
    await browser.close();
    server.stop();
  }
}
