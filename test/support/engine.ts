// An engine in this process, with a clock that jumps and keys that come from a string.
import { spawnSync } from 'node:child_process';
import os from 'node:os';
import type { Editor } from '../../src/editor/editor';
import { finishStarting, loadFirstBuffer, setMachineDefaults } from '../../src/engine/startup';
import { Vim } from '../../src/face';
import type { Host, HostEvent } from '../../src/host/host';
import type { Processes } from '../../src/host/processes';
import { runNormalLoop } from '../../src/modes/normal/loop';
import { createFileSystem } from '../../src/platform/files';
import { toBytes, toUnicode } from '../../src/text/bytes';
import { Exit } from '../../src/text/errors';
import { parseKeys } from '../../src/text/keys';
import { display } from '../../src/values/show';
import { splitKeys } from './play';

function noJobs(): never {
  throw new Error('Jobs need the host thread: test them through dist/cli.js.');
}

const PROCESSES: Processes = {
  run({ command, directory, environment }, input) {
    const [program, ...args] = command.map(toUnicode);
    const env = Object.fromEntries([...environment].map((entry) => entry.map(toUnicode)));
    const ran = spawnSync(program, args, { cwd: toUnicode(directory), env, input, encoding: 'latin1' });
    return { output: ran.stdout ?? '', errorOutput: ran.stderr ?? '', code: ran.status ?? -1 };
  },
  start: noJobs,
  connect: noJobs,
  write: noJobs,
  closeInput: noJobs,
  signal: noJobs,
};

export class TestEngine {
  readonly vim: Vim;
  readonly editor: Editor;
  clipboard = '';
  private time = Date.now();
  /** Keys, tasks, and pauses in milliseconds. */
  private script: (HostEvent | number)[] = [];

  constructor({
    directory = os.tmpdir(),
    environment = { PATH: process.env.PATH },
    system = 'linux',
    runtime = '/no/runtime',
  } = {}) {
    this.vim = new Vim({
      system,
      interrupt: new Int32Array(1),
      files: createFileSystem(),
      processes: PROCESSES,
      clipboard: { read: () => this.clipboard, write: (text) => ((this.clipboard = text), true) },
      environment: new Map(Object.entries(environment).map(([name, value]) => [name, toBytes(value)])),
      directory: toBytes(directory),
      runtime: toBytes(runtime),
      processId: process.pid,
      hostName: 'test',
      now: () => (this.time += 0.001),
      wait: (deadline) => this.wait(deadline),
    } as Host);
    this.editor = this.vim.editor;
    setMachineDefaults(this.editor);
    loadFirstBuffer(this.editor);
    finishStarting(this.editor);
  }

  run(commands: string) {
    this.editor.commands.run(toBytes(commands));
  }

  /** The value as `:echo` shows it. */
  evaluate(expression: string) {
    return toUnicode(display(this.editor.script.evaluate(toBytes(expression))));
  }

  /**
   * Types keys one at a time, lets `wait` milliseconds pass, and returns what `then` gives while the engine is still in
   * its mode. The engine is then unwound to Normal mode. A function among `keys` runs as a task of the host.
   */
  type(
    keys: string | (string | (() => void))[] = '',
    { beforeKey = undefined, wait = 0, then = () => undefined } = {},
  ) {
    let result;
    const task = (run) => ({ kind: 'task', run });
    const events = (notation) => splitKeys(notation).map((key) => ({ kind: 'keys', keys: parseKeys(toBytes(key)) }));
    this.script = [keys].flat().flatMap((step) => (typeof step === 'string' ? events(step) : task(step)));
    this.beforeKey = beforeKey;
    this.finish = () => (result = then());
    this.script.push(wait);
    try {
      runNormalLoop(this.editor, () => false);
    } catch (error) {
      if (!(error instanceof Exit)) throw error;
    }
    return result;
  }

  private beforeKey: (() => void) | undefined;
  private finish = () => undefined;

  private wait(deadline: number): HostEvent | undefined {
    const [next] = this.script;
    // Keys come when the engine waits for them, not when it only looks.
    if (deadline <= this.time) return undefined;
    if (typeof next === 'object') {
      this.beforeKey?.();
      return this.script.shift() as HostEvent;
    }
    if (deadline <= this.time + (next ?? Infinity) && deadline < Infinity) {
      if (next !== undefined) this.script[0] = next - (deadline - this.time);
      this.time = deadline;
      return undefined;
    }
    this.script = [];
    this.finish();
    throw new Exit(0);
  }
}
