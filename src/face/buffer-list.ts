// The list of buffers, for a host that has a list of its own.
import type { TextBuffer } from '../editor/buffers/buffer';
import type { Editor } from '../editor/editor';
import { shortPath } from '../files/paths';
import type { Bytes } from '../text/bytes';
import { addBuffer, assignName } from '../workspace/buffers/create';
import { releaseBuffer } from '../workspace/buffers/unload';
import { initializeOptions, loadBuffer } from '../workspace/storage/load';

export class BufferList {
  constructor(private readonly editor: Editor) {}

  get all(): readonly TextBuffer[] {
    return this.editor.buffers.all();
  }

  /** Lists a file, without reading it. */
  add(path: Bytes): void {
    addBuffer(this.editor, shortPath(this.editor, path), { listed: true });
  }

  load(buffer: TextBuffer): void {
    if (!buffer.isLoaded) loadBuffer(this.editor, buffer);
  }

  createBlank(): TextBuffer {
    return this.editor.buffers.create();
  }

  /** An empty buffer that takes no edits, for a window in which the host shows something that is not text. */
  createStandIn(label: Bytes): TextBuffer {
    const buffer = this.createBlank();
    assignName(this.editor, buffer, `editor://${label}`);
    initializeOptions(this.editor, buffer);
    Object.assign(buffer.options, { buftype: 'nofile', bufhidden: 'hide', modifiable: false, buflisted: false });
    buffer.isLoaded = true;
    return buffer;
  }

  /** As `:bdelete!` does, for a buffer that no window shows. One with no name is wiped out. */
  delete(buffer: TextBuffer): void {
    const { editor } = this;
    if (buffer.exists)
      editor.messages.attempt(() => releaseBuffer(editor, buffer, undefined, buffer.path === '' ? 'wipe' : 'delete'));
  }

  /** The user has agreed to lose its changes. */
  abandonChanges(buffer: TextBuffer): void {
    buffer.options.modified = false;
  }
}
