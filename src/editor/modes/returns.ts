// When a mode that was left for a moment comes back.

/** Holds back the Insert mode that `mode.resume` or 'insertmode' asks for. */
export class ReturnToInsert {
  private isCommandOwed = false;
  private isMappingRunning = false;
  private isSuspended = false;

  /** Insert mode has just been left for one command, which is still to come. */
  get awaitsCommand(): boolean {
    return this.isCommandOwed;
  }

  /** A Visual mapping is running during `i_CTRL-O`: Insert mode goes on only after all its keys. */
  get awaitsMapping(): boolean {
    return this.isMappingRunning;
  }

  /** With 'insertmode', Normal mode was asked for and lasts until Esc. */
  get awaitsEscape(): boolean {
    return this.isSuspended;
  }

  awaitCommand(isAwaited = true): void {
    this.isCommandOwed = isAwaited;
  }

  awaitMapping(isAwaited = true): void {
    this.isMappingRunning = isAwaited;
  }

  awaitEscape(isAwaited = true): void {
    this.isSuspended = isAwaited;
  }
}

/** Select mode is left for one Visual command after `v_CTRL-O`, and for the length of a Visual mapping. */
export class ReturnToSelect {
  private commandsLeft = 0;
  private keepsArea = false;

  get isPending(): boolean {
    return this.commandsLeft > 0;
  }

  /** Whether the area is selected again after a mapping that has ended Visual mode. */
  get reselects(): boolean {
    return this.keepsArea;
  }

  /** Asks for Select mode when this command and the next have ended. */
  afterNextCommand(): void {
    this.commandsLeft = 2;
  }

  cancel(): void {
    this.commandsLeft = 0;
  }

  /** Counts a command that has ended. True if Select mode is now due. */
  countCommand(): boolean {
    return this.commandsLeft > 0 && --this.commandsLeft === 0;
  }

  noteNewArea(): void {
    this.keepsArea = true;
  }

  /** The area's text is gone, or `gV` has asked not to see it again. */
  dropArea(): void {
    this.keepsArea = false;
  }
}
