// Running a command on each of some lines, which are marked first and followed as the text changes.
import type { TextObserver } from '../../buffer/editable-text';
import { Anchor, type LineTree } from '../../buffer/line-tree';
import { lineAfterMove, type LineSplice } from '../../buffer/marks';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { Interrupt } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { countLines, type LineRange } from '../../text/position';

class LineMark extends Anchor {}

/** The lines that are still to have their turn. They are plain numbers until lines come or go, and then get anchors. */
class DueLines implements TextObserver {
  private taken = 0;
  private marks: LineMark[] | undefined;

  constructor(
    private readonly tree: LineTree,
    private readonly lines: readonly number[],
  ) {}

  willReplace({ removed, added }: LineSplice): void {
    if (removed === added || this.marks) return;
    this.marks = this.lines.slice(this.taken).map((line) => this.tree.anchor(line, new LineMark()));
    this.taken = 0;
  }

  /** A line that is moved loses its mark. */
  moved(range: LineRange, after: number): void {
    for (const [anchor] of this.tree.anchorsIn(lineAfterMove(range.first, range, after), countLines(range))) {
      if (anchor instanceof LineMark) this.tree.release(anchor);
    }
  }

  take(): number | undefined {
    const { marks, tree } = this;
    if (!marks) return this.taken < this.lines.length ? this.lines[this.taken++] : undefined;
    while (this.taken < marks.length) {
      const mark = marks[this.taken++];
      const line = tree.lineOf(mark);
      if (line !== undefined) return (tree.release(mark), line);
    }
    return undefined;
  }

  /** Takes them all, and gives the last. */
  drain(): number | undefined {
    let last: number | undefined;
    for (let line; (line = this.take()) !== undefined;) last = line;
    return last;
  }
}

/** Returns false after an error. */
export function runOnLine(editor: Editor, line: number, command: Bytes): boolean {
  const { errorCount } = editor.messages;
  editor.window.cursor = { line, col: 0 };
  return editor.commands.run(command) && editor.messages.errorCount === errorCount;
}

export function runOnEach(editor: Editor, lines: readonly number[], command: Bytes): void {
  const { buffer } = editor;
  const { tree, observers } = buffer;
  const due = new DueLines(tree, lines);
  observers.push(due);
  try {
    for (let line; (line = due.take()) !== undefined;) {
      checkInterrupt(editor.host.interrupt);
      if (!runOnLine(editor, line, command) || editor.buffer !== buffer || !buffer.isLoaded) break;
    }
  } catch (error) {
    // After an exception Vim goes on through the marks, running nothing, so the cursor ends on the last.
    const last = due.drain();
    if (last && editor.buffer === buffer && !(error instanceof Interrupt))
      editor.window.cursor = { line: last, col: 0 };
    throw error;
  } finally {
    observers.splice(observers.indexOf(due), 1);
    due.drain();
  }
}
