// The worker's end of the channel: calls to the extension, and a queue of its events.
import type { ProcessEvent } from '../../host/processes';
import type { Channel } from '../../platform/channel-protocol';
import { toBytes } from '../../text/bytes';
import { Interrupt, VimError } from '../../text/errors';
import type { ASSISTS } from '../protocol/authoring';
import type { CallMessage, Calls, EventMessage, Events, ReplyMessage } from '../protocol/messages';
import type { WorkerData } from '../protocol/setup';

/** An event with its arguments typed by its name. */
export type QueuedEvent = { [Name in keyof Events]: { event: Name; args: Parameters<Events[Name]> } }[keyof Events];

const isReply = (message: EventMessage | ReplyMessage): message is ReplyMessage => message.event === 'reply';

export class ExtensionLink {
  callsMade = 0;
  eventsHeard = 0;
  /** In the order in which they came. */
  inbox: QueuedEvent[] = [];
  readonly processEvents: ProcessEvent[] = [];
  /** Handlers for the events that only store something, and so need not wait for their turn. */
  readonly immediate: Partial<Events> = { process: (event) => void this.processEvents.push(event) };

  constructor(private readonly connection: Channel<EventMessage | ReplyMessage, CallMessage>) {}

  /** Changes whenever anything crosses, either way. */
  get traffic(): number {
    return this.callsMade + this.eventsHeard;
  }

  /** The first message is a reply to no call. */
  awaitStart(): WorkerData | typeof ASSISTS {
    return this.connection.receiveMatching(isReply).value as WorkerData;
  }

  /** Blocks until VS Code has done it. A failure there is a Vim error here, and Ctrl-C an interrupt. */
  call<Name extends keyof Calls>(call: Name, ...args: Parameters<Calls[Name]>): ReturnType<Calls[Name]> {
    this.callsMade++;
    this.connection.post({ call, args, waits: true });
    const { value, error, isInterrupted } = this.connection.receiveMatching(isReply);
    if (isInterrupted) throw new Interrupt();
    if (error !== undefined) throw new VimError(`E5000: VS Code: ${toBytes(error)}`);
    return value as ReturnType<Calls[Name]>;
  }

  send<Name extends keyof Calls>(call: Name, ...args: Parameters<Calls[Name]>): void {
    this.callsMade++;
    this.connection.post({ call, args, waits: false });
  }

  /** Takes all that has come, waiting until `deadline` if nothing has. Returns whether anything had. */
  poll(deadline = 0): boolean {
    let item = this.connection.receive(deadline);
    const hasAny = item !== undefined;
    for (; item; item = this.connection.receive(0)) {
      if (item.kind !== 'message') this.processEvents.push(item);
      else if (!isReply(item.message)) this.file(item.message);
    }
    return hasAny;
  }

  hasNews(name: keyof Events): boolean {
    this.poll();
    return this.inbox.some(({ event }) => event === name);
  }

  private file(message: EventMessage): void {
    this.eventsHeard++;
    const handler = this.immediate[message.event] as ((...args: unknown[]) => void) | undefined;
    if (handler) handler(...message.args);
    else this.inbox.push(message as QueuedEvent);
  }
}
