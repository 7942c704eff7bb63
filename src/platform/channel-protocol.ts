// The channel between a program's host thread and the worker in which the engine runs, in Node or in a browser.
import type { Connected, ProcessEvent, ProcessRequest, ProcessResult, SocketRequest } from '../host/processes';
import type { Bytes } from '../text/bytes';

/** The slots of the shared memory. The first is the engine's interrupt flag. */
export const INTERRUPT = 0;
export const WAKE = 1;

/** The host thread calls it after each message. */
export function wake(shared: Int32Array): void {
  Atomics.add(shared, WAKE, 1);
  Atomics.notify(shared, WAKE);
}

/** What the worker receives: a message of the program's, or news of a background process. */
export type Incoming<Message> = { readonly kind: 'message'; readonly message: Message } | ProcessEvent;

export type Reply = { readonly kind: 'reply'; readonly value: ProcessResult | Connected | undefined };

export type Request<Message> =
  | { kind: 'message'; message: Message }
  | { kind: 'run'; request: ProcessRequest; input: Bytes }
  | { kind: 'start'; request: ProcessRequest }
  | { kind: 'connect'; request: SocketRequest }
  | { kind: 'write' | 'signal'; process: number; text: Bytes }
  | { kind: 'close input'; process: number }
  | { kind: 'temporary directory'; path: Bytes };

export interface Receiver<Message> {
  /** The next item in order, or undefined at `deadline` (by `host.now()`) or while the interrupt flag is set. */
  receive(deadline: number): Incoming<Message> | undefined;
  /** The first message that `accepts` takes, whatever the interrupt flag says. The others stay queued, in order. */
  receiveMatching<Wanted extends Message>(accepts: (message: Message) => message is Wanted): Wanted;
}

/** The worker's end. */
export interface Channel<ToWorker, FromWorker> extends Receiver<ToWorker> {
  post(message: FromWorker): void;
}

/** The host thread's end. */
export interface WorkerHandle<ToWorker> {
  post(message: ToWorker): void;
  /** Ctrl-C: sets the shared flag, wakes the worker and ends the process that it is waiting for. */
  interrupt(): void;
  /** Ends the worker and its processes. `onExit` is not called. */
  terminate(): void;
}
