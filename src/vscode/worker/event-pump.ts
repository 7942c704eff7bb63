// Decides what the engine gets next. Keys, clicks and changes of editor keep their order; other news waits aside until
// the engine is between commands.
import { isInserting } from '../../navigation/cursor/cursor';
import type { HostEvent } from '../../host/host';
import { Key } from '../../text/keys';
import { Activity } from '../protocol/setup';
import type { QueuedEvent } from './extension-link';
import { dependsOnMode, keysOf } from './key-feed';
import { absorbAll, react } from './reactions';
import { awaitsMapping, isBetweenCommands, isInScript } from './readiness';
import type { Session } from './session';

/** A script that goes on asking for keys after this many cancellations is interrupted. */
const MOST_CANCELLATIONS = 8;

/** The pause after a key in which lasting state is written. A window gives no reliable warning before it closes. */
const STORE_DELAY_MS = 500;

const task = (run: () => void): HostEvent => ({ kind: 'task', run });

export class EventPump {
  private readonly aside: QueuedEvent[] = [];
  private cancellations = 0;
  private storeAt = Infinity;

  constructor(
    private readonly session: Session,
    private readonly activity: Int32Array,
    private readonly onPause: () => void,
  ) {
    const { link } = session;
    link.immediate.interrupted = () => {
      activity[Activity.KeysTaken] += link.inbox.filter(({ event }) => event === 'key').length;
      link.inbox = link.inbox.filter(({ event }) => event !== 'key');
    };
  }

  wait(deadline: number): HostEvent | undefined {
    const { link } = this.session;
    link.poll();
    const ready = this.next();
    if (ready || deadline === 0) return ready;
    this.activity[Activity.IsWaiting] = 1;
    const hasNews = link.poll(Math.min(deadline, this.storeAt)) || this.hasLateKeys(deadline);
    this.activity[Activity.IsWaiting] = 0;
    if (!hasNews && this.session.editor.host.now() >= this.storeAt) {
      this.storeAt = Infinity;
      this.session.store?.save();
      this.onPause();
    }
    // News that was only stored, such as a scroll, still calls for a redraw.
    return hasNews ? (this.next() ?? task(() => undefined)) : undefined;
  }

  /** The rest of a mapping may have been typed in time, and held up by a busy extension or a slow connection. */
  private hasLateKeys(deadline: number): boolean {
    const { editor, link } = this.session;
    if (!editor.typeahead.awaitsMapping || editor.host.now() < deadline) return false;
    link.call('awaitKeys');
    return link.poll();
  }

  private next(): HostEvent | undefined {
    const { editor, link, bindings, cursors, panes } = this.session;
    if (link.processEvents.length > 0) return link.processEvents.shift();
    const isReady = isBetweenCommands(editor);
    if (cursors.areBehind && isReady && !awaitsMapping(editor)) return this.between(() => cursors.catchUp());
    if (isReady && bindings.all().some(({ mirror }) => mirror.hasIncoming))
      return this.between(() => absorbAll(this.session));
    if (isReady && this.aside.length > 0) return this.between(() => react(this.session, this.aside.shift()!));
    for (let [head] = link.inbox; head; [head] = link.inbox) {
      if (head.event === 'key' || head.event === 'compose') return this.nextKey(head);
      if (head.event === 'layout' && panes.isOvertaken(head.args[0])) {
        link.inbox.shift();
        continue;
      }
      if (this.endsCommand(head) && (!isReady || awaitsMapping(editor) || this.leavesMode(head))) return this.cancel();
      // A look at the keys in the middle of a command says nothing yet about where it will end.
      if (editor.typeahead.waitDepth === 0 && !isInScript(editor)) return undefined;
      if (!isReady && editor.typeahead.pending.arrived.length > 0 && head.event === 'willSave') return undefined;
      link.inbox.shift();
      this.cancellations = 0;
      if (isReady) return this.between(() => react(this.session, head));
      if (head.event === 'willSave') link.send('readyToSave', head.args[0]);
      else if (head.event !== 'selections') this.aside.push(head);
    }
    return undefined;
  }

  private nextKey(head: Extract<QueuedEvent, { event: 'key' | 'compose' }>): HostEvent | undefined {
    const { editor, link, keys, cursors } = this.session;
    const { typeahead } = editor;
    // Keys stay here during `:sleep`, so that the extension sees that Ctrl-C must stop it.
    if (!typeahead.awaitsKey) return undefined;
    const isPlain = head.event === 'key' && !dependsOnMode(head.args[0]);
    const mustBeNext = !isPlain || cursors.carets.length > 0;
    if (mustBeNext && (typeahead.pending.arrived.length > 0 || (typeahead.waitDepth === 0 && !isInScript(editor))))
      return undefined;
    // The start of a mapping is typed as it is before a suggestion is accepted.
    if (!isPlain && isInserting(editor) && isBetweenCommands(editor) && awaitsMapping(editor))
      return this.feed(Key.Ignore);
    link.inbox.shift();
    if (head.event === 'compose') return task(() => keys.compose(head.args[0]));
    this.activity[Activity.KeysTaken]++;
    this.storeAt = editor.host.now() + STORE_DELAY_MS;
    if (isPlain && keysOf(head.args[0]) === Key.CtrlC && typeahead.waitDepth === 0 && isInScript(editor)) {
      return task(() => (editor.host.interrupt[0] = 1));
    }
    if ('aid' in head.args[0] && head.args[0].aid === 'dismiss') link.send('dismissWidgets');
    if (isPlain) cursors.noteKeys(keysOf(head.args[0]));
    return isPlain ? { kind: 'keys', keys: keysOf(head.args[0]) } : task(() => keys.press(head.args[0]));
  }

  /** Whether an event can't wait for the command in progress, because the keys after it are meant for another place. */
  private endsCommand({ event, args }: QueuedEvent): boolean {
    if (event === 'layout') return this.session.panes.isDisturbedBy(args[0]);
    return event === 'command' || (event === 'selections' && args[2] === 'mouse');
  }

  private leavesMode({ event }: QueuedEvent): boolean {
    const { editor } = this.session;
    return event === 'layout' && (isInserting(editor) || editor.commandLine.window !== undefined);
  }

  private cancel(): HostEvent | undefined {
    const { editor } = this.session;
    const { typeahead, host } = editor;
    const isUnread = typeahead.pending.arrived.length > 0 || (!typeahead.isEmpty && !typeahead.awaitsMapping);
    if (isUnread || !typeahead.awaitsKey || (typeahead.waitDepth === 0 && !isInScript(editor))) return undefined;
    if (typeahead.awaitsMapping) return this.feed(Key.Ignore);
    if (++this.cancellations > MOST_CANCELLATIONS) host.interrupt[0] = 1;
    return this.feed(editor.commandLine.window ? Key.CtrlC : Key.Esc);
  }

  private feed(key: string): HostEvent {
    return task(() => this.session.editor.typeahead.append(key, { remap: false }));
  }

  /** The mode's loop then looks again at the window, the cursor and the text, and fires its events. */
  private between(work: () => void): HostEvent {
    const { editor } = this.session;
    return task(() => {
      try {
        work();
      } finally {
        if (editor.typeahead.isEmpty) editor.typeahead.append(Key.Ignore, { remap: false });
      }
    });
  }
}
