// `:help` looks in Vimwright's own reference and in the plugins' `doc` folders. The reference is written to a temporary
// folder on first use, so that tags, searches and marks work in it as in any file.
import { editFile } from '../../workspace/switching/edit';
import { expandFileName } from '../../files/glob';
import { fullPath, headOf, isDirectory, joinPath, splitPathList } from '../../files/paths';
import { closeWindowSafely } from '../../workspace/windows/close';
import { enterWindow } from '../../workspace/windows/enter';
import { splitWindow } from '../../workspace/windows/split';
import type { Editor } from '../../editor/editor';
import { setDefault } from '../../options/values';
import { exCommand, type ExCommand } from '../../script/ex-command';
import { asciiLower, asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { type HelpTag, readTagFile, writeTagFile } from './tag-file';

/** The text of each help file, by its name. */
export type HelpFiles = () => Readonly<Record<string, Bytes>>;

const HELP_OPTIONS = {
  buftype: 'help',
  buflisted: false,
  modifiable: false,
  tabstop: 8,
  iskeyword: '!-~,^*,^|,^",192-255',
};

const pluginFolders = (editor: Editor): Bytes[] =>
  splitPathList(editor.options.runtimepath)
    .map((directory) => joinPath(editor, directory, 'doc'))
    .filter((directory) => isDirectory(editor, directory));

const helpWindow = ({ layout }: Editor) => layout.tab.windows.find(({ buffer }) => buffer.options.buftype === 'help');

function referenceFolder(editor: Editor, helpFiles: HelpFiles): Bytes {
  const { files } = editor.host;
  const folder = joinPath(editor, files.temporaryDirectory(), 'doc');
  if (isDirectory(editor, folder)) return folder;
  files.makeDirectory(folder);
  for (const [name, text] of Object.entries(helpFiles())) files.write(joinPath(editor, folder, name), text);
  writeTagFile(editor, folder);
  setDefault(editor.options, 'helpfile', joinPath(editor, folder, 'help.txt'));
  return folder;
}

/** An exact name is best; then the name of a command, an option or a function; then the shortest that holds it. */
function bestTag(tags: readonly HelpTag[], subject: Bytes): HelpTag | undefined {
  const spelt = subject
    .replace(/(?:\^|[Cc][Tt][Rr][Ll]-|<[Cc]-)(.)>?/g, (_, key: string) => `CTRL-${asciiUpper(key)}_`)
    .replace(/_(_|$)/g, '$1');
  const forms = [subject, spelt, `:${subject}`, `'${subject}'`, `${subject}()`];
  const lower = asciiLower(spelt);
  const rankOf = ({ name }: HelpTag): number => {
    if (forms.includes(name)) return forms.indexOf(name);
    const at = asciiLower(name).indexOf(lower);
    return at < 0 ? Infinity : forms.length + at * 100 + name.length;
  };
  const ranked = tags.map((tag) => ({ tag, rank: rankOf(tag) })).filter(({ rank }) => rank < Infinity);
  return ranked.sort((a, b) => a.rank - b.rank)[0]?.tag;
}

function openHelp(editor: Editor, { name, path }: HelpTag): void {
  const window = editor.modifiers.tab === undefined ? helpWindow(editor) : undefined;
  if (window) enterWindow(editor, window);
  else splitWindow(editor);
  if (!editFile(editor, { name: path, keepsText: true, unlisted: true })) return;
  const { buffer } = editor;
  Object.assign(buffer.options, HELP_OPTIONS);
  const line = Math.max(buffer.lines().findIndex((text) => text.includes(`*${name}*`)) + 1, 1);
  editor.window.moveTo({ line, col: Math.max(buffer.line(line).indexOf(`*${name}*`), 0) });
  editor.window.view.topLine = line;
  editor.window.view.isPlaced = true;
  if (buffer.options.filetype !== 'help') editor.commands.run('setlocal filetype=help');
}

export const helpCommands = (helpFiles: HelpFiles): ExCommand[] => [
  exCommand({
    names: ['h[elp]'],
    summary: "Open the reference, or a plugin's help, at {subject}.",
    bang: true,
    argument: { ends: (text) => (text.includes('|', 1) ? text.indexOf('|', 1) : text.length), completes: 'help' },
    leavesBuffer: true,
    run(editor, { argument }) {
      const subject = argument.replace(/(@[a-z]{2})?[ \t]*$/, '') || 'help.txt';
      const folders = [referenceFolder(editor, helpFiles), ...pluginFolders(editor)];
      const tag = bestTag(
        folders.flatMap((folder) => readTagFile(editor, folder)),
        subject,
      );
      if (!tag) throw vimError('E149', subject);
      openHelp(editor, tag);
    },
  }),
  exCommand({
    names: ['helpc[lose]'],
    summary: 'Close a help window.',
    run(editor) {
      const window = helpWindow(editor);
      if (window) closeWindowSafely(editor, window);
    },
  }),
  exCommand({
    names: ['helpt[ags]'],
    summary: "Index the help files in the folder {dir}, or with ALL in each `doc` folder of 'runtimepath'.",
    argument: { required: true, completes: 'dir' },
    run(editor, { argument }) {
      const name = argument.replace(/^\+\+t[ \t]+/, '');
      const folders =
        name === 'ALL'
          ? pluginFolders(editor)
          : [headOf(editor, joinPath(editor, fullPath(editor, expandFileName(editor, name)), 'tags'))];
      if (!folders.every((folder) => isDirectory(editor, folder))) throw vimError('E150', name);
      for (const folder of folders) editor.messages.attempt(() => writeTagFile(editor, folder));
    },
  }),
];
