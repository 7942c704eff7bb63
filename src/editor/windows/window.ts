import type { TextObserver } from '../../buffer/editable-text';
import { lineAfterMove, lineAfterSplice, type LineSplice } from '../../buffer/marks';
import { createWindowOptions, type WindowOptions } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import type { LineRange, Position } from '../../text/position';
import { Dict } from '../../values/value';
import type { ArgumentList } from '../buffers/argument-list';
import type { TextBuffer } from '../buffers/buffer';
import type { Editor } from '../editor';
import { Folds } from '../folding/folds';
import { Pane } from './frame';
import { JumpList } from '../history/jump-list';
import type { TabPage } from './layout';
import { Matches } from '../highlighting/matches';
import type { QuickfixStack } from './quickfix';
import { TagStack } from '../history/tag-stack';
import { Differences } from '../screen/comparison';
import { View } from '../screen/view';

export class Window implements TextObserver {
  cursor: Position = { line: 1, col: 0 };
  /** The virtual column that `j` and `k` aim for; MAX_COL after `$`. Undefined stands for the cursor's own. */
  wantedColumn: number | undefined;
  /** In cells, without the status line and the separator. */
  width = 80;
  height = 23;
  /** False once it has been closed. */
  exists = true;
  readonly options: WindowOptions;
  readonly variables = new Dict();
  readonly view: View;
  readonly differences: Differences;
  readonly folds: Folds;
  readonly matches = new Matches();
  jumps = new JumpList();
  readonly tags = new TagStack();
  locationLists: QuickfixStack | undefined;
  /** Set by the tab page that takes it in. */
  tab!: TabPage;
  pane = new Pane(this);
  /** The number of the alternate buffer, or 0. */
  alternate = 0;
  arguments: ArgumentList;
  argumentIndex = 0;
  /** Set by `:lcd`. */
  directory: Bytes | undefined;
  previousDirectory: Bytes | undefined;
  /** As `win_gettype()` names the kinds that no option tells. */
  kind: 'normal' | 'autocmd' | 'command' | 'popup' = 'normal';
  /** While it is closing, or its buffer is being replaced, autocommands can't close it. */
  isLocked = false;
  /** The values that `:diffoff` gives back. */
  beforeComparing: Partial<Window['options']> | undefined;

  constructor(
    private readonly editor: Editor,
    readonly id: number,
    public buffer: TextBuffer,
  ) {
    this.options = createWindowOptions(editor.options);
    this.view = new View(this, editor);
    this.differences = new Differences(this, editor);
    this.folds = new Folds(this, editor);
    this.arguments = editor.arguments;
    this.pane.width = this.width + 1;
    this.pane.height = this.height + 1;
    this.attach(buffer);
  }

  /** Shows a buffer, with no autocommands and no loading. */
  attach(buffer: TextBuffer): void {
    this.detach();
    this.buffer = buffer;
    buffer.windows.push(this);
    buffer.observers.push(this, this.folds, this.view);
  }

  /** Stops counting as one of its buffer's windows. */
  detach(): void {
    const { windows, observers } = this.buffer;
    if (!windows.includes(this)) return;
    windows.splice(windows.indexOf(this), 1);
    for (const observer of [this, this.folds, this.view]) observers.splice(observers.indexOf(observer), 1);
  }

  /** Puts the cursor somewhere, and makes its column the one that `j` and `k` aim for. */
  moveTo(position: Position): void {
    this.cursor = position;
    this.wantedColumn = undefined;
  }

  // The current window's cursor is left to the command that edits.
  spliced(splice: LineSplice): void {
    if (this === this.editor.window) return;
    const line = lineAfterSplice(this.cursor.line, splice);
    this.cursor = line ? { line, col: this.cursor.col } : { line: Math.max(splice.first - 1, 1), col: 0 };
  }

  followsAnyOf({ first, last }: LineRange): boolean {
    return this !== this.editor.window && this.cursor.line >= first && this.cursor.line <= last;
  }

  moved(range: LineRange, after: number): void {
    if (this !== this.editor.window)
      this.cursor = { ...this.cursor, line: lineAfterMove(this.cursor.line, range, after) };
  }
}
