// Lints and type-checks the `vim` package. With `--fix`, it formats it and mends what ruff can.
import { spawnSync } from 'node:child_process';
import path from 'node:path';
import { CACHE, findMypy, findRuff, ROOT } from './support/programs.mjs';

const fixes = process.argv.includes('--fix');
const CHECKS = [
  [findRuff(), 'format', '--no-cache', '--quiet', ...(fixes ? [] : ['--diff'])],
  [findRuff(), 'check', '--no-cache', '--quiet', ...(fixes ? ['--fix'] : [])],
  [findMypy(), '--no-error-summary', '--cache-dir', path.join(CACHE, 'mypy-results')],
];

for (const [program, ...args] of CHECKS) {
  const { status, error } = spawnSync(program, args, { cwd: path.join(ROOT, 'python'), stdio: 'inherit' });
  if (error) console.error(error.message);
  if (status !== 0) process.exitCode = 1;
}
