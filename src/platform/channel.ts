// The worker's end of the channel, in Node.
import { hostname } from 'node:os';
import { parentPort, receiveMessageOnPort, workerData } from 'node:worker_threads';
import type { Host } from '../host/host';
import type { Connected, Processes, ProcessResult } from '../host/processes';
import { toBytes } from '../text/bytes';
import type { Channel, Incoming, Reply, Request } from './channel-protocol';
import { createClock } from './clock';
import { createFileSystem } from './files';
import { createMailbox } from './mailbox';
import { attempt, currentEnvironment, IS_WINDOWS } from './native-text';
import { besideProgram } from './program';
import type { Handshake } from './start-worker';

export type { Incoming };

export interface Connection<ToWorker, FromWorker> extends Channel<ToWorker, FromWorker> {
  /** What `startWorker` was given. */
  readonly data: unknown;
  /** A program completes this with its clipboard and `wait`. */
  readonly host: Omit<Host, 'clipboard' | 'wait'>;
}

export function connect<ToWorker, FromWorker>(): Connection<ToWorker, FromWorker> {
  const { shared, port, data } = workerData as Handshake;
  // The `performance` global would cost two milliseconds to load.
  const now = createClock(() => process.uptime() * 1000);
  const request = (item: Request<FromWorker>): void => parentPort!.postMessage(item);
  const mailbox = createMailbox<ToWorker>(shared, now, () => receiveMessageOnPort(port)?.message);

  function ask(item: Request<FromWorker>): Reply['value'] {
    request(item);
    return mailbox.awaitReply();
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
    receive: mailbox.receive,
    receiveMatching: mailbox.receiveMatching,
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
