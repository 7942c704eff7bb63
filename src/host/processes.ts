import type { Bytes } from '../text/bytes';

export interface ProcessRequest {
  readonly command: readonly Bytes[];
  readonly directory: Bytes;
  readonly environment: ReadonlyMap<Bytes, Bytes>;
  /** On Windows, the arguments are already quoted as the program wants them. */
  readonly verbatim?: boolean;
  /** For `run`: errors count as output, in the order in which they come. */
  readonly mergesOutput?: boolean;
}

export interface ProcessResult {
  readonly output: Bytes;
  readonly errorOutput: Bytes;
  /** -1 when it could not start or a signal ended it. */
  readonly code: number;
}

export type ProcessEvent =
  | { readonly kind: 'output'; readonly process: number; readonly stream: 'out' | 'err'; readonly text: Bytes }
  /** Comes after all of its output. */
  | { readonly kind: 'exit'; readonly process: number; readonly code: number; readonly signal?: Bytes };

export interface SocketRequest {
  readonly address: { readonly host: Bytes; readonly port: number } | { readonly path: Bytes };
  /** How long a refused connection is tried again, in milliseconds. */
  readonly patience: number;
}

/** An id, which no process has, or why there is no connection. */
export type Connected = number | 'refused' | 'unknown host' | 'no such path';

export interface Processes {
  /** Runs a process to its end. Ctrl-C ends it, and leaves the interrupt flag set. */
  run(request: ProcessRequest, input: Bytes): ProcessResult;
  /** Starts a process that reports through events. Returns its process id, or undefined if it could not start. */
  start(request: ProcessRequest): number | undefined;
  /** From then on a socket is handled as a process is: it has output and an exit, and `closeInput` disconnects it. */
  connect(request: SocketRequest): Connected;
  write(process: number, text: Bytes): void;
  closeInput(process: number): void;
  signal(process: number, name: Bytes): void;
}
