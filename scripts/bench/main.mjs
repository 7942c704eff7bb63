// Measures Vimwright beside its references, and prints Markdown tables. Build first.
//
//   npm run bench -- [engine] [growth] [workbench] [--runs 3] [--samples 100] [--only TEXT] [--scale 1]
//
// `--samples` counts the keys timed in VS Code, `--only` picks rows by name, and `--scale` shrinks the workloads for a
// quick try. It exits with 1 if Vimwright's result ever differs from the reference's.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { measureEngine } from './engine.mjs';
import { measureGrowth } from './growth.mjs';
import { measureWorkbench } from './workbench.mjs';

const PARTS = { engine: measureEngine, growth: measureGrowth, workbench: measureWorkbench };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    samples: { type: 'string', default: '100' },
    scale: { type: 'string', default: '1' },
    only: { type: 'string', default: '' },
  },
});
const [runs, samples, scale] = [values.runs, values.samples, values.scale].map(Number);
if (positionals.some((name) => !Object.hasOwn(PARTS, name)) || !(runs >= 1 && samples >= 1 && scale > 0)) {
  console.error(`The parts are ${Object.keys(PARTS).join(', ')}; --runs, --samples and --scale take positive numbers.`);
  process.exit(2);
}

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-bench-')));
const settings = { folder, runs, samples, scale, isWanted: (name) => name.includes(values.only) };
const machine = `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}`;
console.log(`${machine}; load ${os.loadavg()[0].toFixed(1)}; runs for each median: ${runs}; scale: ${scale}`);
try {
  for (const name of positionals.length > 0 ? positionals : Object.keys(PARTS)) await PARTS[name](settings);
} finally {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
