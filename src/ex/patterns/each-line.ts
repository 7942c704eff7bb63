// Running a command on each of some lines, which are marked first and followed as the text changes.
import type { TextObserver } from '../../buffer/editable-text';
import { Anchor } from '../../buffer/line-tree';
import { lineAfterMove } from '../../buffer/marks';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { Interrupt } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { countLines } from '../../text/position';

class LineMark extends Anchor {}

/** A line that is moved loses its mark. */
const unmarkMovedLines = ({ tree }: TextBuffer): TextObserver => ({
  moved(range, after) {
    for (const [anchor] of tree.anchorsIn(lineAfterMove(range.first, range, after), countLines(range))) {
      if (anchor instanceof LineMark) tree.release(anchor);
    }
  },
});

/** Returns false after an error. */
export function runOnLine(editor: Editor, line: number, command: Bytes): boolean {
  const { errorCount } = editor.messages;
  editor.window.cursor = { line, col: 0 };
  return editor.commands.run(command) && editor.messages.errorCount === errorCount;
}

/** Returns false if it stopped early. */
export function runOnEach(editor: Editor, lines: readonly number[], command: Bytes): boolean {
  const { buffer } = editor;
  const { tree, observers } = buffer;
  const marks = lines.map((line) => tree.anchor(line, new LineMark()));
  const observer = unmarkMovedLines(buffer);
  observers.push(observer);
  try {
    for (const mark of marks) {
      const line = tree.lineOf(mark);
      if (line === undefined) continue;
      tree.release(mark);
      checkInterrupt(editor.host.interrupt);
      if (!runOnLine(editor, line, command) || editor.buffer !== buffer || !buffer.isLoaded) return false;
    }
    return true;
  } catch (error) {
    // After an exception Vim goes on through the marks, running nothing, so the cursor ends on the last.
    const last = marks.findLast((mark) => mark.leaf);
    if (last && editor.buffer === buffer && !(error instanceof Interrupt))
      editor.window.cursor = { line: tree.lineOf(last)!, col: 0 };
    throw error;
  } finally {
    observers.splice(observers.indexOf(observer), 1);
    for (const mark of marks) if (mark.leaf) tree.release(mark);
  }
}

