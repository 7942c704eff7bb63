import { type Scope, setOption } from '../../workspace/options/access';
import { runSet } from '../../workspace/options/set';
import { exCommand } from '../../script/ex-command';

const setter = (name: string, scope: Scope, summary: string) =>
  exCommand({
    names: [name],
    summary,
    bang: true,
    argument: { completes: 'option' },
    allowedInSandbox: true,
    run: (editor, { argument, bang }) =>
      editor.messages.asResult(() => runSet(editor, argument, { scope, oneColumn: bang })),
  });

export const setFileType = exCommand({
  names: ['setf[iletype]'],
  summary: "Set 'filetype', unless the autocommands that are running have set it already.",
  argument: { required: true, completes: 'filetype' },
  run(editor, { argument }) {
    const { autocommands, buffer } = editor;
    if (autocommands.typedBuffers.has(buffer.number)) return;
    const name = argument.replace(/^FALLBACK /, '');
    setOption(editor, 'filetype', name, 'local');
    if (name !== argument) autocommands.typedBuffers.delete(buffer.number);
  },
});

export const setCommands = [
  setter('se[t]', undefined, 'Show or change options.'),
  setter('setl[ocal]', 'local', 'Show or change options for this buffer or window only.'),
  setter('setg[lobal]', 'global', 'Show or change the global values of options.'),
];
