// An engine that can be given any input: its files are in memory, and it can start no process.
import assert from 'node:assert/strict';
import vm from 'node:vm';
import type { FileSystem } from '../../src/host/files';
import type { Processes } from '../../src/host/processes';
import { Exit } from '../../src/text/errors';
import { TestEngine } from '../support/engine';

const HOME = '/home';
/** Far more than any of these inputs needs, even on a busy machine. */
const HANG_MILLISECONDS = 15_000;

/** Only code that `vm` runs can be stopped from outside. */
const TIMED = vm.createContext();

function memoryFiles(contents: Map<string, string>): FileSystem {
  const kindOf = (path: string) =>
    contents.has(path) ? 'file' : path === HOME || path === '/' ? 'directory' : undefined;
  return {
    status: (path) =>
      kindOf(path) && {
        kind: kindOf(path),
        size: contents.get(path)?.length ?? 0,
        modified: 0,
        permissions: 0o755,
        identity: path,
      },
    allows: (path) => kindOf(path) !== undefined,
    read: (path) => contents.get(path),
    write: (path, text, options) => void contents.set(path, ((options?.append && contents.get(path)) || '') + text),
    list: (path) =>
      path === HOME ? [...contents.keys()].map((name) => name.slice(name.lastIndexOf('/') + 1)) : undefined,
    makeDirectory: () => false,
    remove: (path) => contents.delete(path),
    removeDirectory: () => false,
    rename: () => false,
    setPermissions: () => false,
    readLink: () => undefined,
    realPath: (path) => kindOf(path) && path,
    temporaryDirectory: () => HOME,
    convert: () => undefined,
  };
}

const NO_PROCESSES: Processes = {
  run: () => ({ output: '', errorOutput: '', code: -1 }),
  start: () => undefined,
  connect: () => 'refused',
  write: () => undefined,
  closeInput: () => undefined,
  signal: () => undefined,
};

/** `files` are put in the current directory. */
export function confinedEngine(files: Record<string, string> = {}): TestEngine {
  const engine = new TestEngine({ directory: HOME, environment: { PATH: '', HOME } });
  const contents = new Map(Object.entries(files).map(([name, text]) => [`${HOME}/${name}`, text]));
  Object.assign(engine.editor.host, { files: memoryFiles(contents), processes: NO_PROCESSES });
  return engine;
}

/** The errors that `work` gives. It fails on a hang, or on a JavaScript exception, which the engine shows as E685. */
export function errorsOf({ editor }: TestEngine, work: () => void): string[] {
  const errors: string[] = [];
  editor.messages.onProblem = ({ message }) => errors.push(message);
  try {
    vm.runInContext('work()', Object.assign(TIMED, { work }), { timeout: HANG_MILLISECONDS });
  } catch (error) {
    if (!(error instanceof Exit)) throw error;
  }
  assert.deepEqual(
    errors.filter((message) => message.includes('E685')),
    [],
  );
  return errors;
}
