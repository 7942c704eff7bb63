// `gf` and its kin.
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { inOrder } from '../../text/position';
import { nextCharStart } from '../../text/utf8';
import { asString } from '../../values/convert';
import { jumpToFile } from '../switching/edit';
import { bufferForFile } from '../../files/find-buffer';
import { leaveVisual } from '../buffers/visual';
import { moveToLine } from '../../navigation/cursor/cursor';
import { evaluateOption } from '../../editor/scripting/option-expression';
import { editInNewWindow, useOpenWindow } from '../windows/show-buffer';
import { fileNameAtCursor, lineNumberAfter, type NameInText } from '../../files/cursor-name';
import { findInPath, takeFirst } from '../../files/find';

/** The text of a Visual area within one line, which ends Visual mode. Undefined if it has more lines. */
export function takeVisualText(editor: Editor): { text: Bytes; end: number } | undefined {
  const { visual } = editor.mode;
  const [start, last] = inOrder(visual!.anchor, editor.window.cursor);
  const line = editor.buffer.line(start.line);
  leaveVisual(editor);
  if (start.line !== last.line) return undefined;
  if (visual!.kind === 'line') return { text: line, end: line.length };
  const end =
    editor.options.selection === 'exclusive' && last.col > start.col ? last.col : nextCharStart(line, last.col);
  return { text: line.slice(start.col, end), end };
}

function nameToOpen(editor: Editor): NameInText | undefined {
  if (editor.mode.visual) {
    const area = takeVisualText(editor);
    return area && { name: area.text, line: lineNumberAfter(editor.buffer.line(editor.window.cursor.line), area.end) };
  }
  const found = fileNameAtCursor(editor);
  if (!found) throw vimError('E446');
  return { ...found, name: found.name.replaceAll('\\ ', ' ') };
}

/** The `count`th match in 'path'. 'includeexpr' gets a try if the name as it is has none. */
export function resolveIncludedName(
  editor: Editor,
  given: Bytes,
  count = 1,
): { name: Bytes; found: Bytes | undefined } {
  let name = given;
  let matches = takeFirst(findInPath(editor, name), count);
  if (matches.length === 0 && editor.buffer.options.includeexpr !== '') {
    name = editor.variables.with({ fname: name }, () => asString(evaluateOption(editor, 'includeexpr')));
    matches = takeFirst(findInPath(editor, name), count);
  }
  if (matches.length > 0 && matches.length < count) throw vimError('E347', name);
  return { name, found: matches[count - 1] ?? takeFirst(findInPath(editor, name, { only: 'directories' }), 1)[0] };
}

/** Edits the file at the cursor. `withLine` goes to the line number after its name. False for no name. */
export function goToFile(editor: Editor, count: number, { withLine = false, splits = false }): boolean {
  const target = nameToOpen(editor);
  if (!target?.name) return false;
  const { name, found = editor.workbench?.project.linkedFile(editor.buffer, editor.window.cursor) } =
    resolveIncludedName(editor, target.name, count);
  if (found === undefined) throw vimError('E447', name);
  let isOpen: boolean;
  if (splits) {
    const buffer = editor.modifiers.tab === undefined ? bufferForFile(editor, found) : undefined;
    isOpen = (buffer && useOpenWindow(editor, buffer)) || editInNewWindow(editor, { name: found, keepsText: true });
  } else isOpen = jumpToFile(editor, { name: found });
  if (isOpen && withLine && target.line !== undefined) moveToLine(editor, target.line);
  return true;
}
