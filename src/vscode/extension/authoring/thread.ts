// The extension's end of the thread that answers questions about Vimscript. It starts with the first of them.
import type { WorkerHandle } from '../../../platform/channel-protocol';
import { type Answer, ASSISTS, type Questions } from '../../protocol/authoring';
import type { Site } from '../site';

/** A thread that has not answered by then is ended, and the next question gets a new one. */
const PATIENCE_MS = 30_000;

export class AuthoringThread {
  private worker: WorkerHandle<unknown> | undefined;
  private readonly waiting: ((answer: Answer) => void)[] = [];

  constructor(private readonly site: Site) {}

  /** Undefined if the thread has failed or been ended. */
  ask<Name extends keyof Questions>(
    name: Name,
    ...args: Parameters<Questions[Name]>
  ): Promise<ReturnType<Questions[Name]> | undefined> {
    if (!this.worker) {
      this.worker = this.site.startWorker(
        (answer) => this.waiting.shift()?.(answer as Answer),
        () => this.dispose(),
      );
      this.worker.post({ event: 'reply', value: ASSISTS });
    }
    this.worker.post({ name, args });
    return new Promise((resolve) => {
      const patience = setTimeout(() => this.dispose(), PATIENCE_MS);
      this.waiting.push(({ value, error }) => {
        clearTimeout(patience);
        if (error) console.error(`Vimwright: ${name} failed`, error);
        resolve(value as ReturnType<Questions[Name]>);
      });
    });
  }

  dispose(): void {
    this.worker?.terminate();
    this.worker = undefined;
    for (const answer of this.waiting.splice(0)) answer({});
  }
}
