import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import path from 'node:path';

const PROGRAM = path.join(__dirname, '../../dist/cli.js');

(process.platform === 'linux' ? describe : describe.skip)("V8's helper threads", () => {
  it('give way where cores are few, while the engine and what it starts keep their priority', () => {
    const commands = [
      "let Nice = {task -> str2nr(split(matchstr(readfile(task .. '/stat')[0], '.*)\\zs.*'))[16])}",
      "let lowest = glob('/proc/self/task/*', 1, 1)->map('Nice(v:val)')->max()",
      "call setline(1, json_encode([Nice('/proc/thread-self'), str2nr(system('nice')), lowest]))",
      'print',
      'quit!',
    ];
    const args = [PROGRAM, '-u', 'NONE', '-N', '-es', ...commands.map((command) => `+${command}`)];
    const { stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 20_000 });
    const own = os.getPriority();
    assert.deepEqual(JSON.parse(stdout), [own, own, os.availableParallelism() > 4 ? own : Math.min(own + 6, 19)]);
  });
});
