// Runs Vim's own tests, from a clone of Vim, on the last build, and writes the table in docs/conformance.md.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { ROOT, VIM_VERSION } from '../support/programs.mjs';
import { AREAS } from './areas.mjs';
import { failuresIn } from './run-file.mjs';

const USAGE = `Usage: npm run conformance -- CLONE_OF_VIM [--area NAME,...] [--file test_NAME.vim]
Areas: ${AREAS.map(({ name }) => name).join(' ')}`;
const PAGE = path.join(ROOT, 'docs/conformance.md');
const TABLE = /^\| Area .*\n(?:\|.*\n)+/m;
/** What tests read besides their own file. */
const SUPPORT = 'util samples sautest pythonx python3 python_before python_after pyxfile'.split(' ');

function stop(message) {
  console.error(message);
  process.exit(2);
}

function readRequest() {
  const text = { type: 'string' };
  const { values, positionals } = parseArgs({ options: { area: text, file: text }, allowPositionals: true });
  const names = values.area?.split(',') ?? AREAS.map(({ name }) => name);
  const areas = AREAS.filter(({ name }) => names.includes(name));
  if (positionals.length !== 1 || areas.length !== new Set(names).size) stop(USAGE);
  const isWanted = ({ file }) => file === (values.file ?? file);
  const chosen = areas.map((area) => ({ ...area, files: area.files.filter(isWanted) }));
  if (chosen.every(({ files }) => files.length === 0)) stop(`No listed test is in ${values.file}.`);
  if (!fs.existsSync(path.join(ROOT, 'dist/cli.js'))) stop('There is no build: run `npm run build` first.');
  return {
    clone: path.resolve(process.env.INIT_CWD ?? '.', positionals[0]),
    areas: chosen.filter(({ files }) => files.length > 0),
    isWhole: values.file === undefined,
  };
}

/** The clone is only read, and may be bare or on any branch. */
function archiveOf(clone, areas) {
  const names = [...SUPPORT, ...areas.flatMap(({ files }) => files.map(({ file }) => file))];
  const args = ['-C', clone, 'archive', `v${VIM_VERSION}`, ...names.map((name) => `src/testdir/${name}`)];
  try {
    return execFileSync('git', args, { maxBuffer: 2 ** 28 });
  } catch {
    return stop(`${clone} must be a clone of https://github.com/vim/vim that has the tag v${VIM_VERSION}.`);
  }
}

/** Prints each failure, and gives the area's cell of the table. */
async function runArea(suite, { files }) {
  const waiting = [...files];
  const total = files.reduce((sum, { tests }) => sum + tests.length, 0);
  let passed = total;
  async function work() {
    for (let entry = waiting.shift(); entry; entry = waiting.shift()) {
      const failures = await failuresIn(suite, entry);
      for (const [test, failure] of failures) console.log(`FAIL ${entry.file} ${test}: ${failure.slice(-200)}`);
      passed -= failures.length;
    }
  }
  await Promise.all(Array.from({ length: os.availableParallelism() }, work));
  return `${passed} of ${total}`;
}

/** Areas that weren't run keep their rows. */
function writeTable(results) {
  const page = fs.readFileSync(PAGE, 'utf8');
  const old = [...TABLE.exec(page)[0].matchAll(/^\| (.*?) +\| (\d+ of \d+)/gm)].map((row) => row.slice(1));
  const cells = new Map([...old, ...results]);
  const rows = AREAS.filter(({ title }) => cells.has(title)).map(({ title }) => [title, cells.get(title)]);
  const sum = (index) => rows.reduce((total, [, cell]) => total + Number(cell.split(' of ')[index]), 0);
  const table = [['Area', 'Passing'], ['', ''], ...rows, ['All', `${sum(0)} of ${sum(1)}`]];
  const widths = [0, 1].map((column) => Math.max(...table.map((row) => row[column].length)));
  const padded = table.map((row) => row.map((cell, column) => cell.padEnd(widths[column], cell ? ' ' : '-')));
  fs.writeFileSync(PAGE, page.replace(TABLE, padded.map((row) => `| ${row.join(' | ')} |\n`).join('')));
}

const { clone, areas, isWhole } = readRequest();
const archive = archiveOf(clone, areas);
const suite = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
try {
  execFileSync('tar', ['-x', '-C', suite], { input: archive });
  const results = new Map();
  for (const area of areas) {
    results.set(area.title, await runArea(suite, area));
    console.log(`${area.title}: ${results.get(area.title)}`);
  }
  if (isWhole) writeTable(results);
} finally {
  fs.rmSync(suite, { recursive: true, force: true });
}
