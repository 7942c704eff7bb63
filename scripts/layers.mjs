// Checks the rules of .dependency-cruiser.js, and that no folders of the engine import each other in a ring.
import { dirname } from 'node:path/posix';
import { cruise, format } from 'dependency-cruiser';
import extractOptions from 'dependency-cruiser/config-utl/extract-depcruise-options';

/** `Editor` and `Interpreter` are records of parts that name them in turn, so within these layers types may go any way. */
const TYPES_ARE_FREE = /^src\/(editor|script)\//;
const OUTSIDE_THE_ENGINE = /^src\/vscode\//;

/** For each folder, the others that its own files import, each with one import as an example. */
function importsByFolder(modules) {
  const folders = new Map();
  for (const { source, dependencies } of modules) {
    if (OUTSIDE_THE_ENGINE.test(source)) continue;
    const imports = folders.get(dirname(source)) ?? new Map();
    folders.set(dirname(source), imports);
    for (const { resolved, dependencyTypes } of dependencies) {
      const isFree = TYPES_ARE_FREE.test(source) && dependencyTypes.includes('type-only');
      if (!isFree && dirname(resolved) !== dirname(source)) imports.set(dirname(resolved), `${source} → ${resolved}`);
    }
  }
  return folders;
}

/** Rings of folders, each as the imports that close it. */
function ringsOf(folders) {
  const rings = [];
  const visited = new Set();
  function visit(path, steps) {
    visited.add(path.at(-1));
    for (const [next, step] of folders.get(path.at(-1)) ?? []) {
      if (path.includes(next)) rings.push([...steps.slice(path.indexOf(next)), step]);
      else if (!visited.has(next)) visit([...path, next], [...steps, step]);
    }
  }
  for (const folder of folders.keys()) if (!visited.has(folder)) visit([folder], []);
  return rings;
}

const { output: graph } = await cruise(['src'], await extractOptions('./.dependency-cruiser.js'));
const { output, exitCode } = await format(graph, { outputType: 'err' });
const rings = ringsOf(importsByFolder(graph.modules));
console.log(output);
for (const ring of rings) console.log(`  error folder-cycle:\n      ${ring.join('\n      ')}`);
process.exitCode = exitCode > 0 || rings.length > 0 ? 1 : 0;
