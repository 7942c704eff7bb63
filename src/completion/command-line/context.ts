// What the text before the caret calls for: a kind of completion, and where the word to complete starts.
import type { EditedLine } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import type { CommandOutline } from '../../editor/ports';
import type { Bytes } from '../../text/bytes';
import { withWindow } from '../../workspace/buffers/context';
import {
  ARGUMENT_RULES,
  atWord,
  type Context,
  expressionContext,
  fileContext,
  mappingContext,
  shellContext,
} from './arguments';
import { typedPattern } from './typed-pattern';

export type { Context };

const TAKES_COMMAND = /^(argdo|bufdo|cf?do|lf?do|tabdo|windo|foldd\w+|debug)$/;
const FILE_OPTIONS = ['fileformat=', 'encoding=', 'binary', 'nobinary', 'bad=', 'edit'];
const FILE_OPTION_VALUES: Readonly<Record<string, readonly Bytes[]>> = {
  ff: ['unix', 'dos', 'mac'],
  enc: ['latin1', 'iso-8859-2', 'iso-8859-15', 'koi8-r', 'utf-8', 'ucs-2', 'ucs-2le', 'utf-16', 'utf-16le', 'cp1252'],
  bad: ['?', 'keep', 'drop'],
};

function fileOptionContext(line: Bytes, word: Bytes): Context {
  const [name, value] = word.slice(2).split('=');
  const start = line.length - (value ?? name).length;
  if (value === undefined)
    return { kind: 'argopt', start, words: FILE_OPTIONS, ...(name === 'ff' && { pattern: 'fileformat' }) };
  const short = name === 'fileformat' ? 'ff' : name === 'encoding' ? 'enc' : name;
  return { kind: 'argopt', start, words: Object.hasOwn(FILE_OPTION_VALUES, short) ? FILE_OPTION_VALUES[short] : [] };
}

// prettier-ignore
const TERMINAL_OPTIONS = [
  'close', 'noclose', 'open', 'curwin', 'hidden', 'norestore', 'shell', 'kill=', 'rows=', 'cols=', 'eof=', 'type=', 'api=',
];

function terminalContext(line: Bytes, start: number): Context | undefined {
  const [options, last] = /^(?:\+\+[^ \t]*[ \t]+)*(\+\+[^ \t]*$)?/.exec(line.slice(start))!;
  if (last === undefined) return shellContext(line, start + options.length);
  const [name, value] = last.slice(2).split('=');
  const words = value === undefined ? TERMINAL_OPTIONS : name === 'kill' ? ['term', 'hup', 'quit', 'int', 'kill'] : [];
  return { kind: 'argopt', start: line.length - (value ?? name).length, words };
}

/** For text from `start` that is all of one kind: an argument, or the answer to `input()`. */
export function contextOfKind(editor: Editor, completion: Bytes, line: Bytes, start: number): Context | undefined {
  const [kind, callback] = completion.split(',');
  switch (kind) {
    case 'command':
      return commandContext(editor, line, start);
    case 'expression':
      return expressionContext(line, start);
    case 'mapping':
    case 'abbreviation':
      return mappingContext(line, start, kind === 'mapping' ? 'map' : 'abbreviate');
    case 'shellcmdline':
      return shellContext(line, start);
    case 'file':
    case 'dir':
    case 'file_in_path':
    case 'dir_in_path':
      return fileContext(kind, line, start);
    default:
      return { ...atWord(kind, line, start), callback };
  }
}

function argumentContext(editor: Editor, line: Bytes, outline: CommandOutline, offset: number): Context | undefined {
  const { name = '', completes } = outline;
  const start = offset + outline.argumentStart;
  const argument = line.slice(start);
  if (TAKES_COMMAND.test(name)) return commandContext(editor, line, start);
  if (name === 'terminal') return terminalContext(line, start);
  const fileOption = /^(?:\+\+[^ \t]*[ \t]+)*(\+\+[^ \t]*)$/.exec(argument)?.[1];
  if (fileOption && completes === 'file' && /^[a-z]/.test(name)) return fileOptionContext(line, fileOption);
  const rule = ARGUMENT_RULES.find(([names]) => names.test(name))?.[1];
  if (rule)
    return rule({
      editor,
      line,
      start,
      argument,
      name,
      bang: outline.bang,
      command: (at) => commandContext(editor, line, at),
    });
  if (completes === undefined) return undefined;
  const user = editor.buffer.userCommands.byName.get(name) ?? editor.userCommands.byName.get(name);
  const context = contextOfKind(editor, completes, line, start);
  return context?.callback ? { ...context, origin: user?.origin } : context;
}

/** A line of the command-line window is completed for the window that it will run in. */
export function fromEditedWindow<Result>(editor: Editor, work: () => Result): Result {
  const { window, current } = editor.commandLine;
  return window?.window === editor.window && window.origin.exists && !current
    ? withWindow(editor, window.origin, work)
    : work();
}

/** For the ex command that starts at `offset`. */
export function commandContext(editor: Editor, line: Bytes, offset = 0): Context | undefined {
  const text = line.slice(offset);
  // Neither a comment nor the pattern of `:filter` has anything to complete.
  if (/^[: \t]*("|filt(er?)?!?[ \t]+[^ \t]*$)/.test(text)) return undefined;
  const outline = fromEditedWindow(editor, () => editor.commands.outline(text));
  const rest = text.slice(outline.nameStart);
  // A modifier with nothing after it may be the start of a longer name.
  const modifier = rest === '' ? /^[ \t:a-z!\d]*?([a-z]+)$/.exec(text)?.[1] : undefined;
  if (modifier) return { kind: 'command', start: line.length - modifier.length };
  // What follows `:k` at once is its mark.
  if (/^k[^e]/.test(rest) && !editor.options.wildoptions.includes('fuzzy')) return undefined;
  if (/^[A-Za-z*][A-Za-z0-9*]*$|^$/.test(rest)) return { kind: 'command', start: offset + outline.nameStart };
  // After a name that is no command's, the key that completes fails, and is not taken for text.
  if (outline.name === undefined)
    return /^[A-Za-z]/.test(rest) ? { kind: '', start: line.length, words: [] } : undefined;
  return fromEditedWindow(editor, () => argumentContext(editor, line, outline, offset));
}

/** `inPatterns` lets a search pattern be completed from the buffer's words. */
export function contextOfLine(
  editor: Editor,
  { type, text, caret, request }: EditedLine,
  inPatterns = false,
): Context | undefined {
  const before = text.slice(0, caret);
  if (type === '=') return expressionContext(before, 0);
  if (type === '@') return request.completion ? contextOfKind(editor, request.completion, before, 0) : undefined;
  const typed = inPatterns ? typedPattern(editor, type, before) : undefined;
  if (typed && typed.end >= before.length && (before.length > typed.start || type !== ':')) {
    return { kind: 'buffer_text', start: typed.start, range: typed.range, backward: type === '?' };
  }
  return type === ':' || type === '>' ? commandContext(editor, before) : undefined;
}
