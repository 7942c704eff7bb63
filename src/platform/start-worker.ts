// The host thread's end of the channel, in Node.
import { MessageChannel, type MessagePort, Worker } from 'node:worker_threads';
import type { Bytes } from '../text/bytes';
import { type Incoming, INTERRUPT, type Reply, type Request, wake, type WorkerHandle } from './channel-protocol';
import { removeTree } from './native-text';
import { ProcessPool } from './processes';

const STACK_MEGABYTES = 16;

export interface Handshake {
  readonly shared: Int32Array;
  readonly port: MessagePort;
  readonly data: unknown;
}

/** `onExit` comes after the worker's last message, with the error that ended it, if one did. */
export function startWorker<ToWorker, FromWorker>(
  script: string,
  data: unknown,
  onMessage: (message: FromWorker) => void,
  onExit: (error: Error | undefined) => void,
  heapMegabytes?: number,
): WorkerHandle<ToWorker> {
  const shared = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const { port1: port, port2 } = new MessageChannel();
  const worker = new Worker(script, {
    workerData: { shared, port: port2, data } satisfies Handshake,
    transferList: [port2],
    // The engine uses neither of the worker's own streams, and joining them to the process's takes milliseconds.
    stdout: true,
    stderr: true,
    resourceLimits: { stackSizeMb: STACK_MEGABYTES, maxOldGenerationSizeMb: heapMegabytes },
  });
  const send = (item: Incoming<ToWorker> | Reply): void => {
    port.postMessage(item);
    wake(shared);
  };
  const processes = new ProcessPool(send);
  const temporaryDirectories: Bytes[] = [];
  let failure: Error | undefined;
  let hasEnded = false;

  const end = (): void => {
    hasEnded = true;
    port.close();
    processes.endAll();
    temporaryDirectories.splice(0).forEach(removeTree);
  };
  worker.on('message', (item: Request<FromWorker>) => {
    if (hasEnded) return;
    if (item.kind === 'message') onMessage(item.message);
    else if (item.kind === 'run') {
      processes.run(item.request, item.input, (value) => send({ kind: 'reply', value }));
      if (Atomics.load(shared, INTERRUPT) !== 0) processes.interrupt();
    } else if (item.kind === 'connect') {
      processes.sockets.connect(item.request, (value) => send({ kind: 'reply', value }));
      if (Atomics.load(shared, INTERRUPT) !== 0) processes.interrupt();
    } else if (item.kind === 'start') send({ kind: 'reply', value: processes.start(item.request) });
    else if (item.kind === 'close input') processes.closeInput(item.process);
    else if (item.kind === 'temporary directory') temporaryDirectories.push(item.path);
    else processes[item.kind](item.process, item.text);
  });
  worker.on('error', (error) => (failure = error));
  worker.on('exit', () => {
    if (hasEnded) return;
    end();
    onExit(failure);
  });

  return {
    post: (message) => send({ kind: 'message', message }),
    interrupt() {
      Atomics.store(shared, INTERRUPT, 1);
      wake(shared);
      processes.interrupt();
    },
    terminate() {
      end();
      void worker.terminate();
    },
  };
}
