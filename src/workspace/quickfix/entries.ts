// Ties entries to their buffers, so that they follow their lines through edits.
import type { TextObserver } from '../../buffer/editable-text';
import { lineAfterMove, lineAfterSplice, type LineSplice } from '../../buffer/marks';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { QuickfixEntry } from '../../editor/windows/quickfix';
import type { Bytes } from '../../text/bytes';
import type { LineRange } from '../../text/position';
import { addBuffer } from '../buffers/create';
import { fullPath, shortPath } from '../../files/paths';

class EntryFollower implements TextObserver {
  constructor(
    private readonly editor: Editor,
    private readonly buffer: number,
  ) {}

  spliced(splice: LineSplice): void {
    this.forEachEntry((entry) => {
      const line = lineAfterSplice(entry.line, splice);
      if (line === undefined) entry.isLineDeleted = true;
      else entry.line = line;
    });
  }

  moved(range: LineRange, after: number): void {
    this.forEachEntry((entry) => (entry.line = lineAfterMove(entry.line, range, after)));
  }

  private forEachEntry(visit: (entry: QuickfixEntry) => void): void {
    const { quickfix, layout } = this.editor;
    for (const stack of new Set([quickfix, ...layout.allWindows().map((window) => window.locationLists)])) {
      for (const list of stack?.lists ?? []) list.byBuffer.get(this.buffer)?.forEach(visit);
    }
  }
}

/** Gives entries their buffers. One serves a whole batch, in which most names repeat. */
export class EntryBinder {
  private readonly known = new Map<Bytes, { buffer: TextBuffer; fileName: Bytes | undefined }>();

  constructor(private readonly editor: Editor) {}

  toBuffer(entry: QuickfixEntry, buffer: TextBuffer): void {
    const { observers, number } = buffer;
    entry.buffer = number;
    if (!observers.some((observer) => observer instanceof EntryFollower))
      observers.push(new EntryFollower(this.editor, number));
  }

  /** A file that has no buffer gets an unlisted one. */
  toFile(entry: QuickfixEntry, name: Bytes): void {
    const { editor } = this;
    let file = this.known.get(name);
    if (!file?.buffer.exists) {
      const buffer = addBuffer(editor, name);
      const path = fullPath(editor, name);
      this.known.set(name, (file = { buffer, fileName: path === buffer.path ? undefined : shortPath(editor, path) }));
    }
    entry.fileName = file.fileName;
    this.toBuffer(entry, file.buffer);
  }
}
