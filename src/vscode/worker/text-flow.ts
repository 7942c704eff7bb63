// Moves text between buffers and their documents, with the cursor, the undo steps and 'modified' that go with it.
import type { NativeEdit, Vim } from '../../face';
import { vimError } from '../../text/errors';
import type { Position } from '../../text/position';
import type { CursorFrame } from '../protocol/editors';
import type { DocumentWriter } from '../sync/mirror';
import type { Binding, Bindings } from './bindings';
import type { ExtensionLink } from './extension-link';
import { followSharedUndo, noteForeignStep } from './files/shared-edits';

/** A document that changes under every attempt is left until the next redraw. */
const MOST_ATTEMPTS = 8;

export class TextFlow {
  constructor(
    private readonly vim: Vim,
    private readonly link: ExtensionLink,
    private readonly bindings: Bindings,
  ) {}

  /**
   * Gives a buffer what VS Code has done to its document, as one undo step. In Insert mode what touches the cursor's
   * line is part of the insert, and is returned. `cursorAfter` says where VS Code has put the cursor.
   */
  absorb(binding: Binding, cursorAfter?: () => Position): NativeEdit | undefined {
    const { buffer, mirror } = binding;
    if (followSharedUndo(this.vim, this.link, binding)) return undefined;
    const tick = buffer.changedTick;
    const edit = this.vim.buffers.takeEdit(
      buffer,
      (listener, isTyped) =>
        mirror.absorb(listener, isTyped ? this.vim.windows.current.cursor.line : undefined, () =>
          this.spotReload(binding),
        ),
      cursorAfter,
    );
    if (cursorAfter || buffer.changedTick === tick) return edit;
    noteForeignStep(binding);
    this.spotReload(binding);
    return edit;
  }

  /** Returns whether the document has the buffer's text. Without `mayAbsorb`, one that has changed is left for later. */
  flush(binding: Binding, mayAbsorb: boolean, cursor?: () => CursorFrame | undefined): boolean {
    const { mirror, buffer } = binding;
    if (binding.isHeldBack) return false;
    for (let attempt = 0; attempt < MOST_ATTEMPTS; attempt++) {
      if (mirror.hasIncoming && !mayAbsorb) return false;
      if (mirror.hasIncoming) this.absorb(binding);
      const outcome = mirror.flush(this.writerFor(binding, cursor));
      if (outcome === 'closed') {
        // The buffer keeps its edits, and gets another document.
        this.bindings.release(binding);
        return false;
      }
      if (outcome === 'read-only') {
        this.absorb(binding);
        buffer.options.modified = binding.isDirty;
        if (binding.lagsFile) this.vim.files.noteOutdated(buffer);
        this.vim.messages.report(vimError('E21'));
      }
      if (outcome !== 'stale' && !mirror.hasIncoming) return this.matchLineEnds(binding);
    }
    return false;
  }

  /** VS Code's dirty mark follows its own undo stack, so undoing back to the saved text doesn't clear it. */
  cleanIfUnchanged(binding: Binding): void {
    const { buffer, document, mirror } = binding;
    if (!binding.isDirty || buffer.isChanged || document.kind !== 'file') return;
    const outcome = this.link.call('markClean', document.id, mirror.version, binding.form.isCrlf);
    if (outcome === 'clean') binding.isDirty = binding.lagsFile = false;
    if (outcome === 'differs') buffer.options.modified = true;
  }

  /** VS Code tells of a reload a round trip after its edits. A key in between would make it look like a conflict. */
  private spotReload({ buffer, document, mirror, sharesFile }: Binding): void {
    const { files } = this.vim;
    if (!sharesFile || !files.hasOtherWriter(buffer)) return;
    const text = mirror.shadow.slice(1, mirror.shadow.count).join('\n');
    if (!files.equalsFile(buffer)) return files.noteMerged(buffer, text);
    // The key that is under way may change the buffer before it counts as clean.
    this.link.inbox.unshift(
      { event: 'clean', args: [document.id, mirror.version] },
      { event: 'merged', args: [document.id, text] },
    );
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
    const { fileformat } = binding.buffer.options;
    const isCrlf = fileformat === 'dos';
    if (fileformat === binding.fileformat) return true;
    binding.fileformat = fileformat;
    if (isCrlf === binding.form.isCrlf || binding.document.kind === 'scratch') return true;
    binding.form = { ...binding.form, isCrlf };
    this.link.call('setLineEnds', binding.document.id, isCrlf);
    this.link.poll();
    this.absorb(binding);
    return true;
  }
}
