import type { EnteredLine } from '../editor/cursors';
import type { Editor } from '../editor/editor';
import { KeyFlag } from '../editor/input/typeahead';
import { isInserting } from '../navigation/cursor/cursor';
import type { Bytes } from '../text/bytes';
import { Key } from '../text/keys';

/** What the first cursor did with some keys, up to where it next waited for a command: all that the others need. */
export class Step {
  /** As they were before mappings, with their `KeyFlag` bits. */
  readonly keys: { readonly key: Bytes; readonly flags: number }[] = [];
  /** The command lines that it read, and for each that it ran, whether the others are to run theirs. */
  readonly enteredLines: EnteredLine[] = [];
  readonly verdicts: boolean[] = [];
  /** Some command of it was about the place of the cursor. */
  hasLocalCommand = false;
  isKeptToFirst = false;
  readonly changedTick: number;
  readonly beganInserting: boolean;
  private readonly beganIdle: boolean;

  /** It starts with the keys of a mapping or a macro that are waiting, if there are any. */
  constructor(editor: Editor) {
    const { queue } = editor.typeahead.pending;
    for (let index = 0; index < queue.length && !(queue.flagsAt(index) & KeyFlag.Typed); index++)
      this.keys.push({ key: queue.keyAt(index), flags: queue.flagsAt(index) });
    this.changedTick = editor.buffer.changedTick;
    this.beganInserting = isInserting(editor);
    this.beganIdle = !this.beganInserting && !editor.mode.visual && !editor.mode.resume;
  }

  get isForAll(): boolean {
    return this.hasLocalCommand && !this.isKeptToFirst;
  }

  /** The user cancelled with nothing else to cancel, which leaves one cursor, whatever the key is mapped to. */
  get isDismissal(): boolean {
    const { keys } = this;
    return this.beganIdle && keys.length === 1 && (keys[0].key === Key.Esc || keys[0].key === Key.CtrlC);
  }

  noteTyped({ typeahead }: Editor, count: number): void {
    const { queue } = typeahead.pending;
    for (let index = 0; index < count; index++) {
      const flags = queue.flagsAt(index);
      if (flags & KeyFlag.Typed) this.keys.push({ key: queue.keyAt(index), flags });
    }
  }
}
