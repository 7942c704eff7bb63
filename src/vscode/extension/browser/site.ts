// The extension's surroundings in a browser. Its "disk" is the extension's storage, beside Vim's runtime.
import * as vscode from 'vscode';
import { startWorker, type WorkerSources } from '../../../platform/browser/start-worker';
import { BROWSER_DISK, isWithin, withoutDots } from '../../protocol/places';
import type { OwnDisk, Site } from '../site';
import { RUNTIME_SCHEME, RuntimeFiles } from './runtime-files';

const { Uri, workspace } = vscode;

function browserDisk(storage: vscode.Uri): OwnDisk {
  return {
    kind: 'browser',
    uriOf(name) {
      const path = withoutDots(name);
      return isWithin(path, BROWSER_DISK.storage)
        ? storage.with({ path: storage.path + path.slice(BROWSER_DISK.storage.length) })
        : Uri.from({ scheme: RUNTIME_SCHEME, path });
    },
    pathOf({ scheme, authority, path }) {
      if (scheme === RUNTIME_SCHEME) return path;
      const isStored = scheme === storage.scheme && authority === storage.authority && isWithin(path, storage.path);
      return isStored ? BROWSER_DISK.storage + path.slice(storage.path.length) : undefined;
    },
  };
}

export function browserSite({ extensionUri, globalStorageUri, subscriptions }: vscode.ExtensionContext): Site {
  const disk = browserDisk(globalStorageUri);
  const built = (name: string) => workspace.fs.readFile(Uri.joinPath(extensionUri, 'dist', name));
  const text = async (name: string) => new TextDecoder().decode(await built(name));
  const runtime = new RuntimeFiles(built);
  subscriptions.push(
    workspace.registerFileSystemProvider(RUNTIME_SCHEME, runtime, { isCaseSensitive: true, isReadonly: true }),
  );

  async function prepare(): Promise<WorkerSources> {
    // The keys must work even if nothing can be stored.
    const home = workspace.fs.createDirectory(disk.uriOf(BROWSER_DISK.home)).then(undefined, console.error);
    const [script, bundle] = await Promise.all([text('browser-worker.js'), text('extension-engine.js'), home]);
    return { script, bundle };
  }
  let sources: Promise<WorkerSources> | undefined;

  return {
    disk,
    startWorker(onMessage, onExit) {
      // After a failed download, the next worker asks again.
      sources = sources?.catch(prepare) ?? prepare();
      return startWorker(sources, onMessage, onExit);
    },
    readerOf: ({ scheme }) => (scheme === RUNTIME_SCHEME ? runtime : undefined),
  };
}
