// How Vimwright's time and memory grow. Times are taken inside the process, so its start is left out.
import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/programs.mjs';
import { measure, VIMWRIGHT, WEIGHED_VIMWRIGHT } from './programs.mjs';
import { milliseconds, table, times, verdict } from './report.mjs';
import { GROUPS, writeText } from './workloads.mjs';

const { raw } = String;

const MOST_GROWTH = 15;
/** What counts as the same, given the noise. */
const FLAT = 1.25;
const FRAME_MS = 17;
/** Peaks of the same work differ by this much. */
const LEAST_MEMORY = 2 * 2 ** 20;

/** Twenty keys that make two undo steps, and leave the text as it was. */
const CYCLE = raw`A abc\<Esc>0wwbbjk$3hDjk0`;

/** The median milliseconds of each step, when they run one after the other. */
const timeSteps = (settings, setup, steps, file) => measure([VIMWRIGHT], settings, { setup, steps, file })[0].times;

const typing = (keys, count) => `call feedkeys(repeat("${keys}", ${count}), 'tx')`;

const megabytes = (bytes) => `${(bytes / 2 ** 20).toFixed(1)} MB`;

/** Each workload at a tenth of its size and in full. Its memory is the process's peak, less that of an idle one. */
export function measureGrowth(settings) {
  const wanted = Object.values(GROUPS).flatMap((group) =>
    Object.entries(group.growing ?? group.workloads)
      .filter(([name]) => settings.isWanted(name))
      .map(([name, make]) => ({ name, make, group })),
  );
  if (wanted.length === 0) return;
  const weigh = (workload) => measure([WEIGHED_VIMWRIGHT], { ...settings, runs: 1 }, workload)[0];
  const idle = weigh({ steps: [''] }).peak;
  const row = table('Ten times the size', 'Workload', 'Time', 'Growth', 'Memory', 'Growth', 'Target');
  for (const { name, make, group } of wanted) {
    const undoes = group === GROUPS.edits && !name.includes('search');
    const [small, large] = [0.1, 1].map((share) => {
      const workload = make({ ...settings, scaled: (count) => settings.scaled(count * share) });
      const { times, peak } = weigh({ ...workload, steps: [...workload.steps, ...(undoes ? ['silent undo 0'] : [])] });
      return { time: times.reduce((sum, time) => sum + time), memory: Math.max(peak - idle, LEAST_MEMORY) };
    });
    const [time, memory] = [large.time / small.time, large.memory / small.memory];
    row(
      undoes ? `${name}, and undoing it` : name,
      milliseconds(large.time),
      times(time),
      megabytes(large.memory),
      times(memory),
      verdict(`${MOST_GROWTH}x`, Math.max(time, memory) <= MOST_GROWTH),
    );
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

export function measureLimits(settings) {
  const names = Object.keys(LIMITS).filter(settings.isWanted);
  if (names.length === 0) return;
  const row = table('Limits', 'What', 'First', 'Second', 'Ratio', 'Target');
  for (const name of names) row(name, ...LIMITS[name](settings, settings.scaled));
}
