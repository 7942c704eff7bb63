// The command-line window: the history in a buffer, to edit with any command (:help cmdwin).
import { editFile } from '../../workspace/switching/edit';
import { releaseBuffer } from '../../workspace/buffers/unload';
import { fireIdleEvents, noteModeChange } from '../../display/screen/idle-events';
import { setOption } from '../../workspace/options/access';
import { afterCommand } from '../../display/view/update';
import { endVisual } from '../../navigation/cursor/visual';
import { closeWindow } from '../../workspace/windows/close';
import { enterWindow } from '../../workspace/windows/enter';
import { saveSizes } from '../../display/layout/sizes';
import { splitWindow } from '../../workspace/windows/split';
import { fire } from '../../editor/autocommands/fire';
import type { CommandWindow, EditedLine } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import { historyForType } from '../../editor/history/history';
import { vimError } from '../../text/errors';
import { Key } from '../../text/keys';
import type { Outcome, Session } from './session';

function open(editor: Editor, line: EditedLine): CommandWindow {
  const origin = editor.window;
  editor.modifiers = {};
  const window = splitWindow(editor, { vertical: false, position: 'botright', size: editor.options.cmdwinheight });
  const opened: CommandWindow = { type: line.type, window, buffer: window.buffer, origin, result: undefined };
  // The autocommands of entering it are under its rules already.
  editor.commandLine.window = opened;
  if (editor.window === window) editFile(editor, { name: '', hide: true, unlisted: true });
  editor.commandLine.window = undefined;
  const { buffer } = window;
  if (editor.window !== window || !origin.exists || buffer === origin.buffer) {
    if (window.exists && origin.exists) closeWindow(editor, window, { unload: false });
    throw vimError('E199');
  }
  window.kind = 'command';
  return { ...opened, buffer };
}

function fill(editor: Editor, { window, buffer }: CommandWindow, line: EditedLine): void {
  Object.assign(buffer.options, {
    buftype: 'nofile',
    bufhidden: 'wipe',
    modifiable: true,
    swapfile: false,
    buflisted: true,
  });
  Object.assign(window.options, { foldenable: false, scrollbind: false, cursorbind: false });
  if (line.type === ':' || line.type === '>') {
    if (editor.options.wildchar === 9) {
      editor.commands.run('inoremap <buffer> <Tab> <C-X><C-V>|nnoremap <buffer> <Tab> a<C-X><C-V>');
      editor.commands.run('inoremap <buffer> <S-Tab> <C-P>');
    }
    setOption(editor, 'filetype', 'vim', 'local');
  }
  buffer.options.textwidth = 0;
  const name = historyForType(line.type);
  const entries = name ? editor.history[name].keepNewest(editor.options.history).entries : [];
  buffer.overwrite(1, buffer.lineCount, [...entries.map(({ text }) => text), line.text]);
  window.moveTo({ line: buffer.lineCount, col: line.caret });
}

/** Runs Normal mode until a key or a command gives the window its result. */
function runWindow(editor: Editor, opened: CommandWindow): void {
  const { mode } = editor;
  mode.switchTo('normal');
  fire(editor, 'CmdwinEnter', { match: opened.type });
  // After `:startinsert`, a key that does nothing lets Insert mode begin.
  if (mode.resume) editor.typeahead.stuff(Key.Nop);
  noteModeChange(editor);
  while (opened.result === undefined && opened.window.exists) {
    editor.messages.forgetFailure();
    if (!editor.typeahead.hasStuffed) afterCommand(editor);
    fireIdleEvents(editor);
    editor.keys.runCommand();
  }
  fire(editor, 'CmdwinLeave', { match: opened.type });
}

function close(editor: Editor, { window, buffer, origin }: CommandWindow): void {
  if (editor.mode.visual) endVisual(editor);
  window.kind = 'normal';
  if (origin.exists) enterWindow(editor, origin);
  if (window.exists && !editor.layout.hasOneWindow) closeWindow(editor, window, { unload: true });
  if (buffer.exists && buffer.windows.length === 0) releaseBuffer(editor, buffer, undefined, 'wipe');
}

export function editInWindow({ editor, line, search }: Session): Outcome {
  const { commandLine, mode, modifiers } = editor;
  if (commandLine.window || line.request.secret || editor.locks.text.isHeld) return editor.messages.fail();
  search.finish(false);
  const { resume, ex, visual } = mode;
  const restoreSizes = saveSizes(editor);
  let opened: CommandWindow | undefined;
  try {
    Object.assign(mode, { resume: undefined, ex: undefined, visual: undefined });
    commandLine.window = opened = open(editor, line);
    commandLine.current = undefined;
    fill(editor, opened, line);
    runWindow(editor, opened);
    if (!opened.window.exists || !opened.origin.exists) throw vimError('E199');
    if (opened.result === 'abandon') line.setText('');
    else line.setText(opened.buffer.line(opened.window.cursor.line));
    line.caret = Math.min(opened.window.cursor.col, line.text.length);
    if (opened.result !== 'edit') return opened.result === 'execute' ? 'accept' : 'cancel';
  } finally {
    commandLine.window = undefined;
    mode.resume = undefined;
    if (opened) close(editor, opened);
    restoreSizes();
    commandLine.current = line;
    editor.modifiers = modifiers;
    mode.switchTo('command line');
    Object.assign(mode, { resume, ex, visual });
  }
}
