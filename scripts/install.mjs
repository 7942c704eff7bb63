// Installs the dependencies when they are missing, so that every npm script works on a fresh clone.
import { execSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from './support/programs.mjs';

const { devDependencies } = JSON.parse(fs.readFileSync(path.join(ROOT, 'package.json'), 'utf8'));
const isInstalled = (name) => fs.existsSync(path.join(ROOT, 'node_modules', name, 'package.json'));

if (!Object.keys(devDependencies).every(isInstalled)) {
  execSync('npm ci --include=dev --ignore-scripts --no-audit --no-fund', { cwd: ROOT, stdio: 'inherit' });
}
