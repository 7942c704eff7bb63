// Plays one case, in real Vim or in the engine, in a folder of its own.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { findVim } from '../../scripts/support/programs.mjs';
import { RUNTIME } from '../../scripts/support/runtime.mjs';
import type { Case } from './case';

const PROBE = path.join(__dirname, 'probe.vim');
const CURSOR = 'ˇ';
const KEY_NAMES = 'lt|bar|bslash|space|cr|nl|esc|bs|tab|del|insert|home|end|up|down|left|right|pageup|pagedown|f\\d+';
const KEY = new RegExp(`<(?:[CSAMD]-)*(?:${KEY_NAMES})>|<(?:[CSAMD]-)+.>|.`, 'gisu');

export const splitKeys = (keys = '') => (keys.match(KEY) ?? []).map((key) => key.replace(/-\\>$/, '-Bslash>'));

function writeLines(file: string, lines: string[]) {
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(file, lines.map((line) => `${line}\n`).join(''));
}

function furnish({
  text = [],
  file = 'text.txt',
  vimrc = [],
  files = {},
  keys,
  wait = 0,
  eval: values = [],
  runtime,
}: Case) {
  const root = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
  const home = path.join(root, 'home');
  const lines = typeof text === 'string' ? text.split('\n') : text;
  const row = lines.findIndex((line) => line.includes(CURSOR));
  const cursor = row < 0 ? [] : [row + 1, Buffer.byteLength(lines[row].split(CURSOR)[0]) + 1];
  const environment = {
    PATH: process.env.PATH,
    HOME: home,
    SHELL: '/bin/sh',
    LC_ALL: 'C.UTF-8',
    VIM: root,
    VIMRUNTIME: runtime ? RUNTIME : path.join(root, 'runtime'),
    CASE_FILE: path.join(root, 'case.json'),
    CASE_VIMRC: path.join(root, 'vimrc'),
  };
  const contents = { ...files, [file]: lines.map((line) => line.replace(CURSOR, '')) };
  for (const [name, content] of Object.entries(contents)) writeLines(path.join(home, name), content);
  writeLines(environment.CASE_VIMRC, vimrc);
  writeLines(environment.CASE_FILE, [JSON.stringify({ file, cursor, keys: splitKeys(keys), wait, eval: values })]);
  return { root, home, environment };
}

/** Marks the cursor in the text, and leaves out what is as usual. */
function summarise(json: string, root: string) {
  // In a terminal, Vim pads a recorded macro with keys that do nothing.
  const cleaned = json
    .replaceAll(`${root}/home`, '~')
    .replaceAll(root, '')
    .replace(/\ufffd\ufffd[5a]/g, '');
  const { lines, cursor, other, mode, register, errors, values } = JSON.parse(cleaned);
  const [line, col, offset] = cursor;
  const bytes = Buffer.from(lines[line - 1]);
  return {
    text: lines.with(line - 1, `${bytes.subarray(0, col - 1)}${CURSOR}${bytes.subarray(col - 1)}`),
    ...(offset > 0 && { offset }),
    ...(mode !== 'n' && { mode }),
    ...(/^[vVsS\x16\x13]/.test(mode) && { anchor: other }),
    ...(register[0] !== '' && { register }),
    ...(errors.length > 0 && { errors }),
    ...(values.length > 0 && { values }),
  };
}

export async function playInVim(testCase: Case) {
  const { root, home, environment } = furnish(testCase);
  try {
    const flags = ['-u', 'NONE', '-N', '-i', 'NONE', '-n', '--not-a-term'];
    const vim = spawn(findVim(), [...flags, '-S', PROBE, '-c', "call timer_start(0, 'ProbeType')"], {
      cwd: home,
      env: { ...environment, TERM: 'dumb', LINES: '24', COLUMNS: '80' },
      stdio: ['pipe', 'ignore', 'ignore'],
      timeout: 20_000,
    });
    await once(vim, 'exit');
    const result = fs.readFileSync(environment.CASE_FILE, 'utf8');
    if (!('lines' in JSON.parse(result))) throw new Error(`Vim gave no result for: ${testCase.name}`);
    return summarise(result, root);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}

export function playInEngine(testCase: Case, { isHot = false } = {}) {
  // Loaded late, so that recording works while the engine doesn't.
  // eslint-disable-next-line @typescript-eslint/no-require-imports
  const { TestEngine } = require('./engine');
  const { root, home, environment } = furnish(testCase);
  try {
    const engine = new TestEngine({ directory: home, environment });
    if (isHot) engine.editor.script.interpreter.runsBeforeHot = 0;
    engine.run(`source ${PROBE}`);
    const result = engine.type(testCase.keys, {
      beforeKey: () => engine.evaluate('ProbeErrors()'),
      wait: testCase.wait,
      then: () => engine.evaluate('ProbeResult()'),
    });
    return summarise(result, root);
  } finally {
    fs.rmSync(root, { recursive: true, force: true });
  }
}
