import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findPython } from '../../scripts/support/programs.mjs';

export const run = (cwd, program, ...args) =>
  execFileSync(program, args, { cwd, encoding: 'utf8', stdio: ['ignore', 'pipe', 'pipe'] }).trim();

/** Runs `npm install` in an empty project, with the arguments that `argumentsIn` gives for it, and tries the command. */
export function assertInstalls(argumentsIn) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
  try {
    fs.writeFileSync(path.join(folder, 'package.json'), '{}');
    run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...argumentsIn(folder));
    // Reading this needs the conversion library, which must be in the bundle.
    fs.writeFileSync(path.join(folder, 'file'), '\xe0\n', 'latin1');
    const command = path.join(folder, 'node_modules/.bin/vimwright');
    assert.equal(run(folder, command, '-es', '-c', 'edit ++enc=cp1251 file', '-c', 'print', '-c', 'quit'), 'а');
    const script = [
      'filetype plugin on',
      'edit a.py',
      'set spell',
      "put =[&commentstring, spellsuggest('speling')[0]]",
      '2,$print',
      'quit!',
    ];
    assert.equal(run(folder, command, '-N', '-es', ...script.flatMap((each) => ['-c', each])), '# %s\nspelling');
    const environment = { ...process.env, PATH: path.dirname(findPython()) + path.delimiter + process.env.PATH };
    const python = ['-es', '-c', 'py3do return str(6 * 7)', '-c', 'print', '-c', 'quit!'];
    assert.equal(execFileSync(command, python, { env: environment, encoding: 'utf8' }), '42\n');
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
