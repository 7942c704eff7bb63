import type { Value } from '../../values/value';
import type { Editor } from '../editor';

/** A repeating timer whose callback has failed this often is stopped. */
const MOST_FAILURES = 3;

interface TimerRequest {
  /** In milliseconds. */
  readonly delay: number;
  /** How many times it runs; Infinity for ever. */
  readonly repeat: number;
  /** What `timer_info()` shows. */
  readonly callback?: Value;
  run(id: number): void;
}

export interface Timer {
  readonly id: number;
  readonly request: TimerRequest;
  due: number;
  runsLeft: number;
  failures: number;
  isPaused: boolean;
  isRunning: boolean;
}

/** Deadlines with callbacks. Times are those of `host.now()`. */
export class Timers {
  readonly byId = new Map<number, Timer>();
  /** Above 0 while a callback runs. */
  depth = 0;
  private lastId = 0;
  private readonly soon: (() => void)[] = [];

  /** Runs `work` when the editor next waits. Scripts don't see it as a timer. */
  runSoon(work: () => void): void {
    this.soon.push(work);
  }

  add(request: TimerRequest, now: number): number {
    const id = ++this.lastId;
    const due = now + request.delay;
    this.byId.set(id, { id, request, due, runsLeft: request.repeat, failures: 0, isPaused: false, isRunning: false });
    return id;
  }

  /** Infinity when no timer is waiting. */
  nextDeadline(): number {
    let deadline = this.soon.length > 0 ? 0 : Infinity;
    for (const timer of this.byId.values()) {
      if (!timer.isPaused && !timer.isRunning) deadline = Math.min(deadline, timer.due);
    }
    return deadline;
  }

  /** Runs each timer that is due once, the newest first as in Vim. Returns whether any ran. */
  runDue(editor: Editor): boolean {
    for (const work of this.soon.splice(0)) work();
    if (this.byId.size === 0) return false;
    const now = editor.host.now();
    let hasRun = false;
    for (const timer of [...this.byId.values()].reverse()) {
      if (timer.due > now || timer.isPaused || timer.isRunning || !this.byId.has(timer.id)) continue;
      hasRun = true;
      this.fire(editor, timer);
    }
    return hasRun;
  }

  private fire(editor: Editor, timer: Timer): void {
    const { variables } = editor;
    const counts = {
      count: variables.get('count'),
      count1: variables.get('count1'),
      prevcount: variables.get('prevcount'),
    };
    timer.isRunning = true;
    this.depth++;
    try {
      if (!variables.with(counts, () => editor.script.isolated(() => timer.request.run(timer.id)))) timer.failures++;
    } finally {
      this.depth--;
      timer.isRunning = false;
      timer.due = editor.host.now() + timer.request.delay;
      if (--timer.runsLeft <= 0 || timer.failures >= MOST_FAILURES) this.byId.delete(timer.id);
    }
  }
}
