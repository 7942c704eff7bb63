// Talking to a job or a socket. Each of these takes a Channel, or the Job that it belongs to.
import { absolutePath } from '../../../files/paths';
import type { Editor } from '../../../editor/editor';
import { builtin, type Parameter } from '../../../script/builtin';
import { any, dict, optional, string } from '../../../script/parameters';
import { varies } from '../../../script/runtime/signatures';
import { asciiUpper } from '../../../text/ascii';
import type { Bytes } from '../../../text/bytes';
import { vimError } from '../../../text/errors';
import { blobOf, bytesOf } from '../../../values/byte-data';
import { asString } from '../../../values/convert';
import type { DataRecord } from '../../../values/data';
import { encodeJson } from '../../../values/json/encode';
import { Blob, Dict, List, NONE, NullHandle, type Value } from '../../../values/value';
import { Channel, type Output } from './channel';
import type { Inbox } from './inbox';
import { Job } from './job';
import { type JobOptions, parseJobOptions } from './options';
import { awaitOutput } from './waiting';

const handle: Parameter<Channel> = {
  name: 'handle',
  accepts: 'channel|job',
  convert(value) {
    if (value instanceof Job) return value.channel;
    if (value instanceof Channel) return value;
    throw value instanceof NullHandle ? vimError('E906') : vimError('E475', asString(value));
  },
};

const optionsParameter = optional(dict('options'));

function checkOpen(channel: Channel): void {
  if (!channel.isOpen) throw vimError('E906');
}

/** Undefined when the time is up, or the stream ends first. */
function read<Result>(
  editor: Editor,
  channel: Channel,
  options: JobOptions,
  take: (inbox: Inbox) => Result | undefined,
) {
  if (!channel.hasUnread) checkOpen(channel);
  const { inbox, timeout } = channel[options.part ?? 'out'];
  const attempt = () => take(inbox) ?? (inbox.isClosed ? null : undefined);
  return awaitOutput(editor, options.timeout ?? timeout, attempt) ?? undefined;
}

const takeRaw = (inbox: Inbox): Bytes | undefined => inbox.takeRaw() || undefined;

function readMessage(editor: Editor, channel: Channel, options: JobOptions): Value {
  const take = (inbox: Inbox) => inbox.take(({ id, isCommand }) => !isCommand && (!options.id || id === options.id));
  return read(editor, channel, options, take)?.body ?? (channel[options.part ?? 'out'].inbox.isStructured ? NONE : '');
}

export const chRead = builtin({
  name: 'ch_read',
  summary: 'Wait for the next message from a channel, for as long as "timeout" allows.',
  params: [handle, optionsParameter],
  returns: 'string',
  run: (editor, channel, options) => readMessage(editor, channel, parseJobOptions(editor, options)),
});

export const chReadRaw = builtin({
  name: 'ch_readraw',
  summary: 'Wait for text from a channel, and give it without decoding it.',
  params: [handle, optionsParameter],
  returns: 'string',
  run: (editor, channel, options) =>
    read(editor, channel, parseJobOptions(editor, options), takeRaw)?.replaceAll('\0', '\n') ?? '',
});

export const chReadBlob = builtin({
  name: 'ch_readblob',
  summary: 'As ch_readraw(), giving a Blob.',
  params: [handle, optionsParameter],
  returns: 'blob',
  run: (editor, channel, options) => blobOf(read(editor, channel, parseJobOptions(editor, options), takeRaw) ?? ''),
});

/** Returns the id that the answer will have, if there is to be one. */
type Sender = (channel: Channel, value: Value, name: Bytes, expectsAnswer: boolean) => number | undefined;

const sendRaw: Sender = (channel, value, name) => {
  channel.send(value instanceof Blob ? bytesOf(value) : asString(value), name);
  return undefined;
};

const sendExpression: Sender = (channel, value, name, expectsAnswer) => {
  const mode = channel.inputMode;
  if (mode === 'raw' || mode === 'nl') throw vimError('E912');
  if (mode !== 'lsp') {
    channel.send(`${encodeJson(new List([++channel.lastRequest, value]), mode)}\n`, name);
    return channel.lastRequest;
  }
  if (!(value instanceof Dict)) throw vimError('E1206', 2);
  if (expectsAnswer) value.entries.set('id', ++channel.lastRequest);
  if (!value.entries.has('jsonrpc')) value.entries.set('jsonrpc', '2.0');
  const payload = encodeJson(value, 'json');
  channel.send(`Content-Length: ${payload.length}\r\n\r\n${payload}`, name);
  return expectsAnswer ? channel.lastRequest : undefined;
};

