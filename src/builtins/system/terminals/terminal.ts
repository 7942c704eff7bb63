// A job in a terminal buffer. VS Code's terminal runs it, and the headless program runs it on pipes. Either way the
// buffer gets the lines that it prints.
import { defineHighlight } from '../../../display/highlight/define';
import type { BufferTerminal, JobRunner } from '../../../editor/background/terminals';
import type { TextBuffer } from '../../../editor/buffers/buffer';
import type { Editor } from '../../../editor/editor';
import type { PropertyType } from '../../../editor/highlighting/property';
import type { ProcessEvent } from '../../../host/processes';
import type { Bytes } from '../../../text/bytes';
import { Key } from '../../../text/keys';
import { closeWindow } from '../../../workspace/windows/close';
import { deleteBuffer } from '../../../workspace/windows/delete-buffer';
import { Job } from '../jobs/job';
import type { TerminalOptions } from './options';
import { Transcript } from './transcript';

const END_OF_INPUT = '\x04';

export class TerminalJob extends Job implements BufferTerminal {
  readonly transcript = new Transcript();
  killSignal: Bytes;
  private hasFinished = false;

  constructor(
    editor: Editor,
    readonly buffer: TextBuffer,
    command: readonly Bytes[],
    private readonly options: TerminalOptions,
    runner: JobRunner,
  ) {
    super(editor, command, { mode: 'raw', ...options }, runner);
    this.killSignal = options.term_kill ?? '';
    if (this.status === 'fail') buffer.fill([`Cannot execute ${command[0]}`]);
  }

  get isRunning(): boolean {
    return this.status === 'run';
  }

  /** On pipes, it does for the job what a terminal's driver would. */
  press(input: Bytes): void {
    const { channel } = this;
    const isOnPipes = !this.editor.workbench;
    for (const piece of isOnPipes ? input.replaceAll('\r', '\n').split(/([\x03\x04])/) : [input]) {
      if (isOnPipes && piece === Key.CtrlC) this.stop('int');
      else if (isOnPipes && piece === END_OF_INPUT) channel.closeInput();
      else if (piece !== '' && channel.isInputOpen) channel.send(piece, 'term_sendkeys');
    }
  }

  discard(): void {
    this.stop(this.killSignal || 'kill');
    this.editor.workbench?.terminals?.release(this.buffer);
  }

  override receive(event: ProcessEvent): void {
    super.receive(event);
    if (event.kind !== 'output' || this.buffer.terminal !== this) return;
    this.transcript.add(event.text);
    this.transcript.limit(this.buffer.options.termwinscroll);
  }

  override deliver(): void {
    const { editor, buffer } = this;
    const finishes = !this.isRunning && !this.hasFinished;
    this.hasFinished ||= finishes;
    this.updateText();
    if (finishes && buffer.terminal === this && editor.workbench) {
      this.paint();
      editor.workbench.terminals?.release(buffer);
    }
    super.deliver();
    if (finishes && buffer.terminal === this) editor.script.isolated(() => this.finish());
  }

  private updateText(): void {
    const { buffer } = this;
    const changes = buffer.terminal === this ? this.transcript.takeChanges(buffer.lineCount) : undefined;
    if (!changes) return;
    buffer.fill(changes.lines, changes.first);
    for (const window of buffer.windows) window.moveTo({ line: buffer.lineCount, col: 0 });
  }

  /** The text keeps the colours that it had in the terminal. */
  private paint(): void {
    const { editor, buffer } = this;
    const types: PropertyType[] = [];
    const typeFor = (colour: number): PropertyType => {
      const name = `TerminalColor${colour}`;
      if (!editor.highlights.find(name)) defineHighlight(editor, editor.highlights.obtain(name), `ctermfg=${colour}`);
      const traits = { combine: true, override: false, growsAtStart: false, growsAtEnd: false, isDeleted: false };
      return { name, buffer: buffer.number, highlight: name, priority: 0, ...traits };
    };
    for (const { line, col, length, colour } of this.transcript.colouredSpans()) {
      const type = (types[colour] ??= typeFor(colour));
      buffer.properties.types.set(type.name, type);
      buffer.properties.add(line, { type, id: 0, col, length, isStart: true, isEnd: true });
    }
  }

  /** A hang-up means that VS Code's terminal has closed, as it does with its tab. */
  private finish(): void {
    const { editor, buffer, options } = this;
    if (options.term_finish === 'close' || (editor.workbench && this.signal === 'hup')) {
      for (const window of [...buffer.windows]) if (!editor.layout.hasOneWindow) closeWindow(editor, window);
      if (buffer.exists) deleteBuffer(editor, buffer, 'wipe', true);
    } else if (options.term_finish === 'open' && buffer.windows.length === 0)
      editor.commands.run((options.term_opencmd ?? 'botright sbuffer %d').replace('%d', String(buffer.number)));
  }
}
