// All that the engine knows of the world. Every call is synchronous, and every string is Bytes.
import type { Bytes } from '../text/bytes';
import type { InterruptFlag } from '../text/interrupt';
import type { FileSystem } from './files';
import type { ProcessEvent, Processes } from './processes';

export type HostEvent =
  /** Keys that the user typed, in the form that the typeahead holds. */
  | { readonly kind: 'keys'; readonly keys: Bytes }
  /** No key will ever come again. */
  | { readonly kind: 'end of input' }
  /** Work of the host's own, which must run between keys and in order with them. */
  | { readonly kind: 'task'; run(): void }
  | ProcessEvent;

export interface Clipboard {
  /** Undefined when there is no clipboard. */
  read(): Bytes | undefined;
  write(text: Bytes): boolean;
}

export interface Host {
  readonly system: 'linux' | 'mac' | 'windows';
  /** Set if the workspace is not on the user's machine. Its names then have slashes, whatever the user's system. */
  readonly away?: { readonly ownSystem: Host['system']; readonly ignoresCase: boolean };
  readonly interrupt: InterruptFlag;
  readonly files: FileSystem;
  readonly processes: Processes;
  /** Undefined for a host that has none. */
  readonly clipboard: Clipboard | undefined;
  /** The environment and the directory at the start. The engine keeps its own from then on. */
  readonly environment: ReadonlyMap<Bytes, Bytes>;
  readonly directory: Bytes;
  /** The folder of Vim's runtime files that came with the program. It may be missing. */
  readonly runtime: Bytes;
  /** The folder of the Python code that came with the program. */
  readonly python: Bytes;
  readonly processId: number;
  readonly hostName: Bytes;
  /** Milliseconds since 1970, with a fraction. It never goes back. */
  now(): number;
  /** The one blocking call: the next event, or undefined at `deadline` (a time by `now()`) or on Ctrl-C. */
  wait(deadline: number): HostEvent | undefined;
}