const sending = (kind: 'raw' | 'expr', what: string, send: Sender) => [
  builtin({
    name: `ch_send${kind}`,
    summary: `Send ${what} over a channel; the "callback" in {options} gets the answer.`,
    params: [handle, any('expr', kind === 'raw' ? 'string|blob' : 'any'), optionsParameter],
    returns: 'string',
    resultType: varies,
    run(editor, channel, value, given) {
      checkOpen(channel);
      const { callback } = parseJobOptions(editor, given);
      const id = send(channel, value, `ch_send${kind}`, Boolean(callback));
      if (callback) channel.out.awaited.push({ id, callback });
      return kind === 'expr' && channel.inputMode === 'lsp' ? { id } : '';
    },
  }),
  builtin({
    name: `ch_eval${kind}`,
    summary: `Send ${what} over a channel, and wait for the answer.`,
    params: [handle, any('expr', kind === 'raw' ? 'string|blob' : 'any'), optionsParameter],
    returns: 'string',
    resultType: varies,
    run(editor, channel, value, given) {
      checkOpen(channel);
      const options = parseJobOptions(editor, given);
      if (options.callback) throw vimError('E917', `ch_eval${kind}`);
      const id = send(channel, value, `ch_eval${kind}`, true);
      if (kind === 'raw' && channel.out.inbox.isStructured) return read(editor, channel, options, takeRaw) ?? '';
      const answer = readMessage(editor, channel, { ...options, id });
      return answer === NONE ? '' : answer;
    },
  }),
];

export const sendingFunctions = [
  ...sending('raw', 'a String or a Blob', sendRaw),
  ...sending('expr', 'a value as JSON', sendExpression),
];

export const chCanRead = builtin({
  name: 'ch_canread',
  summary: 'Whether a channel has something to read.',
  params: [handle],
  returns: 'flag',
  run: (editor, channel) => awaitOutput(editor, 0, () => channel.hasUnread || undefined) ?? false,
});

const statusOf = ({ inbox }: Output): Bytes => (!inbox.isClosed ? 'open' : inbox.isEmpty ? 'closed' : 'buffered');

export const chStatus = builtin({
  name: 'ch_status',
  summary: '"open", "buffered", "closed" or "fail", for a channel or for the "part" of it in {options}.',
  params: [handle, optionsParameter],
  returns: 'string',
  run(editor, channel, options) {
    const { part } = parseJobOptions(editor, options);
    awaitOutput(editor, 0, () => undefined);
    return channel.peer.status === 'fail' ? 'fail' : part ? statusOf(channel[part]) : channel.status;
  },
});

const describeOutput = (name: Bytes, output: Output): DataRecord => ({
  [`${name}_status`]: statusOf(output),
  [`${name}_mode`]: asciiUpper(output.inbox.mode),
  [`${name}_io`]: output.destination,
  [`${name}_timeout`]: output.timeout,
});

export const chInfo = builtin({
  name: 'ch_info',
  summary: 'The state of a channel and of its parts, as a Dict.',
  params: [handle],
  returns: 'dict',
  run: (_editor, { id, status, out, err, isInputOpen, inputMode }) => ({
    id,
    status,
    ...describeOutput('out', out),
    ...describeOutput('err', err),
    in_status: isInputOpen ? 'open' : 'closed',
    in_mode: asciiUpper(inputMode),
  }),
});

export const chClose = builtin({
  name: 'ch_close',
  summary: 'Close a channel; no callback of it runs after that.',
  params: [handle],
  returns: 'void',
  run(_editor, channel) {
    checkOpen(channel);
    channel.close();
  },
});

export const chCloseIn = builtin({
  name: 'ch_close_in',
  summary: 'End the input of the job of a channel.',
  params: [handle],
  returns: 'void',
  run(_editor, channel) {
    checkOpen(channel);
    if (channel.peer instanceof Job) channel.closeInput();
  },
});

export const chGetJob = builtin({
  name: 'ch_getjob',
  summary: 'The Job at the other end of {handle}.',
  params: [handle],
  returns: 'job',
  run: (_editor, { peer }) => (peer instanceof Job ? peer : new NullHandle('job')),
});

export const chGetBufferNumber = builtin({
  name: 'ch_getbufnr',
  summary: 'The buffer that gets the "out" or the "err" of a channel, or -1.',
  params: [handle, string('what')],
  returns: 'number',
  run: (_editor, channel, part) =>
    (part === 'out' ? channel.out : part === 'err' ? channel.err : undefined)?.buffer?.number ?? -1,
});

export const chSetOptions = builtin({
  name: 'ch_setoptions',
  summary: 'Change the callbacks, the modes or the time-outs of a channel.',
  params: [handle, dict('options')],
  returns: 'void',
  run: (editor, channel, options) => channel.configure(parseJobOptions(editor, options)),
});

export const chLogFile = builtin({
  name: 'ch_logfile',
  summary: 'Have ch_log() write to {fname}, which {mode} "w" empties first; an empty name stops that.',
  params: [string('fname'), optional(string('mode'))],
  unsafe: true,
  returns: 'void',
  run(editor, name, mode = 'a') {
    const path = name && absolutePath(editor, name);
    if (path && editor.host.files.write(path, '', { append: mode[0] !== 'w' })) throw vimError('E484', name);
    editor.jobs.logPath = path;
  },
});

export const chLog = builtin({
  name: 'ch_log',
  summary: 'Add {msg} to the file that ch_logfile() named, if any.',
  params: [string('msg'), optional(handle)],
  returns: 'void',
  run({ host, jobs }, message, channel) {
    const line = `${channel ? `on ${channel.id}` : ''}: ch_log(): ${message}\n`;
    if (jobs.logPath !== '') host.files.write(jobs.logPath, line, { append: true });
  },
});
