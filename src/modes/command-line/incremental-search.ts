// 'incsearch': the cursor shows the match of the pattern so far, and goes back when the line is done.
import { compileTyped } from '../../navigation/search/patterns';
import { searchBuffer } from '../../navigation/search/search-buffer';
import { typedPattern, type TypedPattern } from '../../completion/command-line/typed-pattern';
import { updateView } from '../../display/view/update';
import type { EditedLine } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { hasUpperCase } from '../../regex/pattern-text';
import type { LineMatch } from '../../regex/match';
import { toLower } from '../../text/case';
import { VimError } from '../../text/errors';
import { type Position, samePosition } from '../../text/position';
import { charAt, nextCharStart, previousCharStart } from '../../text/utf8';

/** In milliseconds: a slow pattern must not hold up typing. */
const TIME_LIMIT = 500;

export class IncrementalSearch {
  private readonly window: Window;
  private readonly before: { cursor: Position; wantedColumn: number | undefined };
  /** Noted at the first move, since looking at the view makes a macro work it out. */
  private viewBefore = { topLine: 1, leftColumn: 0 };
  /** Where the search starts. CTRL-G and CTRL-T move it, so that the finished search finds their match. */
  private start: Position;
  private searchedText = '';
  private hasMoved = false;

  constructor(
    private readonly editor: Editor,
    private readonly line: EditedLine,
  ) {
    const { cursor, wantedColumn } = (this.window = editor.window);
    this.before = { cursor, wantedColumn };
    this.start = cursor;
  }

  /** Where the cursor really is. */
  get origin(): Position {
    return this.hasMoved ? this.before.cursor : this.window.cursor;
  }

  /** The pattern being typed, if 'incsearch' applies to it. */
  pattern(): TypedPattern | undefined {
    const { editor, line } = this;
    if (!editor.options.incsearch || line.isSilent || editor.mode.ex || editor.window !== this.window) return undefined;
    return typedPattern(editor, line.type, line.text);
  }

  /** Brings the preview up to date, unless more keys are about to change it. */
  update(isNeeded = false): void {
    const { editor, line } = this;
    if (line.text === this.searchedText || !editor.options.incsearch || (editor.typeahead.seemsBusy && !isNeeded))
      return;
    this.searchedText = line.text;
    if (line.text === '') this.start = this.before.cursor;
    const typed = this.pattern();
    if (!typed && !line.preview) return;
    // A <Cmd> mapping may have moved the cursor since the line began.
    if (!this.hasMoved && samePosition(this.start, this.before.cursor))
      this.start = this.before.cursor = this.window.cursor;
    const from = typed?.range ? { line: typed.range.first, col: 0 } : this.start;
    const match = typed && this.find(typed, from, line.type !== '?', line.request.count, typed.range !== undefined);
    this.show(typed, match);
  }

  /** Goes to the next or the previous match. False if the line holds no pattern. */
  step(forward: boolean): boolean {
    const typed = this.pattern();
    if (!typed) return false;
    this.update(true);
    const match = this.find(typed, this.line.preview?.match?.start ?? this.start, forward);
    if (!match) {
      this.editor.messages.beep();
      return true;
    }
    if (!typed.range) this.start = this.beside(match.start, this.line.type === '?');
    this.show(typed, match);
    return true;
  }

  /** Adds the character after the match to the pattern. False if the line holds no pattern. */
  extend(): boolean {
    const { editor, line } = this;
    const typed = this.pattern();
    this.update(true);
    const end = line.preview?.match?.end;
    if (!typed || !end) return typed !== undefined;
    const { ignorecase, smartcase, magic } = editor.options;
    const found = charAt(editor.buffer.line(end.line), end.col);
    const char = ignorecase && smartcase && !hasUpperCase(typed.text) ? toLower(found) : found;
    const isSpecial = char !== '' && (typed.delimiter + (magic ? '\\~^$.*[' : '\\^$')).includes(char);
    line.insert((isSpecial ? '\\' : '') + char);
    return true;
  }

  finish(isAccepted: boolean): void {
    this.line.preview = undefined;
    if (!this.hasMoved || !this.window.exists) return;
    this.goBack();
    this.hasMoved = false;
    if (isAccepted && !samePosition(this.start, this.before.cursor)) this.editor.commandLine.searchStart = this.start;
  }

  private find(
    typed: TypedPattern,
    from: Position,
    forward: boolean,
    count = 1,
    acceptsStart = false,
  ): LineMatch | undefined {
    const { editor } = this;
    if (typed.text === '') return undefined;
    try {
      const regex = compileTyped(editor, typed.text, { smartCase: true, magic: typed.magic });
      const stopLine = forward ? typed.range?.last : typed.range?.first;
      const deadline = editor.host.now() + TIME_LIMIT;
      return searchBuffer(editor, regex, from, { forward, count: count || 1, acceptsStart, stopLine, deadline })?.match;
    } catch (error) {
      // A pattern is often malformed while it is being typed.
      if (error instanceof VimError) return undefined;
      throw error;
    }
  }

  private show(typed: TypedPattern | undefined, match: LineMatch | undefined): void {
    if (this.hasMoved) this.goBack();
    this.line.preview = typed && { pattern: typed.text, range: typed.range, match };
    if (!match) return;
    const { view } = this.window;
    if (!this.hasMoved) this.viewBefore = { topLine: view.topLine, leftColumn: view.leftColumn };
    this.hasMoved = true;
    this.window.moveTo(match.start);
    updateView(this.editor);
  }

  private goBack(): void {
    const { window, before } = this;
    window.cursor = { ...before.cursor, line: Math.min(before.cursor.line, window.buffer.lineCount) };
    window.wantedColumn = before.wantedColumn;
    window.view.topLine = this.viewBefore.topLine;
    window.view.leftColumn = this.viewBefore.leftColumn;
  }

  /** The position just after or just before another; from the start of the buffer, its end. */
  private beside({ line, col }: Position, after: boolean): Position {
    const { buffer } = this.window;
    if (after) return { line, col: nextCharStart(buffer.line(line), col) };
    if (col > 0) return { line, col: previousCharStart(buffer.line(line), col) };
    const above = line > 1 ? line - 1 : buffer.lineCount;
    return { line: above, col: buffer.line(above).length };
  }
}
