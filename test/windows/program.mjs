// The built program on Windows, or under Wine. Starting is slow there, so one run answers every question.
import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { ROOT } from '../../scripts/support/programs.mjs';

const IS_NATIVE = process.platform === 'win32';
const onWindows = (file) => (IS_NATIVE ? file : `Z:${file.replaceAll('/', '\\')}`);
const NODE = onWindows(IS_NATIVE ? process.execPath : process.env.WINDOWS_NODE);

const FILES = {
  'a.txt': 'one\r\ntwo\r\n',
  'routes/+page.svelte': 'page\r\n',
  'routes/[id]/+page.svelte': 'inner\r\n',
  'planted.bat': '@echo planted\r\n',
  'my tools/tool.cmd': '@echo tool %1\r\n',
  'my tools/upper.js': "const fs = require('fs'); fs.writeSync(1, fs.readFileSync(0, 'utf8').toUpperCase());",
};

/** Commands that leave their answer in `r`, and what it must be. */
const CASES = {
  'system() takes quotes and parentheses': [[`let r = system('echo "a (b) & c"')`], '"a (b) & c"\n'],
  'system() takes several commands, and gives the status': [
    ["let r = [system('echo a&& echo b&& exit 3'), v:shell_error]"],
    ['a\nb\n', 3],
  ],
  'system() has input': [["let r = system(upper, 'abc')"], 'ABC'],
  'a filter': [
    ['edit! a.txt', "execute '%!' . upper", "let r = getline(1, '$')"],
    ['ONE', 'TWO'],
  ],
  ':read !': [['enew!', 'read !echo hello', "let r = getline('$')"], 'hello'],
  ':make': [
    ["let &makeprg = 'echo a.txt:2:oops'", 'enew!', 'make', "let r = [@%, line('.')]"],
    ['a.txt', 2],
  ],
  ':grep': [["let &grepprg = 'echo a.txt:1:'", 'grep one', 'let r = len(getqflist())'], 1],
  'a job starts a .cmd': [
    ["let job = job_start(['tool', 'a & b'])", 'let r = ch_read(job, #{timeout: 60000})->trim()'],
    'tool "a & b"',
  ],
  "a job doesn't start a program that lies in the directory": [
    ["let r = [job_status(job_start('planted')), executable('planted')]"],
    ['fail', 0],
  ],
  'the shell is told not to look in the directory': [
    ["let r = system('echo %NoDefaultCurrentDirectoryInExePath%')"],
    '1\n',
  ],
  'a name may start with +': [['edit! routes\\+page.svelte', 'let r = getline(1)'], 'page'],
  'and may follow brackets': [['edit! routes\\[id]\\+page.svelte', 'let r = getline(1)'], 'inner'],
  "a variable's name has any case": [["let r = [$PATH != '', $PATH ==# $path]"], [1, 1]],
  "children don't inherit ELECTRON_RUN_AS_NODE": [["let r = system('set') =~ 'ELECTRON_RUN_AS_NODE'"], 0],
  "'shellslash'": [
    [
      'set shellslash',
      "let r = [glob('routes/*.svelte'), fnamemodify('x', ':p') =~ '\\\\', exists('+ssl')]",
      'set nossl',
    ],
    ['routes/+page.svelte', 0, 1],
  ],
};

describe('the program on Windows', function () {
  this.timeout(600_000);
  let folder;
  let results;

  before(() => {
    folder = fs.realpathSync(fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-')));
    const script = [
      `let upper = '"${NODE}" "my tools\\upper.js"'`,
      "let $PATH = getcwd() . '\\my tools;' . $PATH . ';'",
      'let results = []',
      ...Object.values(CASES).flatMap(([lines]) => [
        ...['try', ...lines, 'catch', 'let r = v:exception', 'endtry'],
        ...['call add(results, r)', 'unlet r'],
      ]),
      "call writefile([json_encode(results)], 'results.json')",
      'quitall!',
    ];
    for (const [name, text] of Object.entries({ ...FILES, 'script.vim': script.join('\n') })) {
      fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
      fs.writeFileSync(path.join(folder, name), text);
    }
    const command = [NODE, onWindows(path.join(ROOT, 'dist/cli.js')), '-u', 'NONE', '-N', '-es', '-S', 'script.vim'];
    const [program, ...args] = IS_NATIVE ? command : ['wine', ...command];
    // Under Wine, Node can't use a pipe of Linux's as a standard stream.
    const log = path.join(folder, 'log');
    const stream = fs.openSync(log, 'w+');
    const env = { ...process.env, ELECTRON_RUN_AS_NODE: '1' };
    spawnSync(program, args, { cwd: folder, env, stdio: [stream, stream, stream], timeout: 500_000 });
    fs.closeSync(stream);
    assert.ok(fs.existsSync(path.join(folder, 'results.json')), fs.readFileSync(log, 'utf8'));
    results = JSON.parse(fs.readFileSync(path.join(folder, 'results.json'), 'utf8'));
  });
  after(() => fs.rmSync(folder, { recursive: true, maxRetries: 5 }));

  Object.entries(CASES).forEach(([title, [, expected]], index) =>
    it(title, () => assert.deepEqual(results[index], expected)),
  );
});
