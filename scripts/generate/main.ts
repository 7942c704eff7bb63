// Writes the files that are made from the tables. With `--check` it only says whether they are up to date.
import fs from 'node:fs';
import path from 'node:path';
import { keybindings } from './keybindings';
import { configuration, restrictedConfigurations } from './settings';
import { unusedNames } from './usage';

const ROOT = path.join(__dirname, '../..');
const read = (file: string) =>
  fs.existsSync(path.join(ROOT, file)) ? fs.readFileSync(path.join(ROOT, file), 'utf8') : '';

const manifest = JSON.parse(read('package.json'));
manifest.contributes.keybindings = keybindings();
manifest.contributes.configuration = configuration();
manifest.capabilities.untrustedWorkspaces.restrictedConfigurations = restrictedConfigurations();

function update(files: Record<string, string>): void {
  for (const [file, contents] of Object.entries(files)) {
    if (read(file) === contents) continue;
    if (!process.argv.includes('--check')) fs.writeFileSync(path.join(ROOT, file), contents);
    else {
      console.error(`${file} is out of date: run \`npm run generate\`.`);
      process.exitCode = 1;
    }
  }
}

update(unusedNames(ROOT));
// The reference says which options are unread, so it is loaded once their list is up to date.
void import('./reference').then(({ referenceFiles }) =>
  update({
    'package.json': `${JSON.stringify(manifest, null, 2)}\n`,
    ...referenceFiles(manifest),
  }),
);
