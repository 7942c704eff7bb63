// The headless program's engine thread.
import { createEngine } from '../engine/engine';
import { runUntilExit } from '../engine/startup';
import type { HostEvent } from '../host/host';
import { connect } from '../platform/channel';
import type { Bytes } from '../text/bytes';
import { sequenceLength } from '../text/utf8';
import type { Invocation } from './arguments';
import { MessageStream } from './output';
import type { FromEngine, ToEngine } from './protocol';
import { rehearse } from './rehearsal';
import { runSession } from './session';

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
  let hasFailed = false;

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

  const editor = createEngine({ ...channel.host, clipboard: undefined, wait });
  editor.messages.onProblem = () => (hasFailed = true);
  editor.messages.onOutput = (text, isResult) => {
    if (!invocation.isSilent || isResult) output.add(text);
    else if (editor.options.verbose > 0) errors.add(text);
  };
  let code = runUntilExit(editor, () => runSession(editor, invocation));
  const ranOutOfInput = editor.typeahead.inputHasEnded && !editor.layout.wasAskedToExit;
  if (ranOutOfInput && invocation.isSilent) code = 0;
  else if (ranOutOfInput) errors.add('\nVim: Error reading input, exiting...');
  if (code === 0 && hasFailed && (editor.mode.ex || invocation.isSilent)) code = 1;
  for (const stream of [output, errors]) stream.flush({ endsLine: true });
  const spareHost = { ...channel.host, interrupt: new Int32Array(1), clipboard: undefined, wait: () => undefined };
  saveCache(() => rehearse(createEngine(spareHost)));
  channel.post({ kind: 'exit', code });
}
