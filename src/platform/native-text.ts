// Between the engine's bytes and what Node's modules take.
import { readFileSync, rmSync } from 'node:fs';
import { type Bytes, isAscii, toBytes, toUnicode } from '../text/bytes';

export const IS_WINDOWS = process.platform === 'win32';

export const toBuffer = (text: Bytes): Buffer => Buffer.from(text, 'latin1');
export const fromBuffer = (buffer: Buffer): Bytes => buffer.toString('latin1');

/** A Unix path is any bytes, so it goes as a buffer; a Windows path is Unicode. */
export const nativePath = (path: Bytes): string | Buffer =>
  IS_WINDOWS || isAscii(path) ? toUnicode(path) : toBuffer(path);

export function currentEnvironment(): Map<Bytes, Bytes> {
  // VS Code's extension host has this one, which would make a child `code` or any Electron program run as Node.
  const variables = Object.entries(process.env).filter(([name]) => name !== 'ELECTRON_RUN_AS_NODE');
  return new Map(variables.map(([name, value = '']) => [toBytes(name), toBytes(value)]));
}

/** The result of `work`, or undefined if the system refuses it. */
export function attempt<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

export const succeeds = (work: () => unknown): boolean => attempt(() => (work(), true)) ?? false;

export const readWhole = (path: string): Buffer | undefined => attempt(() => readFileSync(path));

export const removeTree = (path: Bytes): boolean => succeeds(() => rmSync(nativePath(path), { recursive: true }));
