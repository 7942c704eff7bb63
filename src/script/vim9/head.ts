// The start of a Vim9 command. Where no colon says otherwise, it can be an assignment or an expression.
import { isLetter, isWordByte, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { type Head, readHead } from '../commands/head';
import { withSource } from '../commands/invocation';
import { matchingUserCommands } from '../commands/user-command';
import { skipName } from '../runtime/names';
import { startsVim9Comment } from '../statements/lines';
import type { StatementParser } from '../statements/parser';
import type { Vim9Compiler } from './compiler';

export const ASSIGNMENT = /(?:=<<|=(?![=~])|[-+*/%]=|\.\.=)/y;
const OUTSIDE_NAME = /&(?:[lg]:)?(?:t_..|[a-z]+)|\$\w+|@./y;
const LITERAL_WITH_METHOD = /-?\d[\w.']*[ \t]*(?:->|$)/y;

const words = (text: string): ReadonlySet<string> => new Set(text.split(' '));
const UNSHORTENED = words(
  'break catch const continue else elseif endif endfor endwhile endtry enddef endclass endinterface endenum export ' +
    'finally finish import return throw var while class enum interface abstract public static this type',
);
const OBSOLETE = words('append change insert k open t xit');
/** What follows their names need not start with a blank. */
const TIGHT = words(
  'substitute smagic snomagic global vglobal vimgrep vimgrepadd lvimgrep lvimgrepadd sort uniq match z read write ! & ~ < > = @ # *',
);
const BLOCK_PARTS = words('else endif try catch finally endtry');

const isAt = (pattern: RegExp, text: Bytes, index: number): boolean => (
  (pattern.lastIndex = index),
  pattern.test(text)
);

/** Past the `[...]` at `index`, or -1 if it doesn't close on its line. */
function skipBrackets(text: Bytes, index: number): number {
  const pieces = /\[|\]|'[^']*'|"(?:[^"\\]|\\.)*"/g;
  pieces.lastIndex = index;
  for (let depth = 0, piece; (piece = pieces.exec(text)?.[0]);) {
    if (piece === '[') depth++;
    else if (piece === ']' && --depth === 0) return pieces.lastIndex;
  }
  return -1;
}

/** Whether indexes and keys lead from `from` to an assignment's operator. */
function leadsToAssignment(text: Bytes, from: number): boolean {
  let index = from;
  while (index >= 0 && (text[index] === '[' || (text[index] === '.' && isWordByte(text.charCodeAt(index + 1))))) {
    if (text[index] === '[') index = skipBrackets(text, index);
    else for (index++; isWordByte(text.charCodeAt(index));) index++;
  }
  return index >= 0 && isAt(ASSIGNMENT, text, skipBlanks(text, index));
}

/** Whether Vim9 script refuses a command that is written so. */
export const isRefusedName = (typed: Bytes, name: Bytes): boolean =>
  name === 'k' || (typed !== name && UNSHORTENED.has(name));

type Reading = 'var' | 'eval' | '{' | '}' | undefined;

function afterName(parser: StatementParser, index: number, end: number, isVariable: (name: Bytes) => boolean): Reading {
  const { text } = parser;
  const name = text.slice(index, end);
  const next = skipBlanks(text, end);
  const isScoped = name[1] === ':' || /^[&$@]/.test(name);
  const isGeneric =
    text[end] === '<' &&
    /^[A-Z_]/.test(name) &&
    !matchingUserCommands(parser.interpreter.editor, name).some((command) => command.name === name);
  if (text[end] === '(' || text.startsWith('->', next) || isGeneric) return 'eval';
  if (text[end] === '[' || (text[end] === '.' && (/[A-Za-z_]/.test(text[end + 1] ?? '') || isVariable(name)))) {
    return leadsToAssignment(text, end) ? 'var' : 'eval';
  }
  if (isAt(ASSIGNMENT, text, next))
    return isScoped || name.includes('#') || name === '_' || isVariable(name) ? 'var' : undefined;
  if (isScoped) return name[1] === ':' && text[end] === ':' ? 'var' : 'eval';
  if (text[end] === ':' && isVariable(name)) return 'var';
  if (!parser.endsAt(next)) return undefined;
  return isVariable(name) || parser.peekLine(next)?.match(/^[ \t]*->/) ? 'eval' : undefined;
}

function readingAt(parser: StatementParser, index: number, isVariable: (name: Bytes) => boolean): Reading {
  const { text } = parser;
  const char = text[index];
  if (char === '}') return char;
  if (char === '{') return parser.endsAt(skipBlanks(text, index + 1)) ? char : 'eval';
  if (char === '[') return leadsToAssignment(text, index) ? 'var' : 'eval';
  if (isAt(/(\+\+|--)[ \t]*[A-Za-z_&]/y, text, index)) return 'var';
  if (
    isAt(/\$$|\(|"|'(?:[^']|'')*'(?![<>a-z])|\$["']/y, text, index) ||
    (isAt(LITERAL_WITH_METHOD, text, index) && text.includes('->'))
  )
    return 'eval';
  const end = isAt(OUTSIDE_NAME, text, index) ? OUTSIDE_NAME.lastIndex : skipName(text, index);
  return end > index && !/[\d#]/.test(char) ? afterName(parser, index, end, isVariable) : undefined;
}

function formError(
  { text, interpreter: { commands }, compiler }: StatementParser,
  head: Head,
  hasColon: boolean,
  rangeStart: number,
): VimError | undefined {
  const { name, nameStart, nameEnd, range, modifiers } = head;
  const { inFunction } = compiler as Vim9Compiler;
  const command = text.slice(nameStart);
  const after = head.bang ? nameEnd + 1 : nameEnd;
  const isBare = nameStart === text.length || text[nameStart] === '|' || startsVim9Comment(text, nameStart);
  if (text.startsWith('#{', nameStart)) return vimError('E1170');
  if (range && !hasColon) return vimError('E1050', text.slice(rangeStart));
  if (modifiers && isBare && !range) return vimError('E1082');
  if (name === undefined)
    return /^[A-Z]/.test(command) && text[nameEnd] === '#'
      ? vimError('E1144', text.slice(nameStart, nameEnd), command)
      : undefined;
  const language = commands.language.get(name);
  if (range && (language ? !language.range : name === 'k'))
    return withSource(vimError('E481'), { text: command, isTyped: false });
  if (/^(append|change|insert)$/.test(name) && head.argumentStart < text.length && !inFunction)
    return vimError('E488b', text.slice(head.argumentStart));
  if (modifiers && BLOCK_PARTS.has(name)) return vimError('E1176');
  if (OBSOLETE.has(name)) return vimError('E1100', command);
  if (UNSHORTENED.has(name) && nameEnd - nameStart < name.length) return vimError('E1065', command);
  if (name === 'elseif' && skipBlanks(text, nameEnd) === text.length) return vimError(inFunction ? 'E1143' : 'E15', '');
  if (name === 'substitute' || name === 'global') {
    if (name === 'substitute' && text[after] === '\\') return vimError('E1270');
    if (nameEnd === nameStart + 1 && /[-:.]/.test(text[after] ?? '')) return vimError('E1241', text.slice(after));
    if (/^[ \t]+([^\w \t|"#&]|#[^ \t]*#)/.test(text.slice(after))) return vimError('E1242', text.slice(after));
  }
  const isTight = after < text.length && !/[ \t|\n]/.test(text[after]) && !head.bang;
  return isTight && !TIGHT.has(name) && commands.fullName(name) ? vimError('E1144', name, command) : undefined;
}

export function readVim9Head(parser: StatementParser, start: number, isVariable: (name: Bytes) => boolean): Head {
  const { text } = parser;
  const { commands } = parser.interpreter;
  let hasColon = false;
  let isOwn = false;
  let rangeStart = start;
  const head = readHead(commands, text, start, true, (index, modifiers) => {
    hasColon ||= text[index] === ':';
    rangeStart = index;
    const from =
      text[index] === ':' && !isAt(/:+(?:[gsv]:|\w+\(.*\(.*\($|s(ubstitute)?\(|[^A-Za-z{}[(])/y, text, index)
        ? index + 1
        : index;
    const name = text[from] === ':' ? undefined : readingAt(parser, from, isVariable);
    if (!name) return undefined;
    isOwn = true;
    const end = name === '{' || name === '}' ? from + 1 : from;
    return {
      start,
      modifiers,
      range: undefined,
      nameStart: from,
      nameEnd: end,
      name,
      bang: false,
      argumentStart: skipBlanks(text, end),
    };
  });
  if (isOwn) return head;
  // Vim9 script doesn't read `:ka` as `:k a`, nor `:sg` as `:s g`.
  const isRunOn =
    head.nameEnd > head.nameStart &&
    isLetter(text.charCodeAt(head.nameEnd - 1)) &&
    isWordByte(text.charCodeAt(head.nameEnd));
  if (isRunOn && (isLetter(text.charCodeAt(head.nameEnd)) || (text[head.nameEnd] === '_' && head.name === 'k')))
    return { ...head, name: undefined };
  if (head.name === 'Print' || head.name === 'mode') return { ...head, name: undefined };
  const error = formError(parser, head, hasColon, rangeStart);
  return error ? { ...head, error } : head;
}
