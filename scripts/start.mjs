// Opens VS Code with the extension on the practice file, in a profile under `.cache/`.
import { spawnSync } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { downloadAndUnzipVSCode } from '@vscode/test-electron';
import { installExtension, profileFlags, startCodeServer, writeSettings } from './support/code-server.mjs';
import { CACHE, findCodeServer, onPath, ROOT } from './support/programs.mjs';

const profile = path.join(CACHE, 'profile');
const folder = path.join(CACHE, 'practice');
const practice = path.join(folder, 'practice.txt');

if (!fs.existsSync(practice)) fs.cpSync(path.join(ROOT, 'media/practice.txt'), practice);
if (!fs.existsSync(profile)) {
  writeSettings(profile, {
    'workbench.startupEditor': 'none',
    'workbench.secondarySideBar.defaultVisibility': 'hidden',
  });
}

function openDesktop(program) {
  const args = [...profileFlags(profile), `--extensionDevelopmentPath=${ROOT}`, folder, practice];
  const shell = program.endsWith('.cmd');
  const quoted = (word) => (shell ? `"${word}"` : word);
  process.exitCode = spawnSync(quoted(program), args.map(quoted), { stdio: 'inherit', shell }).status ?? 1;
}

async function serve(program) {
  await installExtension(program, profile, path.join(ROOT, 'vimwright.vsix'));
  const password = randomBytes(12).toString('hex');
  const { urlOf } = await startCodeServer(program, profile, { password, flags: ['--disable-workspace-trust'] });
  console.log(`Open ${urlOf(folder, { openFile: practice })}\nPassword: ${password}\nCtrl-C stops it.`);
}

const desktop = process.env.CODE_SERVER ? undefined : onPath('code');
const server = desktop ? undefined : findCodeServer();
if (server) await serve(server);
else openDesktop(desktop ?? (await downloadAndUnzipVSCode({ cachePath: CACHE })));
