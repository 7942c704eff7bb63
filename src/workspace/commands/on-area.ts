// Running one of the workbench's commands on a selection that a script names.
import type { Editor } from '../../editor/editor';
import { clampCursor } from '../../navigation/cursor/cursor';
import { startVisual } from '../../navigation/cursor/visual';
import type { Bytes } from '../../text/bytes';
import { parseKeys } from '../../text/keys';
import { clamp, type Position } from '../../text/position';
import { requireWorkbench } from './workbench';

/** vscode-neovim's command for leaving Insert mode. */
export const ESCAPE_COMMAND = 'vscode-neovim.escape';

/** Both ends belong to it. With 'none' it is only a place for the cursor. */
export interface Area {
  readonly kind: 'char' | 'line' | 'none';
  readonly start: Position;
  readonly end: Position;
}

export interface CommandRequest {
  readonly id: Bytes;
  /** As JSON has them. */
  readonly args: unknown[];
  readonly waits: boolean;
  /** Without one, the command acts on the cursor or the Visual area. */
  readonly area?: Area;
  /** The area stays selected. Otherwise the cursor and the Visual area go back to what they were. */
  readonly staysSelected?: boolean;
}

export function runOnArea(editor: Editor, { id, args, waits, area, staysSelected }: CommandRequest): unknown {
  const workbench = requireWorkbench(editor);
  if (id === ESCAPE_COMMAND) return editor.typeahead.insert(parseKeys('<C-\\><C-n>'), { remap: false });
  const run = () => (waits ? workbench.runCommand(id, args) : workbench.startCommand(id, args));
  if (!area) return run();
  const { window, buffer, mode } = editor;
  const within = ({ line, col }: Position): Position => {
    const row = clamp(line, 1, buffer.lineCount);
    return { line: row, col: clamp(col, 0, buffer.line(row).length) };
  };
  const [cursor, visual] = [window.cursor, mode.visual];
  if (area.kind === 'none') mode.visual = undefined;
  else startVisual(editor, area.kind, within(area.start));
  window.cursor = within(area.end);
  try {
    return run();
  } finally {
    if (!staysSelected && editor.window === window && editor.buffer === buffer) {
      mode.visual = visual && { ...visual, anchor: within(visual.anchor) };
      window.cursor = within(cursor);
      clampCursor(editor);
    }
  }
}
