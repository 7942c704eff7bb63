// One simulated VS Code: a window, an extension host with the real extension in it, a disk, and the engine's threads.
import manifest from '../../../package.json';
import { Random } from '../random';
import { Clock } from './clock';
import { Disk } from './disk';
import { Host } from './host/host';
import { Uri } from './host/values';
import { createStage } from './stage';
import { Window } from './window/window';

export { CONTRACT } from '../contract';
export { playSteps } from '../steps';
export { playMonkey, STEPS } from '../monkey/monkey';

/** VS Code has loaded the extension this long before it has the context to activate it with. */
const CONTEXT_DELAY_MS = 20;

/** What crosses to another thread. It is many times quicker than `structuredClone`. */
function copyOf(value) {
  if (typeof value === 'function') throw new Error('A function could not be cloned.');
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (Array.isArray(value)) return value.map(copyOf);
  const copy = {};
  for (const key of Object.keys(value)) copy[key] = copyOf(value[key]);
  return copy;
}

/** Both ends of the channel to a worker. */
export class Thread {
  readonly inbox = [];
  readonly interrupt = new Int32Array(2);
  hasEnded = false;
  /** It is at work, or only glancing at its messages. */
  isBusy = false;
  /** When it made the call that it is waiting for. */
  calledAt = -Infinity;
  readonly post: (message: unknown) => void;
  readonly fromWorker: (message: unknown) => void;
  readonly die: (error: Error | undefined) => void;

  constructor({ clock, faults, log }: World, onMessage, onExit) {
    const [inward, outward] = [clock.channel(0.1), clock.channel(0.1)];
    let isTerminated = false;
    this.post = (message) => {
      const copy = copyOf(message);
      log?.('to the engine', copy);
      inward(() => this.inbox.push(copy));
    };
    this.fromWorker = (message) => {
      const copy = copyOf(message);
      log?.('from the engine', copy);
      outward(() => isTerminated || onMessage(copy));
    };
    this.die = (error) => {
      this.hasEnded = true;
      faults.push(`The engine stopped: ${error?.stack}`);
      outward(() => onExit(error));
    };
    this.handle = {
      post: this.post,
      interrupt: () => inward(() => (this.interrupt[0] = 1)),
      terminate: () => (isTerminated = this.hasEnded = true),
    };
  }
}

export class World {
  readonly random: Random;
  readonly clock: Clock;
  readonly disk: Disk;
  readonly window: Window;
  readonly host: Host;
  readonly threads: Thread[] = [];
  /** Crashes, and uses of the API that the simulation lacks. */
  readonly faults: string[] = [];
  /** With `SEAM_LOG`, prints what goes between the window, the extension and the engine. */
  readonly log = process.env.SEAM_LOG
    ? (what: string, details?) =>
        console.log((this.clock.now % 100_000).toFixed(1), what, JSON.stringify(details)?.slice(0, 900) ?? '')
    : undefined;
  activatedAt = Infinity;
  outcome: { value: unknown } | { error: unknown } | undefined;

  constructor(
    seed: number,
    private readonly outside,
  ) {
    this.random = new Random(seed);
    this.clock = new Clock(this.random, outside.runMicrotasks);
    this.disk = new Disk(this.clock);
    this.window = new Window(this);
    this.host = new Host(this, manifest);
  }

  get isOver(): boolean {
    return this.outcome !== undefined;
  }

  play(scene): void {
    scene(createStage(this)).then(
      (value) => (this.outcome = { value }),
      (error) => (this.outcome = { error }),
    );
    this.outside.runMicrotasks();
  }

  lacks(what: string): never {
    this.faults.push(`The simulation lacks ${what}`);
    throw new Error(this.faults.at(-1));
  }

  activate(): void {
    const { clock, host, outside } = this;
    const startWorker = (_script, _data, onMessage, onExit) => {
      this.threads.push(new Thread(this, onMessage, onExit));
      return this.threads.at(-1).handle;
    };
    const error = (...args) => this.host.logged.push(args.map((each) => each?.stack ?? each).join(' '));
    const globals = { ...clock, Date: { now: () => Math.floor(clock.now) }, console: { ...console, error } };
    this.window.keyboard.bind(manifest.contributes.keybindings);
    const stored = new Map();
    const memento = { get: (key, absent) => stored.get(key) ?? absent, update: async (...pair) => stored.set(...pair) };
    const { activate } = outside.loadExtension({ vscode: host.api, 'start-worker': { startWorker } }, globals);
    const context = {
      subscriptions: [],
      extension: { id: 'vimwright.vimwright', packageJSON: manifest },
      extensionPath: outside.root,
      globalStorageUri: Uri.file('/simulated/storage'),
      globalState: memento,
      workspaceState: memento,
    };
    this.activatedAt = clock.now + CONTEXT_DELAY_MS;
    clock.setTimeout(() => activate(context), CONTEXT_DELAY_MS);
  }
}
