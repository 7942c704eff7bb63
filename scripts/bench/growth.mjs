// How Vimwright's time and memory grow. Times are taken inside the process, so its start is left out.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/programs.mjs';
import { runScript, VIMWRIGHT } from './programs.mjs';
import { median, milliseconds, table, times, verdict } from './report.mjs';
import { EDITED_LINES, EDITS, writeText } from './workloads.mjs';

const { raw } = String;

const MOST_GROWTH = 15;
/** What counts as the same, given the noise. */
const FLAT = 1.25;
const FRAME_MS = 17;

/** Twenty keys that make two undo steps, and leave the text as it was. */
const CYCLE = raw`A abc\<Esc>0wwbbjk$3hDjk0`;

/** The median milliseconds of each step, when they run one after the other. */
function timeSteps({ folder, runs }, setup, steps, file) {
  const timed = steps.map(
    (step) => `let s:start = reltime()\n${step}\ncall add(s:times, reltimefloat(reltime(s:start)) * 1000)`,
  );
  const script = ['let s:times = []', setup, ...timed, 'call writefile([json_encode(s:times)], $RESULT)'].join('\n');
  const rounds = Array.from({ length: runs }, () => JSON.parse(runScript(VIMWRIGHT, folder, script, { file }).result));
  return steps.map((_, index) => median(rounds.map((round) => round[index])));
}

const typing = (keys, count) => `call feedkeys(repeat("${keys}", ${count}), 'tx')`;

function measureEdits(settings) {
  const { folder, scale, isWanted } = settings;
  const sizes = [EDITED_LINES / 10, EDITED_LINES].map((count) => Math.ceil(count * scale));
  const edits = Object.entries({ ...EDITS, ':g/^/m0': () => 'g/^/m0' }).filter(([name]) => isWanted(name));
  if (edits.length === 0) return;
  const row = table('Ten times the lines', 'Workload', ...sizes.map((size) => `${size} lines`), 'Growth', 'Target');
  for (const [name, edit] of edits) {
    const [small, large] = sizes.map((size) =>
      timeSteps(settings, '', [edit(size), 'silent undo 0'], writeText(folder, size)),
    );
    for (const [step, label] of (name.includes('search') ? [name] : [name, `undoing ${name}`]).entries()) {
      const growth = large[step] / small[step];
      row(
        label,
        milliseconds(small[step]),
        milliseconds(large[step]),
        times(growth),
        verdict(`${MOST_GROWTH}x`, growth <= MOST_GROWTH),
      );
    }
  }
}

/** Bytes, from an engine in a process of its own. */
const memoryFor = (...args) =>
  JSON.parse(
    execFileSync(
      process.execPath,
      ['--expose-gc', '--import', 'tsx', path.join(ROOT, 'scripts/bench/memory.ts'), ...args],
      { cwd: ROOT },
    ),
  );

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

const ratioRow = (format, most, reference, figure) => [
  format(reference),
  format(figure),
  times(figure / reference),
  verdict(`${most}x`, figure / reference <= most),
];

/** Each gives the cells of its row. */
const LIMITS = {
  'typing with no signs, and with 10,000'(settings, scaled) {
    const signs = `call sign_define('mark', {'text': '>'})
      call sign_placelist(map(range(1, 10000), {_, n -> {'name': 'mark', 'buffer': '%', 'lnum': n}}))`;
    const step = typing(raw`Asome words\<CR>and more\<Esc>`, scaled(2000));
    const file = writeText(settings.folder, 20_000);
    return ratioRow(
      milliseconds,
      FLAT,
      ...['', signs].map((setup) => timeSteps(settings, `${setup}\n1`, [step, step], file)[1]),
    );
  },
  'a motion in a short line, and in the middle of a line of 1 MB'(settings) {
    const [short, long] = [20, 200_000].map((words) => {
      const setup = `call setline(1, repeat([repeat('word ', ${words})], 2)) | call cursor(1, ${words * 2.5})`;
      return timeSteps(settings, setup, [typing('lhwbjkeb', 10)])[0] / 80;
    });
    return [milliseconds(short), milliseconds(long), '', verdict(`${FRAME_MS} ms`, long <= FRAME_MS)];
  },
  'a file of a million lines, and the memory that it takes'({ folder }, scaled) {
    const file = writeText(folder, scaled(1_000_000));
    const [before, after] = memoryFor('', `edit ${file.replaceAll(' ', '\\ ')}`);
    return ratioRow(megabytes, 5, fs.statSync(file).size, after - before);
  },
  'time for 10,000 keys, early and after 100,000'(settings, scaled) {
    const batches = timeSteps(
      settings,
      '1',
      new Array(11).fill(typing(CYCLE, scaled(500))),
      writeText(settings.folder, 1000),
    );
    return ratioRow(milliseconds, FLAT, batches[2], batches[10]);
  },
  'memory after 20,000 keys, and after 120,000'(_, scaled) {
    const setup = `call setline(1, ['one two three', 'four']) | ${typing(CYCLE, scaled(1000))}`;
    return ratioRow(megabytes, FLAT, ...memoryFor(setup, typing(CYCLE, scaled(5000))));
  },
  '`\\(a*\\)*[bc]` failing on 200 letters, and on 2,000'(settings) {
    const steps = [200, 2000].map((count) => raw`call match(repeat('a', ${count}), '\(a*\)*[bc]')`);
    return ratioRow(milliseconds, 1000, ...timeSteps(settings, '', steps));
  },
};

export function measureGrowth(settings) {
  measureEdits(settings);
  const names = Object.keys(LIMITS).filter(settings.isWanted);
  if (names.length === 0) return;
  const row = table('Limits', 'What', 'First', 'Second', 'Ratio', 'Target');
  for (const name of names) row(name, ...LIMITS[name](settings, (count) => Math.ceil(count * settings.scale)));
}
