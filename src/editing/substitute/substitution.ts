// Goes through a range, and replaces or counts the matches.
import type { Pack } from '../../buffer/line-tree';
import type { Editor } from '../../editor/editor';
import type { SubstituteFlags } from '../../editor/modes/search-state';
import type { Groups, LineMatch } from '../../regex/match';
import type { PackedMatcher } from '../../regex/packed-matcher';
import type { Regex } from '../../regex/regex';
import { LINE_BREAK, Replacement } from '../../regex/replacement';
import type { Bytes } from '../../text/bytes';
import { checkInterrupt } from '../../text/interrupt';
import type { LineRange } from '../../text/position';
import { charLength } from '../../text/utf8';
import { noteJump } from '../../navigation/cursor/jumps';
import { PackWalk } from '../../navigation/search/packs';
import { evaluateReplacement } from '../../navigation/search/replace-text';
import { EditorScope } from '../../navigation/search/scope';
import { askAboutMatch } from './confirm';
import { isBlindToText, PackedSubstitution } from './packed';
import { Rewriter } from './rewriter';

/** In the result of `\=`, a line feed or a carriage return breaks the line; a backslash keeps only a line feed. */
const withLineBreaks = (text: Bytes): Bytes =>
  text.includes('\n') || text.includes('\r')
    ? text.replace(/\\[^\r]|[\n\r]/g, (item) => (item.length === 1 ? LINE_BREAK : item))
    : text;

export class Substitution {
  /** How many matches were replaced or counted, and in how many lines. */
  count = 0;
  lineCount = 0;
  hasMatched = false;
  /** The flag `c` goes off when the answer is "all". */
  isAsking: boolean;

