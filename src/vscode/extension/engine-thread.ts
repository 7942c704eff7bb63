// The engine's worker. It loads its code at once, and then does nothing until it is told what to work with.
import { besideProgram } from '../../platform/program';
import { startWorker, type WorkerHandle } from '../../platform/start-worker';
import type { CallMessage, EventMessage, ReplyMessage } from '../protocol/messages';
import type { WorkerData } from '../protocol/setup';

/** Electron gives all the threads of a process 4 GB between them, and the other extensions need theirs. */
const HEAP_MEGABYTES = 2048;

export type EngineWorker = WorkerHandle<EventMessage | ReplyMessage>;

interface ThreadListener {
  called(message: CallMessage): void;
  died(error: Error | undefined): void;
}

export class EngineThread {
  hasDied = false;
  private listener: ThreadListener | undefined;
  readonly worker: EngineWorker = startWorker(
    besideProgram('extension-worker.js'),
    undefined,
    (message: CallMessage) => this.listener?.called(message),
    (error) => {
      this.hasDied = true;
      this.listener?.died(error);
    },
    HEAP_MEGABYTES,
  );

  begin(data: WorkerData, listener: ThreadListener): void {
    this.listener = listener;
    this.worker.post({ event: 'reply', value: data });
  }
}
