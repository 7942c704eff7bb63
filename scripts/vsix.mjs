// Packs the last build. The Marketplace and VS Code's extension view follow no relative link. With a `repository` in
// package.json, vsce points those at it. With none, the pages carry their pictures, and such links become plain text.
import fs from 'node:fs';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { createVSIX } from '@vscode/vsce';
import { ROOT } from './support/programs.mjs';

const RELATIVE_LINK = /(!?)\[([^\]]*)\]\((?!https:|#)([^)]+)\)/g;

const { values } = parseArgs({ options: { out: { type: 'string', default: 'vimwright.vsix' } } });
const read = (name, encoding = 'utf8') => fs.readFileSync(path.join(ROOT, name), encoding);
const isPublished = 'repository' in JSON.parse(read('package.json'));

function pageFor(name) {
  const standAlone = (_, isPicture, title, file) =>
    isPicture ? `![${title}](data:image/png;base64,${read(file, 'base64')})` : title;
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
