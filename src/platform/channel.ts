// The channel between a program's host thread and the worker in which the engine runs. The worker's event loop never
// turns: it sleeps in `Atomics.wait` on a counter that the host raises after each message, and takes them one by one.
import { hostname } from 'node:os';
import {
  MessageChannel,
  type MessagePort,
  parentPort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from 'node:worker_threads';
import type { Host } from '../host/host';
import type { ProcessEvent, Processes, ProcessRequest, ProcessResult } from '../host/processes';
import { type Bytes, toBytes } from '../text/bytes';
import { createFileSystem, removeTree } from './files';
import { attempt, currentEnvironment, IS_WINDOWS } from './native-text';
import { ProcessPool } from './processes';

const STACK_MEGABYTES = 16;
/** The slots of the shared memory. The first is the engine's interrupt flag. */
const INTERRUPT = 0;
const WAKE = 1;

/** What the worker receives: a message of the program's, or news of a background process. */
export type Incoming<Message> = { readonly kind: 'message'; readonly message: Message } | ProcessEvent;

type Reply = { readonly kind: 'reply'; readonly value: ProcessResult | number | undefined };

type Request<Message> =
  | { kind: 'message'; message: Message }
  | { kind: 'run'; request: ProcessRequest; input: Bytes }
  | { kind: 'start'; request: ProcessRequest }
  | { kind: 'write' | 'signal'; process: number; text: Bytes }
  | { kind: 'close input'; process: number }
  | { kind: 'temporary directory'; path: Bytes };

interface Handshake {
  readonly shared: Int32Array;
  readonly port: MessagePort;
  readonly data: unknown;
}

export interface WorkerHandle<ToWorker> {
  post(message: ToWorker): void;
  /** Ctrl-C: sets the shared flag, wakes the worker and ends the process that it is waiting for. */
  interrupt(): void;
  /** Ends the worker and its processes. `onExit` is not called. */
  terminate(): void;
}

/** `onExit` comes after the worker's last message, with the error that ended it, if one did. */
export function startWorker<ToWorker, FromWorker>(
  script: string,
  data: unknown,
  onMessage: (message: FromWorker) => void,
  onExit: (error: Error | undefined) => void,
): WorkerHandle<ToWorker> {
  const shared = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
  const { port1: port, port2 } = new MessageChannel();
  const worker = new Worker(script, {
    workerData: { shared, port: port2, data } satisfies Handshake,
    transferList: [port2],
    resourceLimits: { stackSizeMb: STACK_MEGABYTES },
  });
  const wake = (): void => {
    Atomics.add(shared, WAKE, 1);
    Atomics.notify(shared, WAKE);
  };
  const send = (item: Incoming<ToWorker> | Reply): void => {
    port.postMessage(item);
    wake();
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
      wake();
      processes.interrupt();
    },
    terminate() {
      end();
      void worker.terminate();
    },
  };
}

export interface Connection<ToWorker, FromWorker> {
  /** What `startWorker` was given. */
  readonly data: unknown;
  post(message: FromWorker): void;
  /** The next item in order, or undefined at `deadline` (by `host.now()`) or while the interrupt flag is set. */
  receive(deadline: number): Incoming<ToWorker> | undefined;
  /** The first message that `accepts` takes, whatever the interrupt flag says. The others stay queued, in order. */
  receiveMatching<Wanted extends ToWorker>(accepts: (message: ToWorker) => message is Wanted): Wanted;
  /** A program completes this with its clipboard and `wait`. */
  readonly host: Omit<Host, 'clipboard' | 'wait'>;
}

/** The worker's end of the channel. */
export function connect<ToWorker, FromWorker>(): Connection<ToWorker, FromWorker> {
  const { shared, port, data } = workerData as Handshake;
  const { timeOrigin } = performance;
  const now = (): number => timeOrigin + performance.now();
  const request = (item: Request<FromWorker>): void => parentPort!.postMessage(item);
  const queued: Incoming<ToWorker>[] = [];

  function take(deadline: number, isInterruptible: boolean): Incoming<ToWorker> | Reply | undefined {
    for (;;) {
      const seen = Atomics.load(shared, WAKE);
      if (isInterruptible && Atomics.load(shared, INTERRUPT) !== 0) return undefined;
      const received = receiveMessageOnPort(port);
      if (received) return received.message;
      const remaining = deadline - now();
      if (remaining <= 0) return undefined;
      Atomics.wait(shared, WAKE, seen, remaining);
    }
  }

  function ask(item: Request<FromWorker>): Reply['value'] {
    request(item);
    for (;;) {
      const next = take(Infinity, false)!;
      if (next.kind === 'reply') return next.value;
      queued.push(next);
    }
  }

  const processes: Processes = {
    run: (request, input) => ask({ kind: 'run', request, input }) as ProcessResult,
    start: (request) => ask({ kind: 'start', request }) as number | undefined,
    write: (process, text) => request({ kind: 'write', process, text }),
    closeInput: (process) => request({ kind: 'close input', process }),
    signal: (process, text) => request({ kind: 'signal', process, text }),
  };

  return {
    data,
    post: (message) => request({ kind: 'message', message }),
    receive: (deadline) => queued.shift() ?? (take(deadline, true) as Incoming<ToWorker> | undefined),
    receiveMatching(accepts) {
      for (let index = 0; ; index++) {
        const item = (queued[index] ??= take(Infinity, false) as Incoming<ToWorker>);
        if (item.kind !== 'message' || !accepts(item.message)) continue;
        queued.splice(index, 1);
        return item.message;
      }
    },
    host: {
      system: IS_WINDOWS ? 'windows' : process.platform === 'darwin' ? 'mac' : 'linux',
      interrupt: shared,
      files: createFileSystem((path) => request({ kind: 'temporary directory', path })),
      processes,
      environment: currentEnvironment(),
      directory: toBytes(attempt(() => process.cwd()) ?? '/'),
      processId: process.pid,
      hostName: toBytes(hostname()),
      now,
    },
  };
}
