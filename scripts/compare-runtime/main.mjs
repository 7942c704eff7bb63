// Runs Vim's runtime files here and in real Vim. `syntax` compares synID() at every byte of real files, `indent` the result
// of gg=G on them, and `load` the errors of loading the scripts of every file type. It fails below 99% of the lines.
//
//   npm run compare:runtime -- [--checks syntax,indent,load] [--types python,sh] [--files 3] [FOLDER...]
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { CACHE, findVim, ROOT } from '../support/programs.mjs';
import { RUNTIME } from '../support/runtime.mjs';
import { pickSamples } from './samples.mjs';

const WANTED_SHARE = 0.99;
/** One editor has no room for the highlight groups of all file types. */
const TYPES_A_RUN = 80;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    checks: { type: 'string', default: 'syntax,indent,load' },
    types: { type: 'string' },
    files: { type: 'string', default: '3' },
  },
});
const [VIM, OURS] = [[findVim()], [process.execPath, path.join(ROOT, 'dist/cli.js')]];
const isWanted = ({ type }) => values.types?.split(',').includes(type) ?? true;

function runIn([program, ...first], jobs) {
  const home = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
  const [PROBE_JOBS, PROBE_RESULTS] = ['jobs', 'results'].map((name) => path.join(home, name));
  try {
    fs.writeFileSync(PROBE_JOBS, JSON.stringify(jobs));
    const probe = path.join(ROOT, 'scripts/compare-runtime/probe.vim');
    const flags = ['-u', 'NONE', '-N', '-i', 'NONE', '-n', '--not-a-term', '-S', probe];
    const { stderr } = spawnSync(program, [...first, ...flags], {
      cwd: home,
      env: { VIMRUNTIME: RUNTIME, ...process.env, HOME: home, PROBE_JOBS, PROBE_RESULTS },
      stdio: ['ignore', 'ignore', 'pipe'],
    });
    if (!fs.existsSync(PROBE_RESULTS)) throw new Error(`${program} gave no result\n${stderr}`);
    return JSON.parse(fs.readFileSync(PROBE_RESULTS, 'utf8'));
  } finally {
    fs.rmSync(home, { recursive: true });
  }
}

/** Prints the first difference in each file. */
function compareLines(kind) {
  const folders = positionals.length > 0 ? positionals : [path.join(ROOT, 'node_modules'), CACHE];
  const samples = pickSamples(
    folders.map((folder) => fs.realpathSync(folder)),
    Number(values.files),
  );
  // With no indent script, `=` takes a text for C.
  const applies = ({ type }) => kind !== 'Indent' || fs.existsSync(path.join(RUNTIME, `indent/${type}.vim`));
  const jobs = samples
    .filter(isWanted)
    .filter(applies)
    .map((sample) => ({ ...sample, kind }));
  const [theirs, ours] = [VIM, OURS].map((editor) => runIn(editor, jobs));
  let [total, different] = [0, 0];
  jobs.forEach(({ file }, index) => {
    const lines = [...theirs[index].keys()].filter((line) => theirs[index][line] !== ours[index][line]);
    total += theirs[index].length;
    different += lines.length;
    if (lines.length === 0) return;
    console.log(`${file}:${lines[0] + 1}: the first of ${lines.length} lines that differ`);
    console.log(`  Vim:  ${theirs[index][lines[0]]}\n  here: ${ours[index][lines[0]]}`);
  });
  const share = (total - different) / total;
  const languages = new Set(jobs.map(({ type }) => type)).size;
  console.log(
    `${kind}: ${(share * 100).toFixed(2)}% of ${total} lines agree, in ${jobs.length} files of ${languages} languages`,
  );
  return share >= WANTED_SHARE;
}

function compareLoading() {
  const names = ['ftplugin', 'indent', 'syntax'].flatMap((folder) => fs.readdirSync(path.join(RUNTIME, folder)));
  const types = new Set(names.filter((name) => name.endsWith('.vim')).map((name) => name.slice(0, -'.vim'.length)));
  // These switch syntax itself, and are no file types.
  for (const name of ['2html', 'colortest', 'hitest', 'manual', 'nosyntax', 'syncolor', 'synload', 'syntax'])
    types.delete(name);
  const jobs = [...types]
    .sort()
    .map((type) => ({ type, kind: 'Load' }))
    .filter(isWanted);
  const numberOf = (error) => error.split(':')[0];
  let failures = 0;
  for (let first = 0; first < jobs.length; first += TYPES_A_RUN) {
    const some = jobs.slice(first, first + TYPES_A_RUN);
    runIn(OURS, some).forEach((errors, index) => {
      const known = errors.length > 0 ? runIn(VIM, [some[index]])[0].map(numberOf) : [];
      const extra = errors.find((error) => !known.includes(numberOf(error)));
      if (extra) console.log(`${some[index].type}: ${extra}`);
      if (extra) failures++;
    });
  }
  console.log(`Load: ${jobs.length - failures} of ${jobs.length} file types give no error that Vim doesn't`);
  return failures === 0;
}

const CHECKS = { syntax: () => compareLines('Syntax'), indent: () => compareLines('Indent'), load: compareLoading };
const results = values.checks.split(',').map((name) => CHECKS[name]());
process.exitCode = results.every(Boolean) ? 0 : 1;
