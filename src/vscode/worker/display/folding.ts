// Keeps a window's closed folds and its editor's the same, so that an operator takes what is drawn. Where they differ,
// order decides: after a change of the engine's, and until VS Code has settled, the editor is put right; after that the
// difference is the user's doing, and the window follows. What can't be drawn closed is opened.
import type { WindowView } from '../../../face';
import type { VisibleRanges } from '../../protocol/editors';
import type { FoldRange } from '../../protocol/paint';
import type { ExtensionLink } from '../extension-link';
import type { Pane } from '../pane';
import { outlineOf, showsFolds } from './fold-outline';

/** Open and close each fold; forget all that the editor has, and then do so; make the window as the editor is. */
type Remedy = 'set' | 'reset' | 'follow';

const WINDOW_LEADS: readonly Remedy[] = ['set', 'reset', 'follow'];
const EDITOR_LEADS: readonly Remedy[] = ['follow', 'reset'];

export class FoldProjector {
  /** Counts the requests to the editor; `settled` is the last that has had all its effects. */
  private serial = 0;
  private settled = 0;
  private awaitsCommands = false;
  /** What is left to try, in turn, while the two differ. Undefined once they have been found the same. */
  private remedies: Remedy[] | undefined;
  /** The closed folds that the editor's providers can't give it. */
  private misfits: readonly FoldRange[] = [];
  private hasForced = false;
  private offers = false;
  /** What the editor was last told of, or seen to have. */
  private known = { version: '', changedTick: 0, levelsApplied: 0, closed: [] as FoldRange[], marks: [] as string[] };
  private checked: { readonly visible: VisibleRanges; readonly changedTick: number } | undefined;

  constructor(
    private readonly pane: Pane,
    private readonly view: WindowView,
    private readonly link: ExtensionLink,
    private readonly id: number,
  ) {}

  noteSettled(serial: number, misfits: readonly FoldRange[]): void {
    if (serial !== this.serial) return;
    this.settled = serial;
    this.misfits = misfits;
  }

  /** A document has one provider, which another window may have used since this one was current. */
  resume(): void {
    if (this.offers) this.known.version = '';
  }

  get hasNews(): boolean {
    return this.view.folds.version !== this.known.version;
  }

  /** Whether `show` has anything to do. */
  get isDue(): boolean {
    const { remedies, pane, checked, known, view } = this;
    const isSeen = pane.visible === checked?.visible && view.changedTick === known.changedTick;
    return this.hasNews || (remedies ? this.isSettled || !isSeen : !isSeen);
  }

  /** Whether the user has opened or closed a fold, which the next key must know of. */
  get isBehind(): boolean {
    const { pane, view, known } = this;
    if (pane.visible === this.checked?.visible || view.changedTick !== known.changedTick) return false;
    return this.isSettled && !this.hasNews && (!this.agrees || this.mayEndInFold);
  }

  /** For the active editor, whose document has the buffer's text. `mayFollow` lets the window's folds change. */
  show(mayFollow: boolean, isInStep: () => boolean): void {
    if (this.hasNews) this.project();
    this.known.changedTick = this.view.changedTick;
    // The next key can't wait for the editor to get round to what an edit has upset.
    if (!this.isSettled && !this.awaitsCommands && !this.view.folds.areHosts && !this.agrees) this.set();
    if (!mayFollow) return;
    if (!this.remedies && this.mayEndInFold && this.link.call('endsInFold', this.id)) this.follow(isInStep);
    this.remedies ??= [...EDITOR_LEADS];
    while (this.isSettled && isInStep()) {
      this.forceMisfits();
      const remedy = this.agrees ? undefined : this.remedies.shift();
      if (remedy === undefined) break;
      if (remedy === 'follow') this.follow(isInStep);
      else this.set({ resets: remedy === 'reset' });
    }
    if (this.isSettled && isInStep()) this.remedies = undefined;
    this.checked = { visible: this.pane.visible, changedTick: this.view.changedTick };
  }

  private get isSettled(): boolean {
    return this.settled === this.serial;
  }

  private get agrees(): boolean {
    return showsFolds(this.view, this.pane.visible);
  }

  /** A fold that closes over the last lines leaves no gap: the screen just ends sooner. */
  private get mayEndInFold(): boolean {
    const { checked, view } = this;
    const { first, last } = this.pane.shownLines;
    if (checked?.changedTick !== view.changedTick || checked.visible[0]?.[0] !== first - 1) return false;
    return last <= checked.visible.at(-1)![1] && last < view.lineCount && !view.folds.closedAt(last);
  }

