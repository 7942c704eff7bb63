// Ex mode: one command line after another, until `:visual` (:help Ex-mode).
import type { Editor } from '../../editor/editor';
import { peekKey, readKey } from '../../editor/input/read-key';
import { awaitInput } from '../../editor/input/waiting';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { control, Key, keyText } from '../../text/keys';
import { printable } from '../../text/printable';
import { lastCharStart } from '../../text/utf8';
import { readCommandLine } from './loop';

/** False when no key will come: `:normal` has run out, or the input has ended. */
const hasMoreKeys = (editor: Editor): boolean =>
  editor.typeahead.normalDepth > 0 ? peekKey(editor, { map: false }) !== undefined : awaitInput(editor);

/** A line as a teletype takes it: no mappings and no caret. A backslash before the line break continues it. */
function readPlainLine(editor: Editor): Bytes | undefined {
  let text = '';
  while (hasMoreKeys(editor)) {
    const key = readKey(editor, { map: false });
    const backslashes = key === Key.CR || key === Key.NL ? /\\*$/.exec(text)![0].length : undefined;
    if (backslashes !== undefined && backslashes % 2 === 0) return text;
    if (backslashes !== undefined) text = `${text.slice(0, -Math.ceil(backslashes / 2))}\n`;
    else if (key === Key.BS || key === Key.Del || key === '\b' || key === '\x7f')
      text = text.slice(0, lastCharStart(text));
    else if (key === control('u')) text = '';
    else if (key === Key.CtrlC) return '';
    else if (key === Key.CtrlV && hasMoreKeys(editor)) text += keyText(readKey(editor, { map: false })) ?? '';
    else text += keyText(key) ?? '';
  }
  return text === '' ? undefined : text;
}

function readExLine(editor: Editor, type: ':' | '-'): Bytes | undefined {
  if (editor.mode.ex === 'plain') return readPlainLine(editor);
  return hasMoreKeys(editor) ? (readCommandLine(editor, { type }) ?? '"') : undefined;
}

/** An empty line goes one down. A command that moves to another line, or changes the text, shows where it ended. */
function runExLine(editor: Editor, text: Bytes): void {
  const { buffer, window, messages } = editor;
  const [{ line }, { changedTick }, said] = [window.cursor, buffer, messages.shown.length];
  if (text === '' && line >= buffer.lineCount) return messages.report(vimError('E501'));
  if (text === '') window.moveTo({ line: line + 1, col: 0 });
  else
    editor.commands.run(text, undefined, {
      typed: true,
      nextLine: (depth) => readExLine(editor, depth > 0 ? ':' : '-'),
    });
  const isSame = editor.window.cursor.line === line && editor.buffer.changedTick === changedTick;
  if (isSame || !editor.mode.ex || messages.shown.length !== said || messages.silence > 0) return;
  if (!editor.buffer.isEmpty) messages.line(printable(editor.buffer.line(editor.window.cursor.line)));
}

/** Returns when `:visual` clears `mode.ex`, or when no key will come: see `typeahead.inputHasEnded`. */
export function runExMode(editor: Editor, kind: 'plain' | 'improved'): void {
  const { mode, messages } = editor;
  if (editor.commandLine.window) throw vimError('E11');
  mode.ex = kind;
  messages.say('Entering Ex mode.  Type "visual" to go to Normal mode.');
  try {
    mode.during('normal', () => {
      while (mode.ex) {
        const text = readExLine(editor, ':');
        if (text === undefined) break;
        runExLine(editor, text);
      }
    });
  } finally {
    mode.ex = undefined;
  }
}
