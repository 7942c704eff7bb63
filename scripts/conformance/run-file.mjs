// Runs the listed tests of one file of Vim's suite on the headless program, in folders that are thrown away.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/programs.mjs';

const PROGRAM = path.join(ROOT, 'dist/cli.js');
const DRIVER = path.join(ROOT, 'scripts/conformance/driver.vim');
/** A test that takes longer than this has hung. */
const PATIENCE_MS = 30_000;

/** The program is ended when the report has stopped growing. Its input stays open and silent, as a keyboard's would. */
async function runProgram(cwd, env, report) {
  const flags = ['-u', 'NONE', '-N', '-i', 'NONE', '-n', '--not-a-term', '-S', DRIVER];
  const program = spawn(process.execPath, [PROGRAM, ...flags], { cwd, env, stdio: ['pipe', 'ignore', 'ignore'] });
  const watchdog = setInterval(() => {
    if (Date.now() - fs.statSync(report).mtimeMs > PATIENCE_MS) program.kill('SIGKILL');
  }, 1000);
  const [code] = await once(program, 'exit');
  clearInterval(watchdog);
  return code === null ? 'it hung' : `the program ended with status ${code}`;
}

/** One process takes tests until one fails. Gives a `[test, failure]` for each that it reached, and at least one. */
async function runUntilFailure(suite, { file, needsRuntime }, tests) {
  const home = fs.mkdtempSync(path.join(suite, 'home-'));
  const [cwd, plan, report, runtime] = ['src/testdir', 'plan', 'report', 'runtime'].map((name) =>
    path.join(home, name),
  );
  const isNeeded = (source) => !/^test_.*\.vim$/.test(path.basename(source)) || path.basename(source) === file;
  fs.cpSync(path.join(suite, 'src/testdir'), cwd, { recursive: true, filter: isNeeded });
  fs.mkdirSync(runtime);
  fs.writeFileSync(plan, JSON.stringify({ file, tests, report }));
  fs.writeFileSync(report, '');
  const env = {
    PATH: process.env.PATH,
    HOME: home,
    SHELL: '/bin/sh',
    LC_ALL: 'C.UTF-8',
    TERM: 'dumb',
    LINES: '24',
    COLUMNS: '80',
    VIMRUNTIME: needsRuntime ? undefined : runtime,
    CONFORMANCE_PLAN: plan,
  };
  const ending = await runProgram(cwd, env, report);
  const results = (fs.readFileSync(report, 'utf8').match(/.+\n/g) ?? []).map((line) => JSON.parse(line));
  fs.rmSync(home, { recursive: true, force: true });
  const wasCutShort = results.length < tests.length && !results.at(-1)?.[1];
  return wasCutShort ? [...results, [tests[results.length], ending]] : results;
}

/** The tests that fail, each as `[test, failure]`. `suite` is a folder with the suite's `src/testdir`. */
export async function failuresIn(suite, entry) {
  const results = [];
  while (results.length < entry.tests.length) {
    results.push(...(await runUntilFailure(suite, entry, entry.tests.slice(results.length))));
  }
  return results.filter(([, failure]) => failure !== '');
}
