// Writes the files that are made from the tables. With `--check` it only says whether they are up to date.
import fs from 'node:fs';
import path from 'node:path';
import { keybindings } from './keybindings';
import { referenceFiles } from './reference';
import { configuration, restrictedConfigurations } from './settings';

const ROOT = path.join(__dirname, '../..');
const read = (file: string) =>
  fs.existsSync(path.join(ROOT, file)) ? fs.readFileSync(path.join(ROOT, file), 'utf8') : '';

const manifest = JSON.parse(read('package.json'));
manifest.contributes.keybindings = keybindings();
manifest.contributes.configuration = configuration();
manifest.capabilities.untrustedWorkspaces.restrictedConfigurations = restrictedConfigurations();

const files: Record<string, string> = {
  'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
  ...referenceFiles(manifest),
};

for (const [file, contents] of Object.entries(files)) {
  if (read(file) === contents) continue;
  if (!process.argv.includes('--check')) fs.writeFileSync(path.join(ROOT, file), contents);
  else {
    console.error(`${file} is out of date: run \`npm run generate\`.`);
    process.exitCode = 1;
  }
}
