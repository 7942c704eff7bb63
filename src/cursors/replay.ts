import type { EnteredLine } from '../editor/cursors';
import type { Editor } from '../editor/editor';
import { withKeys } from '../editor/input/with-keys';
import { continueInsert, Pause } from '../modes/insert/loop';
import { runNormalCommand } from '../modes/normal/loop';
import { clampCursor, isInserting } from '../navigation/cursor/cursor';
import type { Bytes } from '../text/bytes';
import type { Step } from './step';

/** Keys are waiting that belong with those before them: the rest of a mapping, a macro or a repeat. */
export const hasRestOfKeys = ({ typeahead }: Editor): boolean =>
  typeahead.hasStuffed || typeahead.hasMapped || typeahead.pending.unread !== undefined;

/** One step, run again at the cursor that is the editor's now. */
export class Replay {
  hasTakenKeys = false;
  private lineCount = 0;
  private verdictCount = 0;

  constructor(
    private readonly editor: Editor,
    private readonly step: Step,
  ) {}

  /** Typed keys that this cursor has no use for, such as answers that only the first was asked for, are dropped. */
  run(): void {
    const { editor } = this;
    editor.messages.startCommand();
    withKeys(editor, '', {}, () => {
      const { queue } = editor.typeahead.pending;
      for (const { key, flags } of this.step.keys) queue.insert(queue.length, [key], flags);
      try {
        if (isInserting(editor)) continueInsert(editor);
        else runNormalCommand(editor);
        while (hasRestOfKeys(editor)) runNormalCommand(editor);
      } catch (error) {
        if (!(error instanceof Pause)) throw error;
        editor.mode.switchTo(error.mode);
      }
    });
    if (!editor.mode.resume) clampCursor(editor);
  }

  /** Where Insert mode would wait for the user, this cursor's turn is over. */
  betweenCommands(): void {
    const { editor } = this;
    if (!this.hasTakenKeys || hasRestOfKeys(editor) || (this.step.beganInserting && !editor.typeahead.isEmpty)) return;
    throw new Pause(editor.mode.current);
  }

  takeVerdict(): boolean {
    return this.step.verdicts[this.verdictCount++] ?? false;
  }

  /** What a mapping or an operator supplied, such as a range, stays this cursor's own. */
  agreeOn(own: EnteredLine): Bytes | undefined {
    const { text, supplied } = this.step.enteredLines[this.lineCount++] ?? {};
    if (supplied === undefined || own.supplied === undefined) return own.text;
    return text?.startsWith(supplied) ? own.supplied + text.slice(supplied.length) : text;
  }
}
