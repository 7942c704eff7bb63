// The built extension has no means of reporting on its user, nor of reaching a network but for a script's `ch_open()`.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

const LOCAL_MODULES =
  /^(node:)?(buffer|child_process|fs|module|os|path|stream|string_decoder|vm|worker_threads|zlib)$|^vscode$|^\.\//;
const SOCKETS = 'node:net';
const WAYS_OUT = /\b(fetch\(|WebSocket|XMLHttpRequest|EventSource|createTelemetryLogger|openExternal|createWebview)/;

const FOLDER = path.join(__dirname, '../../dist');

describe('the bundles', () => {
  const names = fs.readdirSync(FOLDER).filter((name) => name.endsWith('.js'));

  const sourceOf = (name) => fs.readFileSync(path.join(FOLDER, name), 'utf8');
  const modulesOf = (source) => [...source.matchAll(/\b(?:require|import)\("([^"]+)"\)/g)].map(([, module]) => module);

  it("that are checked include the engine's, and show what they load", () => {
    assert.ok(names.includes('extension-engine.js'));
    assert.ok(modulesOf(sourceOf('extension.js')).includes(SOCKETS));
  });

  it('get their sockets from one file of the source', () => {
    const source = path.join(__dirname, '../../src');
    const users = fs
      .readdirSync(source, { recursive: true })
      .filter((file) => file.endsWith('.ts') && fs.readFileSync(path.join(source, file), 'utf8').includes(SOCKETS));
    assert.deepEqual(users, [path.join('platform', 'sockets.ts')]);
  });

  for (const name of names) {
    it(`${name} makes no network request`, () => {
      const source = sourceOf(name);
      const modules = modulesOf(source);
      assert.deepEqual(
        modules.filter((module) => !LOCAL_MODULES.test(module) && module !== SOCKETS),
        [],
      );
      assert.ok(modules.filter((module) => module === SOCKETS).length <= 1);
      assert.equal(WAYS_OUT.exec(source)?.[0], undefined);
    });
  }
});
