// Insert mode in a prompt buffer, where only the text after the last line's prompt is typed in (:help prompt-buffer).
import type { Editor } from '../../../editor/editor';
import type { Bytes } from '../../../text/bytes';
import { control, Key } from '../../../text/keys';
import type { Leaving } from './command';

const ERASING: readonly Bytes[] = [Key.BS, control('h'), control('u')];

/** Makes the last line start with the prompt, and puts the cursor after that. */
export function showPrompt({ buffer, window, insert }: Editor): void {
  const { text } = buffer.prompt;
  if (!buffer.options.modifiable) return;
  const last = buffer.line(buffer.lineCount);
  const isMissing = !last.startsWith(text);
  if (isMissing) buffer.replaceLines(buffer.lineCount, 1, last === '' ? [text] : [last, text]);
  const line = buffer.lineCount;
  if (isMissing || window.cursor.line !== line) window.moveTo({ line, col: buffer.line(line).length });
  else if (window.cursor.col < text.length) window.moveTo({ line, col: text.length });
  insert.run.barrier = { line, col: text.length };
  if (insert.start.line !== line || insert.start.col < text.length) insert.start = insert.run.barrier;
}

function enterLine({ buffer, window, script }: Editor): void {
  const { text, onLine } = buffer.prompt;
  const last = buffer.line(buffer.lineCount);
  buffer.replaceLines(buffer.lineCount + 1, 0, ['']);
  window.moveTo({ line: buffer.lineCount, col: 0 });
  if (onLine) script.call(onLine, [last.startsWith(text) ? last.slice(text.length) : last]);
}

/** Runs a key that means something else here. False for any other key. */
export function runPromptKey(editor: Editor, key: Bytes): Leaving | boolean {
  const { buffer, window, script, typeahead, messages } = editor;
  const { text, onInterrupt } = buffer.prompt;
  if (key === control('w')) {
    typeahead.stuff(key);
    return { keepsCursor: true, dropsCount: true };
  }
  if (key === Key.CR || key === Key.NL) enterLine(editor);
  else if (key === Key.CtrlC && onInterrupt) script.call(onInterrupt, []);
  else if (ERASING.includes(key) && window.cursor.col <= text.length) messages.fail();
  else return false;
  return editor.buffer === buffer || { keepsCursor: true, dropsCount: true };
}
