// Measures Vimwright beside its references, and prints Markdown tables. Build first.
//
//   npm run bench -- [PART...] [--only TEXT]... [--runs 3] [--samples 100] [--scale 1] [--clock wall]
//
// The parts are start, once, scripts, vim9, edits, runtime, growth, limits and workbench; `headless` is all but the last.
// `--only` picks rows by name, `--samples` counts the keys timed in VS Code, and `--scale` shrinks the workloads for a
// quick try. On a busy Linux machine, `--clock cpu` counts only the time for which the editor's thread ran.
// It exits with 1 if Vimwright's result ever differs from the reference's.
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { measureGroup, measureStart } from './engine.mjs';
import { measureGrowth, measureLimits } from './growth.mjs';
import { CLOCKS } from './programs.mjs';
import { measureWorkbench } from './workbench/main.mjs';
import { GROUPS } from './workloads.mjs';

const HEADLESS = {
  start: measureStart,
  ...Object.fromEntries(Object.entries(GROUPS).map(([name, group]) => [name, (given) => measureGroup(group, given)])),
  growth: measureGrowth,
  limits: measureLimits,
};
const PARTS = { ...HEADLESS, workbench: measureWorkbench };

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    runs: { type: 'string', default: '3' },
    samples: { type: 'string', default: '100' },
    scale: { type: 'string', default: '1' },
    only: { type: 'string', multiple: true, default: [''] },
    clock: { type: 'string', default: 'wall' },
  },
});
const [runs, samples, scale] = [values.runs, values.samples, values.scale].map(Number);
const { only, clock } = values;
const parts = positionals.flatMap((name) => (name === 'headless' ? Object.keys(HEADLESS) : name));
const areNumbersValid = runs >= 1 && samples >= 1 && scale > 0;
if (parts.some((name) => !Object.hasOwn(PARTS, name)) || !Object.hasOwn(CLOCKS, clock) || !areNumbersValid) {
  console.error(`The parts are headless, ${Object.keys(PARTS).join(', ')}.`);
  console.error('--runs, --samples and --scale take positive numbers, and --clock wall or cpu.');
  process.exit(2);
}

const folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-bench-')));
const settings = {
  folder,
  runs,
  samples,
  scale,
  clock,
  scaled: (count) => Math.ceil(count * scale),
  isWanted: (name) => only.some((text) => name.includes(text)),
};
const machine = `${os.cpus()[0].model}, ${os.availableParallelism()} cores, Node ${process.versions.node}`;
console.log(
  `${machine}; load ${os.loadavg()[0].toFixed(1)}; runs for each median: ${runs}; scale: ${scale}; clock: ${clock}`,
);
try {
  for (const name of parts.length > 0 ? parts : Object.keys(PARTS)) await PARTS[name](settings);
} finally {
  fs.rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
}
