// What the text before the caret calls for in a line of a script, which has more forms than a command line.
import { findEvent } from '../../editor/autocommands/events';
import type { Editor } from '../../editor/editor';
import { optionName } from '../../options/table';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type Context, expressionContext } from './arguments';
import { commandContext } from './context';

/** A line of Vim9 script that is a call, an assignment or the rest of an expression. */
const VIM9_EXPRESSION =
  /^[ \t]*(?:(?:export[ \t]+)?(?:var|final|const)[ \t]|[-+*/?.&[({'"$]|:[ \t]|\|\||\w[\w:#]*(?:[([.]|[ \t]*->|[ \t]+(?:[-+*/%]|\.\.)?=[ \t]))/;
/** The keys of a mapping up to its last command that is still being typed. */
const MAPPED_COMMAND = /^[^ \t]+[ \t].*(?:<cmd>|<scriptcmd>|<bar>|\\\||(?<![\w<]):(?:<c-u>)?)(?!.*<cr>)/;
const COMMAND_ID = /\bvscode\([ \t]*['"]([^'" \t]*)$/;

export function scriptContext(editor: Editor, line: Bytes, isVim9: boolean): Context | undefined {
  const id = COMMAND_ID.exec(line)?.[1];
  if (id !== undefined) return { kind: 'vscode_command', start: line.length - id.length };
  if (isVim9 && /(^|[ \t])#/.test(line.replace(/'[^']*'|"(?:\\.|[^"\\])*"/g, ''))) return undefined;
  if (isVim9 && VIM9_EXPRESSION.test(line)) return expressionContext(line, 0);
  const context = commandContext(editor, line);
  if (context?.kind !== 'mapping') return context;
  const keys = line.slice(context.start);
  if (!/[ \t]/.test(keys)) return undefined;
  if (line.slice(0, context.start).includes('<expr>'))
    return expressionContext(line, context.start + keys.search(/[ \t]/));
  const before = MAPPED_COMMAND.exec(asciiLower(keys))?.[0];
  if (before === undefined) return undefined;
  const start = context.start + before.length;
  const inner = scriptContext(editor, line.slice(start), asciiLower(before).endsWith('<scriptcmd>') && isVim9);
  return inner && { ...inner, start: start + inner.start };
}

export interface Subject {
  readonly kind: 'option' | 'command' | 'event' | 'function' | 'name';
  /** In full, for what Vim itself has. */
  readonly name: Bytes;
}

/** What the word at `col` names. */
export function subjectAt(editor: Editor, line: Bytes, col: number, isVim9: boolean): Subject | undefined {
  const words = [...line.matchAll(/(?:<[sS][iI][dD]>|[gsbwtlav]:(?=\w))?\w[\w#]*/g)];
  const found = words.find(({ 0: text, index }) => index <= col && col <= index + text.length);
  if (!found) return undefined;
  const [word, end] = [found[0], found.index + found[0].length];
  if (line[end] === '(' && !/^(if|elseif|while|return)$/.test(word)) return { kind: 'function', name: word };
  const { kind = '', start = 0 } = scriptContext(editor, line.slice(0, end), isVim9) ?? {};
  const typed = line.slice(start, end);
  const option = kind === 'option' && optionName(typed);
  if (option) return { kind: 'option', name: option };
  const event = kind.startsWith('event') && findEvent(typed);
  if (event) return { kind: 'event', name: event };
  const isExpression = isVim9 && VIM9_EXPRESSION.test(`${line} `) && !/^(var|final|const|export)$/.test(word);
  if (kind !== 'command' || isExpression) return { kind: 'name', name: word };
  return { kind: 'command', name: editor.commands.fullName(typed) ?? typed };
}

/** Its tag in Vim's manual and in the reference. */
export function tagOf({ kind, name }: Subject): Bytes {
  return kind === 'option' ? `'${name}'` : kind === 'command' ? `:${name}` : kind === 'function' ? `${name}()` : name;
}

/** For `K` in a script, where the word alone would often find another subject. */
export function helpTagAtCursor(editor: Editor): Bytes | undefined {
  const { buffer, cursor } = editor.window;
  const line = buffer.line(cursor.line);
  const col = cursor.col + Math.max(line.slice(cursor.col).search(/\w/), 0);
  const isVim9 = buffer.lines({ first: 1, last: cursor.line }).some((text) => text.startsWith('vim9s'));
  const subject = subjectAt(editor, line, col, isVim9);
  return subject && tagOf(subject);
}
