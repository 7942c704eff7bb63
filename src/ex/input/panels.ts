// Commands whose place a part of VS Code's window takes.
import { requireWorkbench } from '../../workspace/commands/workbench';
import { exCommand } from '../../script/ex-command';

export const explore = exCommand({
  names: ['Ex[plore]'],
  summary: "Show the current file in VS Code's Explorer.",
  bang: true,
  run: (editor) => requireWorkbench(editor).perform('revealFile'),
});
