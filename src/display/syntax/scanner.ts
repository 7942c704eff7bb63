// Answers questions about a buffer's syntax. It keeps the state at the start of each line that it has passed, doubts
// those below an edit, and looks for a foothold when asked about a line that is far from any.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { SyntaxCache } from '../../editor/highlighting/syntax';
import { EditorScope } from '../../navigation/search/scope';
import { MatchTimeout } from '../../regex/scope';
import { type CharSet, parseCharSet } from '../../text/char-set';
import { checkInterrupt } from '../../text/interrupt';
import { CandidateTable } from './candidates';
import { foldDepth, isSameState, OUTSIDE, type ScanState } from './items';
import { LinePatterns } from './line-patterns';
import { LineScan } from './line-scan';
import { type Stretch, stretchesOf } from './stretches';
import { findFoothold, linesBefore } from './sync';

/** Up to so many lines are scanned to get from a known state to a wanted one, whatever `:syntax sync` says. */
const NEAR = 200;
/** The stretches of so many lines are kept: indent scripts ask about the same few again and again. */
const LINES_KEPT = 500;

/** `:syntax iskeyword` stands in for 'iskeyword'. */
class SyntaxScope extends EditorScope {
  ownKeywords: CharSet | undefined;

  override get keywords(): CharSet {
    return this.ownKeywords ?? super.keywords;
  }
}

class SyntaxScanner implements SyntaxCache {
  readonly scope: SyntaxScope;
  /** By line number, with gaps. */
  private readonly states: (ScanState | undefined)[] = [];
  private readonly shown = new Map<number, readonly Stretch[]>();
  /** What is known below the line `first` is from before an edit. It holds again once a line below `last` starts as it did. */
  private doubt: { first: number; last: number } | undefined;
  private rules: CandidateTable | undefined;
  private patterns: LinePatterns | undefined;

  constructor(
    editor: Editor,
    private readonly buffer: TextBuffer,
  ) {
    this.scope = new SyntaxScope(editor, editor.window, buffer);
  }

  /** Line 0 stands for a change of rules. */
  forgetFrom(changed: number, rewritten?: number): void {
    const line = Math.max(changed - this.buffer.syntax.sync.linebreaks, 0);
    const first = Math.min(line, this.doubt?.first ?? line);
    if (rewritten === undefined) this.dropBelow(first);
    else {
      // A pattern can look back into the line before.
      this.doubt = { first, last: Math.max(rewritten + 1, this.doubt?.last ?? 0) };
      for (const known of this.shown.keys()) if (known >= line - 1 && known <= rewritten + 1) this.shown.delete(known);
    }
    this.patterns = undefined;
    if (changed === 0) this.rules = undefined;
  }

  /** The folds that are open at a line's start, or with "minimum" the fewest that a rise follows (:help :syn-foldlevel). */
  foldLevel(line: number): number {
    let level = foldDepth(new LineScan(this.patternsOf(line), this.table, 'state', this.stateAt(line)).stack);
    if (this.buffer.syntax.settings.foldlevel !== 'minimum') return level;
    let lowest = level;
    for (const { foldDepth: depth } of this.stretches(line)) {
      if (depth > lowest) level = lowest;
      lowest = Math.min(lowest, depth);
    }
    return level;
  }

  stretches(line: number): readonly Stretch[] {
    const { shown, table, buffer } = this;
    if (this.doubt) this.settleDoubt(line);
    if (shown.has(line)) return shown.get(line)!;
    const state = this.stateAt(line);
    const patterns = this.patternsOf(line);
    const scan = new LineScan(patterns, table, 'display', state);
    const stretches = stretchesOf(scan, patterns, buffer.syntax, table, this.lastColumn);
    if (shown.size >= LINES_KEPT) shown.delete(shown.keys().next().value!);
    shown.set(line, stretches);
    return stretches;
  }

  private get lastColumn(): number {
    return this.buffer.options.synmaxcol || Infinity;
  }

  private get table(): CandidateTable {
    if (this.rules) return this.rules;
    const { syntax } = this.buffer;
    this.scope.ownKeywords = syntax.settings.iskeyword === '' ? undefined : parseCharSet(syntax.settings.iskeyword);
    return (this.rules = new CandidateTable(syntax, false));
  }

