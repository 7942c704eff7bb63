// Runs a script in a fresh process of a program that takes Vim's command line.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { ROOT } from '../support/programs.mjs';

export const VIMWRIGHT = [process.execPath, path.join(ROOT, 'dist/cli.js')];

const TIME_LIMIT_MS = 300_000;

/** Returns the milliseconds that the process took, and what the script wrote to the file `$RESULT`. */
export function runScript([program, ...first], folder, script, { file, vimrc = 'NONE' } = {}) {
  const [source, result] = ['workload.vim', 'result'].map((name) => path.join(folder, name));
  // `:vim9script` has to come first.
  fs.writeFileSync(source, `${script.replace(/^(vim9script\n)?/, '$1set encoding=utf-8 nomore\n')}\nqall!\n`);
  fs.rmSync(result, { force: true });
  const args = [...first, '-u', vimrc, '-N', '-i', 'NONE', '-n', '-es', '-S', source, ...(file ? [file] : [])];
  // With extra certificates named, Node parses all of its own too before it runs anything.
  const env = { ...process.env, HOME: folder, RESULT: result, NODE_EXTRA_CA_CERTS: undefined };
  const start = performance.now();
  const { status, error, stderr } = spawnSync(program, args, {
    env,
    stdio: ['ignore', 'ignore', 'pipe'],
    timeout: TIME_LIMIT_MS,
  });
  const elapsed = performance.now() - start;
  if (status !== 0)
    throw new Error(`${program} ${first} failed (${error ?? status}) on:\n${script.slice(0, 400)}\n${stderr}`);
  return { elapsed, result: fs.existsSync(result) ? fs.readFileSync(result, 'latin1') : undefined };
}
