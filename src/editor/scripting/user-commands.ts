import type { Bytes } from '../../text/bytes';
import type { ScriptOrigin } from '../ports';

export type AddressUnit =
  'lines' | 'arguments' | 'buffers' | 'loaded buffers' | 'windows' | 'tabs' | 'quickfix' | 'other';

export interface UserCommand {
  readonly name: Bytes;
  readonly replacement: Bytes;
  readonly origin: ScriptOrigin;
  readonly argumentCount: '0' | '1' | '*' | '?' | '+';
  /** Undefined when it takes neither a range nor a count. */
  readonly unit: AddressUnit | undefined;
  readonly defaultsToAll: boolean;
  /** From `-range=N` or `-count=N`. */
  readonly defaultCount: number | undefined;
  readonly count: boolean;
  readonly bang: boolean;
  readonly bar: boolean;
  readonly register: boolean;
  /** It runs in the script that uses it, not in the one that defined it. */
  readonly keepsScript: boolean;
  /** A type of `getcompletion()`, or `custom,Func` or `customlist,Func`. */
  readonly completes: Bytes | undefined;
}

/** Commands made by :command: the global ones, or those of one buffer. */
export class UserCommands {
  readonly byName = new Map<Bytes, UserCommand>();

  /** Sorted by name. */
  startingWith(prefix: Bytes): UserCommand[] {
    const found = [...this.byName.values()].filter(({ name }) => name.startsWith(prefix));
    return found.sort((a, b) => (a.name < b.name ? -1 : 1));
  }
}
