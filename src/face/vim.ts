import type { Editor } from '../editor/editor';
import { createEngine } from '../engine/engine';
import type { Host } from '../host/host';

/** One running Vim, as its host sees it. */
export class Vim {
  readonly editor: Editor;

  constructor(host: Host) {
    this.editor = createEngine(host);
  }
}
