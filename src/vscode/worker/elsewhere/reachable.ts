import { Interrupt, VimError } from '../../../text/errors';

/** For work that no command asked for. Undefined if a file system can't be reached, or Ctrl-C has ended the wait for it. */
export function ifReachable<Result>(work: () => Result): Result | undefined {
  try {
    return work();
  } catch (error) {
    if (!(error instanceof VimError || error instanceof Interrupt)) throw error;
    return undefined;
  }
}
