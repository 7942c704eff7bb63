// Where messages go, and what is kept of them.
import { absolutePath, statusOf } from '../../files/paths';
import { expandArgument } from '../../workspace/arguments/specials';
import type { Editor } from '../../editor/editor';
import type { Messages } from '../../editor/scripting/messages';
import { passesFilter } from '../../editor/scripting/modifiers';
import { readArgument } from '../../script/commands/argument';
import { exCommand } from '../../script/ex-command';
import { Compiler } from '../../script/expression/compiler';
import { interpreterOf } from '../../script/ports';
import { readRegisterText, writeRegisterText } from '../../script/runtime/registers';
import { compileTarget } from '../../script/statements/assign';
import { readTarget } from '../../script/statements/targets';
import { asciiLower, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

type Redirection = NonNullable<Messages['redirection']>;

function toFile(editor: Editor, name: Bytes, append: boolean, overwrites: boolean): Redirection {
  const { files } = editor.host;
  const expanded = expandArgument(editor, name, 'one');
  const path = absolutePath(editor, expanded);
  const status = statusOf(editor, path);
  if (status?.kind === 'directory') throw vimError('E17', expanded);
  if (status && !append && !overwrites) throw vimError('E189', expanded);
  if (files.write(path, '', { append })) throw vimError('E190', expanded);
  // It is written as it comes, so that nothing is lost if the redirection is never ended.
  let hasFailed = false;
  return {
    write(text) {
      hasFailed ||= files.write(path, text, { append: true }) !== undefined;
    },
    close() {
      if (hasFailed) throw vimError('E190', expanded);
    },
  };
}

function toRegister(editor: Editor, argument: Bytes): Redirection {
  const match = /^@([A-Za-z"*+])(>{0,2})$/.exec(argument);
  if (!match) throw vimError('E475', argument);
  const name = asciiLower(match[1]);
  if (name === match[1] && match[2] !== '>>') writeRegisterText(editor, name, '');
  const { registers } = editor;
  let gathered = '';
  const flush = (): void => {
    const text = gathered;
    gathered = '';
    if (text !== '') writeRegisterText(editor, name, readRegisterText(editor, name) + text);
  };
  registers.redirected = { name, flush };
  return {
    write: (text) => void (gathered += text),
    close() {
      registers.redirected = undefined;
      flush();
    },
  };
}

/** The variable gets the text when the redirection ends, in the scope that is current then. */
function toVariable(editor: Editor, text: Bytes, append: boolean): Redirection {
  const interpreter = interpreterOf(editor);
  const parser = interpreter.legacy.expressionParser(text, 0);
  const target = readTarget(parser);
  if (target.tree.kind === 'invalid' || /^[$&@]/.test(text)) throw vimError('E474');
  if (parser.rest !== '') throw vimError('E488b', parser.rest);
  const compiler = new Compiler(interpreter);
  compileTarget(compiler, target, append ? '.' : '=')(interpreter.frame, '');
  let gathered = '';
  return {
    write: (output) => void (gathered += output),
    close: () => compileTarget(compiler, target, '.')(interpreter.frame, gathered),
  };
}

function openRedirection(editor: Editor, argument: Bytes, bang: boolean): Redirection | undefined {
  if (asciiLower(argument) === 'end') return undefined;
  if (argument.startsWith('@')) return toRegister(editor, argument);
  const arrow = /^=?>>?/.exec(argument)?.[0];
  if (!arrow) throw vimError('E475', argument);
  const [rest, append] = [trimBlanksStart(argument.slice(arrow.length)), arrow.endsWith('>>')];
  return arrow.startsWith('=') ? toVariable(editor, rest, append) : toFile(editor, rest, append, bang);
}

export const redirect = exCommand({
  names: ['redi[r]'],
  summary: 'Copy messages to a file (`> file`), a register (`@a`) or a variable (`=> name`), until `:redir END`.',
  bang: true,
  // In `@"` the quote starts no comment.
  argument: { ends: (text, editor) => readArgument(editor, text, text.startsWith('@"') ? 2 : 0).end },
  run(editor, { argument, bang }) {
    const { messages } = editor;
    if (messages.isCapturing) throw vimError('E930');
    const { redirection } = messages;
    messages.redirection = undefined;
    if (redirection) messages.attempt(() => redirection.close());
    messages.redirection = openRedirection(editor, argument.replace(/[ \t]+$/, ''), bang);
  },
});

export const showMessages = exCommand({
  names: ['mes[sages]'],
  summary: 'Show the kept messages, or the last [count]; with `clear`, forget all but the last [count].',
  range: { unit: 'other', default: 'current', allowZero: true },
  argument: { completes: 'messages' },
  run(editor, { argument, addressCount, range }) {
    const { messages } = editor;
    const { history } = messages;
    messages.trimHistory();
    const older = addressCount > 0 ? Math.max(history.length - range.last, 0) : undefined;
    if (argument === 'clear') history.splice(0, older ?? history.length);
    else if (argument !== '') throw vimError('E474');
    else for (const { text, group } of history.slice(older)) if (passesFilter(editor, text)) messages.line(text, group);
  },
});

export const echoHighlight = exCommand({
  names: ['echoh[l]'],
  summary: 'Use the highlight group {name} for what `:echo` and `:echomsg` show, until `:echohl None`.',
  argument: { completes: 'highlight' },
  allowedInSandbox: true,
  run({ messages }, { argument }) {
    messages.echoGroup = /^(none)?$/.test(asciiLower(argument)) ? undefined : argument;
  },
});
