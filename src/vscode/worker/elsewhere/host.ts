// The world as the engine is to see it, given where the workspace is.
import type { Host } from '../../../host/host';
import { type Bytes, toBytes } from '../../../text/bytes';
import type { Machine } from '../../protocol/elsewhere';
import { Places, REMOTE_SCHEME } from '../../protocol/places';
import type { WorkerData } from '../../protocol/setup';
import type { ExtensionLink } from '../extension-link';
import { DistantFiles } from './distant-files';
import { localOnly, remoteProcesses, withoutFolder } from './processes';
import { ifReachable } from './reachable';
import { routeFiles } from './routed-files';

export type MachineHost = Omit<Host, 'clipboard' | 'wait'>;

/** The variables that lead to the user's own files, and those that say how programs are found. */
const OWN_PATHS = ['HOME', 'USERPROFILE', 'XDG_CONFIG_HOME', 'VIM', 'VIMRUNTIME'];
const ABOUT_PROGRAMS = ['PATH', 'Path', 'SHELL', 'CDPATH'];

export const placesOf = ({ folders, disk }: WorkerData): Places =>
  new Places(
    folders.map(({ scheme, path }) => ({ scheme, path: toBytes(path) })),
    disk,
  );

function environmentFor(places: Places, own: MachineHost, machine: Machine | undefined): Map<Bytes, Bytes> {
  const environment = new Map(own.environment);
  if (places.isAway) for (const name of ABOUT_PROGRAMS) environment.delete(name);
  for (const [name, value] of machine?.environment ?? []) if (!OWN_PATHS.includes(name)) environment.set(name, value);
  for (const name of OWN_PATHS) {
    const path = own.environment.get(name);
    if (path) environment.set(name, places.nameOfLocal(path));
  }
  return environment;
}

export function workspaceHost(own: MachineHost, link: ExtensionLink, data: WorkerData): MachineHost {
  const places = placesOf(data);
  if (places.isAllLocal) return data.isRemote ? { ...own, processes: withoutFolder(own.processes) } : own;

  const isRemote = places.folders[0].scheme === REMOTE_SCHEME;
  let known: Machine | undefined;
  const machine = () => (isRemote ? (known ??= link.call('machine')) : undefined);
  const distant = new DistantFiles(link, own.now);
  // The keys must work even if the workspace can't be reached at the start.
  ifReachable(machine);
  if (places.isAway) ifReachable(() => distant.learnCaseRule(places.folders[0].path));
  const environment = environmentFor(places, own, known);
  return {
    ...own,
    ...(places.isAway && {
      system: own.system === 'windows' ? 'linux' : own.system,
      away: { ownSystem: own.system, ignoresCase: distant.ignoresCase },
    }),
    // A shell's input and output go through temporary files, so those must be on its machine.
    files: routeFiles(places, own.files, distant, () => machine()?.temporaryDirectory),
    processes: isRemote ? remoteProcesses(link, places, machine, environment) : localOnly(own.processes, places),
    environment,
    runtime: places.nameOfLocal(own.runtime),
    python: places.nameOfLocal(own.python),
  };
}
