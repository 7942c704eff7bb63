// What VS Code does with folds only through the selections. These borrow the active editor's for one command, so the
// engine must be waiting, and VS Code's folds must be ready: a command that waited would find other selections.
import * as vscode from 'vscode';
import type { FoldRange } from '../../protocol/paint';
import type { Editors } from '../editors';
import { scrollActiveTo } from './reveal';

const { commands, workspace, Selection } = vscode;

const endOf = ({ document }: vscode.TextEditor, line: number): vscode.Position =>
  document.validatePosition(new vscode.Position(line, Number.MAX_SAFE_INTEGER));

/** Returns the selections that the command leaves. */
async function runOn(
  { selections }: Editors,
  editor: vscode.TextEditor,
  borrowed: readonly vscode.Selection[],
  command: string,
  argument?: object,
): Promise<readonly vscode.Selection[]> {
  // Until every echo has come, the editor may tell of selections that it no longer has.
  await commands.executeCommand('noop');
  const [own, top] = [editor.selections, editor.visibleRanges[0]?.start.line ?? 0];
  const limit = workspace.getConfiguration('editor').get('multiCursorLimit', 10_000);
  const left = await selections.quietly(async () => {
    editor.selections = borrowed.slice(0, limit);
    try {
      await commands.executeCommand(command, argument);
      return editor.selections;
    } finally {
      editor.selections = own;
      await scrollActiveTo(editor, top);
    }
  });
  selections.settle(editor);
  return left;
}

/** Makes closed folds by hand, which go before those of any provider that they cross. */
export async function createFolds(editors: Editors, editor: vscode.TextEditor, ranges: readonly FoldRange[]) {
  const selections = ranges.map(([first, last]) => {
    // A selection that ends at the start of a line leaves that line out.
    const end = endOf(editor, last).character > 0 ? endOf(editor, last) : new vscode.Position(last + 1, 0);
    return new Selection(new vscode.Position(first, 0), end);
  });
  await runOn(editors, editor, selections, 'editor.createFoldingRangeFromSelection');
}

/** Drops the folds that no provider gives. */
export async function removeFolds(editors: Editors, editor: vscode.TextEditor): Promise<void> {
  const whole = new Selection(new vscode.Position(0, 0), endOf(editor, editor.document.lineCount));
  await runOn(editors, editor, [whole], 'editor.removeManualFoldingRanges');
}

/** Which of some folds are closed, on screen or off it: from the first line of one, a cursor moves down past its last. */
export async function findClosed(editors: Editors, editor: vscode.TextEditor, ranges: readonly FoldRange[]) {
  const { lineCount } = editor.document;
  // VS Code doesn't scroll to cursors that are too far apart to show at once.
  const lines = new Set([lineCount - 1, 0, ...ranges.map(([first]) => first)]);
  const cursors = [...lines].map((line) => new Selection(endOf(editor, line), endOf(editor, line)));
  const moved = await runOn(editors, editor, cursors, 'cursorMove', { to: 'down', by: 'wrappedLine' });
  const reached = moved.map(({ active }) => active.line).sort((a, b) => a - b);
  const closed: FoldRange[] = [];
  let index = 0;
  for (const [first, last] of ranges.toSorted((a, b) => a[0] - b[0])) {
    while (reached[index] <= first) index++;
    if ((reached[index] ?? lineCount) === last + 1 && first > (closed.at(-1)?.[1] ?? -1)) closed.push([first, last]);
  }
  return closed;
}
