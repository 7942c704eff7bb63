import assert from 'node:assert/strict';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { startWorker } from '../../src/platform/start-worker';

describe('platform/start-worker', () => {
  for (const [fault, source, expected] of [
    ['throws', 'throw new Error("a fault")', /a fault/],
    ['passes its share of memory', 'for (const all = []; all.length < 1e4; ) all.push(Array(1e4).fill(0))', /memory/],
  ] as const) {
    it(`gives the error of a worker that ${fault}`, async () => {
      const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
      const script = path.join(folder, 'worker.js');
      fs.writeFileSync(script, source);
      const error = await new Promise((resolve) => startWorker(script, undefined, () => undefined, resolve, 64));
      fs.rmSync(folder, { recursive: true });
      assert.match(String(error), expected);
    });
  }
});
