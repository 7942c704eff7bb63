// The user's own machine, as far as a browser has one. Even its files are reached through the extension.
import type { FileSystem } from '../../../host/files';
import type { BrowserConnection } from '../../../platform/browser/channel';
import type { Bytes } from '../../../text/bytes';
import { BROWSER_DISK, withoutDots } from '../../protocol/places';
import type { WorkerData } from '../../protocol/setup';
import type { ExtensionLink } from '../extension-link';
import { DistantFiles } from './distant-files';
import { type MachineHost, placesOf } from './host';
import { NO_PROCESSES } from './processes';

type Basics = BrowserConnection<unknown, unknown>['host'];

/** A page gets no time to tidy up as it closes, so temporary folders are named by their time, and removed this much later. */
const TEMPORARY_LIFE_MS = 7 * 24 * 3600_000;

function makeTemporaryDirectory(files: FileSystem, now: number): Bytes {
  const { temporary } = BROWSER_DISK;
  files.makeDirectory(temporary);
  for (const name of files.list(temporary) ?? [])
    if (now - parseInt(name) > TEMPORARY_LIFE_MS) files.removeDirectory(`${temporary}/${name}`, { recursive: true });
  const made = `${temporary}/${Math.floor(now)}-${Math.random().toString(36).slice(2)}`;
  files.makeDirectory(made);
  return made;
}

function ownFiles({ now, convert }: Basics, link: ExtensionLink, data: WorkerData): FileSystem {
  const places = placesOf(data);
  const distant = new DistantFiles(link, now);
  const name = (path: Bytes): Bytes => places.nameOfLocal(withoutDots(path));
  let temporary: Bytes | undefined;
  const files: FileSystem = {
    status: (path, options) => distant.status(name(path), options),
    allows: (path, access) => distant.allows(name(path), access),
    read: (path) => distant.read(name(path)),
    write: (path, contents, options) => distant.write(name(path), contents, options),
    list: (path) => distant.list(name(path)),
    makeDirectory: (path) => distant.makeDirectory(name(path)),
    remove: (path) => distant.remove(name(path)),
    removeDirectory: (path, options) => distant.removeDirectory(name(path), options),
    rename: (from, to) => distant.rename(name(from), name(to)),
    setPermissions: () => false,
    readLink: () => undefined,
    realPath: (path) => files.status(path) && withoutDots(path),
    temporaryDirectory: () =>
      temporary && files.status(temporary) ? temporary : (temporary = makeTemporaryDirectory(files, now())),
    convert,
  };
  return files;
}

export function browserHost(basics: Basics, link: ExtensionLink, data: WorkerData): MachineHost {
  const { system, interrupt, now } = basics;
  return {
    system,
    interrupt,
    now,
    files: ownFiles(basics, link, data),
    processes: NO_PROCESSES,
    environment: new Map([['HOME', BROWSER_DISK.home]]),
    directory: BROWSER_DISK.home,
    runtime: BROWSER_DISK.runtime,
    python: '/python',
    // Scripts use it to keep their files apart from another Vim's.
    processId: 1 + Math.floor(Math.random() * 2 ** 22),
    hostName: 'browser',
  };
}
