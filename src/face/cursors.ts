// The cursors beside the window's own. Every command acts at each of them by itself: the host only shows and places them.
import type { Caret } from '../editor/cursors';
import type { Editor } from '../editor/editor';

export class Cursors {
  constructor(private readonly editor: Editor) {}

  /** In the order in which they were placed. */
  get others(): readonly Caret[] {
    return this.editor.cursors.others;
  }

  /**
   * Call it once the first cursor and its Visual area are in place. During a command, it also says that the host has done
   * that command's work at every cursor. `isTransient` ones, such as a snippet's mirrors, end with Insert mode.
   */
  place(carets: readonly Caret[], options?: { isTransient?: boolean }): void {
    this.editor.cursors.place(carets, options);
  }

  /** A command of the host's is about to run. It sees every cursor, so the keys that led to it don't run again. */
  noteHostCommand(): void {
    this.editor.cursors.keepToFirst();
  }
}
