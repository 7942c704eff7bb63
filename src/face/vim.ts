import type { Editor } from '../editor/editor';
import { createEngine } from '../engine/engine';
import type { Host } from '../host/host';
import { BufferList } from './buffer-list';
import { Input } from './input';
import { Messages } from './messages';
import { View } from './view/view';
import { Windows } from './windows';

/** One running Vim, as its host sees it. */
export class Vim {
  readonly editor: Editor;
  readonly input: Input;
  readonly messages: Messages;
  readonly view: View;
  readonly windows: Windows;
  readonly bufferList: BufferList;

  constructor(host: Host) {
    this.editor = createEngine(host);
    this.input = new Input(this.editor);
    this.messages = new Messages(this.editor);
    this.view = new View(this.editor);
    this.windows = new Windows(this.editor);
    this.bufferList = new BufferList(this.editor);
  }
}
