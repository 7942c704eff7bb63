import type { Bytes } from '../text/bytes';
import { VimError } from '../text/errors';
import type { Typeahead } from './input/typeahead';
import type { Variables } from './variables';

export interface MessageChunk {
  readonly text: Bytes;
  /** A highlight group. */
  readonly group?: Bytes;
}

/** What the editor says. There is no hit-enter prompt: hosts show long output whole. */
export class Messages {
  /** The lines said since the last typed key. */
  shown: MessageChunk[][] = [];
  readonly history: MessageChunk[] = [];
  /** Above 0 under `:silent`. */
  silence = 0;
  /** Above 0 under `:silent!`. */
  errorSilence = 0;
  /** Above 0 inside `:try`, where an error is thrown and not shown. */
  tryDepth = 0;
  /** Compare two readings to learn whether an error was reported, or the bell rang, in between. */
  errorCount = 0;
  beepCount = 0;

  constructor(
    private readonly variables: Variables,
    private readonly typeahead: Typeahead,
  ) {}

  /** Starts a new line of output. `:redir` and `execute()` see a line feed before the text. */
  line(text: Bytes = '', group?: Bytes): void {
    if (this.silence === 0) this.shown.push([{ text, group }]);
  }

  /** Continues the line. */
  write(text: Bytes, group?: Bytes): void {
    if (this.silence === 0) this.shown.at(-1)?.push({ text, group });
  }

  /** A line that `:messages` keeps. */
  say(text: Bytes, group?: Bytes): void {
    if (this.silence === 0) this.history.push({ text, group });
    this.line(text, group);
  }

  warn(text: Bytes): void {
    this.variables.set('warningmsg', text);
    this.say(text, 'WarningMsg');
  }

  /** Throws the error inside `:try`; otherwise shows it, ends any mapping or macro, and returns. */
  report(error: VimError): void {
    if (this.tryDepth > 0 && this.errorSilence === 0) throw error;
    this.variables.set('errmsg', error.message);
    if (this.errorSilence > 0) return;
    this.errorCount++;
    this.typeahead.discardMapped();
    this.say(error.message, 'ErrorMsg');
  }

  /** Runs `work`, and reports the Vim error that it throws. Returns undefined after one. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (!(error instanceof VimError)) throw error;
      this.report(error);
      return undefined;
    }
  }

  /** The bell alone. */
  beep(): void {
    if (this.errorSilence === 0) this.beepCount++;
  }

  /** A command has failed with no message: rings the bell, and ends any mapping or macro. */
  fail(): void {
    if (this.errorSilence > 0) return;
    this.typeahead.discardMapped();
    this.beep();
  }
}
