// Packs the last build's companion extension into vimwright-remote.vsix.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { createVSIX } from '@vscode/vsce';
import { ROOT } from './support/programs.mjs';

const FILES = ['companion/package.json', 'companion/README.md', 'LICENSE', 'dist/companion.js', 'dist/licences.txt'];

const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-remote-'));
try {
  for (const file of FILES) fs.copyFileSync(path.join(ROOT, file), path.join(cwd, path.basename(file)));
  fs.writeFileSync(path.join(cwd, '.vscodeignore'), '');
  const packagePath = path.join(ROOT, 'vimwright-remote.vsix');
  await createVSIX({ cwd, packagePath, dependencies: false, allowMissingRepository: true });
} finally {
  fs.rmSync(cwd, { recursive: true });
}
