// The headless program's entry, for both of its threads. It stays small, so that the engine's starts early; that one
// loads the rest from a bundle of its own.
import { loadBundle } from '../platform/bundle';
import { lowerHelperThreads } from '../platform/helper-threads';
import {
  besideProgram,
  exitProgram,
  isMainThread,
  onSignals,
  programArguments,
  programPath,
  streamInput,
  writeStream,
} from '../platform/program';
import { startWorker } from '../platform/start-worker';
import { toBytes } from '../text/bytes';
import { type Invocation, parseArguments, USAGE, UsageError } from './arguments';
import type { FromEngine, ToEngine } from './protocol';
import type * as EngineThread from './worker';

const VERSION = 'Vimwright, a rewrite of Vim 9.2 in TypeScript\n';

function fail(message: string): never {
  writeStream('errors', `vimwright: ${message}\n`);
  return exitProgram(1);
}

const reasonFor = (error: NodeJS.ErrnoException | undefined): string =>
  error?.code === 'ERR_WORKER_OUT_OF_MEMORY' ? 'E342: Out of memory!' : (error?.stack ?? 'the engine has stopped');

function run(invocation: Invocation): void {
  const finish = (code: number): void => {
    worker.terminate();
    exitProgram(code);
  };
  lowerHelperThreads();
  const worker = startWorker<ToEngine, FromEngine>(
    programPath(),
    invocation,
    (message) => (message.kind === 'exit' ? finish(message.code) : streamInput((input) => worker.post({ input }))),
    (error) => fail(toBytes(reasonFor(error))),
  );
  onSignals({ interrupt: worker.interrupt, terminate: () => finish(1) });
}

function main(): void {
  try {
    const invocation = parseArguments(programArguments());
    if (invocation.shows) writeStream('output', invocation.shows === 'help' ? USAGE : VERSION);
    else run(invocation);
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    fail(`${error.message}\nMore info with: "vimwright -h"`);
  }
}

function startEngine(): void {
  const bundle = loadBundle<typeof EngineThread>(besideProgram('cli-worker.js'));
  bundle.exports.runEngine(bundle.saveCache);
}

if (isMainThread) main();
else startEngine();