  private hasQuit = false;
  private hasChangedLine = false;
  private packed: PackedSubstitution | undefined;
  private readonly expression: Bytes;
  private readonly scope: EditorScope;
  private readonly rewriter: Rewriter;
  private readonly replacement: Replacement | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly regex: Regex,
    private readonly template: Bytes,
    private readonly flags: SubstituteFlags,
    private readonly range: LineRange,
    magic: boolean,
  ) {
    const isPlain = !template.startsWith('\\=');
    this.isAsking = flags.confirm;
    this.expression = template.slice(2);
    this.scope = new EditorScope(editor);
    this.replacement = isPlain
      ? new Replacement(template, { magic, forLines: true }, regex.traits.isMultiline)
      : undefined;
    this.rewriter = new Rewriter(editor.window, range.last, isPlain && !flags.confirm && !regex.traits.isMultiline);
  }

  /** The end of the range, as it is now. */
  get lastLine(): number {
    return Math.min(this.rewriter.last, this.rewriter.lineCount);
  }

  run(): void {
    const { rewriter, regex, scope } = this;
    const { buffer } = this.editor;
    const only = this.editor.search.global?.only;
    const walk = new PackWalk(buffer, regex, scope);
    try {
      for (let line = this.range.first; line <= rewriter.last && line <= buffer.lineCount && !this.hasQuit; line++) {
        checkInterrupt(scope.interrupt);
        const pack = walk.enter(line, rewriter.last);
        const { lineCount } = buffer;
        if (pack && !buffer.properties.isUsed && this.handlePack(pack, walk.matcher)) {
          const added = buffer.lineCount - lineCount;
          rewriter.last += added;
          line += pack.count + added - 1;
          continue;
        }
        if (pack) walk.decline(pack);
        const match = only?.[line] === 0 ? undefined : regex.matchLine(buffer, line, 0, scope);
        if (match) line = this.fromMatch(line, match);
      }
    } finally {
      rewriter.write();
      rewriter.flush();
      this.count += this.packed?.count ?? 0;
      this.lineCount += this.packed?.lineCount ?? 0;
      // For `:global`, each line counts as a command of its own.
      const line = only ? this.editor.window.cursor.line : rewriter.firstChanged;
      if (rewriter.firstChanged > 0) buffer.noteChange({ line, col: 0 });
    }
  }

  /** Returns false if the pack has to go line by line. So does the first change, which starts the undo step. */
  private handlePack(pack: Pack, matcher: PackedMatcher): boolean {
    const { rewriter } = this;
    this.packed ??= (rewriter.firstChanged > 0 && this.packedSubstitution(matcher)) || undefined;
    if (!this.packed) return !matcher.test(pack);
    rewriter.flush();
    return this.packed.rewrite(pack);
  }

  private packedSubstitution(matcher: PackedMatcher): PackedSubstitution | undefined {
    const { editor, replacement, flags } = this;
    const all = flags.all && !matcher.matchesOnce;
    if (!matcher.isExact || (all && matcher.canBeEmpty) || this.isAsking) return undefined;
    if (replacement ? replacement.countOf('\n') > 0 : !isBlindToText(this.expression)) return undefined;
    const replace =
      replacement?.fixedText ?? ((match: Groups) => (replacement ? replacement.expand(match) : this.evaluate(match)));
    const [breaks, only] = [replacement?.countOf(LINE_BREAK) ?? 0, editor.search.global?.only];
    return new PackedSubstitution(editor, { matcher, replace, all, isExpression: !replacement, breaks, only });
  }

  /** Handles a line's first match and those that follow from it. Returns the line where that ends. */
  private fromMatch(line: number, first: LineMatch): number {
    const { rewriter, regex } = this;
    this.hasChangedLine = false;
    if (!this.hasMatched) noteJump(this.editor);
    this.hasMatched = true;
    rewriter.start(line);
    let previousEnd = -1;
    let skippedLines = 0;
    for (let match: LineMatch | undefined = first, col = 0; match;) {
      skippedLines = match.start.line - rewriter.sourceLine;
      if (skippedLines > 0) {
        match = this.moveToLineOf(match, col);
        if (!match) break;
        previousEnd = -1;
      }
      const { start, end } = match;
      let goesOn = this.flags.all;
      if (previousEnd === col && end.line === start.line && end.col === col) {
        // An empty match right after the one before doesn't count.
        if (col >= rewriter.source.length) break;
        col += charLength(rewriter.source, col);
      } else if (end.line === start.line) {
        this.handle(match);
        previousEnd = col = end.col;
      } else {
        // The line where the match ends joins this one, and is searched even without the flag `g`.
        const reachesEnd = end.line > rewriter.lineCount;
        if (!this.handle(match) || reachesEnd) break;
        goesOn = rewriter.sourceLine <= rewriter.last;
        previousEnd = col = regex.traits.looksBack || !this.replacement ? rewriter.restart(end.col) : end.col;
      }
      if (!goesOn || this.hasQuit || rewriter.sourceLine > rewriter.last) break;
      if (col >= rewriter.source.length && !regex.traits.namesLineBreak) break;
      checkInterrupt(this.scope.interrupt);
      skippedLines = 0;
      match = regex.matchLine(rewriter, rewriter.sourceLine, col, this.scope);
    }
    rewriter.write();
    if (this.hasChangedLine) this.lineCount++;
    // The line that a `\zs` led to has not been searched from its own start yet.
    return rewriter.sourceLine - Math.min(skippedLines, 1);
  }

  /** For a match that `\zs` starts in a later line: finishes the line before it, which may move the match. */
  private moveToLineOf(found: LineMatch, col: number): LineMatch | undefined {
    const { rewriter } = this;
    const { sourceLine } = rewriter;
    const moved = rewriter.restart(col);
    const match =
      rewriter.sourceLine === sourceLine
        ? found
        : this.regex.matchLine(rewriter, rewriter.sourceLine, moved, this.scope);
    if (!match || match.start.line > rewriter.lineCount) {
      this.hasQuit = match !== undefined;
      return undefined;
    }
    rewriter.start(match.start.line);
    return match;
  }

  /** Returns whether the match was replaced. */
  private handle(match: LineMatch): boolean {
    const { editor, rewriter, replacement } = this;
    if (this.isAsking && !this.isConfirmed(match)) return false;
    if (!replacement) editor.window.cursor = match.start;
    this.hasChangedLine = true;
    if (this.flags.countOnly) {
      if (!replacement) editor.locks.sandbox.during(() => this.evaluate(match));
      this.count++;
      return false;
    }
    const text = replacement ? replacement.expand(match) : this.evaluate(match);
    this.count++;
    rewriter.replace(match.start.col, match.end, text);
    if (this.isAsking) rewriter.write();
    return true;
  }

  private evaluate(match: Groups): Bytes {
    const { editor } = this;
    return withLineBreaks(editor.locks.text.during(() => evaluateReplacement(editor, this.expression, match)));
  }

  private isConfirmed({ start, end }: LineMatch): boolean {
    const { editor, rewriter } = this;
    const shownStart = { line: start.line, col: rewriter.writtenColumn(start.col) };
    const shownEnd = end.line === start.line ? { line: end.line, col: rewriter.writtenColumn(end.col) } : end;
    const { buffer } = editor;
    const { changedTick } = buffer;
    editor.window.moveTo(shownStart);
    const answer = askAboutMatch(editor, {
      start: shownStart,
      end: shownEnd,
      replacement: this.template,
      printFlags: this.flags.print,
      continuesChange: this.hasChangedLine,
    });
    // A timer, or the user in another view, can change the text while the question waits.
    this.hasQuit = editor.buffer !== buffer || buffer.changedTick !== changedTick;
    if (this.hasQuit) return false;
    if (answer === 'last') rewriter.last = start.line;
    if (answer === 'all') this.isAsking = false;
    this.hasQuit = answer === 'quit' || answer === 'last';
    return answer !== 'no' && answer !== 'quit';
  }
}
