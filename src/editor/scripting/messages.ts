import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { Exception, VimError } from '../../text/errors';
import type { Typeahead } from '../input/typeahead';
import type { Variables } from './variables';

const SHOWN_LIMIT = 20_000;

export interface MessageChunk {
  readonly text: Bytes;
  /** A highlight group. */
  readonly group?: Bytes;
}

/** Where a script is running. */
export interface SourceLocation {
  /** The chain of scripts and functions, as "Error detected while processing" gives it. */
  readonly context: Bytes;
  /** The innermost script or function, and the line within it; 0 for none. */
  readonly name: Bytes;
  readonly line: number;
  /** The file that holds that code and the line in the file, when there is one. */
  readonly path: Bytes | undefined;
  readonly fileLine: number;
}

export interface ReportedProblem {
  readonly message: Bytes;
  readonly location: SourceLocation | undefined;
}

/** Ends a command whose error has been reported already. */
export class AlreadyReported extends VimError {}

/** Where `:redir` or `execute()` sends output. */
type MessageSink = (text: Bytes) => void;

/** What the editor says. There is no hit-enter prompt: hosts show long output once it has all been said. */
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
  /** How many exceptions nothing has caught. */
  uncaughtCount = 0;
  beepCount = 0;
  /** The group that `:echohl` chose. */
  echoGroup: Bytes | undefined;
  /** The target of `:redir`. */
  redirection: { readonly write: MessageSink; close(): void } | undefined;
  /** Writes to 'verbosefile'. */
  log: MessageSink | undefined;
  /** Sees all output that is not silenced, as it is said. */
  onOutput: ((text: Bytes, isResult: boolean) => void) | undefined;
  /** Sees each error that is shown, with its file and line. */
  onProblem: ((problem: ReportedProblem) => void) | undefined;
  /** Tells where the running script is. The interpreter supplies it. */
  locate: () => SourceLocation | undefined = () => undefined;
  /** How many functions and command lines are running, one inside another. The interpreter supplies it. */
  scriptDepth: () => number = () => 0;

  historySize: () => number = () => 500;

  private capturing: { text: Bytes; readonly hidesSilentErrors: boolean } | undefined;
  private expectedErrors: ReportedProblem[] | undefined;
  /** Keys are being run inside `:try`, by the script at this depth. */
  private keyRun: { readonly depth: number; failure?: VimError | Exception } | undefined;
  private hasFailed = false;
  private isResult = false;
  private isStale = false;
  private currentLine: Bytes = '';
  private lastErrorLocation: SourceLocation | undefined;

  constructor(
    private readonly variables: Variables,
    private readonly typeahead: Typeahead,
  ) {}

  /** Starts a new line of output. `:redir` and `execute()` see a line feed before the text. */
  line(text: Bytes = '', group?: Bytes): void {
    this.currentLine = text;
    this.redirect(`\n${text}`);
    if (this.silence > 0) return;
    if (this.isStale) this.shown = this.shown.filter((line) => line[0]?.group === 'ErrorMsg');
    this.isStale = false;
    if (this.shown.length >= SHOWN_LIMIT) this.shown.splice(0, SHOWN_LIMIT / 2);
    this.shown.push([{ text, group }]);
    this.onOutput?.(`\n${text}`, this.isResult);
  }

  /** What the next command of a mapping or a macro says takes the place of what has been said, errors apart. */
  startCommand(): void {
    this.hasFailed = false;
    this.isStale = true;
  }

  /** Continues the line. */
  write(text: Bytes, group?: Bytes): void {
    this.currentLine += text;
    this.redirect(text);
    if (this.silence > 0) return;
    if (this.shown.length === 0) this.shown.push([]);
    this.shown[this.shown.length - 1].push({ text, group });
    this.onOutput?.(text, this.isResult);
  }

  /** The cells that the line has so far. */
  get column(): number {
    return displayWidth(this.currentLine.slice(this.currentLine.lastIndexOf('\n') + 1), 8);
  }

  /** Continues the line with spaces up to a column, counted from 0. */
  padTo(column: number): void {
    this.write(' '.repeat(Math.max(column - this.column, 0)));
  }

  /** A line that `:messages` keeps. */
  say(text: Bytes, group?: Bytes): void {
    if (group === undefined) this.variables.set('statusmsg', text);
    if (this.silence === 0) this.remember(text, group);
    this.line(text, group);
  }

  warn(text: Bytes): void {
    this.variables.set('warningmsg', text);
    this.say(text, 'WarningMsg');
  }

  /** Throws the error inside `:try`; otherwise shows it, ends any mapping or macro, and returns. */
  report(error: VimError, location?: SourceLocation): void {
    if (error instanceof AlreadyReported) return;
    if (this.tryDepth > 0 && this.errorSilence === 0) {
      if (this.postpone(error)) return;
      throw error;
    }
    this.variables.set('errmsg', error.message);
    this.expectedErrors?.push({ message: error.message, location: location ?? this.locate() });
    if (this.errorSilence > 0) {
      if (this.capturing ? this.capturing.hidesSilentErrors : !this.redirection) return;
      for (const { text } of this.errorLines(error.message, location ?? this.locate())) this.redirect(`\n${text}`);
      return;
    }
    this.errorCount++;
    this.hasFailed = true;
    this.typeahead.discardMapped();
    if (!this.expectedErrors) this.showError({ message: error.message, location: location ?? this.locate() });
  }

  /** Runs `work`, and reports the Vim error that it throws. Returns undefined after one. */
  attempt<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof VimError) this.report(error);
      else if (!this.postpone(error)) throw error;
      return undefined;
    }
  }

  /** Runs `work`, which takes keys. Inside `:try` a failure ends only its own key, and the first is thrown at the end. */
  amongKeys<Result>(work: () => Result): Result {
    const outer = this.keyRun;
    if (this.tryDepth === 0 || outer?.depth === this.scriptDepth()) return work();
    const run: typeof outer = (this.keyRun = { depth: this.scriptDepth() });
    try {
      const result = work();
      if (run.failure) throw run.failure;
      return result;
    } finally {
      this.keyRun = outer;
    }
  }

  /** Keeps an error or an exception for the end of `amongKeys`. False if a script has yet to see it. */
  postpone(thrown: unknown): boolean {
    const run = this.keyRun;
    if (this.tryDepth === 0 || run?.depth !== this.scriptDepth()) return false;
    if (!(thrown instanceof VimError || thrown instanceof Exception)) return false;
    run.failure ??= thrown;
    this.errorCount++;
    if (thrown instanceof Exception) this.uncaughtCount++;
    return true;
  }

  /** An error is ending the commands that are running. */
  get failed(): boolean {
    return this.hasFailed;
  }

  /** For whoever goes on in spite of an error. */
  forgetFailure(): void {
    this.hasFailed = false;
  }

  /** Runs `work`, whose errors don't end the commands around it. */
  containFailure<Result>(work: () => Result): Result {
    const { hasFailed } = this;
    try {
      return work();
    } finally {
      this.hasFailed = hasFailed;
    }
  }

  /**
   * Lets nested commands start with no failure. Give the result to `bringFailureBack` when they end. These are a pair and
   * take no callback, because every call of a user function passes through them.
   */
  setFailureAside(): boolean {
    const { hasFailed } = this;
    this.hasFailed = false;
    return hasFailed;
  }

  bringFailureBack(hadFailed: boolean): void {
    this.hasFailed ||= hadFailed;
  }

  /** Runs `work` apart from any `:try`, `:silent` or failure around it. Returns whether it reported no error. */
  apart(work: () => void): boolean {
    const { tryDepth, silence, errorSilence, hasFailed, errorCount } = this;
    this.tryDepth = this.silence = this.errorSilence = 0;
    this.hasFailed = false;
    try {
      this.attempt(work);
      return this.errorCount === errorCount;
    } finally {
      Object.assign(this, { tryDepth, silence, errorSilence, hasFailed, errorCount });
    }
  }

  /** Runs `work` so that an error in it is neither shown, caught by a script nor left in `v:errmsg`. */
  hidingErrors<Result>(work: () => Result): Result | undefined {
    const lastError = this.variables.get('errmsg');
    this.errorSilence++;
    try {
      return this.attempt(work);
    } finally {
      this.errorSilence--;
      this.variables.set('errmsg', lastError);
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

  /** As `:silent` does, or with `errors` as `:silent!` does. */
  withSilence<Result>(work: () => Result, { errors = false } = {}): Result {
    const { silence, errorSilence } = this;
    this.silence++;
    if (errors) this.errorSilence++;
    try {
      return work();
    } finally {
      this.silence = silence;
      this.errorSilence = errorSilence;
    }
  }

  /** Marks what `work` says as what was asked for, such as printed lines: all that silent Ex mode shows. */
  asResult(work: () => void): void {
    const { isResult } = this;
    this.isResult = true;
    try {
      work();
    } finally {
      this.isResult = isResult;
    }
  }

  get isCapturing(): boolean {
    return this.capturing !== undefined;
  }

  /** What `work` says, as `execute()` gives it. It silences nothing. */
  capture(work: () => void, { hidesSilentErrors = false } = {}): Bytes {
    const { capturing, currentLine } = this;
    const captured = (this.capturing = { text: '', hidesSilentErrors });
    try {
      work();
      return captured.text;
    } finally {
      this.capturing = capturing;
      if (this.silence > 0) this.currentLine = currentLine;
    }
  }

  /** The errors that `work` reports. They are not shown, and the caller goes on as if there had been none. */
  collectErrors(work: () => void): ReportedProblem[] {
    const { expectedErrors, tryDepth, hasFailed, errorCount } = this;
    const problems = (this.expectedErrors = []);
    this.tryDepth = 0;
    try {
      work();
      return problems;
    } finally {
      Object.assign(this, { expectedErrors, tryDepth, hasFailed, errorCount });
    }
  }

  /** Drops the oldest messages that 'messagesopt' has no room for. */
  trimHistory(): void {
    while (this.history.length > this.historySize()) this.history.shift();
  }

  private redirect(text: Bytes): void {
    this.log?.(text);
    if (this.capturing) this.capturing.text += text;
    else this.redirection?.write(text);
  }

  private remember(text: Bytes, group: Bytes | undefined): void {
    this.history.push({ text, group });
    this.trimHistory();
  }

  /** The place is named only as far as it differs from that of the error before. */
  private errorLines(message: Bytes, location: SourceLocation | undefined): MessageChunk[] {
    const lines: MessageChunk[] = [];
    const isNewContext = location?.context !== this.lastErrorLocation?.context;
    if (location && isNewContext)
      lines.push({ text: `Error detected while processing ${location.context}:`, group: 'ErrorMsg' });
    if (location?.line && (isNewContext || location.line !== this.lastErrorLocation?.line)) {
      lines.push({ text: `line ${String(location.line).padStart(4)}:`, group: 'LineNr' });
    }
    this.lastErrorLocation = location;
    return [...lines, { text: message, group: 'ErrorMsg' }];
  }

  /** An error ends `:silent`, so that what follows it is seen too. */
  private showError(problem: ReportedProblem): void {
    this.silence = 0;
    for (const { text, group } of this.errorLines(problem.message, problem.location)) this.say(text, group);
    this.onProblem?.(problem);
  }
}
