// The host thread's end of the channel, in a browser. A worker that blocks can still post, but can't receive: what goes
// to it is copied through shared memory.
import { INTERRUPT, wake, type WorkerHandle } from '../channel-protocol';
import { createRing, RingWriter } from './ring';
import { serialize } from './serial';

/** All that the worker receives as an event. The first message rides with it, and so may hold shared memory. */
export interface Handshake<ToWorker> {
  readonly shared: Int32Array;
  readonly ring: SharedArrayBuffer;
  /** The source of a CommonJS module, for the worker's script to load. */
  readonly bundle: string;
  readonly first: ToWorker;
}

export type Request<FromWorker> =
  | { readonly kind: 'message'; readonly message: FromWorker }
  | { readonly kind: 'more' }
  | { readonly kind: 'exit'; readonly error?: string };

export interface WorkerSources {
  readonly script: string;
  readonly bundle: string;
}

declare class Worker {
  constructor(url: string);
  onmessage: (event: { data: never }) => void;
  onerror: (event: { message?: string; preventDefault(): void }) => void;
  postMessage(message: unknown): void;
  terminate(): void;
}

/** The handle works at once: messages wait for the sources. `onExit` is as in Node. */
export function startWorker<ToWorker, FromWorker>(
  sources: Promise<WorkerSources>,
  onMessage: (message: FromWorker) => void,
  onExit: (error: Error | undefined) => void,
): WorkerHandle<ToWorker> {
  const shared = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const ring = createRing();
  const writer = new RingWriter(ring);
  let stop: (() => void) | undefined;
  let [hasBegun, hasEnded] = [false, false];

  function terminate(): void {
    hasEnded = true;
    stop?.();
  }

  function exit(error: string | undefined): void {
    if (hasEnded) return;
    terminate();
    onExit(error === undefined ? undefined : new Error(error));
  }

  function hear(request: Request<FromWorker>): void {
    if (hasEnded) return;
    if (request.kind === 'message') return onMessage(request.message);
    if (request.kind === 'exit') return exit(request.error);
    writer.flush();
    wake(shared);
  }

  async function begin(first: ToWorker): Promise<void> {
    const { script, bundle } = await sources;
    if (hasEnded) return;
    // A worker's script must have the page's origin, which the extension's files don't.
    const url = URL.createObjectURL(new Blob([script], { type: 'text/javascript' }));
    const worker = new Worker(url);
    stop = () => {
      worker.terminate();
      URL.revokeObjectURL(url);
    };
    worker.onmessage = ({ data }) => hear(data);
    worker.onerror = (event) => {
      event.preventDefault();
      exit(event.message ?? 'its worker could not start');
    };
    worker.postMessage({ shared, ring, bundle, first } satisfies Handshake<ToWorker>);
  }

  return {
    post(message) {
      if (hasBegun) writer.write(serialize(message));
      else begin(message).catch((error: Error) => exit(error.message));
      hasBegun = true;
      wake(shared);
    },
    interrupt() {
      Atomics.store(shared, INTERRUPT, 1);
      wake(shared);
    },
    terminate,
  };
}
