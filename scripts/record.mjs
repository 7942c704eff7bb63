// Records the cases in the given files, or in all of them, from real Vim.
import { spawnSync } from 'node:child_process';
import { findVim, ROOT } from './support/programs.mjs';

const files = process.argv.length > 2 ? process.argv.slice(2) : ['test/**/*.cases.ts'];
const { status } = spawnSync(process.execPath, ['node_modules/mocha/bin/mocha.js', ...files], {
  cwd: ROOT,
  env: { ...process.env, REAL_VIM: findVim(), VIMWRIGHT_RECORD: '1' },
  stdio: 'inherit',
});
process.exitCode = status ?? 1;
