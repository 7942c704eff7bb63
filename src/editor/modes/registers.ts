import type { Bytes } from '../../text/bytes';

export type RegisterKind = 'char' | 'line' | 'block';

/** Never changed, so one may be in several registers. Charwise text that ends in a line break has an empty last line. */
export interface Register {
  readonly lines: readonly Bytes[];
  readonly kind: RegisterKind;
  /** The cells of a block; 0 for the other kinds. */
  readonly width: number;
}

/** What the registers hold. `editing/registers.ts` has the rules for names, appending and the special ones. */
export class Registers {
  /** The register that the unnamed one stands for. */
  unnamed: Bytes | undefined;
  /** The texts of the `:` and `=` registers, which the command line sets. */
  lastCommandLine: Bytes | undefined;
  expression: Bytes | undefined;
  /** The register that `@@` runs. */
  lastExecuted: Bytes | undefined;
  /** How many evaluations of the `=` register are running. */
  expressionDepth = 0;
  /** TextYankPost is running, and doesn't fire again. */
  isAnnouncing = false;
  /** Hears of each yank, with its `getregtype()`. Unlike an autocommand it costs deletes nothing. */
  onYank: ((type: Bytes) => void) | undefined;
  warnedOfClipboard = false;
  /** With several cursors: `+` has yet to go to the clipboard, and the text of them all that it last went as part of. */
  isClipboardDue = false;
  sharedClipboard: Bytes | undefined;
  /** While `:global` runs: the registers that a clipboard provider has been asked for. */
  pasted: Set<Bytes> | undefined;
  /** The register that `:redir` fills, and what adds the text that has gathered for it. */
  redirected: { readonly name: Bytes; flush(): void } | undefined;
  private stored = new Map<Bytes, Register>();

  /** For another cursor. */
  copy(): Registers {
    const copy = new Registers();
    copy.stored = new Map(this.stored);
    copy.unnamed = this.unnamed;
    copy.lastCommandLine = this.lastCommandLine;
    copy.expression = this.expression;
    copy.lastExecuted = this.lastExecuted;
    copy.onYank = this.onYank;
    return copy;
  }

  namesChangedSince(copy: Registers): Bytes[] {
    return [...new Set([...this.stored.keys(), ...copy.stored.keys()])].filter(
      (name) => this.stored.get(name) !== copy.stored.get(name),
    );
  }

  /** A digit, a small letter, `-`, `"`, or what was last sent to the clipboard as `+`. */
  get(name: Bytes): Register | undefined {
    this.redirected?.flush();
    return this.stored.get(name === '"' ? (this.unnamed ?? '0') : name);
  }

  /** Leaves the unnamed register pointing where it did. */
  set(name: Bytes, register: Register | undefined): void {
    this.redirected?.flush();
    if (register) this.stored.set(name, register);
    else this.stored.delete(name);
  }

  /** Puts a delete in register 1, and moves the older ones up. */
  pushDeleted(register: Register): void {
    for (let number = 9; number > 1; number--) this.set(String(number), this.stored.get(String(number - 1)));
    this.stored.set('1', register);
  }
}
