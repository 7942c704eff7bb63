// What `:syntax on` sets up: 'filetype' sets 'syntax', and that names the files to source. Vim's own take long to read
// and paint nothing here, so they wait until something asks about the buffer's syntax.
import { noteSyntaxChange } from '../../display/syntax/scanner';
import type { EventName } from '../../editor/autocommands/events';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { findInRuntimePath } from '../../files/glob';
import { isInRuntime } from '../../files/runtime-folder';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { addAutocommand, removeAutocommands } from '../autocommands/define';
import { withBuffer } from '../buffers/context';
import { setOption } from '../options/access';

const GROUP = 'syntaxset';
const EVENTS: readonly EventName[] = ['FileType', 'Syntax'];

function clearRules(editor: Editor, buffer: TextBuffer): void {
  buffer.syntax.clear();
  buffer.variables.entries.delete('current_syntax');
  noteSyntaxChange(editor, buffer);
}

function sourceRules(editor: Editor, files: readonly (readonly Bytes[])[]): void {
  for (const paths of files) {
    if (paths.length > 0) editor.buffer.variables.entries.delete('current_syntax');
    for (const path of paths) editor.commands.source(path);
  }
}

/** The question may come from any script, even one in the sandbox, which must notice nothing. */
function sourceLate(editor: Editor, buffer: TextBuffer, files: readonly (readonly Bytes[])[]): void {
  const { locks, variables, script } = editor;
  const lastError = variables.get('errmsg');
  script.isolated(() => locks.sandbox.lifted(() => withBuffer(editor, buffer, () => sourceRules(editor, files))));
  variables.set('errmsg', lastError);
}

/** A variable such as g:sh_fold_enabled makes a syntax file set 'foldmethod', which can't wait. */
function wantsFolds({ variables }: Editor, name: Bytes): boolean {
  const names = [...variables.global.entries.keys()].map(asciiLower);
  return names.some((each) => each.startsWith(name) && each.includes('fold'));
}

/** Replaces the current buffer's rules with those of a value of 'syntax', such as `c.doxygen`. */
export function loadSyntax(editor: Editor, value: Bytes): void {
  const { buffer } = editor;
  clearRules(editor, buffer);
  const names = (value === 'ON' ? buffer.options.filetype : value === 'OFF' ? '' : value).split('.').filter(Boolean);
  const files = names.map((name) => findInRuntimePath(editor, `syntax/${name}.vim syntax/${name}/*.vim`));
  const canWait =
    files.flat().every((path) => isInRuntime(editor, path)) && !names.some((name) => wantsFolds(editor, name));
  if (!canWait) return sourceRules(editor, files);
  const last = names.findLast((_, index) => files[index].length > 0);
  if (last === undefined) return;
  buffer.variables.entries.set('current_syntax', last);
  buffer.syntax.loader = () => sourceLate(editor, buffer, files);
}

function removeOwnAutocommands(editor: Editor): void {
  const group = editor.autocommands.ensureGroup(GROUP);
  for (const event of EVENTS) removeAutocommands(editor, event, group);
  for (const name of ['syntax_on', 'syntax_manual']) editor.variables.global.entries.delete(name);
}

/** With `isManual`, a buffer gets rules only when its 'syntax' is set. */
export function switchSyntaxOn(editor: Editor, { isManual = false } = {}): void {
  const { autocommands, variables } = editor;
  const add = (event: EventName, command: Bytes, action: (match: Bytes) => void) =>
    addAutocommand(editor, event, '*', {
      group: autocommands.ensureGroup(GROUP),
      command: `" built in: ${command}`,
      action: () => action(autocommands.running?.match ?? ''),
      once: false,
      nested: false,
    });
  const follow = (type: Bytes) => setOption(editor, 'syntax', type, 'local');
  removeOwnAutocommands(editor);
  variables.global.entries.set('syntax_on', 1);
  add('Syntax', 'load the syntax files', (value) => loadSyntax(editor, value));
  const wasDetecting = variables.global.entries.has('did_load_filetypes');
  if (!wasDetecting) editor.commands.run('filetype on');
  if (isManual) return void variables.global.entries.set('syntax_manual', 1);
  add('FileType', "set 'syntax'", follow);
  for (const buffer of editor.buffers.all()) {
    const { filetype } = buffer.options;
    if (buffer.isLoaded && filetype !== '') withBuffer(editor, buffer, () => follow(filetype));
  }
  if (!wasDetecting && autocommands.findGroup('filetypedetect'))
    editor.commands.run('silent doautoall filetypedetect BufRead');
}

export function switchSyntaxOff(editor: Editor): void {
  removeOwnAutocommands(editor);
  for (const buffer of editor.buffers.all()) clearRules(editor, buffer);
}
