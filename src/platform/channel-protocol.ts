// The channel between a program's host thread and the worker in which the engine runs. The worker's event loop never
// turns: it sleeps in `Atomics.wait` on a counter that the host raises after each message, and takes them one by one.
import type { MessagePort } from 'node:worker_threads';
import type { Connected, ProcessEvent, ProcessRequest, ProcessResult, SocketRequest } from '../host/processes';
import type { Bytes } from '../text/bytes';

/** The slots of the shared memory. The first is the engine's interrupt flag. */
export const INTERRUPT = 0;
export const WAKE = 1;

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

export interface Handshake {
  readonly shared: Int32Array;
  readonly port: MessagePort;
  readonly data: unknown;
}
