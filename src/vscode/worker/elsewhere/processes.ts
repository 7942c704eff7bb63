// Programs run where the workspace is, or not at all.
import type { ProcessRequest, Processes } from '../../../host/processes';
import type { Bytes } from '../../../text/bytes';
import { VimError } from '../../../text/errors';
import { type DistantRequest, type Machine, NO_COMPANION } from '../../protocol/elsewhere';
import type { Places } from '../../protocol/places';
import type { ExtensionLink } from '../extension-link';

type Environment = ReadonlyMap<Bytes, Bytes>;

const refusal = (why: string): VimError => new VimError(`E5001: ${why}`);

/** For a workspace whose programs, if it has any, are local. */
export function localOnly(local: Processes, places: Places): Processes {
  function checked(request: ProcessRequest): ProcessRequest {
    const { folder, path } = places.locate(request.directory);
    if (places.isAway || folder !== undefined) throw refusal("Programs can't run in a virtual workspace");
    return { ...request, directory: path };
  }
  return {
    ...local,
    run: (request, input) => local.run(checked(request), input),
    start: (request) => local.start(checked(request)),
  };
}

function refuseInBrowser(): never {
  throw refusal("Programs can't run in the browser");
}

export const NO_PROCESSES: Processes = {
  run: refuseInBrowser,
  start: refuseInBrowser,
  connect: refuseInBrowser,
  write: refuseInBrowser,
  closeInput: refuseInBrowser,
  signal: refuseInBrowser,
};

/** For a remote window that has no folder, and so no names for that machine's files. */
export function withoutFolder(local: Processes): Processes {
  function refuse(): never {
    throw refusal('Open a folder on the remote machine to run programs there');
  }
  return { ...local, run: refuse, start: refuse, connect: refuse };
}

export const environmentChanges = (initial: Environment, now: Environment): DistantRequest['changes'] =>
  [...new Set([...initial.keys(), ...now.keys()])]
    .filter((name) => initial.get(name) !== now.get(name))
    .map((name) => [name, now.get(name) ?? null]);

/** `initial` is the environment that the engine started with: only what scripts have changed in it is sent. */
export function remoteProcesses(
  link: ExtensionLink,
  places: Places,
  machine: () => Machine | undefined,
  initial: Environment,
): Processes {
  function distant({ command, directory, environment }: ProcessRequest): DistantRequest {
    const { folder, path } = places.locate(directory);
    if (folder === undefined || places.folders[folder].scheme !== places.folders[0].scheme)
      throw refusal(`Programs run on the remote machine, which doesn't have the directory ${directory}`);
    if (!machine()) throw refusal(NO_COMPANION);
    return { command, directory: path, changes: environmentChanges(initial, environment) };
  }
  return {
    run: (request, input) => link.call('runProcess', distant(request), input),
    start: (request) => link.call('startProcess', distant(request)) ?? undefined,
    connect() {
      throw refusal("A channel can't be opened to a socket from a remote workspace");
    },
    write: (process, text) => link.send('writeToProcess', process, text),
    closeInput: (process) => link.send('closeProcessInput', process),
    signal: (process, name) => link.send('signalProcess', process, name),
  };
}
