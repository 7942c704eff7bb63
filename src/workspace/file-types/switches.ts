// What `:filetype` turns on. Vim does it with scripts in $VIMRUNTIME. When there is no such directory, autocommands with
// built-in actions take their place, in groups of the same names.
import type { EventName } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { addAutocommand, removeAutocommands } from '../autocommands/define';
import { findInRuntimePath } from '../../files/glob';
import { isDirectory } from '../../files/paths';
import { setOption } from '../options/access';
import { guessFileType } from './detect';

type FileTypeSwitch = 'detection' | 'plugin' | 'indent';

const PARTS = {
  detection: { group: 'filetypedetect', on: 'filetype.vim', off: 'ftoff.vim' },
  plugin: { group: 'filetypeplugin', on: 'ftplugin.vim', off: 'ftplugof.vim' },
  indent: { group: 'filetypeindent', on: 'indent.vim', off: 'indoff.vim' },
} as const;

const READING: readonly EventName[] = ['BufNewFile', 'BufReadPost', 'StdinReadPost'];

function sourceAll(editor: Editor, patterns: Bytes): void {
  for (const path of findInRuntimePath(editor, patterns)) editor.commands.source(path);
}

function hasOwnRuntime(editor: Editor): boolean {
  const directory = editor.environment.get('VIMRUNTIME');
  return directory !== undefined && directory !== '' && isDirectory(editor, directory);
}

function detect(editor: Editor): void {
  const { buffer, autocommands } = editor;
  if (autocommands.typedBuffers.has(buffer.number)) return;
  const type = guessFileType(autocommands.running?.match ?? '', buffer.line(1));
  if (type !== undefined) setOption(editor, 'filetype', type, 'local');
}

/** Undoes the scripts of the last type, then runs those of each part of a type such as `c.doxygen`. */
function loadScripts(editor: Editor, folder: 'ftplugin' | 'indent'): void {
  const { entries } = editor.buffer.variables;
  const undo = entries.get(`undo_${folder}`);
  if (typeof undo === 'string') {
    editor.commands.run(undo);
    entries.delete(`undo_${folder}`);
    entries.delete(`did_${folder}`);
  }
  const types = (editor.autocommands.running?.match ?? '').split('.').filter(Boolean);
  if (folder === 'indent' && types.length > 0) entries.delete('did_indent');
  for (const type of types) {
    sourceAll(
      editor,
      `${folder}/${type}.vim${folder === 'indent' ? '' : ` ftplugin/${type}_*.vim ftplugin/${type}/*.vim`}`,
    );
  }
}

function install(editor: Editor, part: FileTypeSwitch): void {
  const { autocommands, variables } = editor;
  const group = autocommands.ensureGroup(PARTS[part].group);
  const add = (event: EventName, command: Bytes, action: () => void) =>
    addAutocommand(editor, event, '*', {
      group,
      command: `" built in: ${command}`,
      action,
      once: false,
      nested: false,
    });
  if (part !== 'detection') {
    const folder = part === 'plugin' ? 'ftplugin' : 'indent';
    return add('FileType', `load the ${folder} scripts`, () => loadScripts(editor, folder));
  }
  variables.global.entries.set('did_load_filetypes', 1);
  // The user's own rules go first, so that a `:setfiletype` among them wins over a guess from the name.
  const outer = autocommands.group;
  autocommands.group = group;
  try {
    sourceAll(editor, 'ftdetect/*.vim');
  } finally {
    autocommands.group = outer;
  }
  for (const event of READING) add(event, 'detect the file type', () => detect(editor));
}

export function switchFileTypes(editor: Editor, part: FileTypeSwitch, isOn: boolean): void {
  const { autocommands } = editor;
  const wasOn = autocommands.fileTypes[part] === true;
  autocommands.fileTypes[part] = isOn;
  sourceAll(editor, PARTS[part][isOn ? 'on' : 'off']);
  if (isOn === wasOn || hasOwnRuntime(editor)) return;
  if (isOn) return install(editor, part);
  const group = autocommands.ensureGroup(PARTS[part].group);
  for (const event of autocommands.events()) removeAutocommands(editor, event, group);
  if (part === 'detection') editor.variables.global.entries.delete('did_load_filetypes');
}
