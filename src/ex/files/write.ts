// `:read` and `:write` take a file or a shell command, so they take their argument apart themselves.
import { setAlternateFile } from '../../workspace/buffers/create';
import { parseFileOptions } from '../../files/file-options';
import { readCommandOutput, sendLines, withPreviousCommand } from '../../workspace/storage/filter';
import { readInto } from '../../workspace/storage/read';
import { adoptName, saveAllBuffers, writeCurrentBuffer } from '../../workspace/storage/save';
import { expandArgument, expandForShell } from '../../workspace/arguments/specials';
import { quitAll, quitWindow } from '../../workspace/windows/quit';
import type { Editor } from '../../editor/editor';
import { exCommand, type Invocation } from '../../script/ex-command';
import { trimBlanks, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { ONE_FILE } from './edit';

const WHOLE_BUFFER = { unit: 'lines', default: 'all' } as const;
/** Up to a bar, a comment or a line feed that nothing protects. */
const FILE_ARGUMENT = /^(?:\\[^]?|`=[^`]*`|[^|"\n])*/;

function endOfArgument(text: Bytes, isShellCommand: boolean): number {
  if (isShellCommand || /^(\+\+[^ \t]+[ \t]+)*!/.test(text)) return /^(?:\\\n|[^\n])*/.exec(text)![0].length;
  const end = FILE_ARGUMENT.exec(text)![0].length;
  return text[end] === '"' ? `${text}\n`.indexOf('\n', end) : end;
}

function fileNameIn(editor: Editor, argument: Bytes): Bytes {
  const name = trimBlanksStart(FILE_ARGUMENT.exec(argument)![0]).replace(/(?<!\\)[ \t]+$/, '');
  return name === '' ? '' : expandArgument(editor, name, 'one');
}

const shellCommandIn = (editor: Editor, text: Bytes): Bytes =>
  withPreviousCommand(editor, expandForShell(editor, trimBlanks(text)));

/** Returns whether the buffer was written. */
export function writeAsAsked(editor: Editor, { name, argument, range, bang, fileOptions }: Invocation): boolean {
  const append = argument[0] === '>';
  if (append && argument[1] !== '>') throw vimError('E494');
  const options = parseFileOptions(fileOptions);
  const file = fileNameIn(editor, append ? argument.slice(2) : argument);
  return writeCurrentBuffer(editor, { name: file, range, append, force: bang, options, rename: name === 'saveas' });
}

export const WRITES = {
  range: WHOLE_BUFFER,
  bang: true,
  fileOptions: true,
  argument: { completes: 'file', ends: (text: Bytes) => endOfArgument(text, false) },
} as const;

export const writeCommands = [
  exCommand({
    names: ['w[rite]'],
    summary: 'Write [range] to the current file or to {file}; append with >>{file}, or pipe to !{command}.',
    ...WRITES,
    run(editor, invocation) {
      const { argument, range } = invocation;
      if (argument[0] === '!') sendLines(editor, range, shellCommandIn(editor, argument.slice(1)));
      else writeAsAsked(editor, invocation);
    },
  }),
  exCommand({
    names: ['up[date]'],
    summary: 'Write the buffer if it has changes.',
    ...WRITES,
    run: (editor, invocation) => editor.buffer.isChanged && writeAsAsked(editor, invocation),
  }),
  exCommand({
    names: ['sav[eas]'],
    summary: 'Write the buffer to {file}, which becomes its name.',
    bang: true,
    fileOptions: true,
    argument: { ...ONE_FILE, required: true },
    run: (editor, { argument, bang, fileOptions }) =>
      writeCurrentBuffer(editor, { name: argument, force: bang, options: parseFileOptions(fileOptions), rename: true }),
  }),
  exCommand({
    names: ['wa[ll]'],
    summary: 'Write every buffer that has changes.',
    bang: true,
    fileOptions: true,
    run: (editor, { bang, fileOptions }) =>
      saveAllBuffers(editor, { force: bang, options: parseFileOptions(fileOptions) }),
  }),
  exCommand({
    names: ['wq'],
    summary: 'Write the buffer and close its window.',
    ...WRITES,
    run: (editor, invocation) =>
      quitWindow(editor, editor.window, invocation.bang, () => writeAsAsked(editor, invocation)),
  }),
  exCommand({
    names: ['x[it]', 'exi[t]'],
    summary: 'Write the buffer if it has changes, and close its window.',
    ...WRITES,
    run: (editor, invocation) =>
      quitWindow(
        editor,
        editor.window,
        invocation.bang,
        () => !editor.buffer.isChanged || writeAsAsked(editor, invocation),
      ),
  }),
  exCommand({
    names: ['wqa[ll]', 'xa[ll]'],
    summary: 'Write every buffer that has changes, and leave the editor if that worked.',
    bang: true,
    fileOptions: true,
    run: (editor, { bang, fileOptions }) =>
      quitAll(editor, false, () => saveAllBuffers(editor, { force: bang, options: parseFileOptions(fileOptions) })),
  }),
  exCommand({
    names: ['r[ead]'],
    summary: 'Insert {file}, or the output of !{command}, below the line.',
    range: { unit: 'lines', default: 'current', allowZero: true },
    bang: true,
    fileOptions: true,
    modifies: true,
    argument: { completes: 'file', ends: (text, _editor, bang) => endOfArgument(text, bang) },
    run(editor, { argument, bang, range, fileOptions }) {
      if (bang || argument[0] === '!')
        return readCommandOutput(editor, shellCommandIn(editor, argument.slice(bang ? 0 : 1)), range.last);
      const name = fileNameIn(editor, argument);
      if (name === '' && editor.buffer.name === '') throw vimError('E32');
      if (name !== '' && editor.options.cpoptions.includes('a')) setAlternateFile(editor, name);
      const { buffer, options, messages } = editor;
      const { isEmpty } = buffer;
      if (buffer.path === '' && options.cpoptions.includes('f')) messages.attempt(() => adoptName(editor, name));
      const added = readInto(editor, name || buffer.name, range.last, { options: parseFileOptions(fileOptions) });
      // Ex mode has no empty line in an empty buffer.
      if (!added || !isEmpty || !editor.mode.ex) return;
      const blank = range.last === 0 ? buffer.lineCount : 1;
      buffer.deleteLines({ first: blank, last: blank });
      editor.window.moveTo({ line: buffer.lineCount, col: 0 });
    },
  }),
];
