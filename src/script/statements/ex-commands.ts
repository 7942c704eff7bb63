// Statements for the commands of the table, for user commands, and for a range with no command.
import { moveToLine } from '../../navigation/cursor/cursor';
import { getMark } from '../../navigation/marks/marks';
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { UserCommand } from '../../editor/scripting/user-commands';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import type { List } from '../../values/value';
import { readArgument } from '../commands/argument';
import type { Head } from '../commands/head';
import { CommandCall, withSource } from '../commands/invocation';
import { evaluateRange, LINES } from '../commands/range';
import { expandReplacement, matchingUserCommands, rulesOf } from '../commands/user-command';
import type { ExCommand } from '../ex-command';
import { type Frame, NEXT, type Outcome, type Run } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import { readHeredoc } from './heredoc';
import type { StatementParser } from './parser';

/** The lines of `:append` and its like. What follows a `|` is the first. */
function compileTextLines(parser: StatementParser, end: number): () => (indent?: number) => Bytes | undefined {
  const { text, source } = parser;
  const lineEnd = text.includes('\n', end) ? text.indexOf('\n', end) : text.length;
  const lines = text[end] === '|' ? [text.slice(end + 1, lineEnd)] : [];
  parser.endAt(lineEnd);
  const isTyped = source.isInteractive && parser.open.length === 0 && lineEnd === text.length;
  for (let line; !isTyped && (line = parser.bodyLine(true)) !== undefined && line !== '.';) lines.push(line);
  return () => {
    let position = 0;
    return (indent = 0) => {
      const given = lines[position++];
      const line = given ?? (isTyped ? source.next(0, true) : undefined);
      if (line === '.') return undefined;
      return given === undefined && line ? ' '.repeat(indent) + line : line;
    };
  };
}

