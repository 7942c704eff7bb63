// Loading a large bundle with V8's compiled code from an earlier run, which takes most of the time out of starting.
// The cache lies beside the bundle. Where that directory can't be written there is none, and starting is just slower.
import { isAscii } from 'node:buffer';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { crc32 } from 'node:zlib';
import { attempt, succeeds } from './native-text';

interface Bundle<Exports> {
  readonly exports: Exports;
  /** The cache holds the functions that have run by now and in `prepare`. It does nothing if there is a valid one. */
  saveCache(prepare: () => void): void;
  /** Adds the functions that have run by now, if the cache lacks many, as after a new vimrc. Only the first call counts. */
  extendCache(): void;
}

/** A cache that would grow by less is not worth writing again. */
const LEAST_GROWTH = 1.005;

const [HEAD, TAIL] = ['(function (exports, require, module, __filename) {', '\n})'];

/** Reading into place spares a megabyte two copies, and ASCII needs no decoding. */
function wrappedSource(path: string, size: number): string {
  const bytes = Buffer.allocUnsafe(HEAD.length + size + TAIL.length);
  const file = fs.openSync(path, 'r');
  const end = HEAD.length + fs.readSync(file, bytes, HEAD.length, size, 0);
  fs.closeSync(file);
  bytes.write(HEAD);
  bytes.write(TAIL, end);
  return bytes.toString(isAscii(bytes) ? 'latin1' : 'utf8');
}

export function loadBundle<Exports>(path: string): Bundle<Exports> {
  const cachePath = `${path}.cache`;
  const { mtimeMs, size } = fs.statSync(path);
  // V8 checks its own version and flags, but of the source only the length. It trusts the code, and crashes on damage.
  const stampOf = (code: Buffer) => `${mtimeMs} ${size} ${process.version} ${crc32(code)}\n`;
  const stored = attempt(() => fs.readFileSync(cachePath)) ?? Buffer.alloc(0);
  const codeStart = stored.indexOf('\n') + 1;
  const storedCode = stored.subarray(codeStart);
  const cachedData = stored.toString('latin1', 0, codeStart) === stampOf(storedCode) ? storedCode : undefined;
  const script = new Script(wrappedSource(path, size), { filename: path, cachedData });
  const loaded = { exports: {} as Exports };
  script.runInThisContext()(loaded.exports, createRequire(path), loaded, path);
  const usedSize = cachedData && !script.cachedDataRejected ? cachedData.length : 0;
  let isSettled = false;

  function save(prepare?: () => void): void {
    if (isSettled) return;
    isSettled = true;
    if (!succeeds(() => fs.accessSync(dirname(path), fs.constants.W_OK))) return;
    prepare?.();
    const draft = `${cachePath}.${process.pid}`;
    const isSaved = succeeds(() => {
      const code = script.createCachedData();
      if (code.length < usedSize * LEAST_GROWTH) return;
      fs.writeFileSync(draft, Buffer.concat([Buffer.from(stampOf(code)), code]));
      fs.renameSync(draft, cachePath);
    });
    if (!isSaved) attempt(() => fs.unlinkSync(draft));
  }

  return {
    exports: loaded.exports,
    saveCache: (prepare) => (usedSize > 0 ? undefined : save(prepare)),
    extendCache: () => save(),
  };
}