  /** Takes the window's folds as known. A mark tells a closed fold from others wherever edits have moved it. */
  private note(closed: FoldRange[]): void {
    const { view } = this;
    const { version, levelsApplied } = view.folds;
    const marks = closed.map(([first, last]) => `${last - first} ${view.line(first + 1)}`);
    this.known = { version, levelsApplied, changedTick: view.changedTick, closed, marks };
  }

  private project(): void {
    const { view, link, id, known: before, offers: hadOffered } = this;
    const { folds } = view;
    const { ranges, opened, closed } = outlineOf(view);
    const wasEdited = before.changedTick !== view.changedTick;
    const isFirst = !this.checked;
    this.note(closed);
    this.offers = ranges.length > 0 && !folds.areHosts;
    const offered = this.offers ? ranges : undefined;
    // An editor that is new may have folds of the user's from when its tab was last shown.
    this.remedies = [...(isFirst || !(this.offers || hadOffered) ? EDITOR_LEADS : WINDOW_LEADS)];
    if (hadOffered && !this.offers && this.hasForced) return this.set({ resets: true });
    // An edit that only shifts the closed folds needs no command: VS Code moves them too.
    const hasChanged = wasEdited ? `${this.known.marks}` !== `${before.marks}` : `${closed}` !== `${before.closed}`;
    const hasNewLevel = folds.levelsApplied !== before.levelsApplied && ranges.length > 0;
    // Commands that are still under way have the old line numbers, and are overtaken.
    const isOvertaking = this.awaitsCommands && !this.isSettled;
    if (hasChanged || hasNewLevel || isOvertaking || (isFirst && this.offers)) {
      const dropped = wasEdited ? [] : before.closed.map(([first]) => first);
      // Of VS Code's own folds, one in a closed fold may be closed without the engine knowing, and is left alone.
      const all = this.offers || wasEdited || hasNewLevel ? opened : [];
      const wereClosed = new Set(before.marks);
      this.command(offered, [...dropped, ...all], closed);
      const isNew = (range: FoldRange) =>
        !wereClosed.has(this.known.marks[closed.findIndex(([at]) => at === range[0])]);
      this.misfits = this.misfits.filter(isNew);
    } else if (this.offers || hadOffered) {
      this.awaitsCommands = false;
      link.send('offerFolds', id, ++this.serial, offered, closed.length > 0);
    }
  }

  private set({ resets = false } = {}): void {
    const { view, link, id, pane } = this;
    const { ranges, opened, closed } = outlineOf(view);
    if (resets) link.call('clearFolds', id);
    this.hasForced &&= !resets;
    const drawnClosed = pane.visible.slice(0, -1).map(([, last]) => last);
    this.command(this.offers ? ranges : undefined, [...drawnClosed, ...opened], closed);
  }

  /** Of `opened`, a line at which the window has just that fold closed is left out. */
  private command(ranges: FoldRange[] | undefined, opened: number[], closed: FoldRange[]): void {
    const { link } = this;
    const starts = new Set(closed.map(([first]) => first));
    const isOpen = (line: number) => !starts.has(line) && !this.view.folds.closedAt(line + 1);
    this.awaitsCommands = true;
    this.misfits = [];
    link.call('setFolds', this.id, ++this.serial, { ranges, opened: [...new Set(opened)].filter(isOpen), closed });
    link.poll();
    // VS Code takes the cursor out of a fold that it closes.
    this.pane.sentSelections = '';
  }

  private forceMisfits(): void {
    const { misfits, link } = this;
    if (misfits.length === 0) return;
    this.misfits = [];
    this.hasForced = true;
    link.call('forceFolds', this.id, misfits);
    link.poll();
  }

  private follow(isInStep: () => boolean): void {
    const { view, link } = this;
    const { ranges } = outlineOf(view);
    const closed = link.call('closedFolds', this.id, ranges);
    link.poll();
    if (!closed || !isInStep()) return;
    const inBuffer = closed.map(([first, last]) => ({ first: first + 1, last: Math.min(last + 1, view.lineCount) }));
    const foldAtCursor = () => view.folds.closedAt(view.cursor.line)?.first;
    const before = foldAtCursor();
    view.folds.follow(inBuffer.filter(({ first, last }) => last > first));
    if (foldAtCursor() !== before) this.pane.sentSelections = '';
    this.note(outlineOf(view).closed);
  }
}
