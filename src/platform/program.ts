// What the headless program needs of its process: arguments, standard streams, signals and the exit code.
import { readSync, writeSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type Bytes, toBytes } from '../text/bytes';
import { fromBuffer, toBuffer } from './native-text';

const RETRY_DELAY = 2;

export const programArguments = (): Bytes[] => process.argv.slice(1).map(toBytes);

export { isMainThread } from 'node:worker_threads';

export const programPath = (): string => __filename;

/** A file in the directory of the running bundle. */
export const besideProgram = (name: string): string => join(dirname(__filename), name);

/** A standard stream may be non-blocking. Returns undefined once it is closed. */
function untilReady(transfer: () => number): number | undefined {
  for (;;) {
    try {
      return transfer();
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return undefined;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, RETRY_DELAY);
    }
  }
}

/** Blocks until it is written, so it works in a worker whose event loop never turns. */
export function writeStream(stream: 'output' | 'errors', text: Bytes): void {
  const bytes = toBuffer(text);
  for (let done = 0; done < bytes.length;)
    done += untilReady(() => writeSync(stream === 'output' ? 1 : 2, bytes, done)) ?? Infinity;
}

export function readAllInput(): Bytes {
  const chunk = Buffer.alloc(1 << 16);
  let text = '';
  for (let size; (size = untilReady(() => readSync(0, chunk)));) text += fromBuffer(chunk.subarray(0, size));
  return text;
}

/** Passes on standard input as it comes, and then undefined. */
export function streamInput(onInput: (text: Bytes | undefined) => void): void {
  process.stdin.on('data', (chunk: Buffer) => onInput(fromBuffer(chunk)));
  process.stdin.once('end', () => onInput(undefined));
  process.stdin.once('error', () => onInput(undefined));
}

export function onSignals({ interrupt, terminate }: { interrupt(): void; terminate(): void }): void {
  process.on('SIGINT', interrupt);
  process.on('SIGTERM', terminate);
  process.on('SIGHUP', terminate);
}

export const exitProgram = (code: number): never => process.exit(code);
