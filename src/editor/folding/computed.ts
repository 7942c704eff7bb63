// Keeps the rule of every line, so that after an edit only the changed lines are looked at again, and only the folds
// between the nearest boundaries are rebuilt.
import type { LineSplice } from '../../buffer/marks';
import { asStore } from '../../options/values';
import { checkInterrupt } from '../../text/interrupt';
import type { LineRange } from '../../text/position';
import type { Comparison } from '../screen/comparison';
import type { Editor } from '../editor';
import { evaluateSetting, lookingAt, quietly } from '../scripting/option-expression';
import type { Window } from '../windows/window';
import {
  expressionRule,
  indentRule,
  isBoundary,
  levelOf,
  type LevelRule,
  markerRule,
  splitMarkers,
  syntaxRule,
  UNDEFINED,
} from './levels';

/** The folds from before an update, which have followed the edits. */
interface OldFolds {
  levelAt(line: number): number;
  /** The first line of the outermost fold that holds a line, or else the line itself. */
  outermostStart(line: number): number;
}

export class ComputedLevels {
  rules: LevelRule[] = [];
  /** While rules are being worked out: the first line that has none yet, and the level of the line above it. */
  progress: { line: number; levelAbove: number } | undefined;
  /** The lines at each end that are unchanged since the last update. */
  private cleanHead = 0;
  private cleanTail = 0;
  private hasChanged = true;
  /** What the folds of a comparison were worked out from. */
  private comparison: Comparison | undefined;

  constructor(
    private readonly window: Window,
    private readonly editor: Editor,
  ) {}

  get isStale(): boolean {
    if (this.window.options.foldmethod === 'diff') this.followComparison();
    return this.hasChanged;
  }

  /** An edit in either buffer can move the differences anywhere. */
  private followComparison(): void {
    const { comparison } = this.window.differences;
    if (comparison !== this.comparison) this.invalidate();
    this.comparison = comparison;
  }

  invalidate(): void {
    this.rules = [];
    this.cleanHead = this.cleanTail = 0;
    this.hasChanged = true;
  }

  noteChange({ first, added }: LineSplice): void {
    this.cleanHead = Math.min(this.cleanHead, first - 1);
    this.cleanTail = Math.min(this.cleanTail, Math.max(this.window.buffer.lineCount - (first + added - 1), 0));
    this.hasChanged = true;
  }

  /** Returns the lines whose folds must be rebuilt, if any. `folds` reads the folds as they are. */
  update(folds: OldFolds): LineRange | undefined {
    const { lineCount } = this.window.buffer;
    const old = this.rules;
    const growth = lineCount - old.length;
    // A line's rule may depend on its neighbours.
    const first = Math.max(this.cleanHead, 1);
    const fresh = this.evaluate(first, lineCount - this.cleanTail + 1, growth, folds.levelAt(first - 1));
    this.cleanHead = this.cleanTail = Infinity;
    this.hasChanged = false;
    if (growth === 0 && fresh.every((rule, index) => rule === old[first - 1 + index]) && !this.hasShifted)
      return undefined;
    this.hasShifted = false;
    if (fresh.length < 1000) old.splice(first - 1, fresh.length - growth, ...fresh);
    else this.rules = old.slice(0, first - 1).concat(fresh, old.slice(first - 1 + fresh.length - growth));
    return this.reach({ first: Math.max(first - 1, 1), last: first + fresh.length - 1 }, folds);
  }

  /** Widens a range to lines that no fold crosses into, either before or after the change. */
  private reach({ first, last }: LineRange, folds: OldFolds): LineRange {
    const { rules } = this;
    const isFree = (line: number): boolean => rules[line - 1] !== UNDEFINED && folds.outermostStart(line) === line;
    let start = first;
    while (start > 1 && !isBoundary(rules[start - 1]) && !isFree(start))
      start = Math.min(folds.outermostStart(start), start - 1);
    let end = start;
    for (let before = 0; end <= rules.length; before = levelOf(rules[end++ - 1], before).next) {
      if (end > last && (isBoundary(rules[end - 1]) || (before === 0 && isFree(end)))) break;
    }
    return { first: start, last: end - 1 };
  }

  /** Lines came, went or moved, so the folds may be off even if every rule is as before. */
  hasShifted = false;

  /** Goes on past `last` for as long as rules differ from the old ones. */
  private evaluate(first: number, last: number, growth: number, levelAbove: number): LevelRule[] {
    const { window, editor } = this;
    const ruleOf = this.method();
    const fresh: LevelRule[] = [];
    const progress = (this.progress = { line: first, levelAbove });
    let before = levelAbove;
    try {
      for (; progress.line <= window.buffer.lineCount; progress.line++) {
        checkInterrupt(editor.host.interrupt);
        const rule = ruleOf(progress.line);
        if (progress.line > last && rule === this.rules[progress.line - 1 - growth]) break;
        fresh.push(rule);
        ({ level: progress.levelAbove, next: before } = levelOf(rule, before));
      }
    } catch (error) {
      // After Ctrl-C the folds stay as they are, or a slow expression would start again at once.
      this.rules = new Array<LevelRule>(window.buffer.lineCount).fill(0);
      this.hasChanged = false;
      throw error;
    } finally {
      this.progress = undefined;
    }
    return fresh;
  }

  private method(): (line: number) => LevelRule {
    const { window } = this;
    const { buffer, options } = window;
    const markers = splitMarkers(options.foldmarker);
    switch (options.foldmethod) {
      case 'indent':
        return (line) => indentRule(window, line);
      case 'marker':
        return (line) => markerRule(buffer.line(line), markers);
      case 'expr':
        return (line) => this.evaluateExpression(line);
      case 'syntax':
        return (line) => syntaxRule(window, line);
      case 'diff': {
        const levels = window.differences.foldLevels();
        return (line) => levels[line - 1];
      }
      default:
        return () => 0;
    }
  }

  /** An error in the expression gives level 0, and shows only with "msg" in 'debug'. */
  private evaluateExpression(line: number): LevelRule {
    const { editor, window } = this;
    const { cursor } = window;
    editor.variables.set('lnum', line);
    const evaluate = () =>
      lookingAt(editor, window, () => evaluateSetting(editor, asStore(window.options), 'foldexpr'));
    const result = quietly(editor, evaluate);
    window.cursor = cursor;
    return typeof result === 'number' ? Math.max(result, -1) : typeof result === 'string' ? expressionRule(result) : 0;
  }
}
