// Commands whose place a part of VS Code's window takes.
import { requireWorkbench } from '../../workspace/commands/workbench';
import { exCommand } from '../../script/ex-command';

export const explore = exCommand({
  names: ['Ex[plore]'],
  summary: "Show the current file in VS Code's Explorer.",
  bang: true,
  run: (editor) => requireWorkbench(editor).perform('revealFile'),
});

export const terminal = exCommand({
  names: ['ter[minal]'],
  summary: "Open a new terminal of VS Code's, and type {command} into it.",
  bang: true,
  argument: { ends: 'line', completes: 'shellcmdline' },
  run(editor, { argument }) {
    const workbench = requireWorkbench(editor);
    const command = argument.replace(/^(\+\+[^ \t]*[ \t]*)*/, '');
    workbench.perform('openTerminal');
    if (command !== '') workbench.perform('runInTerminal', command);
  },
});
