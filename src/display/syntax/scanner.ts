// Answers questions about a buffer's syntax. It keeps the state at the start of each line that it has passed, and
// starts afresh some way above a line that is far from any of those.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { SyntaxCache } from '../../editor/highlighting/syntax';
import type { Bytes } from '../../text/bytes';
import { type CharSet, parseCharSet } from '../../text/char-set';
import { checkInterrupt } from '../../text/interrupt';
import { EditorScope } from '../../navigation/search/scope';
import { CandidateTable, type Item, type Stretch } from './items';
import { LinePatterns } from './line-patterns';
import { foldDepth, LineScan, type ScanState } from './line-scan';

const OUTSIDE: ScanState = { item: undefined, follows: undefined };
const LOOK_BACK = 1000;

/** `:syntax iskeyword` stands in for 'iskeyword'. */
class SyntaxScope extends EditorScope {
  ownKeywords: CharSet | undefined;

  override get keywords(): CharSet {
    return this.ownKeywords ?? super.keywords;
  }
}

class SyntaxScanner implements SyntaxCache {
  /** By line number, with gaps. */
  private readonly states: (ScanState | undefined)[] = [];
  private candidates: CandidateTable | undefined;
  private last: { line: number; scan: LineScan } | undefined;
  private readonly scope: SyntaxScope;

  constructor(
    editor: Editor,
    private readonly buffer: TextBuffer,
  ) {
    this.scope = new SyntaxScope(editor, editor.window, buffer);
  }

  /** Line 0 stands for a change of rules. A pattern in the line above may have looked into this one. */
  forgetFrom(line: number): void {
    this.states.length = Math.min(this.states.length, line);
    this.last = undefined;
    if (line === 0) this.candidates = undefined;
  }

  /** The folds that are open at a line's start, or with "minimum" the fewest that a rise follows (:help :syn-foldlevel). */
  foldLevel(line: number): number {
    const { stretches } = this.scan(line);
    let level = foldDepth(this.states[line]?.item);
    if (this.buffer.syntax.settings.foldlevel !== 'minimum') return level;
    let [lowest, col] = [level, 0];
    for (const { start, end, item } of stretches) {
      // Text between two stretches is in no item.
      if (start > col) lowest = 0;
      const depth = foldDepth(item);
      if (depth > lowest) level = lowest;
      [lowest, col] = [Math.min(lowest, depth), end];
    }
    return level;
  }

  scan(line: number): LineScan {
    if (this.last?.line === line) return this.last.scan;
    const { buffer, states, scope } = this;
    const { syntax, options } = buffer;
    if (!this.candidates)
      scope.ownKeywords = syntax.settings.iskeyword === '' ? undefined : parseCharSet(syntax.settings.iskeyword);
    this.candidates ??= new CandidateTable(syntax);
    const earliest = Math.max(line - Math.max(syntax.settings.minlines, LOOK_BACK), 1);
    let at = line;
    while (at > earliest && !states[at]) at--;
    for (; ; at++) {
      checkInterrupt(scope.interrupt);
      const scan = new LineScan(
        new LinePatterns(buffer, at, scope),
        this.candidates,
        options.synmaxcol || Infinity,
        states[at] ?? OUTSIDE,
      );
      states[at + 1] = scan.run();
      if (at === line) return (this.last = { line, scan }).scan;
    }
  }
}

/** Call it after changing the current buffer's rules. */
export function noteSyntaxChange(editor: Editor, buffer = editor.buffer): void {
  const { syntax, observers, windows } = buffer;
  if (!observers.includes(syntax)) observers.push(syntax);
  syntax.cache ??= new SyntaxScanner(editor, buffer);
  syntax.invalidate();
  for (const window of windows) if (window.options.foldmethod === 'syntax') window.folds.invalidate();
}

export function syntaxStretches({ syntax, lineCount }: TextBuffer, line: number): readonly Stretch[] {
  const applies = syntax.cache instanceof SyntaxScanner && !syntax.isEmpty && line >= 1 && line <= lineCount;
  return applies ? (syntax.cache as SyntaxScanner).scan(line).stretches : [];
}

export const stretchAt = (buffer: TextBuffer, line: number, col: number): Stretch | undefined =>
  syntaxStretches(buffer, line).find(({ start, end }) => start <= col && col < end);

/** The item that hides a stretch, and the char that it asks for in its place. */
export function concealmentOf({ item }: Stretch): { item: Item; char: Bytes | undefined } | undefined {
  for (let each: Item | undefined = item; each; each = each.parent) {
    const { conceal, concealends, cchar } = each.rule.options;
    if (conceal || (concealends && each.isDelimiter)) return { item: each, char: cchar };
  }
  return undefined;
}
