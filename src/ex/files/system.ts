import { changeDirectory, type DirectoryScope } from '../../files/directory';
import { filterLines, runShellCommand, withPreviousCommand } from '../../workspace/storage/filter';
import { isWindows } from '../../files/paths';
import { autoWriteAll } from '../../workspace/storage/save';
import { expandForShell } from '../../workspace/arguments/specials';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import { isBlankLine } from '../../text/ascii';
import { unsupported, vimError } from '../../text/errors';

function showDirectory({ messages, options, window, directory, host }: Editor): void {
  if (!host.files.status(directory)) throw vimError('E187');
  const scope = window.directory ? 'window' : window.tab.directory ? 'tabpage' : 'global';
  messages.say(options.verbose > 0 ? `[${options.autochdir ? 'autochdir' : scope}] ${directory}` : directory);
}

const directoryCommand = (names: string[], scope: DirectoryScope, summary: string) =>
  exCommand({
    names,
    summary,
    bang: true,
    argument: { files: 'one', completes: 'dir_in_path' },
    run(editor, { argument, bang }) {
      const { options, buffer } = editor;
      if (argument === '' && isWindows(editor) && !options.cdhome) return showDirectory(editor);
      if (options.cpoptions.includes('.') && buffer.path !== '' && buffer.isChanged && !bang) throw vimError('E747');
      changeDirectory(editor, argument, scope);
      if ((editor.typeahead.lastWasTyped && !editor.messages.locate()) || options.verbose >= 5) showDirectory(editor);
    },
  });

export const systemCommands = [
  directoryCommand(['cd', 'chd[ir]'], 'global', 'Change the current directory; - goes back to the previous one.'),
  directoryCommand(['tc[d]', 'tch[dir]'], 'tabpage', 'Give this tab page a directory of its own.'),
  directoryCommand(['lc[d]', 'lch[dir]'], 'window', 'Change the directory of the current window.'),
  exCommand({ names: ['pw[d]'], summary: 'Show the current directory.', run: showDirectory }),
  exCommand({
    names: ['!'],
    summary: 'Run a shell command, or filter [range] through it; a further ! stands for the previous command.',
    range: { unit: 'lines', default: 'current' },
    ignoresCursor: true,
    bang: true,
    argument: { ends: 'newline', completes: 'shellcmd' },
    run(editor, { argument, bang, range, addressCount }) {
      const command = withPreviousCommand(editor, (bang ? '!' : '') + expandForShell(editor, argument));
      if (addressCount === 0) runShellCommand(editor, command);
      else if (!isBlankLine(command)) filterLines(editor, range, command);
    },
  }),
  exCommand({
    names: ['sh[ell]'],
    summary: "Open VS Code's terminal.",
    run({ workbench }) {
      if (!workbench) throw unsupported('an interactive shell');
      workbench.perform('goToTerminal');
    },
  }),
  exCommand({
    names: ['st[op]', 'sus[pend]'],
    summary: "Write what 'autowrite' would. There is no terminal to go back to, so the editor runs on.",
    bang: true,
    run: (editor, { bang }) => bang || autoWriteAll(editor),
  }),
];