  private patternsOf(line: number): LinePatterns {
    if (this.patterns?.line !== line) this.patterns = new LinePatterns(this.buffer, line, this.scope);
    return this.patterns;
  }

  private dropBelow(line: number): void {
    this.states.length = Math.min(this.states.length, line + 1);
    for (const known of this.shown.keys()) if (known >= line - 1) this.shown.delete(known);
    this.doubt = undefined;
  }

  /** Scans on from the edit, until nothing is in doubt up to the line `wanted`. */
  private settleDoubt(wanted: number): void {
    const { states, doubt } = this;
    for (let left = NEAR; doubt && doubt.first < wanted; left--) {
      const next = doubt.first + 1;
      if (left === 0 || !states[next - 1] || !states[next]) return this.dropBelow(next - 1);
      const state = this.stateAfter(next - 1);
      if (next > doubt.last && isSameState(state, states[next], next)) return void (this.doubt = undefined);
      states[next] = state;
      this.shown.delete(next);
      doubt.first = next;
      doubt.last = Math.max(doubt.last, next);
    }
  }

  private stateAfter(line: number): ScanState {
    const { scope } = this;
    checkInterrupt(scope.interrupt);
    if (scope.isOverdue()) throw new MatchTimeout();
    return this.finish(new LineScan(this.patternsOf(line), this.table, 'state', this.states[line]!));
  }

  private stateAt(wanted: number): ScanState {
    const { states, buffer, scope, table } = this;
    this.settleDoubt(wanted);
    states[1] = OUTSIDE;
    const earliest = wanted - Math.max(linesBefore(buffer.syntax.sync), NEAR);
    let line = wanted;
    while (!states[line] && line > earliest) line--;
    if (!states[line]) {
      const foothold = findFoothold(buffer, wanted - NEAR, new CandidateTable(buffer.syntax, true), scope);
      const scan = new LineScan(this.patternsOf(foothold.line), table, 'state', OUTSIDE);
      if (foothold.region) scan.enter(foothold.region, foothold.col);
      states[(line = foothold.line + 1)] = this.finish(scan);
    }
    for (; line < wanted; line++) states[line + 1] = this.stateAfter(line);
    return states[wanted]!;
  }

  /** What follows 'synmaxcol' is not looked at, so nothing stays open after such a line. */
  private finish(scan: LineScan): ScanState {
    const { lastColumn } = this;
    for (; !scan.isDone; scan.advance()) {
      if (scan.col >= lastColumn) return OUTSIDE;
      scan.open();
    }
    const { state } = scan;
    return state.stack.length === 0 && !state.follows ? OUTSIDE : state;
  }
}

/** Call it after changing a buffer's rules. */
export function noteSyntaxChange(editor: Editor, buffer = editor.buffer): void {
  const { syntax, observers, windows } = buffer;
  if (!observers.includes(syntax)) observers.push(syntax);
  syntax.cache ??= new SyntaxScanner(editor, buffer);
  syntax.invalidate();
  for (const window of windows) if (window.options.foldmethod === 'syntax') window.folds.invalidate();
}

export function syntaxStretches({ syntax, lineCount }: TextBuffer, line: number): readonly Stretch[] {
  const applies = !syntax.loaded().isEmpty && syntax.cache instanceof SyntaxScanner && line >= 1 && line <= lineCount;
  return applies ? (syntax.cache as SyntaxScanner).stretches(line) : [];
}

export const stretchAt = (buffer: TextBuffer, line: number, col: number): Stretch | undefined =>
  syntaxStretches(buffer, line).find(({ start, end }) => start <= col && col < end);

/** For drawing: rules that take longer than 'redrawtime' are left out from then on, until they change. */
export function withinRedrawTime<Result>(editor: Editor, buffer: TextBuffer, work: () => Result): Result | undefined {
  const { syntax } = buffer;
  if (syntax.isTooSlow) return undefined;
  if (!(syntax.loaded().cache instanceof SyntaxScanner)) return work();
  const { scope } = syntax.cache as SyntaxScanner;
  scope.deadline = editor.host.now() + editor.options.redrawtime;
  try {
    return work();
  } catch (error) {
    if (!(error instanceof MatchTimeout)) throw error;
    syntax.isTooSlow = true;
    editor.messages.say("'redrawtime' exceeded, syntax highlighting disabled");
    return undefined;
  } finally {
    scope.deadline = Infinity;
  }
}
