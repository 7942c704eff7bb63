/** What scripts may not do at the moment. */
export class Locks {
  /** Above 0, text and windows can't change (:help textlock). */
  text = 0;
  sandbox = 0;
}

export function withTextLock<Result>({ locks }: { locks: Locks }, work: () => Result): Result {
  locks.text++;
  try {
    return work();
  } finally {
    locks.text--;
  }
}

export function withSandbox<Result>({ locks }: { locks: Locks }, work: () => Result): Result {
  locks.sandbox++;
  try {
    return work();
  } finally {
    locks.sandbox--;
  }
}
