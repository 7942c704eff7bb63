// Packs the last build. The Marketplace and VS Code's extension view take links and pictures only from the web. With a
// `repository` in package.json, vsce points ours at it. With none, such a link becomes its text and a picture is left out.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { createVSIX } from '@vscode/vsce';
import { ROOT } from './support/programs.mjs';

const RELATIVE_LINK = /(!?)\[([^\]]*)\]\((?!https:|#)[^)]+\)/g;

const { values } = parseArgs({ options: { out: { type: 'string', default: 'vimwright.vsix' } } });
const read = (name) => fs.readFileSync(path.join(ROOT, name), 'utf8');
const isPublished = 'repository' in JSON.parse(read('package.json'));

function pageFor(name) {
  const standAlone = (_, isPicture, title) => (isPicture ? '' : title);
  const page = `dist/pages/${name}`;
  fs.mkdirSync(path.join(ROOT, 'dist/pages'), { recursive: true });
  fs.writeFileSync(path.join(ROOT, page), isPublished ? read(name) : read(name).replace(RELATIVE_LINK, standAlone));
  return page;
}

await createVSIX({
  cwd: ROOT,
  packagePath: values.out,
  readmePath: pageFor('README.md'),
  changelogPath: pageFor('CHANGELOG.md'),
  rewriteRelativeLinks: isPublished,
  dependencies: false,
  allowMissingRepository: true,
  // Its scan for secrets takes 40 s on Vim's runtime. Only what .vscodeignore lists is packed.
  allowPackageAllSecrets: true,
  allowPackageEnvFile: true,
});
