import type { EditedLine } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import { type HistoryEntry, historyForType } from '../../editor/history/history';
import type { Bytes } from '../../text/bytes';

/** A search typed after `/` and recalled after `?`, or the reverse, has its delimiters exchanged. */
function withDelimiter({ text, delimiter }: HistoryEntry, wanted: Bytes): Bytes {
  if (delimiter === '' || delimiter === wanted) return text;
  return text.replace(/\\?[/?]/g, (found) => (found === delimiter ? wanted : found === wanted ? `\\${wanted}` : found));
}

/** Steps through the history of one line. */
export class HistoryBrowser {
  /** How far back the entry that is shown lies; 0 for the text that was typed. */
  private distance = 0;
  /** The text before the caret when the stepping began. */
  private typed: Bytes | undefined;

  constructor(
    private readonly editor: Editor,
    private readonly line: EditedLine,
  ) {}

  /** Any key that is not for the history makes the line as it is the text to match. */
  forgetTyped(): void {
    this.typed = undefined;
  }

  step(direction: 'older' | 'newer', matchesPrefix: boolean): void {
    const { editor, line } = this;
    const name = historyForType(line.type);
    if (!name || editor.options.history === 0) return;
    const { entries } = editor.history[name].keepNewest(editor.options.history);
    const prefix = (this.typed ??= line.text.slice(0, line.caret));
    const step = direction === 'older' ? 1 : -1;
    for (let distance = this.distance + step; distance >= 0 && distance <= entries.length; distance += step) {
      const entry = entries[entries.length - distance];
      if (distance > 0 && matchesPrefix && !entry.text.startsWith(prefix)) continue;
      this.distance = distance;
      line.setText(distance === 0 ? prefix : withDelimiter(entry, line.type));
      line.isFromHistory = true;
      return;
    }
    editor.messages.fail();
  }
}
