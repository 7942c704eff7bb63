// Installing from a git URL fetches the dependencies and builds, so it needs the registry and a few minutes.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { ROOT } from '../../scripts/support/programs.mjs';

describe('the last commit', function () {
  this.timeout(1_200_000);

  it('installs from a git URL, and gives a working command', () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    const run = (program, args, cwd = folder) => execFileSync(program, args, { cwd, encoding: 'utf8' }).trim();
    try {
      const url = `git+${pathToFileURL(path.resolve(ROOT))}#${run('git', ['rev-parse', 'HEAD'], ROOT)}`;
      fs.writeFileSync(path.join(folder, 'package.json'), '{}');
      run('npm', ['install', '--no-audit', '--no-fund', url]);
      // Reading this needs the conversion library, which must be in the bundle.
      fs.writeFileSync(path.join(folder, 'file'), '\xe0\n', 'latin1');
      const command = path.join(folder, 'node_modules/.bin/vimwright');
      assert.equal(run(command, ['-es', '-c', 'edit ++enc=cp1251 file', '-c', 'print', '-c', 'quit']), 'а');
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
