import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';

describe('cli/package', function () {
  this.timeout(180_000);

  it('installing the packed file, with no network, gives a working command', () => {
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    const run = (program: string, args: string[], cwd = folder) =>
      execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] });
    try {
      run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder], path.join(__dirname, '../..'));
      const [archive] = fs.readdirSync(folder);
      fs.writeFileSync(path.join(folder, 'package.json'), '{}');
      run('npm', ['install', '--offline', '--no-audit', '--no-fund', `./${archive}`]);
      // Reading this needs the conversion library, which must be in the bundle.
      fs.writeFileSync(path.join(folder, 'file'), '\xe0\n', 'latin1');
      const command = path.join(folder, 'node_modules/.bin/vimwright');
      assert.equal(run(command, ['-es', '-c', 'edit ++enc=cp1251 file', '-c', 'print', '-c', 'quit']), 'а\n');
    } finally {
      fs.rmSync(folder, { recursive: true });
    }
  });
});
