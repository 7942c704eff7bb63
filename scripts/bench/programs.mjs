// Runs a script in a fresh process of a program that takes Vim's command line.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/programs.mjs';
import { median } from './report.mjs';

export const VIMWRIGHT = [process.execPath, path.join(ROOT, 'dist/cli.js')];
/** The same, for a run that is to say how much memory it took. */
export const WEIGHED_VIMWRIGHT = VIMWRIGHT.toSpliced(1, 0, '--require', path.join(ROOT, 'scripts/bench/peak.cjs'));

const TIME_LIMIT_MS = 300_000;
/** A run that takes longer is steady enough to need no second one. */
const LONG_RUN_MS = 1500;

/** Milliseconds by the wall, or those for which the editor's thread has run, which Linux tells. */
export const CLOCKS = {
  wall: 'reltimefloat(reltime(g:bench_start)) * 1000',
  cpu: "str2float(readfile('/proc/thread-self/schedstat')[0]) / 1000000",
};

/** The milliseconds that a process takes. */
export function timeProcess([program, ...args], variables = {}) {
  // With extra certificates named, Node parses all of its own too before it runs anything.
  const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, ...variables };
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, args, {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIME_LIMIT_MS,
  });
  if (status !== 0) throw new Error(`${program} ${args.join(' ')} failed (${error ?? status})\n${stderr}`);
  return performance.now() - start;
}

/** Returns the milliseconds that the process took, what the script wrote to the file `$RESULT`, and any peak of memory. */
export function runScript(program, folder, script, { file, vimrc = 'NONE' } = {}) {
  const [source, RESULT, PEAK] = ['driver.vim', 'result', 'peak'].map((name) => path.join(folder, name));
  fs.writeFileSync(source, `set encoding=utf-8 nomore\n${script}\nqall!\n`);
  for (const stale of [RESULT, PEAK]) fs.rmSync(stale, { force: true });
  const args = ['-u', vimrc, '-N', '-i', 'NONE', '-n', '-es', '-S', source, ...(file ? [file] : [])];
  const elapsed = timeProcess([...program, ...args], { HOME: folder, RESULT, PEAK });
  const read = (name) => (fs.existsSync(name) ? fs.readFileSync(name, 'latin1') : undefined);
  return { elapsed, result: read(RESULT), peak: Number(read(PEAK)) };
}

/**
 * Sources the `steps` one after the other, and times each inside the editor. `setup` and reading the `file` come before
 * and are not timed. The result is `g:result`, and the text as the first step left it.
 */
function runSteps(program, { folder, clock }, { setup = '', steps, file }) {
  const timed = steps.map((step, index) => {
    const source = path.join(folder, `step${index}.vim`);
    fs.writeFileSync(source, `${step}\n`);
    return `let s:before = ${CLOCKS[clock]}
      source $HOME/${path.basename(source)}
      call add(s:times, ${CLOCKS[clock]} - s:before)
      ${index === 0 ? 'silent noautocmd write! $RESULT' : ''}`;
  });
  const script = `let [g:bench_start, s:times] = [reltime(), []]\n${setup}\n${timed.join('\n')}
    call writefile([string(get(g:, 'result')), json_encode(s:times)], $RESULT, 'a')`;
  const { result, peak, elapsed } = runScript(program, folder, script, { file });
  const end = result.lastIndexOf('[');
  return { result: result.slice(0, end), times: JSON.parse(result.slice(end)), peak, elapsed };
}

/** For each program, the median `times` of the steps, its `result` and its `peak`. They take turns, to see the same load. */
export function measure(programs, settings, workload) {
  const runs = programs.map(() => []);
  for (let round = 0; round < settings.runs; round++)
    for (const [index, program] of programs.entries())
      if (round === 0 || runs[index][0].elapsed < LONG_RUN_MS) runs[index].push(runSteps(program, settings, workload));
  return runs.map((own) => ({
    times: workload.steps.map((_, step) => median(own.map(({ times }) => times[step]))),
    peak: median(own.map(({ peak }) => peak)),
    result: own.every(({ result }) => result === own[0].result) ? own[0].result : undefined,
  }));
}
