// What has come for the worker, in order. Its event loop never turns: it sleeps in `Atomics.wait` on a counter that the
// host thread raises after each message.
import { type Incoming, INTERRUPT, type Receiver, type Reply, WAKE } from './channel-protocol';

/** A wait doesn't count the time that the machine sleeps, so the clock is read again this often. */
const LONGEST_WAIT_MS = 2000;

export interface Mailbox<Message> extends Receiver<Message> {
  /** The answer to the request that was last made of the host thread. Other items stay queued. */
  awaitReply(): Reply['value'];
}

/** `next` gives the next item that has arrived, without waiting. */
export function createMailbox<Message>(
  shared: Int32Array,
  now: () => number,
  next: () => Incoming<Message> | Reply | undefined,
): Mailbox<Message> {
  const queued: Incoming<Message>[] = [];

  function take(deadline: number, isInterruptible: boolean): Incoming<Message> | Reply | undefined {
    for (;;) {
      const seen = Atomics.load(shared, WAKE);
      if (isInterruptible && Atomics.load(shared, INTERRUPT) !== 0) return undefined;
      const received = next();
      if (received) return received;
      const remaining = deadline - now();
      if (remaining <= 0) return undefined;
      Atomics.wait(shared, WAKE, seen, remaining === Infinity ? remaining : Math.min(remaining, LONGEST_WAIT_MS));
    }
  }

  return {
    receive: (deadline) => queued.shift() ?? (take(deadline, true) as Incoming<Message> | undefined),
    receiveMatching(accepts) {
      for (let index = 0; ; index++) {
        const item = (queued[index] ??= take(Infinity, false) as Incoming<Message>);
        if (item.kind !== 'message' || !accepts(item.message)) continue;
        queued.splice(index, 1);
        return item.message;
      }
    },
    awaitReply() {
      for (;;) {
        const item = take(Infinity, false)!;
        if (item.kind === 'reply') return item.value;
        queued.push(item);
      }
    },
  };
}
