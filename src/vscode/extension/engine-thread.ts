// The engine's worker. It loads its code at once, and then does nothing until it is told what to work with.
import type { CallMessage } from '../protocol/messages';
import type { WorkerData } from '../protocol/setup';
import type { EngineWorker, Site } from './site';

interface ThreadListener {
  called(message: CallMessage): void;
  died(error: Error | undefined): void;
}

export class EngineThread {
  hasDied = false;
  private listener: ThreadListener | undefined;
  readonly worker: EngineWorker;

  constructor(site: Site) {
    this.worker = site.startWorker(
      (message) => this.listener?.called(message),
      (error) => {
        this.hasDied = true;
        this.listener?.died(error);
      },
    );
  }

  begin(data: WorkerData, listener: ThreadListener): void {
    this.listener = listener;
    this.worker.post({ event: 'reply', value: data });
  }
}
