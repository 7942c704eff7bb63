import type { Editor } from '../../../editor/editor';
import { takeEvent } from '../../../editor/input/waiting';
import { checkInterrupt } from '../../../text/interrupt';

/** How long after the deadline events that are already there are still taken, in milliseconds. */
const GRACE = 5;

/** Takes in what processes send until `attempt` gives something or the time is up. No callback runs meanwhile. */
export function awaitOutput<Result>(
  editor: Editor,
  milliseconds: number,
  attempt: () => Result | undefined,
): Result | undefined {
  const { host, jobs } = editor;
  const deadline = host.now() + milliseconds;
  jobs.held++;
  try {
    for (;;) {
      const result = attempt();
      if (result !== undefined) return result;
      const hasEvent = takeEvent(editor, deadline);
      checkInterrupt(host.interrupt);
      if (host.now() >= deadline + (hasEvent ? GRACE : 0)) return attempt();
    }
  } finally {
    jobs.held--;
  }
}
