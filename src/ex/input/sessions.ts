import { fullPath, statusOf } from '../../files/paths';
import { savesPart, sessionCommands } from '../../workspace/sessions/layout';
import { mappingCommands, optionCommands } from '../../workspace/sessions/settings';
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { exCommand, type Invocation } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

/** The mappings are written in the notation that Vim's default 'cpoptions' reads. */
const settingCommands = (editor: Editor): Bytes[] => [
  editor.options.compatible ? 'if !&compatible | set compatible | endif' : 'if &compatible | set nocompatible | endif',
  'let s:cpoptions = &cpoptions | set cpoptions&vim',
  ...mappingCommands(editor.mappings, false),
  'let &cpoptions = s:cpoptions',
  ...optionCommands(editor),
];

/** Returns the file's full path. */
function writeScript(editor: Editor, { argument, bang }: Invocation, usualName: Bytes, lines: readonly Bytes[]): Bytes {
  const name = argument || usualName;
  const path = fullPath(editor, name);
  if (!bang && statusOf(editor, path)) throw vimError('E189', name);
  if (editor.host.files.write(path, `${lines.join('\n')}\n`) !== undefined) throw vimError('E190', name);
  return path;
}

const WRITES_FILE = { bang: true, argument: { files: 'one', completes: 'file' } } as const;

export const settingWriters = [
  ['mkv[imrc]', '.vimrc'],
  ['mk[exrc]', '.exrc'],
].map(([name, file]) =>
  exCommand({
    ...WRITES_FILE,
    names: [name],
    summary: `Write the mappings and the changed options to a script, ${file} by default.`,
    run: (editor, invocation) => void writeScript(editor, invocation, file, settingCommands(editor)),
  }),
);

export const mksession = exCommand({
  ...WRITES_FILE,
  names: ['mks[ession]'],
  summary: 'Write a script, Session.vim by default, that brings back the buffers, windows, tab pages and folds.',
  run(editor, invocation) {
    const lines = [...(savesPart(editor, 'options') ? settingCommands(editor) : []), ...sessionCommands(editor)];
    editor.variables.set('this_session', writeScript(editor, invocation, 'Session.vim', lines));
    fire(editor, 'SessionWritePost');
  },
});
