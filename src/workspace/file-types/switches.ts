// What `:filetype` turns on and off, by sourcing the scripts that do it.
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { findInRuntimePath } from '../../files/glob';
import type { Bytes } from '../../text/bytes';
import { removeAutocommands } from '../autocommands/define';

type FileTypeSwitch = 'detection' | 'plugin' | 'indent';

const GROUP = 'filetypedetect';

const SCRIPTS = {
  detection: { on: 'filetype.vim', off: 'ftoff.vim' },
  plugin: { on: 'ftplugin.vim', off: 'ftplugof.vim' },
  indent: { on: 'indent.vim', off: 'indoff.vim' },
} as const;

function sourceAll(editor: Editor, patterns: Bytes): void {
  for (const path of findInRuntimePath(editor, patterns)) editor.commands.source(path);
}

/** Vim's detection sources the user's `ftdetect` files itself, so what they defined without it goes. */
function loadDetection(editor: Editor): void {
  const { autocommands, variables } = editor;
  if (autocommands.fileTypes.isByHost && !variables.global.entries.has('did_load_filetypes'))
    for (const event of autocommands.events()) removeAutocommands(editor, event, autocommands.ensureGroup(GROUP));
  sourceAll(editor, SCRIPTS.detection.on);
}

export function switchFileTypes(editor: Editor, part: FileTypeSwitch, isOn: boolean): void {
  const { fileTypes } = editor.autocommands;
  fileTypes[part] = isOn;
  if (part === 'detection' && isOn) loadDetection(editor);
  else sourceAll(editor, SCRIPTS[part][isOn ? 'on' : 'off']);
  if (part === 'detection') fileTypes.isByHost = false;
}

/** For a host that knows languages, unless a script has chosen. Only the user's own rules are loaded, which is quick. */
export function leaveDetectionToHost(editor: Editor): void {
  const { autocommands } = editor;
  if (autocommands.fileTypes.detection !== undefined) return;
  Object.assign(autocommands.fileTypes, { detection: true, isByHost: true });
  const outer = autocommands.group;
  autocommands.group = autocommands.ensureGroup(GROUP);
  try {
    sourceAll(editor, 'ftdetect/*.vim');
  } finally {
    autocommands.group = outer;
  }
}

/** Runs the rules on the current buffer. */
export function detectFileType(editor: Editor): void {
  const { autocommands, variables } = editor;
  if (!variables.global.entries.has('did_load_filetypes')) loadDetection(editor);
  const group = autocommands.findGroup(GROUP);
  if (group) fire(editor, 'BufReadPost', { group, force: true });
}
