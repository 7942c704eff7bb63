// Commands whose place a part of VS Code's window takes.
import { requireWorkbench } from '../../workspace/commands/workbench';
import { exCommand } from '../../script/ex-command';
import { toDict } from '../../values/data';

export const explore = exCommand({
  names: ['Ex[plore]'],
  summary: "Show the current file in VS Code's Explorer.",
  bang: true,
  run: (editor) => void requireWorkbench(editor).runCommand('workbench.files.action.showActiveFileInExplorer'),
});

export const terminal = exCommand({
  names: ['ter[minal]'],
  summary: "Open a new terminal of VS Code's, and type {command} into it.",
  bang: true,
  argument: { ends: 'line', completes: 'shellcmdline' },
  run(editor, { argument }) {
    const workbench = requireWorkbench(editor);
    const command = argument.replace(/^(\+\+[^ \t]*[ \t]*)*/, '');
    workbench.runCommand('workbench.action.terminal.new');
    if (command !== '')
      workbench.runCommand('workbench.action.terminal.sendSequence', [toDict({ text: `${command}\r` })]);
  },
});
