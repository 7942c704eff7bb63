// The headless program's main thread. It stays small, so that the engine's worker starts as early as it can.
import { startWorker } from '../platform/channel';
import { besideProgram, exitProgram, onSignals, programArguments, streamInput, writeStream } from '../platform/program';
import { toBytes } from '../text/bytes';
import { type Invocation, parseArguments, USAGE, UsageError } from './arguments';
import type { FromEngine, ToEngine } from './protocol';

const VERSION = 'Vimwright, a rewrite of Vim 9.2 in TypeScript\n';

function fail(message: string): never {
  writeStream('errors', `vimwright: ${message}\n`);
  return exitProgram(1);
}

function run(invocation: Invocation): void {
  const finish = (code: number): void => {
    worker.terminate();
    exitProgram(code);
  };
  const worker = startWorker<ToEngine, FromEngine>(
    besideProgram('cli-worker.js'),
    invocation,
    (message) => (message.kind === 'exit' ? finish(message.code) : streamInput((input) => worker.post({ input }))),
    (error) => fail(toBytes(error?.stack ?? 'the engine has stopped')),
  );
  onSignals({ interrupt: worker.interrupt, terminate: () => finish(1) });
}

try {
  const invocation = parseArguments(programArguments());
  if (invocation.shows) writeStream('output', invocation.shows === 'help' ? USAGE : VERSION);
  else run(invocation);
} catch (error) {
  if (!(error instanceof UsageError)) throw error;
  fail(`${error.message}\nMore info with: "vimwright -h"`);
}
