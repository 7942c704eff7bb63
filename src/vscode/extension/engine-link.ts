// The extension's end of the channel: sends events, answers calls, and watches over the worker.
import type { CallMessage, Calls, Events } from '../protocol/messages';
import { Activity, type WorkerData } from '../protocol/setup';
import { EngineThread } from './engine-thread';
import type { EngineWorker, Site } from './site';

const ACTIVITY_SLOTS = Object.keys(Activity).length;
const TICK_MS = 10;
/** Ctrl-C stops an engine that has taken no key for this long, or for this many calls; else it is an ordinary key. */
const STUCK_MS = 40;
const STUCK_CALLS = 12;
const BUSY_MS = 1000;
/** VS Code gives an extension five seconds to end. */
const SHUT_DOWN_MS = 3000;
/** Ctrl-C ends the wait for a call that has taken this long. */
const OVERDUE_MS = 1000;
/** The window that sends Ctrl-C answers these at once, and the engine has to know whether they changed the text. */
const NEVER_GIVEN_UP: readonly (keyof Calls)[] = ['write', 'typeInto'];

class GivenUp extends Error {}

/** A call that the engine is waiting for. */
class AwaitedCall {
  giveUp!: () => void;
  readonly givenUp = new Promise<never>((_resolve, reject) => (this.giveUp = () => reject(new GivenUp())));
  private readonly since = Date.now();

  constructor(readonly name: keyof Calls) {}

  get isOverdue(): boolean {
    return Date.now() - this.since >= OVERDUE_MS && !NEVER_GIVEN_UP.includes(this.name);
  }
}

type Answer<Call> = Call extends (...args: infer Args) => infer Result
  ? (...args: Args) => Result | PromiseLike<Result>
  : never;
export type Answers = { [Name in keyof Calls]?: Answer<Calls[Name]> };

export interface LinkListener {
  /** The engine has been working for a while, or has finished. */
  busy(isBusy: boolean): void;
  died(error: Error | undefined): void;
}

export class EngineLink {
  callsHeard = 0;
  /** To every engine so far, and to those before this one. */
  eventsSent = 0;
  eventsBeforeStart = 0;
  private worker: EngineWorker | undefined;
  private readonly answers: Answers = {};
  private activity = new Int32Array(ACTIVITY_SLOTS) as Int32Array;
  private keysSent = 0;
  private callCount = 0;
  private awaited: AwaitedCall | undefined;
  private stuckWatch: ReturnType<typeof setInterval> | undefined;
  private busyWatch: ReturnType<typeof setInterval> | undefined;

  /** `spare` is a thread that has had a head start. */
  constructor(
    private readonly site: Site,
    private spare: EngineThread | undefined,
    private readonly listener: LinkListener,
  ) {}

  get isRunning(): boolean {
    return this.worker !== undefined;
  }

  isAnswering(call: keyof Calls): boolean {
    return this.awaited?.name === call;
  }

  serve(answers: Answers): void {
    Object.assign(this.answers, answers);
  }

  start(data: Omit<WorkerData, 'activity'>): void {
    const thread = this.spare && !this.spare.hasDied ? this.spare : new EngineThread(this.site);
    this.spare = undefined;
    this.dispose();
    const activity = (this.activity = new Int32Array(
      new SharedArrayBuffer(ACTIVITY_SLOTS * Int32Array.BYTES_PER_ELEMENT),
    ));
    this.keysSent = this.callsHeard = 0;
    this.eventsBeforeStart = this.eventsSent;
    const worker = (this.worker = thread.worker);
    thread.begin(
      { ...data, activity },
      { called: (message) => void this.answer(worker, message), died: (error) => this.listener.died(error) },
    );
  }

  emit<Name extends keyof Events>(event: Name, ...args: Parameters<Events[Name]>): void {
    this.worker?.post({ event, args });
    this.eventsSent++;
    if (event !== 'key') return;
    this.keysSent++;
    this.watchBusy();
  }

  /** The engine's surveys of folders no longer hold. It sees that even in the middle of a command. */
  noteUpheaval(): void {
    Atomics.add(this.activity, Activity.Upheavals, 1);
  }

  /** Call it after sending Ctrl-C as a key. */
  interruptIfStuck(): void {
    const sent = this.keysSent;
    let [taken, calls, stuckFor] = [this.activity[Activity.KeysTaken], this.callCount, 0];
    clearInterval(this.stuckWatch);
    this.stuckWatch = setInterval(() => {
      if (this.activity[Activity.KeysTaken] !== taken)
        [taken, calls, stuckFor] = [this.activity[Activity.KeysTaken], this.callCount, 0];
      else if (!this.awaited) stuckFor += TICK_MS;
      const isStuck = this.awaited?.isOverdue || stuckFor >= STUCK_MS || this.callCount - calls >= STUCK_CALLS;
      if (taken < sent && !isStuck) return;
      clearInterval(this.stuckWatch);
      if (taken >= sent) return;
      this.emit('interrupted', sent);
      if (this.awaited?.isOverdue) this.awaited.giveUp();
      else this.worker?.interrupt();
    }, TICK_MS);
  }

  /** For the answer to a call: it fails once Ctrl-C has ended the engine's wait, so that the answer can tidy up. */
  unlessInterrupted<Result>(work: Result | PromiseLike<Result>): Promise<Result> {
    return Promise.race([work, ...(this.awaited ? [this.awaited.givenUp] : [])]);
  }

  /** The engine is waiting for something that VS Code does. */
  get isInCall(): boolean {
    return this.awaited !== undefined;
  }

  /** Lets the engine store its state and fire the events of leaving, for as long as that may take. */
  shutDown(): Promise<void> {
    if (!this.worker) return Promise.resolve();
    return new Promise((resolve) => {
      const patience = setTimeout(resolve, SHUT_DOWN_MS);
      this.serve({ hasShutDown: () => resolve(clearTimeout(patience)) });
      this.emit('shutDown');
    });
  }

  dispose(): void {
    clearInterval(this.stuckWatch);
    clearInterval(this.busyWatch);
    this.busyWatch = undefined;
    this.awaited?.giveUp();
    this.awaited = undefined;
    this.worker?.terminate();
    this.spare?.worker.terminate();
    this.worker = this.spare = undefined;
  }

  private watchBusy(): void {
    if (this.busyWatch) return;
    let [taken, since] = [this.activity[Activity.KeysTaken], Date.now()];
    this.busyWatch = setInterval(() => {
      const isWaiting = this.activity[Activity.IsWaiting] === 1;
      if (this.activity[Activity.KeysTaken] !== taken) [taken, since] = [this.activity[Activity.KeysTaken], Date.now()];
      this.listener.busy(!isWaiting && Date.now() - since >= BUSY_MS);
      if (!isWaiting) return;
      clearInterval(this.busyWatch);
      this.busyWatch = undefined;
    }, BUSY_MS / 5);
  }

  private async answer(worker: EngineWorker, { call, args, waits }: CallMessage): Promise<void> {
    const handler = this.answers[call] as (...args: unknown[]) => unknown;
    const run = async () => handler(...args);
    this.callsHeard++;
    if (!waits) return void run().catch((error) => console.error(`Vimwright: ${call} failed`, error));
    this.callCount++;
    const awaited = (this.awaited = new AwaitedCall(call));
    const reply = await this.unlessInterrupted(run()).then(
      (value) => ({ value }),
      (error) =>
        error instanceof GivenUp
          ? { isInterrupted: true }
          : { error: error instanceof Error ? error.message : String(error) },
    );
    if (this.awaited === awaited) this.awaited = undefined;
    worker.post({ event: 'reply', ...reply });
  }
}
