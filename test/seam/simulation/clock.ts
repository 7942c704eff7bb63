// Time in the simulation: one queue of tasks, and channels that deliver late but in order. A seed decides every delay.
import type { Random } from '../random';

interface Task {
  readonly time: number;
  readonly run: () => void;
  /** A timer may be pending for ever; anything else is work in flight. */
  readonly isTimer: boolean;
}

export class Clock {
  now = Date.UTC(2030, 0);
  inFlight = 0;
  /** The latest first. */
  private readonly tasks: Task[] = [];

  /** `runMicrotasks` lets every promise that can go on do so. */
  constructor(
    private readonly random: Random,
    private readonly runMicrotasks: () => void,
  ) {}

  at(time: number, run: () => void, isTimer = false): Task {
    const task = { time, run, isTimer };
    let index = this.tasks.length;
    while (index > 0 && this.tasks[index - 1].time <= time) index--;
    this.tasks.splice(index, 0, task);
    if (!isTimer) this.inFlight++;
    return task;
  }

  setTimeout = (run: () => void, delay = 0) => this.at(this.now + delay, run, true);

  clearTimeout = (task: Task | undefined) => {
    const index = this.tasks.indexOf(task);
    if (index >= 0) this.tasks.splice(index, 1);
  };

  setInterval = (run: () => void, period: number) => {
    const interval = { task: undefined };
    const arm = () => (interval.task = this.setTimeout(() => (arm(), run()), period));
    arm();
    return interval;
  };

  clearInterval = (interval) => this.clearTimeout(interval?.task);

  sleep = (delay: number) => new Promise<void>((resolve) => this.setTimeout(resolve, delay));

  /** Mostly about `usual` milliseconds, and now and then twenty times that. */
  delay(usual: number): number {
    return ((usual * this.random.between(20, 180)) / 100) * (this.random.percent(2) ? 20 : 1);
  }

  /** Work that takes a while, during which other things happen. */
  work = (usual: number) => new Promise<void>((resolve) => this.at(this.now + this.delay(usual), resolve));

  /** After all that is under way at this instant. */
  nextTurn = () => new Promise<void>((resolve) => this.at(this.now, resolve));

  /** As on a socket, a message mostly travels with those that are still on their way. */
  channel(usual: number): (deliver: () => void) => void {
    let last = 0;
    return (deliver) => {
      if (last <= this.now || this.random.percent(15)) last = Math.max(last, this.now + this.delay(usual));
      this.at(last, deliver);
    };
  }

  /** Runs the next task if it is due by `deadline`. Otherwise that time comes, and it returns false. */
  step(deadline = Infinity): boolean {
    const task = this.tasks.at(-1);
    if (!task && deadline === Infinity) throw new Error('Everything waits, and nothing is left to happen.');
    if (!task || task.time > deadline) {
      this.now = Math.max(this.now, deadline);
      return false;
    }
    this.tasks.pop();
    if (!task.isTimer) this.inFlight--;
    this.now = Math.max(this.now, task.time);
    task.run();
    this.runMicrotasks();
    return true;
  }
}
