// What the engine is waiting for, and the events with which a host answers `Host.wait`.
import type { Editor } from '../editor/editor';
import { isInScript } from '../editor/input/waiting';
import type { HostEvent } from '../host/host';
import { isInserting } from '../navigation/cursor/cursor';
import type { Bytes } from '../text/bytes';
import { Abandonment, Cancellation } from '../text/errors';
import { Key } from '../text/keys';

export type Wait =
  /** The next command of Normal, Visual or Select mode. */
  | 'command'
  /** The next key of an insert. */
  | 'text'
  /** More of a command that has yet to look at the text: after a count, a register, an operator or `f`. */
  | 'rest of command'
  /** A key of a command line, or of `input()`. */
  | 'line'
  /** A key that a question, a script or a key of Insert mode has asked for. */
  | 'answer'
  /** A command in progress takes a key if there is one, and will wait soon enough if there isn't. */
  | 'glance'
  /** No key: a command is running, sleeping or waiting for a job. */
  | 'nothing';

/** A script that asks for keys again after this many cancellations gets one that it can't catch. */
const MOST_CANCELLATIONS = 8;

const task = (run: () => void): HostEvent => ({ kind: 'task', run });

export class Input {
  private cancellations = 0;

  constructor(private readonly editor: Editor) {}

  get waitingFor(): Wait {
    const { editor } = this;
    const { awaitedKey, waitDepth, pending } = editor.typeahead;
    if (awaitedKey === undefined || pending.arrived.length > 0) return 'nothing';
    if (awaitedKey === 'peeked') return isInScript(editor) ? 'answer' : 'glance';
    if (awaitedKey === 'other' || waitDepth > 1 || isInScript(editor))
      return editor.mode.current === 'command line' ? 'line' : 'answer';
    if (awaitedKey === 'following') return 'rest of command';
    return isInserting(editor) ? 'text' : 'command';
  }

  /** Every key so far has been read, or starts a mapping, and no command is under way. */
  get isBetweenCommands(): boolean {
    const { waitingFor } = this;
    return waitingFor === 'command' || waitingFor === 'text';
  }

  /** Nothing holds a position in the text, so others' edits can come in. */
  get takesEdits(): boolean {
    return this.isBetweenCommands || this.waitingFor === 'rest of command';
  }

  get isInScript(): boolean {
    return isInScript(this.editor);
  }

  /** The last keys start a mapping, and have had no effect yet. */
  get awaitsMapping(): boolean {
    return this.editor.typeahead.awaitsMapping;
  }

  /** Insert mode or the command-line window is on, and can't go on in another window. */
  get holdsWindow(): boolean {
    const { editor } = this;
    return isInserting(editor) || editor.mode.resume !== undefined || editor.commandLine.window !== undefined;
  }

  /** Keys that the user has typed. CTRL-C stops a script that polls for keys. */
  keys(keys: Bytes): HostEvent {
    const { editor } = this;
    this.cancellations = 0;
    const isPolling = editor.typeahead.awaitedKey === 'peeked' && isInScript(editor);
    return keys === Key.CtrlC && isPolling ? task(() => (editor.host.interrupt[0] = 1)) : { kind: 'keys', keys };
  }

  /** Work of the host's. A mode that is between commands then looks afresh at the window, the cursor and the text. */
  run(work: () => void): HostEvent {
    const { typeahead } = this.editor;
    const rouses = this.isBetweenCommands && !this.awaitsMapping;
    this.cancellations = 0;
    return task(() => {
      try {
        work();
      } finally {
        if (rouses && typeahead.isEmpty) typeahead.isRoused = true;
      }
    });
  }

  /** As `:startinsert`, from within the host's work. */
  startInserting(): void {
    this.editor.mode.resume = 'insert';
  }

  /** Takes the keys that start a mapping as they are, as after 'timeoutlen'. */
  endMapping(): HostEvent {
    return task(() => (this.editor.typeahead.isRoused = true));
  }

  /**
   * One step towards being between commands, in which nothing runs that the user has not completed. Keys that would have
   * timed out do so first. `endsMode` also ends what `holdsWindow` tells of.
   */
  cancel({ endsMode = false } = {}): HostEvent {
    const { typeahead, options } = this.editor;
    const timesOut = this.waitingFor === 'text' || (options.timeout && !typeahead.holdsMapping);
    if (this.awaitsMapping && timesOut && this.waitingFor !== 'line') return this.endMapping();
    const isStubborn = isInScript(this.editor) && ++this.cancellations > MOST_CANCELLATIONS;
    return task(() => {
      throw isStubborn ? new Abandonment() : new Cancellation(endsMode);
    });
  }
}
