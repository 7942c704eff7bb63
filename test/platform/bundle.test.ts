import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { buildSync } from 'esbuild';

const PROGRAM = path.join(__dirname, '../../dist');

describe('the code cache', () => {
  let folder, cache;
  // In a process of its own, since V8 ends the one that gives it bad code.
  const run = () => {
    const args = [path.join(folder, 'cli.js'), '-u', 'NONE', '-es', '+put =6*7', '+print', '+q!'];
    const { status, stdout } = spawnSync(process.execPath, args, { encoding: 'utf8', timeout: 20_000 });
    return [status, stdout.trim()];
  };

  before(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    cache = path.join(folder, 'cli-worker.js.cache');
    for (const name of ['cli.js', 'cli-worker.js']) fs.copyFileSync(path.join(PROGRAM, name), path.join(folder, name));
    run();
  });
  after(() => fs.rmSync(folder, { recursive: true }));

  it('is kept while it is whole', () => {
    const { ino } = fs.statSync(cache);
    assert.deepEqual([run(), fs.statSync(cache).ino], [[0, '42'], ino]);
  });

  for (const [name, damage] of Object.entries({
    'has a block of zeros': (bytes) => bytes.fill(0, 4096, 65536),
    'is cut short': (bytes) => bytes.subarray(0, bytes.length >> 1),
  })) {
    it(`is not used, and is written again, when it ${name}`, () => {
      const damaged = damage(fs.readFileSync(cache));
      fs.writeFileSync(cache, damaged);
      assert.deepEqual(run(), [0, '42']);
      assert.equal(fs.readFileSync(cache).equals(damaged), false);
    });
  }
});

describe('a code cache that is extended', () => {
  let folder, bundle;
  const SOURCE = `exports.first = () => 1; exports.second = () => [${Array.from({ length: 500 }, (_, n) => `"${n}"`)}];`;
  // V8 remembers a script within a process, so each start needs its own.
  const start = (name: string) => {
    const code = `const bundle = require(process.argv[1]).loadBundle(process.argv[2]);
      bundle.exports.${name}(); bundle.extendCache();`;
    const { status } = spawnSync(process.execPath, ['-e', code, path.join(folder, 'loader.js'), bundle]);
    assert.equal(status, 0);
    return fs.statSync(`${bundle}.cache`);
  };

  before(() => {
    folder = fs.mkdtempSync(path.join(os.tmpdir(), 'vimwright-'));
    fs.writeFileSync((bundle = path.join(folder, 'bundle.js')), SOURCE);
    const entryPoints = [path.join(__dirname, '../../src/platform/bundle.ts')];
    buildSync({ entryPoints, bundle: true, platform: 'node', outfile: path.join(folder, 'loader.js') });
  });
  after(() => fs.rmSync(folder, { recursive: true }));

  it('gains the functions of a later start, and is left alone by one that runs nothing new', () => {
    const [first, second, third] = ['first', 'second', 'first'].map(start);
    assert.ok(second.size > first.size + 1000);
    assert.deepEqual([third.size, third.mtimeMs], [second.size, second.mtimeMs]);
  });
});
