// Runs the real session in place of a worker. It is at the bottom of the stack: while it waits, the rest of the world runs.
import { createFileSystem } from '../../../src/platform/files';
import { Exit } from '../../../src/text/errors';
import { runSession } from '../../../src/vscode/worker/run';
import { HOME } from './disk';
import type { Thread, World } from './world';

function noProcesses(): never {
  throw new Error('The simulation has no processes.');
}

export function runThread(world: World, thread: Thread): void {
  const { clock } = world;
  const { inbox, interrupt } = thread;

  function waitFor(isThere: () => boolean, deadline: number): boolean {
    for (;;) {
      if (thread.hasEnded || world.isOver) throw new Exit(0);
      if (isThere()) return true;
      thread.isBusy = deadline < clock.now + 1;
      const hasStepped = clock.step(deadline);
      thread.isBusy = true;
      if (!hasStepped) return false;
    }
  }

  const connection = {
    data: undefined,
    post: thread.fromWorker,
    receive(deadline) {
      waitFor(() => interrupt[0] !== 0 || inbox.length > 0, Math.max(deadline, clock.now + 0.01));
      return interrupt[0] === 0 && inbox.length > 0 ? { kind: 'message', message: inbox.shift() } : undefined;
    },
    receiveMatching(accepts) {
      thread.calledAt = clock.now;
      waitFor(() => inbox.some(accepts), Infinity);
      thread.calledAt = -Infinity;
      return inbox.splice(inbox.findIndex(accepts), 1)[0];
    },
    host: {
      system: 'linux',
      interrupt,
      files: world.disk.fileSystem(createFileSystem()),
      processes: { run: noProcesses, start: noProcesses },
      environment: new Map([['HOME', HOME]]),
      directory: HOME,
      runtime: '/no/runtime',
      processId: 1,
      hostName: 'simulated',
      now: () => (clock.now += 0.001),
    },
  };
  try {
    runSession(connection, () => undefined);
  } catch (error) {
    if (!(error instanceof Exit)) thread.die(error);
  }
  if (!thread.hasEnded && !world.isOver) thread.die(undefined);
}