/** `:command` and `:autocmd` can take a `{` for their command, and then lines of Vim9 script up to a `}`. */
function opensVim9Block({ name }: Head, argument: Bytes): boolean {
  if ((name !== 'command' && name !== 'autocmd') || !argument.includes('{')) return false;
  if (!/\{([ \t]+#.*|[ \t]*)$/.test(argument)) return false;
  const before = argument.replace(/\{([ \t]+#.*|[ \t]*)$/, '');
  if (name === 'command') return /^(-[^ \t]*[ \t]+)*\w+[ \t]+$/.test(before);
  return /^(?!.*[ \t:]norm)([^ \t]+[ \t]+){2,3}((\+\+\w+|nested)[ \t]+)*$/.test(before);
}

/** The lines of such a block, each after a line feed. Undefined if its end is missing. */
function readVim9Block(parser: StatementParser): Bytes | undefined {
  let text = '';
  for (let line; (line = parser.bodyLine(false, true)) !== undefined;) {
    text += `\n${line}`;
    if (line[skipBlanks(line)] === '}') return text;
  }
  return undefined;
}

/** `from` is the index after the `<<`. */
function compileWithScript(parser: StatementParser, head: Head, command: ExCommand, from: number): Run {
  const { editor } = parser.interpreter;
  const call = new CommandCall(head.name!, command, head, '<<', parser.sourceOf(head, from));
  const lines = parser.compiler.value(readHeredoc(parser, head.start, from, true));
  return (frame) => {
    command.run(editor, {
      ...call.invocation(editor),
      argument: (lines(frame) as List).items.map(asString).join('\n'),
    });
    return NEXT;
  };
}

/** A `+cmd`, after any `++opt`, ends only at a blank. */
const PLUS_COMMAND = /^(?:\+\+[^ \t|]+[ \t]+)*\+(?!\+)(?:\\.|[^ \t\n])*/;

export function compileExCommand(parser: StatementParser, head: Head, command: ExCommand): Run {
  const { editor } = parser.interpreter;
  if (command.takesScript && parser.text.startsWith('<<', head.argumentStart))
    return compileWithScript(parser, head, command, head.argumentStart + 2);
  const plus = (command.plusCommand && PLUS_COMMAND.exec(parser.text.slice(head.argumentStart))?.[0]) || '';
  const { text: rest, end } = parser.readArgument(
    plus === '' ? head : { ...head, argumentStart: head.argumentStart + plus.length },
    command.argument,
  );
  const text = plus + rest;
  const source = parser.sourceOf(head, end);
  const startLines = command.takesLines ? compileTextLines(parser, end) : void parser.endAt(end);
  const block = opensVim9Block(head, text) ? readVim9Block(parser) : '';
  const call = new CommandCall(head.name!, command, head, text + (block ?? ''), source);
  // A function is read once, but "b" in 'cpoptions' may come later, and then a backslash no longer keeps a bar in the keys.
  const escapesBar = command.argument?.ends === 'keys' && text.includes('|') && !editor.options.cpoptions.includes('b');
  const whole = parser.text.slice(head.nameStart, end);
  const { interpreter } = parser;
  return () => {
    if (escapesBar && editor.options.cpoptions.includes('b')) return interpreter.runText(whole);
    command.run(editor, call.invocation(editor, startLines?.()));
    if (block === undefined) throw vimError('E1026');
    return NEXT;
  };
}

/** A lone file mark goes to its file. */
function goToOtherFile(editor: Editor, { range }: Head): boolean {
  const [part, ...more] = range?.length === 1 ? range[0].parts : [];
  const place = part?.kind === 'mark' && more.length === 0 ? getMark(editor, part.name) : undefined;
  if (!place || place.buffer === editor.buffer) return false;
  if (editor.commands.run(`buffer ${place.buffer.number}`)) moveToLine(editor, place.position.line);
  return true;
}

/** `:5` moves the cursor. Before a `|`, and when typed in Ex mode, it prints. */
export function compileLoneRange(parser: StatementParser, head: Head): Run {
  const { editor } = parser.interpreter;
  const prints = parser.text[head.nameStart] === '|';
  const source = parser.sourceOf(head);
  parser.endAt(head.nameStart);
  return () => {
    if (!head.range || goToOtherFile(editor, head)) return NEXT;
    const { first, last } = evaluateRange(editor, head.range, LINES);
    const isPastEnd = last > editor.buffer.lineCount && (editor.mode.ex || editor.options.cpoptions.includes('-'));
    if (last < 0 || isPastEnd) throw withSource(vimError('E16'), source);
    if (prints || (editor.mode.ex && (parser.isTyped || first !== last))) editor.commands.run(`${first},${last}print`);
    else moveToLine(editor, last);
    return NEXT;
  };
}

const BLOCK_WORD_AFTER_BAR =
  /\|[ \t:]*(?:en(?:d\w*)?|el(?:s\w*)?|cat(?:ch?)?|fina(?:lly)?|if|for|try|wh(?:ile)?)(?!\w)/;

/** Digits after a name that has none are a count: `:Command2`. */
function findUserCommand(editor: Editor, typed: Bytes): { found: UserCommand[]; length: number } {
  const found = matchingUserCommands(editor, typed);
  const name = found.length > 0 ? typed : typed.replace(/\d.*/, '');
  if (name === typed) return { found, length: typed.length };
  return { found: matchingUserCommands(editor, name).filter((command) => command.name === name), length: name.length };
}

function runReplacement(interpreter: Interpreter, frame: Frame, command: UserCommand, replacement: Bytes): Outcome {
  const { script } = frame;
  if (!command.keepsScript) frame.script = interpreter.scripts[command.origin.script - 1];
  try {
    return interpreter.inDialect(command.origin.isVim9 ?? false, () => interpreter.runText(replacement));
  } finally {
    frame.script = script;
  }
}

/**
 * Whether a `|` ends a user command depends on its definition when it runs, so the statement keeps the rest of the line
 * and divides it then. Only a `|` before a part of a block has to be settled at once. `builtIn` runs if the
 * user has no command of that name, as for `:Print` and `:Explore`.
 */
export function compileUserCommand(parser: StatementParser, head: Head, builtIn?: ExCommand): Run {
  const { interpreter } = parser;
  const { editor } = interpreter;
  const typed = parser.text.slice(head.nameStart, head.nameEnd);
  const endsAtBar = BLOCK_WORD_AFTER_BAR.test(parser.text) && (findUserCommand(editor, typed).found[0]?.bar ?? true);
  const { end } = readArgument(editor, parser.text, head.argumentStart, { ends: endsAtBar ? 'bar only' : 'newline' });
  const text = parser.text.slice(0, end);
  const source = parser.sourceOf(head, end);
  const { isVim9 } = parser.dialect;
  parser.endAt(end);
  return (frame) => {
    if (findUserCommand(editor, typed).found.length === 0) fire(editor, 'CmdUndefined', { match: typed, file: typed });
    const { found, length } = findUserCommand(editor, typed);
    if (found.length > 1) throw withSource(vimError('E464'), source);
    if (found.length === 0) {
      if (!builtIn) throw new VimError(`${vimError('E492').message}: ${text.slice(head.start)}`);
      const argument = readArgument(editor, text, head.argumentStart, builtIn.argument ?? {});
      builtIn.run(editor, new CommandCall(head.name!, builtIn, head, argument.text, source).invocation(editor));
      return text[argument.end] === '|' ? interpreter.runText(text.slice(argument.end + 1)) : NEXT;
    }
    const [command] = found;
    if (isVim9 && length < typed.length) throw vimError('E1144', command.name, text.slice(head.nameStart));
    const start = length < typed.length ? skipBlanks(text, head.nameStart + length) : head.argumentStart;
    const argument = readArgument(editor, text, start, { ends: command.bar ? 'bar' : 'line' }, false, isVim9);
    const isComment = command.argumentCount === '0' && argument.text[0] === '"';
    const given = isComment ? '' : argument.text;
    const invocation = new CommandCall(command.name, rulesOf(command), head, given, source).invocation(editor);
    const outcome = runReplacement(interpreter, frame, command, expandReplacement(editor, command, invocation));
    return outcome === NEXT && text[argument.end] === '|' ? interpreter.runText(text.slice(argument.end + 1)) : outcome;
  };
}
