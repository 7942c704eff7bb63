// Files and processes that are not on the user's machine.
import type { ProcessEvent, ProcessResult } from '../../host/processes';
import type { Bytes, Unicode } from '../../text/bytes';

export interface DistantStatus {
  /** Of what a link leads to; undefined if that is missing. */
  readonly kind: 'file' | 'directory' | undefined;
  readonly isLink: boolean;
  readonly isReadOnly: boolean;
  readonly size: number;
  readonly modified: number;
}

export interface DistantRequest {
  readonly command: readonly Bytes[];
  readonly directory: Bytes;
  /** What differs from that machine's own environment. Null removes a variable. */
  readonly changes: readonly (readonly [name: Bytes, value: Bytes | null])[];
}

export interface Machine {
  readonly environment: readonly (readonly [name: Bytes, value: Bytes])[];
  readonly temporaryDirectory: Bytes;
}

/** What the companion extension does on a remote workspace's machine. All of it must survive JSON. */
export interface CompanionCalls {
  machine(): Machine;
  run(request: DistantRequest, input: Bytes): ProcessResult;
  start(request: DistantRequest): number | null;
  write(process: number, text: Bytes): void;
  closeInput(process: number): void;
  signal(process: number, name: Bytes): void;
  interrupt(): void;
  endAll(): void;
  languageConfiguration(languageId: string): object;
}

/** The commands by which the two extensions reach each other. The number changes when the calls do. */
export const COMPANION_COMMAND = '_vimwright.companion.1';
export const PROCESS_EVENT_COMMAND = '_vimwright.processEvent.1';

export const NO_COMPANION =
  'Programs run on the remote machine only if the extension "Vimwright Remote" is installed there, and the workspace is trusted';

/** A refusal by the file system gives undefined or false. A call fails when the file system can't be reached. */
export interface ElsewhereCalls {
  fileStatus(name: Unicode): DistantStatus | undefined;
  readFile(name: Unicode): Uint8Array | undefined;
  writeFile(name: Unicode, contents: Uint8Array): boolean;
  listFolder(name: Unicode): [name: Unicode, isFile: boolean][] | undefined;
  makeFolder(name: Unicode): boolean;
  removeFile(name: Unicode, recursive: boolean): boolean;
  renameFile(from: Unicode, to: Unicode): boolean;
  /** Undefined if the companion doesn't answer soon. */
  machine(): Machine | undefined;
  runProcess: CompanionCalls['run'];
  startProcess: CompanionCalls['start'];
  writeToProcess: CompanionCalls['write'];
  closeProcessInput: CompanionCalls['closeInput'];
  signalProcess: CompanionCalls['signal'];
}

export interface ElsewhereEvents {
  process(event: ProcessEvent): void;
}
