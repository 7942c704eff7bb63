// Plays a scene on the simulated workbench: the real extension and the real session, with a stand-in for VS Code's API.
//
// The session blocks and the extension awaits, and here they share a thread. So all that awaits is loaded into a context
// with a microtask queue of its own, which the clock can empty from inside the session's blocking calls.
import { createRequire } from 'node:module';
import path from 'node:path';
import vm from 'node:vm';
import { buildSync } from 'esbuild';

const ROOT = path.resolve(__dirname, '../../..');
const NOTHING = new vm.Script('');
const requireHere = createRequire(__filename);

/** Returns a function that evaluates the bundle afresh, with the given modules and globals in place of the real ones. */
function compile(entry: string, context?: vm.Context, globals: string[] = []) {
  const { outputFiles } = buildSync({
    entryPoints: [path.resolve(__dirname, entry)],
    bundle: true,
    write: false,
    platform: 'node',
    mainFields: ['module', 'main'],
    external: ['vscode', '*/start-worker', 'iconv-lite'],
  });
  const names = ['module', 'require', '__filename', '__dirname', ...globals];
  const body = vm.compileFunction(outputFiles[0].text, names, { parsingContext: context, filename: entry });
  return (modules = {}, values = {}) => {
    const module = { exports: undefined };
    const load = (name: string) => modules[path.basename(name)] ?? requireHere(name);
    const dist = path.join(ROOT, 'dist');
    body(module, load, path.join(dist, 'extension.js'), dist, ...globals.map((name) => values[name]));
    return module.exports;
  };
}

function load() {
  const context = vm.createContext(vm.constants.DONT_CONTEXTIFY, { microtaskMode: 'afterEvaluate' });
  Object.assign(context, { Buffer, TextDecoder, TextEncoder, Uint8Array, URL, console, process, structuredClone });
  const timing = ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval', 'Date', 'console'];
  return {
    ...compile('world.ts', context)(),
    ...compile('thread.ts')(),
    loadExtension: compile(path.join(ROOT, 'src/vscode/extension.ts'), context, timing),
    runMicrotasks: () => NOTHING.runInContext(context),
  };
}

let loaded: ReturnType<typeof load>;

/** What `world.ts` exports. A scene must come from there, because only that context's promises run. */
export const scenes = () => (loaded ??= load());

/** Returns what the scene resolves to, or throws what it rejects with. */
export function simulate(seed: number, scene: (stage) => Promise<unknown>) {
  const { World, runThread, loadExtension, runMicrotasks } = scenes();
  const world = new World(seed, { root: ROOT, loadExtension, runMicrotasks });
  world.play(scene);
  while (!world.isOver) {
    const thread = world.threads.find(({ inbox, hasEnded }) => inbox.length > 0 && !hasEnded);
    if (thread) runThread(world, thread);
    else world.clock.step();
  }
  if ('error' in world.outcome) throw world.outcome.error;
  return world.outcome.value;
}
