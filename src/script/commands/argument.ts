// Finding where a command's argument ends (:help :bar).
import type { Editor } from '../../editor/editor';
import { isBlank } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { ArgumentRule } from '../ex-command';
import { endOfExpression, ExpressionParser } from '../expression/parser';

const CONTROL_V = '\x16';
const LEGACY_SPECIAL = /[|"\n\x16`]/g;
const VIM9_SPECIAL = /[|\n\x16`]|(?<=[ \t])#/g;

export interface Argument {
  /** Without the backslashes that escaped a separator. */
  readonly text: Bytes;
  /** The index of the separator or the comment, or the length of the line. */
  readonly end: number;
}

/** A blank that a backslash or CTRL-V escapes stays. */
function trimEnd(text: Bytes): Bytes {
  let end = text.length;
  while (end > 0 && isBlank(text.charCodeAt(end - 1)) && text[end - 2] !== '\\' && text[end - 2] !== CONTROL_V) end--;
  return text.slice(0, end);
}

function endOfBacktickExpression(line: Bytes, index: number): number {
  const parser = new ExpressionParser(line, index + 2, 1);
  parser.parse();
  return parser.index;
}

function upToBar(
  editor: Editor,
  line: Bytes,
  start: number,
  { ends = 'bar', files }: ArgumentRule,
  special: RegExp,
): Argument {
  let text = '';
  let copied = start;
  let index = start;
  for (; ; index++) {
    special.lastIndex = index;
    index = special.test(line) ? special.lastIndex - 1 : line.length;
    const char = line[index] as string | undefined;
    if (char === undefined) break;
    if (char === CONTROL_V) {
      if (ends !== 'keys' && !files) [text, copied] = [text + line.slice(copied, index), index + 1];
      index++;
    } else if (char === '`') {
      if (files && line[index + 1] === '=') index = endOfBacktickExpression(line, index);
    } else if ((char !== '"' && char !== '#') || ends === 'bar') {
      const isEscaped = index > start && line[index - 1] === '\\';
      if (!isEscaped || (ends === 'keys' && editor.options.cpoptions.includes('b'))) break;
      [text, copied] = [text + line.slice(copied, index - 1), index];
    }
  }
  text += line.slice(copied, index);
  return { text: ends === 'keys' ? text : trimEnd(text), end: index };
}

function upToNewline(line: Bytes, start: number): Argument {
  let end = line.indexOf('\n', start);
  while (end > start && line[end - 1] === '\\') end = line.indexOf('\n', end + 1);
  if (end < 0) end = line.length;
  return { text: line.slice(start, end).replaceAll('\\\n', '\n'), end };
}

export function readArgument(
  editor: Editor,
  line: Bytes,
  start: number,
  rule: ArgumentRule = {},
  bang = false,
  isVim9 = false,
): Argument {
  const { ends } = rule;
  if (ends === 'line') return { text: line.slice(start), end: line.length };
  if (ends === 'newline') return upToNewline(line, start);
  if (typeof ends !== 'function' && ends !== 'expression')
    return upToBar(editor, line, start, rule, isVim9 ? VIM9_SPECIAL : LEGACY_SPECIAL);
  const endOf = (text: Bytes): number =>
    ends === 'expression' ? endOfExpression(text, start) : start + ends(text.slice(start), editor, bang);
  const end = endOf(line);
  // A Vim9 comment can start wherever a bar could end the command.
  for (let at = isVim9 ? line.indexOf('#', start) : -1; at >= 0 && at < end; at = line.indexOf('#', at + 1)) {
    const isComment = isBlank(line.charCodeAt(at - 1)) && endOf(`${line.slice(0, at)}|${line.slice(at + 1)}`) === at;
    if (isComment) return { text: line.slice(start, at), end: at };
  }
  return { text: line.slice(start, end), end };
}
