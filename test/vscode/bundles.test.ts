// The built extension has no means of reaching a network, or of reporting on its user.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';

const LOCAL_MODULES =
  /^(node:)?(buffer|child_process|fs|module|os|path|stream|string_decoder|vm|worker_threads|zlib)$|^vscode$|^\.\//;
const WAYS_OUT = /\b(fetch\(|WebSocket|XMLHttpRequest|EventSource|createTelemetryLogger|openExternal|createWebview)/;

const FOLDER = path.join(__dirname, '../../dist');

describe('the bundles', () => {
  const names = fs.readdirSync(FOLDER).filter((name) => name.endsWith('.js'));

  it("that are checked include the engine's", () => assert.ok(names.includes('extension-engine.js')));

  for (const name of names) {
    it(`${name} makes no network request`, () => {
      const source = fs.readFileSync(path.join(FOLDER, name), 'utf8');
      const modules = [...source.matchAll(/\b(?:require|import)\("([^"]+)"\)/g)].map(([, module]) => module);
      assert.notDeepEqual(modules, []);
      assert.deepEqual(
        modules.filter((module) => !LOCAL_MODULES.test(module)),
        [],
      );
      assert.equal(WAYS_OUT.exec(source)?.[0], undefined);
    });
  }
});
