// Keys beside a busy extension, in a shared extension host and in one of our own. code-server has only one Node host, so
// this is in the web-worker host, which takes `extensions.experimental.affinity` as the desktop's does.
import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { installCopy, installForBrowser, startCodeServer, writeSettings } from '../../support/code-server.mjs';
import { EditorWindow } from '../../support/editor-window.mjs';
import { startIsolatingProxy } from '../../support/isolating-proxy.mjs';
import { requireCodeServer } from '../../support/programs.mjs';
import { milliseconds, percentile99 } from '../report.mjs';
import { BUSY } from './extensions.mjs';

const HOSTS = { 'in one extension host': {}, 'with an extension host of our own': { 'vimwright.vimwright': 1 } };

export async function measureBusyHost({ browser, home, print, samples, settings }) {
  for (const [index, [label, affinity]] of Object.entries(HOSTS).entries()) {
    const profile = path.join(home, `profile${index}`);
    const openFile = path.join(profile, 'workspace/text.txt');
    const kinds = installForBrowser(profile);
    installCopy(profile, 'busy', { '.': BUSY });
    writeSettings(profile, {
      ...settings,
      'remote.extensionKind': kinds,
      'extensions.experimental.affinity': affinity,
    });
    fs.mkdirSync(path.dirname(openFile));
    fs.writeFileSync(openFile, 'one\ntwo\n');
    const server = await startCodeServer(requireCodeServer(), profile, { flags: ['--disable-workspace-trust'] });
    const url = server.urlOf(path.dirname(openFile), { openFile }, await startIsolatingProxy(server.port));
    const side = await EditorWindow.open(browser, url, openFile);
    await side.waitUntilReady();
    const taken = [];
    while (taken.length < samples) {
      taken.push(await side.time(taken.length % 2 ? 'k' : 'j', { changes: 'cursor' }));
      await sleep(60 + Math.random() * 34);
    }
    print(`j beside a busy extension, ${label}: 99th percentile`, '', milliseconds(percentile99(taken)));
    await side.close();
    server.stop();
  }
}
