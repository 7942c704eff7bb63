// Moves text between buffers and their documents, with the cursor, the undo steps and 'modified' that go with it.
import { clampCursor, isInserting } from '../../navigation/cursor/cursor';
import type { Editor } from '../../editor/editor';
import type { NativeEdit } from '../../editor/workbench';
import { vimError } from '../../text/errors';
import type { Position } from '../../text/position';
import type { CursorFrame } from '../protocol/editors';
import { type Change, positionAfter } from '../../text/change';
import type { DocumentWriter } from '../sync/mirror';
import type { Binding } from './bindings';
import type { ExtensionLink } from './extension-link';
import { EditAtCursor } from '../../face/edit-at-cursor';

/** A document that changes under every attempt is left until the next redraw. */
const MOST_ATTEMPTS = 8;

export class TextFlow {
  constructor(
    private readonly editor: Editor,
    private readonly link: ExtensionLink,
  ) {}

  /**
   * Gives a buffer what VS Code has done to its document, as one undo step. In Insert mode what touches the cursor's
   * line is part of the insert, and is returned. `cursorAfter` says where VS Code has put the cursor.
   */
  absorb(binding: Binding, cursorAfter?: () => Position): NativeEdit | undefined {
    const { editor } = this;
    const { buffer, mirror } = binding;
    const isCurrent = buffer === editor.buffer;
    const typing = isCurrent && isInserting(editor) ? new EditAtCursor(buffer, editor.window.cursor) : undefined;
    let cursors = buffer.windows.map(({ cursor }) => cursor);
    let anchor = isCurrent ? editor.mode.visual?.anchor : undefined;
    let isFirst = !cursorAfter;
    const follow = (change: Change): void => {
      const isTyped = typing?.note(change);
      if (isFirst && !isTyped) buffer.undo.close();
      isFirst = false;
      cursors = cursors.map((cursor) => positionAfter(cursor, change));
      anchor &&= positionAfter(anchor, change);
    };
    mirror.absorb(follow, cursorAfter !== undefined || typing !== undefined);
    const within = ({ line, col }: Position) => ({ line: Math.min(line, buffer.lineCount), col });
    buffer.windows.forEach((window, index) => (window.cursor = within(cursors[index])));
    if (anchor) editor.mode.visual!.anchor = within(anchor);
    if (cursorAfter) editor.window.cursor = within(cursorAfter());
    if (isCurrent) clampCursor(editor);
    const edit = typing?.result(editor.window.cursor);
    if (!edit && !cursorAfter) buffer.undo.close();
    return edit;
  }

  /** Returns whether the document has the buffer's text. Without `mayAbsorb`, one that has changed is left for later. */
  flush(binding: Binding, mayAbsorb: boolean, cursor?: () => CursorFrame | undefined): boolean {
    const { mirror, buffer } = binding;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      if (mirror.hasIncoming && !mayAbsorb) return false;
      if (mirror.hasIncoming) this.absorb(binding);
      const outcome = mirror.flush(this.writerFor(binding, cursor));
      if (outcome === 'read-only') {
        this.absorb(binding);
        buffer.options.modified = binding.isDirty;
        this.editor.messages.report(vimError('E21'));
      }
      if (outcome !== 'stale' && !mirror.hasIncoming) return this.matchLineEnds(binding);
    }
    return false;
  }

  /** VS Code's dirty mark follows its own undo stack, so undoing back to the saved text doesn't clear it. */
  cleanIfUnchanged(binding: Binding): void {
    const { buffer, document, mirror } = binding;
    if (!binding.isDirty || buffer.isChanged || document.kind !== 'file') return;
    binding.isDirty = !this.link.call('markClean', document.id, mirror.version);
    if (binding.isDirty) buffer.options.modified = true;
  }

  private writerFor(binding: Binding, cursor?: () => CursorFrame | undefined): DocumentWriter {
    const { link } = this;
    return {
      pinnedLines: () => link.call('breakpoints', binding.document.id),
      write(version, edits) {
        const outcome = link.call('write', binding.document.id, version, edits, cursor?.());
        binding.isDirty ||= outcome.kind === 'written';
        link.poll();
        return outcome;
      },
    };
  }

  private matchLineEnds(binding: Binding): true {
    const isCrlf = binding.buffer.options.fileformat === 'dos';
    if (isCrlf === binding.isCrlf || binding.document.kind === 'scratch') return true;
    binding.isCrlf = isCrlf;
    this.link.call('setLineEnds', binding.document.id, isCrlf);
    this.link.poll();
    this.absorb(binding);
    return true;
  }
}
