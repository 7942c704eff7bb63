// The headless program's engine thread.
import { Vim } from '../face';
import type { HostEvent } from '../host/host';
import { connect } from '../platform/channel';
import { readAllInput } from '../platform/program';
import type { Bytes } from '../text/bytes';
import { sequenceLength } from '../text/utf8';
import type { Invocation } from './arguments';
import { MessageStream } from './output';
import type { FromEngine, ToEngine } from './protocol';

/** The length of a text without the incomplete character that it may end in. */
function completeLength(text: Bytes): number {
  const start = text.search(/[\xc0-\xf7][\x80-\xbf]{0,2}$/);
  return start >= 0 && start + sequenceLength(text.charCodeAt(start)) > text.length ? start : text.length;
}

/** `saveCache` runs when all output has been written. */
export function runEngine(saveCache: (prepare: () => void) => void): void {
  const channel = connect<ToEngine, FromEngine>();
  const invocation = channel.data as Invocation;
  const output = new MessageStream('output');
  const errors = new MessageStream('errors');
  let isReadingInput = false;
  let incomplete = '';

  function wait(deadline: number): HostEvent | undefined {
    if (deadline > channel.host.now()) {
      // Standard input is left alone until the editor has nothing else to do, since a script may never need it.
      if (!isReadingInput) channel.post({ kind: 'wants input' });
      isReadingInput = true;
      for (const stream of [output, errors]) stream.flush();
    }
    const incoming = channel.receive(deadline);
    if (incoming?.kind !== 'message') return incoming;
    if (incoming.message.input === undefined) return { kind: 'end of input' };
    const text = incomplete + incoming.message.input;
    incomplete = text.slice(completeLength(text));
    return { kind: 'keys', keys: text.slice(0, completeLength(text)) };
  }

  const code = new Vim({ ...channel.host, clipboard: undefined, wait }).program.runHeadless(invocation, {
    show: (stream, text) => (stream === 'output' ? output : errors).add(text),
    readAll: readAllInput,
  });
  for (const stream of [output, errors]) stream.flush({ endsLine: true });
  const spareHost = { ...channel.host, interrupt: new Int32Array(1), clipboard: undefined, wait: () => undefined };
  saveCache(() => new Vim(spareHost).program.rehearse());
  channel.post({ kind: 'exit', code });
}
