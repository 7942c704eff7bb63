import type { ProcessEvent } from '../../host/processes';
import type { Bytes } from '../../text/bytes';

/** A background process, or a socket. */
export interface RunningJob {
  receive(event: ProcessEvent): void;
  /** Runs the callbacks for what has been received. */
  deliver(): void;
  /** Sends its "stoponexit" signal. */
  abandon(): void;
}

/** The background processes that have not ended, or whose callbacks have still to run. */
export class Jobs {
  readonly byProcess = new Map<number, RunningJob>();
  channelCount = 0;
  /** Where `ch_log()` writes; empty for nowhere. */
  logPath: Bytes = '';
  /** Above 0 while a script waits for a process's answer, when no callback may run. */
  held = 0;

  handle(event: ProcessEvent): void {
    this.byProcess.get(event.process)?.receive(event);
    this.deliver();
  }

  /** Runs the callbacks that are due. Call it before waiting: some may have been held back. */
  deliver(): void {
    if (this.held === 0 && this.byProcess.size > 0) for (const job of [...this.byProcess.values()]) job.deliver();
  }

  /** For when the editor exits. */
  stopAll(): void {
    for (const job of this.byProcess.values()) job.abandon();
  }
}
