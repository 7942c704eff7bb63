// The three pipes of a job, or a socket, and the callbacks that get what comes out of them.
import type { JobRunner } from '../../../editor/background/terminals';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import { vimError } from '../../../text/errors';
import { asString } from '../../../values/convert';
import { encodeJson } from '../../../values/json/encode';
import { type Funcref, Handle, List, type Value } from '../../../values/value';
import { Inbox, type Message } from './inbox';
import type { JobOptions, Mode } from './options';
import { appendOutput, outputBuffer, outputFile } from './redirection';

const USUAL_TIMEOUT = 2000;

/** What is at the other end: a job, or a socket. */
export interface Peer {
  readonly process: number;
  readonly runner: JobRunner;
  readonly status: 'run' | 'dead' | 'fail';
}

export class Output {
  readonly inbox = new Inbox();
  callback: Funcref | null = null;
  /** Callbacks for one answer each, by the id of the request; in the order of the requests where there are no ids. */
  readonly awaited: { readonly id: number | undefined; readonly callback: Funcref }[] = [];
  timeout = USUAL_TIMEOUT;

  constructor(
    readonly destination: NonNullable<JobOptions['out_io']>,
    readonly file: Bytes | undefined,
    readonly buffer: TextBuffer | undefined,
  ) {
    this.inbox.isClosed = destination !== 'pipe' && destination !== 'buffer';
  }
}

export class Channel extends Handle {
  readonly type = 'channel';
  readonly id: number;
  readonly out: Output;
  readonly err: Output;
  inputMode: Mode = 'nl';
  isInputOpen = true;
  lastRequest = 0;
  private callback: Funcref | null = null;
  private closeCallback: Funcref | null = null;
  private keepsUnread = false;

  constructor(
    private readonly editor: Editor,
    readonly peer: Peer,
    options: JobOptions,
  ) {
    super();
    this.id = editor.jobs.channelCount++;
    [this.out, this.err] = (['out', 'err'] as const).map((stream) => {
      const destination = options[`${stream}_io`] ?? 'pipe';
      return new Output(destination, outputFile(editor, options, stream), outputBuffer(editor, options, stream));
    });
    this.configure(options);
  }

  get isOpen(): boolean {
    return this.isInputOpen || !this.out.inbox.isClosed || !this.err.inbox.isClosed;
  }

  get hasUnread(): boolean {
    return !this.out.inbox.isEmpty || !this.err.inbox.isEmpty;
  }

  get status(): Bytes {
    return this.isOpen ? 'open' : this.hasUnread ? 'buffered' : 'closed';
  }

  describe(): Bytes {
    return this.peer.status === 'fail' ? 'channel fail' : `channel ${this.id} ${this.status}`;
  }

  configure(options: JobOptions): void {
    this.inputMode = options.in_mode ?? options.mode ?? this.inputMode;
    if (options.callback !== undefined) this.callback = options.callback;
    if (options.close_cb !== undefined) this.closeCallback = options.close_cb;
    if (options.drop) this.keepsUnread = options.drop === 'never';
    for (const stream of ['out', 'err'] as const) {
      const output = this[stream];
      const callback = options[`${stream}_cb`];
      output.inbox.mode = options[`${stream}_mode`] ?? options.mode ?? output.inbox.mode;
      output.timeout = options[`${stream}_timeout`] ?? options.timeout ?? output.timeout;
      if (callback !== undefined) output.callback = callback;
    }
  }

  send(text: Bytes, sender: Bytes): void {
    if (!this.isInputOpen) throw vimError(this.isOpen ? 'E630' : 'E631', sender);
    this.peer.runner.write(this.peer.process, text);
  }

  receive(stream: 'out' | 'err', text: Bytes): void {
    const { file, inbox } = stream === 'err' && this.err.destination !== 'out' ? this.err : this.out;
    if (file) this.editor.host.files.write(file, text, { append: true });
    else if (!inbox.isClosed) inbox.add(text);
  }

  closeInput(): void {
    if (this.isInputOpen) this.peer.runner.closeInput(this.peer.process);
    this.isInputOpen = false;
  }

  /** What has come can still be read. */
  end(): void {
    this.closeInput();
    this.out.inbox.isClosed = this.err.inbox.isClosed = true;
  }

  /** As `ch_close()`: nothing more is read, and no callback runs. */
  close(): void {
    this.end();
    this.closeCallback = null;
    for (const { inbox } of [this.out, this.err]) while (inbox.take());
  }

  deliver(): void {
    for (const output of [this.out, this.err]) {
      const isWanted = (message: Message) => message.isCommand || this.hasReceiver(output, message.id);
      // What nothing receives is dropped, unless a script may yet want to read it.
      const drops = () => !this.keepsUnread && !this.closeCallback && !output.inbox.isStructured;
      while (output.inbox.isStructured || drops() || this.hasReceiver(output, undefined)) {
        const message = output.inbox.take(isWanted);
        if (!message) break;
        this.editor.script.isolated(() => this.dispatch(output, message));
      }
    }
    const { closeCallback } = this;
    if (this.isOpen || !closeCallback) return;
    this.closeCallback = null;
    this.editor.script.isolated(() => this.editor.script.call(closeCallback, [this]));
  }

  private hasReceiver({ awaited, callback, buffer, inbox }: Output, id: number | undefined): boolean {
    if (awaited.some((request) => request.id === id)) return true;
    return (id === undefined || inbox.mode === 'lsp') && Boolean(callback ?? this.callback ?? buffer);
  }

  private dispatch(output: Output, { body, id, isCommand }: Message): void {
    if (isCommand && body instanceof List) return this.obey(body.items);
    const { awaited, buffer, inbox } = output;
    const index = awaited.findIndex((request) => request.id === id);
    if (buffer?.isLoaded && index < 0)
      appendOutput(buffer, inbox.isStructured ? encodeJson(body, 'json') : asString(body));
    const callback = index < 0 ? (output.callback ?? this.callback) : awaited.splice(index, 1)[0].callback;
    if (callback) this.editor.script.call(callback, [this, body]);
  }

  /** :help channel-commands */
  private obey([command, text, ...others]: Value[]): void {
    const { commands, keys, script, workbench, messages } = this.editor;
    if (command === 'ex') commands.run(asString(text));
    else if (command === 'normal') keys.runNormal(asString(text), { remap: false });
    else if (command === 'redraw') workbench?.redraw();
    else if (command === 'expr' || command === 'call') {
      const args = command === 'call' ? others.shift() : new List();
      if (!(args instanceof List)) throw vimError('E904');
      const compute = () =>
        command === 'call' ? script.call(asString(text), args.items) : script.evaluate(asString(text));
      const result = messages.withSilence(() => messages.attempt(compute), { errors: true }) ?? 'ERROR';
      if (others.length > 0) this.send(`${encodeJson(new List([others[0], result]), 'json')}\n`, command);
    } else throw vimError('E905', asString(command));
  }
}
