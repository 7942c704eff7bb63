// What makes a buffer a page of help.
import type { Editor } from '../../editor/editor';
import { findInRuntimePath } from '../../files/glob';
import { languageOf } from '../../files/help/tag-file';
import { absolutePath, tailOf } from '../../files/paths';
import { isInRuntime } from '../../files/runtime-folder';
import type { Bytes } from '../../text/bytes';
import { setOption } from '../options/access';
import { loadSyntax } from '../runtime/syntax-files';

const BUFFER_OPTIONS = {
  buftype: 'help',
  buflisted: false,
  modifiable: false,
  readonly: true,
  binary: false,
  tabstop: 8,
  iskeyword: '!-~,^*,^|,^",192-255',
};

const WINDOW_OPTIONS = {
  list: false,
  number: false,
  relativenumber: false,
  scrollbind: false,
  cursorbind: false,
  foldenable: false,
  diff: false,
  spell: false,
  conceallevel: 2,
  concealcursor: 'nc',
};

/** The first line of each plugin's help file, as a link. A translation takes the place of the English one. */
function localAdditions(editor: Editor, language: Bytes): Bytes[] {
  const paths = findInRuntimePath(editor, 'doc/*.??[tx]').filter((path) => !isInRuntime(editor, path));
  const isTranslated = (path: Bytes): boolean => paths.includes(path.replace(/txt$/, `${language}x`));
  return paths
    .filter((path) => languageOf(path) === language || (languageOf(path) === 'en' && !isTranslated(path)))
    .flatMap(
      (path) =>
        /^\*([^*\n]+)\*([^\r\n]*)/
          .exec(editor.host.files.read(absolutePath(editor, path)) ?? '')
          ?.slice(1)
          .join('|') ?? [],
    )
    .map((line) => `|${line}`);
}

function listAdditions(editor: Editor): void {
  const { buffer } = editor;
  const lines = buffer.lines();
  const heading = lines.findIndex((line) => line.includes('*local-additions*'));
  const end = lines.indexOf('', heading);
  if (heading < 0 || end < 0) return;
  const wanted = lines.toSpliced(
    heading + 1,
    end - heading - 1,
    ...localAdditions(editor, languageOf(buffer.path) ?? 'en'),
  );
  if (wanted.join('\n') !== lines.join('\n')) buffer.fill(wanted);
}

/** Call it when the current window has come to show a help file. Its markup is concealed even with syntax off. */
export function makeHelpPage(editor: Editor): void {
  const { buffer, window } = editor;
  Object.assign(buffer.options, BUFFER_OPTIONS);
  Object.assign(window.options, WINDOW_OPTIONS);
  if (/^help\.\w+$/.test(tailOf(editor, buffer.path))) listAdditions(editor);
  if (buffer.options.filetype !== 'help') setOption(editor, 'filetype', 'help', 'local');
  if (!buffer.variables.entries.has('current_syntax')) loadSyntax(editor, 'help');
}
