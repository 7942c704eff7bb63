import { endVisual, startVisual } from '../../navigation/cursor/visual';
import { requireWorkbench } from '../../workspace/commands/workbench';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import { inOrder, type LineRange } from '../../text/position';

/** `:` has ended Visual mode by now. A range that is the last Visual area's brings that area back. */
function select(editor: Editor, { first, last }: LineRange): void {
  const { buffer, window } = editor;
  const [anchor, cursor] = [buffer.marks.get('<'), buffer.marks.get('>')];
  const [start, end] = anchor && cursor ? inOrder(anchor, cursor) : [];
  const kind = start?.line === first && end?.line === last ? buffer.lastVisual?.kind : undefined;
  startVisual(editor, kind ?? 'line', kind ? anchor : { line: first, col: 0 });
  window.cursor = kind ? cursor! : { line: last, col: 0 };
}

export const vscodeCommand = exCommand({
  names: ['VSCode', 'vsc[ode]'],
  summary: "Run VS Code's command {id}, on [range] or the Visual area if there is one, and wait for it.",
  range: { unit: 'lines', default: 'current' },
  argument: { required: true, completes: 'vscode_command' },
  run(editor, { range, addressCount, argument }) {
    const workbench = requireWorkbench(editor);
    if (addressCount === 0) return void workbench.runCommand(argument);
    select(editor, range);
    try {
      workbench.runCommand(argument);
    } finally {
      endVisual(editor);
    }
  },
});
