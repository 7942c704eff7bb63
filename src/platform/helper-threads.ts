// V8 optimises on four threads of its own, which during a start do twice the engine's work. With few cores they crowd the
// engine out. Their number is fixed once Node runs, but Linux gives each thread a priority.
import { readdirSync } from 'node:fs';
import { availableParallelism, getPriority, setPriority } from 'node:os';
import { attempt } from './native-text';

const HELPERS = 4;
/** At this distance all the helpers together weigh as much as one ordinary thread. */
const STEPS_DOWN = 6;
const LOWEST_PRIORITY = 19;

/** For a program that has the process to itself, before it starts any thread. */
export function lowerHelperThreads(): void {
  if (process.platform !== 'linux' || availableParallelism() > HELPERS) return;
  attempt(() => {
    const priority = Math.min(getPriority() + STEPS_DOWN, LOWEST_PRIORITY);
    for (const thread of readdirSync('/proc/self/task').map(Number))
      if (thread !== process.pid) setPriority(thread, priority);
  });
}
