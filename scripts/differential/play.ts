// Playing cases in real Vim, many to a process, and in an engine in this process.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import vm from 'node:vm';
import { toBytes, toUnicode } from '../../src/text/bytes';
import { TestEngine } from '../../test/support/engine';
import { findVim } from '../support/programs.mjs';
import { encodeCase, type GeneratedCase, type Outcome } from './case';

const PLAYER = path.join(__dirname, 'player.vim');
const CASES_PER_PROCESS = 250;
const PATIENCE_MS = 5000;

/** The outcomes up to the first case that Vim doesn't survive. */
function runVim(cases: readonly GeneratedCase[], folder: string): Outcome[] {
  const [input, output] = [path.join(folder, 'cases'), path.join(folder, 'results')];
  fs.writeFileSync(input, cases.map((testCase) => `${encodeCase(testCase)}\n`).join(''));
  fs.writeFileSync(output, '');
  const commands = ["call test_override('ui_delay', 1)", `call PlayAll('cases', 'results')`, 'qall!'];
  const args = [
    '-u',
    'NONE',
    '-i',
    'NONE',
    '-N',
    '-n',
    '-X',
    '--not-a-term',
    '-S',
    PLAYER,
    ...commands.flatMap((command) => ['-c', command]),
  ];
  const env = { PATH: process.env.PATH, HOME: folder, LC_ALL: 'C.UTF-8', TERM: 'dumb', LINES: '24', COLUMNS: '80' };
  const ran = spawnSync(findVim(), args, {
    cwd: folder,
    env,
    stdio: 'ignore',
    timeout: PATIENCE_MS + 60 * cases.length,
    killSignal: 'SIGKILL',
  });
  if (ran.error && ran.signal === null) throw ran.error;
  return fs
    .readFileSync(output, 'utf8')
    .split('\n')
    .slice(0, -1)
    .map((line) => JSON.parse(line));
}

export function playInVim(cases: readonly GeneratedCase[]): Outcome[] {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-differential-'));
  const outcomes: Outcome[] = [];
  try {
    while (outcomes.length < cases.length) {
      const played = runVim(cases.slice(outcomes.length, outcomes.length + CASES_PER_PROCESS), folder);
      outcomes.push(...(played.length > 0 ? played : [{ fault: 'Vim crashed or hung' }]));
    }
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
  return outcomes;
}

function play(testCase: GeneratedCase): Outcome {
  const { editor } = new TestEngine();
  editor.commands.source(toBytes(PLAYER));
  const decoded = editor.script.call('json_decode', [toBytes(encodeCase(testCase))]);
  return JSON.parse(toUnicode(editor.script.call('Play', [decoded]) as string));
}

export function playInEngine(testCase: GeneratedCase): Outcome {
  try {
    // Only a script of the vm module can be stopped in an endless loop.
    return vm.runInNewContext('play()', { play: () => play(testCase) }, { timeout: PATIENCE_MS });
  } catch (error) {
    return { fault: error instanceof Error ? error.stack!.split('\n').slice(0, 3).join(' ') : JSON.stringify(error) };
  }
}
