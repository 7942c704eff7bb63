// `:help` looks in Vim's manual, in the plugins' `doc` folders and in Vimwright's own pages. Those are written to a
// temporary folder on first use, so that tags, searches and marks work in them as in any file.
import { setWindowSize } from '../../display/layout/sizes';
import type { Editor } from '../../editor/editor';
import { expandFileName, findInRuntimePath } from '../../files/glob';
import { findHelpTags, helpTagFiles, ownHelpFolder } from '../../files/help/subjects';
import { type HelpTag, languageOf, readTagFile, writeTagFiles } from '../../files/help/tag-file';
import { fullPath, isDirectory, joinPath, trimSeparators } from '../../files/paths';
import { isInRuntime } from '../../files/runtime-folder';
import { exCommand, type ExCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { makeHelpPage } from '../../workspace/help/pages';
import { jumpToFile } from '../../workspace/switching/edit';
import { closeWindowSafely } from '../../workspace/windows/close';
import { enterWindow } from '../../workspace/windows/enter';
import { splitWindow } from '../../workspace/windows/split';

/** The text of each of our own help files, by its name. They define none of the `taken` tags. */
export type HelpFiles = (taken: ReadonlySet<Bytes>) => Readonly<Record<string, Bytes>>;

/** The width that the manual is written for. */
const PAGE_WIDTH = 80;

const helpWindow = ({ layout, window }: Editor) =>
  [window, ...layout.tab.windows].find(({ buffer }) => buffer.options.buftype === 'help');

function writeOwnPages(editor: Editor, helpFiles: HelpFiles): void {
  const { files } = editor.host;
  const folder = ownHelpFolder(editor);
  if (isDirectory(editor, folder)) return;
  const manual = helpTagFiles(editor).filter((path) => isInRuntime(editor, path));
  const taken = new Set(manual.flatMap((path) => readTagFile(editor, path)).map(({ name }) => name));
  files.makeDirectory(folder);
  for (const [name, text] of Object.entries(helpFiles(taken))) files.write(joinPath(editor, folder, name), text);
  writeTagFiles(editor, folder);
}

function openHelpWindow(editor: Editor): void {
  const { modifiers, options } = editor;
  const shown = modifiers.tab === undefined ? helpWindow(editor) : undefined;
  if (shown) return enterWindow(editor, shown);
  const isCramped =
    !modifiers.split && !modifiers.vertical && editor.window.width < Math.min(options.columns, PAGE_WIDTH);
  splitWindow(editor, isCramped ? { position: 'topleft' } : {});
  // VS Code's groups have more lines than 'lines' says, so half of one is enough.
  if (!editor.workbench && editor.window.height < options.helpheight)
    setWindowSize(editor, editor.window, 'height', options.helpheight);
}

function showTag(editor: Editor, { name, folder, file }: HelpTag): void {
  const { window } = editor;
  const from = { buffer: window.buffer.number, position: window.cursor };
  const target = { name: joinPath(editor, folder, file), unlisted: true };
  if (!editor.messages.withSilence(() => jumpToFile(editor, target))) return;
  if (editor.options.tagstack) window.tags.push({ name, from, match: 0, buffer: from.buffer });
  makeHelpPage(editor);
  const { buffer } = editor;
  const mark = `*${name}*`;
  const line = Math.max(buffer.lines().findIndex((text) => text.includes(mark)) + 1, 1);
  editor.window.moveTo({ line, col: Math.max(buffer.line(line).indexOf(mark), 0) });
  editor.window.view.topLine = line;
  editor.window.view.isPlaced = true;
}

function showHelp(editor: Editor, helpFiles: HelpFiles, argument: Bytes, keepsLanguage: boolean): void {
  const [, given, language] = /^(.*?)(?:@([a-zA-Z]{2}))?(?<!\\)[ \t]*$/s.exec(argument) ?? ['', argument];
  const subject = given || 'help.txt';
  writeOwnPages(editor, helpFiles);
  const tags = findHelpTags(editor, subject, keepsLanguage ? languageOf(editor.buffer.path) : undefined);
  const tag = tags.find((each) => each.language === (language ?? each.language));
  if (!tag) throw language && tags.length > 0 ? vimError('E661', language, subject) : vimError('E149', subject);
  openHelpWindow(editor);
  showTag(editor, tag);
}

/** A `|` is part of the subject if it is the last char or another follows it. */
function subjectEnd(text: Bytes): number {
  const end = text.search(/[\n\r]|\|(?=[^|])/);
  return end < 0 ? text.length : end;
}

export const helpCommands = (helpFiles: HelpFiles): ExCommand[] => [
  exCommand({
    names: ['h[elp]'],
    summary: "Open Vim's manual, a plugin's help or Vimwright's own pages at {subject}.",
    bang: true,
    argument: { ends: subjectEnd, completes: 'help' },
    leavesBuffer: true,
    run(editor, { argument, bang }) {
      if (bang && argument === '') throw vimError('E478');
      showHelp(editor, helpFiles, argument, bang);
    },
  }),
  ...[
    ['exu[sage]', 'ex-cmd-index', 'ex'],
    ['viu[sage]', 'normal-index', 'Normal mode'],
  ].map(([name, subject, kind]) =>
    exCommand({
      names: [name],
      summary: `Open the manual's index of ${kind} commands.`,
      leavesBuffer: true,
      run: (editor) => showHelp(editor, helpFiles, subject, false),
    }),
  ),
  exCommand({
    names: ['helpc[lose]'],
    summary: 'Close a help window.',
    run(editor) {
      const window = helpWindow(editor);
      const { previousWindow } = editor.layout.tab;
      if (window === editor.window && previousWindow?.exists) enterWindow(editor, previousWindow);
      if (window?.exists) closeWindowSafely(editor, window);
    },
  }),
  exCommand({
    names: ['helpt[ags]'],
    summary: "Index the help files in the folder {dir}, or with ALL in each `doc` folder of 'runtimepath'.",
    argument: { required: true, completes: 'dir' },
    run(editor, { argument }) {
      const name = argument.replace(/^\+\+t[ \t]+/, '');
      // The manual comes with its tags.
      const folders =
        name === 'ALL'
          ? findInRuntimePath(editor, 'doc', { only: 'directories' }).filter((path) => !isInRuntime(editor, path))
          : [expandFileName(editor, name)];
      if (!folders.every((folder) => isDirectory(editor, folder))) throw vimError('E150', name);
      for (const folder of folders)
        editor.messages.attempt(() =>
          writeTagFiles(editor, trimSeparators(editor, fullPath(editor, folder)), name !== argument),
        );
    },
  }),
];
