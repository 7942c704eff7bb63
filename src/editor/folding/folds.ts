// A window's folds. They follow edits at once; those that the text defines are recomputed when next asked for.
import type { TextObserver } from '../../buffer/editable-text';
import type { LineSplice } from '../../buffer/marks';
import { type LineRange, MAX_LINE } from '../../text/position';
import type { Editor } from '../editor';
import { ComputedLevels } from './computed';
import { type Fold, FoldList, type FoldSpan } from './fold-list';
import { buildSpans } from './levels';
import { addSpan, inheritStates, removeSpan, swapSpans } from './spans';
import { rowCount } from '../screen/rows';
import type { Window } from '../windows/window';

const EVERYTHING: LineRange = { first: 0, last: MAX_LINE };

/** One of the folds around a line. */
export interface FoldAt extends LineRange {
  readonly fold: Fold;
  /** Closed by its state or by 'foldlevel', even if it is too small to show so. */
  readonly isShut: boolean;
}

export class Folds implements TextObserver {
  /** Changes whenever the folds or their states may have. */
  version = 0;
  /** How often 'foldlevel' has been applied to every fold. */
  levelsApplied = 0;
  /** Set only while the text defines the folds, because it makes every edit dearer. */
  replaced: ((splice: LineSplice) => void) | undefined;
  /** Set while the folds are the host's own: the buffer's `changedTick` when they were fetched. */
  borrowedAt: number | undefined;
  /** Undefined until the folds that `restore` gave are needed: a split that takes another buffer never needs them. */
  private built: FoldList | undefined;
  private saved: { version: number; spans: readonly FoldSpan[] } = { version: 0, spans: [] };
  private method = 'manual';
  private computed: ComputedLevels | undefined;
  /** The buffer's length as the tree knows it; `:lockmarks` hides edits. */
  private knownLength = 0;
  private pauses = 0;

  constructor(
    private readonly window: Window,
    private readonly editor: Editor,
  ) {}

  /** 'foldmethod', where 'syntax' with no rules counts as 'manual'. */
  get definedBy(): string {
    const { options, buffer } = this.window;
    return options.foldmethod === 'syntax' && buffer.syntax.loaded().isEmpty ? 'manual' : options.foldmethod;
  }

  /** Whether any fold could be closed. */
  get areActive(): boolean {
    return this.window.options.foldenable && this.current().folds.length > 0;
  }

  /** The outermost closed fold that holds a line. */
  closedAt(line: number): LineRange | undefined {
    const { options, buffer } = this.window;
    if ((this.isEmpty && options.foldmethod === 'manual') || !options.foldenable) return undefined;
    let list = this.current();
    let followsLevel = false;
    for (
      let first = 0, depth = 0, index = list.indexAt(line);
      index >= 0;
      depth++, index = list.indexAt(line - first)
    ) {
      const { state, length, nested } = list.folds[index];
      first += list.startOf(index);
      followsLevel ||= state === 'level';
      const isShut = followsLevel ? depth >= options.foldlevel : state === 'closed';
      const last = Math.min(first + length - 1, buffer.lineCount);
      if (isShut && this.showsClosed({ first, last, isShut })) return { first, last };
      list = nested;
    }
    return undefined;
  }

  /** Whether a fold that is shut is also long enough, by 'foldminlines', to show as one line. */
  showsClosed({ first, last, isShut }: LineRange & { isShut: boolean }): boolean {
    const { foldminlines } = this.window.options;
    if (!isShut || last - first >= foldminlines) return isShut;
    let rows = 0;
    for (let line = first; line <= last; line++) rows += rowCount(this.window, line);
    return rows > foldminlines;
  }

  /** The folds that hold a line, from the outermost in. */
  around(line: number): FoldAt[] {
    const found: FoldAt[] = [];
    let list = this.current();
    let first = 0;
    let followsLevel = false;
    for (let index = list.indexAt(line); index >= 0; index = list.indexAt(line - first)) {
      const fold = list.folds[index];
      first += list.startOf(index);
      followsLevel ||= fold.state === 'level';
      const isShut = followsLevel ? found.length >= this.window.options.foldlevel : fold.state === 'closed';
      found.push({ first, last: first + fold.length - 1, fold, isShut });
      list = fold.nested;
    }
    return found;
  }

  /** -1 for a line whose level 'foldexpr' has yet to give. */
  levelAt(line: number): number {
    const progress = this.computed?.progress;
    if (!progress || line < progress.line - 1) return this.around(line).length;
    return line < progress.line ? progress.levelAbove : -1;
  }

  /** Copies of the outermost folds that touch a range. */
  spans(range = EVERYTHING): FoldSpan[] {
    return this.current().spans(range);
  }

  /** Rearranges the outermost folds that touch a range. */
  edit(range: LineRange, change: (spans: FoldSpan[]) => FoldSpan[]): void {
    this.tree.replace(range, change(this.spans(range)));
    this.version++;
  }

