// Projects a window's folds onto its editor, and takes in what the user opens and closes there.
import { borrowFolds, mayBorrowFolds } from '../../../display/folds/borrow';
import { openFold } from '../../../display/folds/open';
import type { FoldSpan } from '../../../editor/folding/fold-list';
import type { Window } from '../../../editor/windows/window';
import type { LineRange } from '../../../text/position';
import type { VisibleRanges } from '../../protocol/editors';
import type { FoldRange } from '../../protocol/paint';
import type { ExtensionLink } from '../extension-link';
import type { Pane } from '../pane';

interface Outline {
  readonly ranges: FoldRange[];
  /** Of the folds that no closed one hides. */
  readonly opened: number[];
  readonly closed: FoldRange[];
}

/** VS Code has no folds of one line, and one at most that starts in each: a closed one goes before an open one. */
function outlineOf({ folds, options }: Window): Outline {
  const outline: Outline = { ranges: [], opened: [], closed: [] };
  const { ranges, opened, closed } = outline;
  const visit = (spans: FoldSpan[], depth: number, byLevel: boolean, isHidden: boolean): void => {
    for (const span of spans) {
      const followsLevel = byLevel || span.state === 'level';
      const isShut = followsLevel ? depth >= options.foldlevel : span.state === 'closed';
      const isClosed = !isHidden && options.foldenable && folds.showsClosed({ ...span, isShut });
      const range: FoldRange = [span.first - 1, span.last - 1];
      const sharesStart = ranges.at(-1)?.[0] === range[0];
      if (span.last > span.first && (!sharesStart || isClosed)) {
        if (sharesStart) [ranges, opened].forEach((list) => list.pop());
        ranges.push(range);
        if (isClosed) closed.push(range);
        else if (!isHidden) opened.push(range[0]);
      }
      visit(span.nested, depth + 1, followsLevel, isHidden || isClosed);
    }
  };
  visit(folds.spans(), 0, false, false);
  return outline;
}

function closeRange(window: Window, range: LineRange): void {
  const { folds, options } = window;
  options.foldenable = true;
  if (!folds.around(range.first).some(({ first }) => first === range.first)) folds.add(range);
  const starting = folds.pin(range.first).filter(({ first }) => first === range.first);
  const fold = (starting.find(({ last }) => last === range.last) ?? starting[0])?.fold;
  if (fold) fold.state = 'closed';
}

export class FoldProjector {
  /** Counts the times that folds have been set, so that a report from before the last can be told. */
  serial = 0;
  private stateKey = '';
  private closedKey = '';
  private closed: FoldRange[] = [];
  private changedTick = 0;
  private levelsApplied = 0;
  private offers = false;

  constructor(
    private readonly pane: Pane,
    private readonly link: ExtensionLink,
  ) {}

  private get state(): string {
    const { folds, options } = this.pane.window;
    folds.current();
    return `${folds.version} ${options.foldlevel} ${options.foldenable} ${options.foldminlines}`;
  }

  hasNews(): boolean {
    const hasNews = this.state !== this.stateKey;
    if (!hasNews) this.changedTick = this.pane.buffer.changedTick;
    return hasNews;
  }

  /** For the active editor, whose document has the buffer's text. With `isShown` the editor has these states already. */
  show(isShown = false): void {
    if (!this.hasNews()) return;
    const { window, editor } = this.pane;
    const { folds, buffer } = window;
    const wasEdited = this.changedTick !== buffer.changedTick;
    this.changedTick = buffer.changedTick;
    this.stateKey = this.state;
    const { ranges, opened, closed } = outlineOf(window);
    const offered = ranges.length > 0 && folds.borrowedAt === undefined ? ranges : undefined;
    // An edit that only shifts the closed folds needs no command: VS Code moves them too.
    const closedKey = closed.map(([first, last]) => `${last - first} ${buffer.line(first + 1)}`).join('\n');
    const hasChanged = closedKey !== this.closedKey || (!wasEdited && closed.join() !== this.closed.join());
    const dropped = wasEdited ? [] : this.closed.map(([first]) => first).filter((line) => !folds.closedAt(line + 1));
    // Of VS Code's own folds, those out of view may be closed without the engine knowing, and are left alone.
    const setsAll = folds.borrowedAt === undefined || folds.levelsApplied !== this.levelsApplied;
    const opensAll = folds.borrowedAt !== undefined && setsAll;
    this.levelsApplied = folds.levelsApplied;
    if (!isShown && (hasChanged || opensAll)) {
      const projection = {
        ranges: offered,
        opened: [...new Set([...(setsAll || wasEdited ? opened : []), ...dropped])],
        closed: closed.map(([first]) => first),
      };
      this.link.call('setFolds', editor!.id, ++this.serial, projection);
      this.link.poll();
    } else if (offered || this.offers) this.link.send('offerFolds', editor!.id, offered);
    Object.assign(this, { closed, closedKey, offers: offered !== undefined });
  }

  /** The gaps between an editor's visible ranges are its closed folds. */
  adopt(visible: VisibleRanges): void {
    const { window } = this.pane;
    const { folds, buffer } = window;
    visible.forEach(([first, last], index) => {
      for (let line = first + 1; line <= last; line++) {
        while ((folds.closedAt(line)?.last ?? line) > line && openFold(window, line));
      }
      const next = visible[index + 1];
      const gap = next && { first: last + 1, last: Math.min(next[0], buffer.lineCount) };
      if (!gap || gap.last <= gap.first || folds.closedAt(gap.first)) return;
      if (mayBorrowFolds(window)) borrowFolds(window);
      closeRange(window, gap);
    });
  }
}
