import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../../scripts/support/programs.mjs';
import { copyRuntime, RUNTIME } from '../../scripts/support/runtime.mjs';

describe('scripts/runtime', () => {
  let folder: string;

  beforeEach(() => void (folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'))));
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  it('refuses a folder with other files than the pinned ones, and writes nothing', () => {
    fs.writeFileSync(path.join(folder, 'filetype.vim'), '');
    assert.throws(() => copyRuntime(folder, path.join(folder, 'out')), /is not the runtime of Vim .* its hash is/);
    assert.deepEqual(fs.readdirSync(folder), ['filetype.vim']);
  });

  it('lets a build go on with nowhere to take it from, but not a release', () => {
    for (const name of ['runtime.mjs', 'support'])
      fs.cpSync(path.join(ROOT, 'scripts', name), path.join(folder, 'scripts', name), { recursive: true });
    const run = (...flags) =>
      spawnSync(process.execPath, ['scripts/runtime.mjs', ...flags], {
        cwd: folder,
        env: { PATH: folder },
        encoding: 'utf8',
      });
    assert.deepEqual([run().status, run('--required').status], [0, 1]);
    assert.match(run().stderr, /runtime is missing.*\n.*VIMWRIGHT_RUNTIME/);
  });

  it('ships no script that is under the GPL', () => {
    const scripts = fs.readdirSync(RUNTIME, { recursive: true }).filter((name) => name.endsWith('.vim'));
    const isGpl = (name) =>
      /^\s*["#].*(\bGPL|General Public License)/m.test(fs.readFileSync(path.join(RUNTIME, name), 'latin1'));
    assert.ok(scripts.length > 1000);
    assert.deepEqual(scripts.filter(isGpl), []);
  });
});