  /** Like `around`, but first gives each of those folds a state of its own, so that it can be changed alone. */
  pin(line: number): FoldAt[] {
    const found = this.around(line);
    let followsLevel = false;
    for (const { fold, isShut } of found) {
      followsLevel ||= fold.state === 'level';
      if (!followsLevel) continue;
      fold.state = isShut ? 'closed' : 'open';
      for (const inner of fold.nested.folds) inner.state = 'level';
    }
    this.version++;
    return found;
  }

  add(range: LineRange): void {
    this.pin(range.first);
    this.edit(range, (spans) => addSpan(spans, range));
  }

  remove(line: number, depth: number, withNested: boolean): void {
    this.edit({ first: line, last: line }, (spans) => removeSpan(spans, line, depth, withNested));
  }

  /** Lets 'foldlevel' decide again for every fold. */
  followLevel(): void {
    for (const fold of this.current().folds) fold.state = 'level';
    this.levelsApplied++;
    this.version++;
  }

  /** The rules have changed. */
  invalidate(): void {
    this.computed?.invalidate();
  }

  /** After 'foldmethod' has changed: the manual method keeps the folds that the old one gives. */
  changeMethod(old: string): void {
    const { options } = this.window;
    const method = options.foldmethod;
    if (method !== 'manual' || old === method) return this.invalidate();
    options.foldmethod = old;
    try {
      this.current();
    } finally {
      options.foldmethod = method;
    }
  }

  /** Runs `work` with the folds as they are, however it changes the text. */
  whilePaused<Result>(work: () => Result): Result {
    this.current();
    this.pauses++;
    try {
      return work();
    } finally {
      this.pauses--;
    }
  }

  /** The result is shared, and costs nothing while the folds stay as they are. */
  snapshot(): readonly FoldSpan[] {
    if (this.borrowedAt !== undefined) return [];
    if (this.saved.version !== this.version) this.saved = { version: this.version, spans: this.tree.spans() };
    return this.saved.spans;
  }

  restore(spans: readonly FoldSpan[] = []): void {
    this.built = undefined;
    this.borrowedAt = undefined;
    this.invalidate();
    this.saved = { version: ++this.version, spans };
  }

  spliced(splice: LineSplice): void {
    this.knownLength += splice.added - splice.removed;
    if (this.isEmpty) return;
    const { current } = this.editor.mode;
    this.tree.splice(splice, splice.added === 1 && (current === 'insert' || current === 'replace'));
    this.noteShift();
  }

  followsAnyOf(): boolean {
    return !this.isEmpty;
  }

  moved(range: LineRange, after: number): void {
    if (this.isEmpty) return;
    const [upper, lower] =
      after < range.first
        ? [{ first: after + 1, last: range.first - 1 }, range]
        : [range, { first: range.last + 1, last: after }];
    const both = { first: upper.first, last: lower.last };
    this.tree.replace(both, swapSpans(this.tree.spans(both), upper, lower));
    this.noteShift();
  }

  private get isEmpty(): boolean {
    return (this.built?.folds ?? this.saved.spans).length === 0;
  }

  private get tree(): FoldList {
    if (!this.built) (this.built = new FoldList()).replace(EVERYTHING, this.saved.spans);
    return this.built;
  }

  private noteShift(): void {
    if (this.computed) this.computed.hasShifted = true;
    this.version++;
  }

  /** The outermost folds, up to date. */
  current(): FoldList {
    const method = this.definedBy;
    if (method !== this.method) {
      this.borrowedAt = undefined;
      this.method = method;
      const computed = method === 'manual' ? undefined : new ComputedLevels(this.window, this.editor);
      this.computed = computed;
      this.replaced = computed && ((splice) => computed.noteChange(splice));
    }
    if (this.computed?.isStale && !this.computed.progress && this.pauses === 0) this.recompute(this.computed);
    return this.tree;
  }

  private recompute(computed: ComputedLevels): void {
    const { lineCount } = this.window.buffer;
    if (this.knownLength !== lineCount) computed.invalidate();
    this.knownLength = lineCount;
    const range = computed.update({
      levelAt: (line) => this.depthAt(line),
      outermostStart: (line) => {
        const index = this.tree.indexAt(line);
        return index < 0 ? line : this.tree.startOf(index);
      },
    });
    if (!range) return;
    const spans = buildSpans(computed.rules, range);
    const reach = range.last === lineCount ? { first: range.first, last: MAX_LINE } : range;
    const above = this.tree.folds[this.tree.seek(range.first) - 1];
    inheritStates(spans, this.tree.spans(reach), 'level', above?.state);
    this.tree.replace(reach, spans);
    this.version++;
  }

  private depthAt(line: number): number {
    this.pauses++;
    const depth = this.around(line).length;
    this.pauses--;
    return depth;
  }
}
