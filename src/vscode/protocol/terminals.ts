// Jobs in VS Code's terminals. Their output and their end come as a process's do.
import type { Bytes, Unicode } from '../../text/bytes';
import type { TabState } from './editors';

export interface TerminalRequest {
  /** No other terminal of ours has it. */
  readonly name: Unicode;
  readonly command: readonly Unicode[];
  readonly directory: Unicode;
  /** What differs from a terminal's usual environment. Null removes a variable. */
  readonly changes: Readonly<Record<Unicode, Unicode | null>>;
  /** The machine has `/bin/sh`. */
  readonly isPosix: boolean;
}

export interface TerminalCalls {
  /** It is hidden until `tab` is to be shown. Undefined if nothing could be started. */
  startTerminal(request: TerminalRequest): { process: number; tab: TabState } | undefined;
  writeToTerminal(process: number, text: Unicode): void;
  /** Ends its job, which counts as ended by `signal`. */
  stopTerminal(process: number, signal: Bytes): void;
  closeTerminal(process: number): void;
}
