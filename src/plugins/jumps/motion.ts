// What the jumping plugins share: reading the characters to look for, and moving as a motion does.
import { openFoldsAtCursor } from '../../display/folds/open';
import { noteJump } from '../../navigation/cursor/jumps';
import type { Editor } from '../../editor/editor';
import { readKey } from '../../editor/input/read-key';
import type { Bytes } from '../../text/bytes';
import { isSpecialKey, Key } from '../../text/keys';
import type { Position } from '../../text/position';

export type Span = 'exclusive' | 'inclusive' | 'linewise';

/** Fewer than `count` after Enter. Undefined if the user cancels. */
export function readChars(editor: Editor, count: number): Bytes | undefined {
  let text = '';
  for (let left = count; left > 0;) {
    const key = readKey(editor, { map: false });
    if (key === Key.Ignore) continue;
    if (key === Key.CR) break;
    if (key === Key.Esc || key === Key.CtrlC || isSpecialKey(key)) return undefined;
    text += key;
    left--;
  }
  return text;
}

/** The keys that leave things as they were: a waiting operator is dropped, and a Visual area stays. */
export const cancelKeys = ({ mode }: Editor): Bytes => (mode.current === 'operator' ? Key.Esc : Key.Ignore);

export const literalPattern = (text: Bytes): Bytes => `\\V${text.replaceAll('\\', '\\\\')}`;

/** Moves the cursor from inside a `<Cmd>` motion, which is exclusive unless it is forced to be otherwise. */
export function moveAsMotion(editor: Editor, to: Position, span: Span, isJump: boolean): void {
  const { normal, mode } = editor;
  if (mode.current !== 'operator') {
    if (isJump) noteJump(editor);
  } else if (span !== 'exclusive' && !normal.forcedKind) normal.force(span === 'linewise' ? 'line' : 'char');
  editor.window.moveTo(to);
  openFoldsAtCursor(editor);
}
