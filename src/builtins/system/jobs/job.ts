import { absolutePath, isDirectory, isWindows } from '../../../files/paths';
import { checkMayStartPrograms } from '../../../files/shell';
import type { Editor } from '../../../editor/editor';
import { WindowsEnvironment } from '../../../editor/background/environment';
import type { RunningJob } from '../../../editor/background/jobs';
import type { JobRunner } from '../../../editor/background/terminals';
import type { ProcessEvent } from '../../../host/processes';
import type { Bytes } from '../../../text/bytes';
import { unsupported, vimError } from '../../../text/errors';
import { asString } from '../../../values/convert';
import { type Funcref, Handle } from '../../../values/value';
import { Channel } from './channel';
import type { JobOptions } from './options';
import { fixedInput } from './redirection';

const JUST_STARTED_MS = 100;

export class Job extends Handle implements RunningJob {
  private startTime: number;
  readonly type = 'job';
  readonly channel: Channel;
  /** 0 if it could not start. */
  readonly process: number;
  status: 'run' | 'dead' | 'fail';
  exitCode = 0;
  /** The signal that ended it. */
  signal: Bytes = '';
  exitCallback: Funcref | null = null;
  /** The signal that it gets when the editor exits. */
  stopSignal: Bytes = 'term';

  constructor(
    protected readonly editor: Editor,
    readonly command: readonly Bytes[],
    options: JobOptions,
    readonly runner: JobRunner = editor.host.processes,
  ) {
    super();
    if (options.pty) throw unsupported('the "pty" of a job; use term_start()');
    if (options.cwd !== undefined && !isDirectory(editor, options.cwd)) throw vimError('E475b', 'cwd');
    const environment = isWindows(editor) ? new WindowsEnvironment(editor.environment) : new Map(editor.environment);
    for (const [name, value] of options.env?.entries ?? []) environment.set(name, asString(value));
    const input = fixedInput(editor, options);
    this.channel = new Channel(editor, this, options);
    this.configure(options);
    const directory = options.cwd === undefined ? editor.directory : absolutePath(editor, options.cwd);
    checkMayStartPrograms(editor);
    this.process = runner.start({ command, directory, environment }) ?? 0;
    this.startTime = editor.host.now();
    this.status = this.process === 0 ? 'fail' : 'run';
    if (this.status === 'fail') this.channel.close();
    else editor.jobs.byProcess.set(this.process, this);
    if (input === undefined || this.status === 'fail') return;
    runner.write(this.process, input);
    this.channel.closeInput();
  }

  /** Starting takes long enough here for a quick program to end, but a script that asks at once counts on its running. */
  isJustStarted(): boolean {
    const { startTime } = this;
    this.startTime = -Infinity;
    return this.editor.host.now() - startTime < JUST_STARTED_MS;
  }

  describe(): Bytes {
    return `process ${this.process} ${this.status}`;
  }

  configure(options: JobOptions): void {
    if (options.exit_cb !== undefined) this.exitCallback = options.exit_cb;
    this.stopSignal = options.stoponexit ?? this.stopSignal;
  }

  receive(event: ProcessEvent): void {
    if (event.kind === 'output') return this.channel.receive(event.stream, event.text);
    this.status = 'dead';
    this.exitCode = event.code;
    this.signal = event.signal ?? '';
    this.channel.end();
  }

  deliver(): void {
    const { jobs, script } = this.editor;
    this.channel.deliver();
    if (this.status !== 'dead' || !jobs.byProcess.delete(this.process)) return;
    const { exitCallback } = this;
    if (exitCallback) script.isolated(() => script.call(exitCallback, [this, this.exitCode]));
  }

  stop(signal: Bytes): void {
    if (this.status === 'run') this.runner.signal(this.process, signal);
  }

  abandon(): void {
    if (this.stopSignal !== '') this.stop(this.stopSignal);
  }
}
