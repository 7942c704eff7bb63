import type { Editor } from '../editor/editor';
import { createEngine } from '../engine/engine';
import type { Host } from '../host/host';
import { BufferList } from './buffer-list';
import { Cursors } from './cursors';
import { Buffers } from './buffers';
import { Files } from './files';
import { Input } from './input';
import { Languages } from './languages';
import { Memory } from './memory';
import { Messages } from './messages';
import { type ModeName, modeOf } from './mode';
import { Program } from './program';
import { Setup } from './setup';
import { View } from './view/view';
import { Windows } from './windows';
import { Cursor } from './cursor';
import { type CursorShape, cursorShape } from './cursor-shape';
import { Typing } from './typing';

/** One running Vim, as its host sees it. */
export class Vim {
  private readonly editor: Editor;
  readonly program: Program;
  readonly setup: Setup;
  readonly memory: Memory;
  readonly languages: Languages;
  readonly buffers: Buffers;
  readonly files: Files;
  readonly input: Input;
  readonly cursor: Cursor;
  readonly typing: Typing;
  readonly cursors: Cursors;
  readonly messages: Messages;
  readonly view: View;
  readonly windows: Windows;
  readonly bufferList: BufferList;

  constructor(host: Host) {
    this.editor = createEngine(host);
    this.program = new Program(this.editor);
    this.setup = new Setup(this.editor);
    this.memory = new Memory(this.editor);
    this.languages = new Languages(this.editor);
    this.buffers = new Buffers(this.editor);
    this.files = new Files(this.editor);
    this.input = new Input(this.editor);
    this.cursor = new Cursor(this.editor);
    this.typing = new Typing(this.editor, this.input);
    this.cursors = new Cursors(this.editor);
    this.messages = new Messages(this.editor);
    this.view = new View(this.editor);
    this.windows = new Windows(this.editor);
    this.bufferList = new BufferList(this.editor);
  }

  get mode(): ModeName {
    return modeOf(this.editor);
  }

  cursorShape(mode: ModeName): CursorShape | undefined {
    return cursorShape(this.editor, mode);
  }
}
