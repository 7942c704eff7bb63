import { expandEnvironment } from '../../files/environment';
import { absolutePath, headOf, joinPath, statusOf, withTilde } from '../../files/paths';
import { viewScript } from '../../display/view/saved-view';
import type { Editor } from '../../editor/editor';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

const isViewNumber = (argument: Bytes): boolean => /^\d?$/.test(argument);

/** The file in 'viewdir' for the current buffer, named after its path. */
function viewFile(editor: Editor, number: Bytes): Bytes {
  const { path } = editor.buffer;
  if (path === '') throw vimError('E32');
  const name = withTilde(editor, path).replace(/[=/\\:]/g, (char) =>
    char === '=' ? '==' : char === ':' ? '=-' : '=+',
  );
  return absolutePath(
    editor,
    joinPath(editor, expandEnvironment(editor, editor.options.viewdir), `${name}=${number}.vim`),
  );
}

function makeDirectories(editor: Editor, path: Bytes): void {
  if (statusOf(editor, path) || headOf(editor, path) === path) return;
  makeDirectories(editor, headOf(editor, path));
  editor.host.files.makeDirectory(path);
}

export const viewCommands = [
  exCommand({
    names: ['mkvie[w]'],
    summary: "Save the window's folds, cursor and options, in 'viewdir' or in a file.",
    bang: true,
    argument: { files: 'one', completes: 'file' },
    run(editor, { argument, bang }) {
      const isNumbered = isViewNumber(argument);
      const path = isNumbered ? viewFile(editor, argument) : absolutePath(editor, argument);
      if (isNumbered) makeDirectories(editor, headOf(editor, path));
      else if (!bang && statusOf(editor, path)) throw vimError('E189', argument);
      const script = viewScript(editor.window).map((line) => `${line}\n`);
      if (editor.host.files.write(path, script.join(''))) throw vimError('E190', path);
    },
  }),
  exCommand({
    names: ['lo[adview]'],
    summary: 'Bring back what :mkview saved for this file.',
    argument: {},
    run(editor, { argument }) {
      // Having no view is usual: autocommands load one for every file.
      editor.commands.source(viewFile(editor, argument.slice(0, 1)));
    },
  }),
];
