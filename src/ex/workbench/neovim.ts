// The commands that vscode-neovim has in the place of Vim's own, and that its users' mappings name. Its tabs are VS Code's.
import type { Editor } from '../../editor/editor';
import type { PlainIntent } from '../../editor/intents';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';
import { asciiLower } from '../../text/ascii';
import { vimError } from '../../text/errors';
import { requireWorkbench } from '../../workspace/commands/workbench';

function runVims({ commands }: Editor, name: string, { bang, argument }: Invocation): void {
  commands.run(`${name}${bang ? '!' : ''} ${argument}`);
}

const FILE = { ends: 'line', completes: 'file' } as const;

const same = (name: string, vims = asciiLower(name)): ExCommand =>
  exCommand({
    names: [name],
    summary: `The same as :${vims}.`,
    bang: true,
    argument: FILE,
    run: (editor, invocation) => runVims(editor, vims, invocation),
  });

const opener = (name: string): ExCommand =>
  exCommand({
    names: [name],
    summary: 'Edit {file}, or pick one by its name.',
    bang: true,
    argument: FILE,
    run(editor, invocation) {
      const picks = invocation.argument === '' && !(invocation.bang && name === 'Edit');
      if (picks) requireWorkbench(editor).perform('pickFile');
      else runVims(editor, name.endsWith('ind') ? 'find' : 'edit', invocation);
    },
  });

const onTabs = (name: string, intent: PlainIntent, summary: string): ExCommand =>
  exCommand({
    names: [name],
    summary,
    argument: {},
    run(editor, { argument }) {
      if (!/^\d{0,2}$/.test(argument)) throw vimError('E475', argument);
      for (let left = Number(argument) || 1; left > 0; left--) requireWorkbench(editor).perform(intent);
    },
  });

export const NEOVIM_COMMANDS: readonly ExCommand[] = [
  ...['Edit', 'Find', 'Tabedit', 'Tabfind'].map(opener),
  ...'Enew Write Wall Saveas Quit Wq Xit Qall Wqall Xall Split Vsplit New Vnew Only'
    .split(' ')
    .map((name) => same(name)),
  same('Tabclose', 'bdelete'),
  exCommand({
    names: ['Tabnew'],
    summary: 'Edit {file}, or a new buffer.',
    argument: FILE,
    run: (editor, invocation) => runVims(editor, invocation.argument === '' ? 'enew' : 'edit', invocation),
  }),
  onTabs('Tabnext', 'goToNextTab', 'Go [count] tabs to the right.'),
  onTabs('Tabprevious', 'goToPreviousTab', 'Go [count] tabs to the left.'),
  onTabs('Tablast', 'goToLastTab', 'Go to the last tab.'),
  onTabs('Tabonly', 'closeOtherTabs', "Close the group's other tabs."),
  exCommand({
    names: ['Tabfirst', 'Tabrewind'],
    summary: 'Go to the first tab.',
    run: (editor) => requireWorkbench(editor).perform('goToTab', 1),
  }),
];
