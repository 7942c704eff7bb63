// A channel to a server (:help channel-open).
import type { RunningJob } from '../../../editor/background/jobs';
import type { Editor } from '../../../editor/editor';
import { absolutePath } from '../../../files/paths';
import type { ProcessEvent, SocketRequest } from '../../../host/processes';
import { builtin } from '../../../script/builtin';
import { dict, optional, string } from '../../../script/parameters';
import type { Bytes } from '../../../text/bytes';
import { vimError } from '../../../text/errors';
import { checkInterrupt } from '../../../text/interrupt';
import { Channel, type Peer } from './channel';
import { type JobOptions, parseJobOptions } from './options';

const LAST_PORT = 65535;

class Socket implements RunningJob, Peer {
  readonly channel: Channel;
  readonly runner: Peer['runner'];
  status: Peer['status'];

  /** `process` is the host's id for the connection, or 0 if there is none. */
  constructor(
    private readonly editor: Editor,
    readonly process: number,
    options: JobOptions,
  ) {
    this.runner = editor.host.processes;
    this.status = process === 0 ? 'fail' : 'run';
    this.channel = new Channel(editor, this, { mode: 'json', ...options, out_io: 'pipe', err_io: 'null' });
    if (this.status === 'fail') this.channel.close();
    else editor.jobs.byProcess.set(process, this);
  }

  receive(event: ProcessEvent): void {
    if (event.kind === 'output') return this.channel.receive('out', event.text);
    this.status = 'dead';
    this.channel.end();
  }

  deliver(): void {
    this.channel.deliver();
    if (this.status === 'dead') this.editor.jobs.byProcess.delete(this.process);
  }

  abandon(): void {
    this.channel.close();
  }
}

/** `host:port`, `[IPv6]:port` or `unix:path`. */
function parseAddress(editor: Editor, text: Bytes): SocketRequest['address'] {
  const [, path] = /^unix:(.+)/.exec(text) ?? [];
  if (path) return { path: absolutePath(editor, path) };
  const [, bracketed, plain, digits] = /^(?:\[(.+)\]|([^:[]+)):(\d+)$/.exec(text) ?? [];
  const port = Number(digits);
  if (!(port >= 1 && port <= LAST_PORT)) throw vimError('E475', text);
  return { host: bracketed ?? plain, port };
}

export const chOpen = builtin({
  name: 'ch_open',
  summary: 'Connect to "host:port" or "unix:path", and give a Channel, whose status is "fail" if no server answers.',
  params: [string('address'), optional(dict('options'))],
  unsafe: true,
  returns: 'channel',
  run(editor, text, given) {
    const address = parseAddress(editor, text);
    const options = parseJobOptions(editor, given);
    const { waittime = 0 } = options;
    const result = editor.host.processes.connect({ address, patience: waittime < 0 ? Infinity : waittime });
    const { channel } = new Socket(editor, typeof result === 'number' ? result : 0, options);
    checkInterrupt(editor.host.interrupt);
    if (result === 'unknown host') throw vimError('E901', text);
    if (result === 'no such path') throw vimError('E902');
    return channel;
  },
});
