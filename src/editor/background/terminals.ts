import type { Processes } from '../../host/processes';
import type { Bytes } from '../../text/bytes';
import type { TextBuffer } from '../buffers/buffer';

/** What a job needs of whoever runs it. */
export type JobRunner = Pick<Processes, 'start' | 'write' | 'closeInput' | 'signal'>;

/** The job of a terminal buffer. */
export interface BufferTerminal {
  readonly isRunning: boolean;
  /** The signal that it gets when its window closes. With none, it runs on in a hidden buffer. */
  killSignal: Bytes;
  /** Ends it, since its buffer is being unloaded. */
  discard(): void;
}

/** VS Code's terminals. */
export interface HostTerminals {
  /** Its one job runs in a terminal, which takes the place of the buffer's text in a window. */
  runnerFor(buffer: TextBuffer): JobRunner;
  /** Closes the terminal, and has the buffer's text show instead. */
  release(buffer: TextBuffer): void;
}
