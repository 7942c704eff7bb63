// Runs test/windows/ on the last build: natively on Windows, and elsewhere with conda-forge's Windows Node under Wine.
import { execFileSync, spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { CACHE, onPath, ROOT } from './support/programs.mjs';

function windowsNode() {
  const prefix = path.join(CACHE, 'node-win-64');
  const program = path.join(prefix, 'node.exe');
  if (fs.existsSync(program)) return program;
  const client = onPath('micromamba');
  if (!client) throw new Error("This needs Windows' node.exe: set WINDOWS_NODE to it, or install micromamba.");
  const wanted = ['--override-channels', '-c', 'conda-forge', '--platform', 'win-64', 'nodejs=20'];
  execFileSync(client, ['create', '-y', '-q', '-p', prefix, ...wanted], { stdio: 'inherit' });
  return program;
}

function prepareWine() {
  if (!onPath('wine')) throw new Error('This needs Wine: apt-get install wine wine64');
  const env = process.env;
  env.WINDOWS_NODE ??= windowsNode();
  env.WINEPREFIX ??= path.join(CACHE, 'wine');
  Object.assign(env, { WINEDEBUG: '-all', WINEDLLOVERRIDES: 'mscoree,mshtml=' });
  // Node refuses the older Windows that Wine claims to be.
  if (!fs.existsSync(env.WINEPREFIX)) execFileSync('wine', ['winecfg', '-v', 'win10'], { stdio: 'ignore' });
}

if (process.platform !== 'win32') prepareWine();
const mocha = [
  path.join(ROOT, 'node_modules/mocha/bin/mocha.js'),
  'test/windows/program.mjs',
  ...process.argv.slice(2),
];
process.exitCode = spawnSync(process.execPath, mocha, { cwd: ROOT, stdio: 'inherit' }).status ?? 1;
