// Decides what the engine gets next. Keys, clicks and changes of editor keep their order; other news waits aside until
// the engine is between commands.
import type { Host, HostEvent } from '../../host/host';
import { Activity } from '../protocol/setup';
import type { QueuedEvent } from './extension-link';
import { keysOf } from './key-feed';
import { pageOutput } from './paint/painter';
import { absorbAll, react } from './reactions';
import type { Session } from './session';

/** Insert mode, and the command-line window around it. An autocommand may start either again, and then has its way. */
const MOST_MODES_TO_END = 2;

/** The pause after a key in which lasting state is written. A window gives no reliable warning before it closes. */
const STORE_DELAY_MS = 500;

/** News that was only stored, such as a scroll, still calls for a redraw. */
const NO_WORK: HostEvent = { kind: 'task', run: () => undefined };

export class EventPump {
  private readonly aside: QueuedEvent[] = [];
  private modesEnded = 0;
  private storeAt = Infinity;
  /** How many calls had been made once all that the last key did had been sent. */
  private keysShownAt = 0;

  constructor(
    private readonly session: Session,
    private readonly now: Host['now'],
    private readonly onPause: () => void,
  ) {
    const { link, data } = session;
    link.immediate.interrupted = (sent) => {
      const dropped = new Set(
        link.inbox
          .filter(({ event }) => event === 'key')
          .slice(0, Math.max(sent - data.activity[Activity.KeysTaken], 0)),
      );
      data.activity[Activity.KeysTaken] += dropped.size;
      link.inbox = link.inbox.filter((event) => !dropped.has(event));
    };
  }

  wait(deadline: number): HostEvent | undefined {
    const { link, data } = this.session;
    link.poll();
    const ready = this.next();
    if (ready || deadline === 0) return ready;
    this.keysShownAt = Math.min(this.keysShownAt, link.callsMade);
    data.activity[Activity.IsWaiting] = 1;
    const hasNews = link.poll(Math.min(deadline, this.storeAt)) || this.hasLateKeys(deadline);
    data.activity[Activity.IsWaiting] = 0;
    if (!hasNews && this.now() >= this.storeAt) {
      this.storeAt = Infinity;
      this.session.state.save();
      this.onPause();
    }
    return hasNews ? (this.next() ?? NO_WORK) : undefined;
  }

  /** The rest of a mapping may have been typed in time, and held up by a busy extension or a slow connection. */
  private hasLateKeys(deadline: number): boolean {
    const { vim, link } = this.session;
    if (!vim.input.awaitsMapping || this.now() < deadline) return false;
    vim.messages.attempt(() => link.call('awaitKeys'));
    return link.poll();
  }

  private next(): HostEvent | undefined {
    const { session } = this;
    const { link, bindings, panes } = session;
    const { input } = session.vim;
    if (link.processEvents.length > 0) return link.processEvents.shift();
    const isReady = input.isBetweenCommands;
    if (input.takesEdits && bindings.all().some(({ mirror }) => mirror.hasIncoming))
      return input.run(() => absorbAll(session));
    if (input.takesEdits && session.screen.display.foldsAreBehind)
      return input.run(() => session.screen.display.showFolds());
    if (isReady && this.aside.length > 0) return input.run(() => react(session, this.aside.shift()!));
    for (let [head] = link.inbox; head; [head] = link.inbox) {
      if (head.event === 'key' || head.event === 'compose') return this.nextKey(head);
      if (this.isOvertaken(head)) {
        if (head.event === 'selections') panes.resendCursors();
        link.inbox.shift();
        continue;
      }
      if (input.waitingFor === 'glance') return undefined;
      if (this.endsCommand(head)) {
        if (input.waitingFor === 'nothing') return undefined;
        const endsMode = head.event === 'layout' && input.holdsWindow && this.modesEnded < MOST_MODES_TO_END;
        if (endsMode && !input.awaitsMapping) this.modesEnded++;
        if (!isReady || input.awaitsMapping || endsMode) return input.cancel({ endsMode });
      }
      link.inbox.shift();
      this.modesEnded = 0;
      if (isReady || (head.event === 'selections' && input.takesEdits)) return input.run(() => react(session, head));
      if (head.event === 'willSave') link.send('readyToSave', head.args[0]);
      else if (head.event === 'selections') panes.resendCursors();
      else this.aside.push(head);
    }
    return undefined;
  }

  private nextKey(head: Extract<QueuedEvent, { event: 'key' | 'compose' }>): HostEvent | undefined {
    const { link, keys, data, arranger, tabBuffers } = this.session;
    const { input, windows } = this.session.vim;
    const { waitingFor } = input;
    // Keys stay here during `:sleep`, so that the extension sees that Ctrl-C must stop it.
    if (waitingFor === 'nothing') return undefined;
    const isPlain = head.event === 'key' && !keys.dependsOnMode(head.args[0]);
    // What takes the keys in a tab such as a notebook is known only once that tab has the focus.
    const needsFocus = tabBuffers.tabOf(windows.current.buffer) !== undefined && !arranger.isAgreed;
    if (waitingFor === 'glance' && (!isPlain || needsFocus)) return undefined;
    if (needsFocus && input.isBetweenCommands) return input.run(() => arranger.arrange());
    if (
      !isPlain &&
      input.awaitsMapping &&
      (head.event === 'key' ? keys.endsMapping(head.args[0]) : waitingFor === 'text')
    )
      return input.endMapping();
    link.inbox.shift();
    this.keysShownAt = Infinity;
    if (head.event === 'compose') return { kind: 'task', run: () => keys.compose(head.args[0]) };
    const [press] = head.args;
    data.activity[Activity.KeysTaken]++;
    this.storeAt = this.now() + STORE_DELAY_MS;
    if (!isPlain) return { kind: 'task', run: () => keys.press(press) };
    return pageOutput(this.session, keysOf(press)) ? NO_WORK : input.keys(keysOf(press));
  }

  /** Where an edit has pushed a cursor is no news if keys had already moved that cursor on. */
  private isOvertaken({ event, args }: QueuedEvent): boolean {
    if (event === 'layout') return this.session.panes.isOvertaken(args[0]);
    return event === 'selections' && args[2] === 'edit' && args[3] < this.keysShownAt;
  }

  /** Whether an event can't wait for the command in progress, because the keys after it are meant for another place. */
  private endsCommand({ event, args }: QueuedEvent): boolean {
    const { panes } = this.session;
    if (event === 'layout') return panes.isDisturbedBy(args[0]);
    if (event !== 'selections') return event === 'command' || event === 'shutDown';
    const [id, selections, cause] = args;
    if (cause === 'mouse' || cause === 'edit') return cause === 'mouse';
    const pane = panes.current;
    return pane?.editor?.id === id && JSON.stringify(selections) !== pane.sentSelections;
  }
}
