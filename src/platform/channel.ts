// The worker's end of the channel.
import { hostname } from 'node:os';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Host } from '../host/host';
import type { Connected, Processes, ProcessResult } from '../host/processes';
import { toBytes } from '../text/bytes';
import { type Handshake, type Incoming, INTERRUPT, type Reply, type Request, WAKE } from './channel-protocol';
import { createClock } from './clock';
import { createFileSystem } from './files';
import { attempt, currentEnvironment, IS_WINDOWS } from './native-text';
import { besideProgram } from './program';

export type { Incoming };

/** A wait doesn't count the time that the machine sleeps, so the clock is read again this often. */
const LONGEST_WAIT_MS = 2000;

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

export function connect<ToWorker, FromWorker>(): Connection<ToWorker, FromWorker> {
  const { shared, port, data } = workerData as Handshake;
  const now = createClock();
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
      Atomics.wait(shared, WAKE, seen, remaining === Infinity ? remaining : Math.min(remaining, LONGEST_WAIT_MS));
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
    connect: (request) => ask({ kind: 'connect', request }) as Connected,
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
      runtime: toBytes(besideProgram('runtime')),
      python: toBytes(besideProgram('../python')),
      processId: process.pid,
      hostName: toBytes(hostname()),
      now,
    },
  };
}
