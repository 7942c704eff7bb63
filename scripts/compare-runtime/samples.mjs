// Picks real files in many languages from some folders. The same folders always give the same files.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';

const [SMALLEST, LARGEST] = [1500, 16_000];
const LONGEST_LINE = 300;

/** After each file type, its extensions. */
const LANGUAGES = `awk awk; c c h; cmake cmake; cpp cc cpp hpp; cs cs; css css; dosbatch bat cmd; go go; html html; java java;
  javascript js mjs; javascriptreact jsx; json json; lua lua; m4 m4; make mk mak; markdown md; perl pm pl; php php; ps1 ps1; python py;
  r r; rst rst; ruby rb; rust rs; scss scss; sh sh; sql sql; tcl tcl; tex tex; toml toml; typescript ts; vim vim; xml xml; yaml yml yaml`;

const TYPES = new Map(
  LANGUAGES.split(';').flatMap((row) => {
    const [type, ...extensions] = row.trim().split(/\s+/);
    return extensions.map((extension) => [`.${extension}`, type]);
  }),
);

function isHandWritten(file) {
  const { size } = fs.statSync(file);
  if (size < SMALLEST || size > LARGEST) return false;
  const text = fs.readFileSync(file, 'utf8');
  return !text.includes('\ufffd') && text.split('\n').every((line) => line.length <= LONGEST_LINE);
}

/** Up to `count` for each language. */
export function pickSamples(folders, count) {
  const candidates = folders
    .flatMap((folder) => fs.readdirSync(folder, { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && TYPES.has(path.extname(entry.name)))
    .map((entry) => ({
      file: path.join(entry.parentPath, entry.name),
      type: TYPES.get(path.extname(entry.name)),
      order: createHash('sha1').update(entry.name).digest('hex'),
    }))
    .sort((a, b) => a.order.localeCompare(b.order));
  const picked = new Map();
  for (const sample of candidates) {
    const same = picked.get(sample.type) ?? [];
    if (same.length < count && same.at(-1)?.order !== sample.order && isHandWritten(sample.file))
      picked.set(sample.type, [...same, sample]);
  }
  return [...picked.keys()].sort().flatMap((type) => picked.get(type).map(({ file }) => ({ file, type })));
}
