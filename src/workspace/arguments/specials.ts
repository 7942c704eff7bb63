// `%`, `#`, `<cword>` and the other items that stand for a name in a command's argument (:help cmdline-special).
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { List } from '../../values/value';
import { argumentName } from './arguments';
import { wordAtCursor } from '../../navigation/search/cursor-word';
import { fileNameAtCursor } from '../../files/cursor-name';
import { expandEnvironment } from '../../files/environment';
import { unescapeFileName } from '../../files/escape';
import { expandFileName, hasWildcards } from '../../files/glob';
import { modifyFileName } from '../../files/modifiers';
import { fullPath, isWindows, shortPath } from '../../files/paths';

const ITEM =
  /%|##|#<\d+|#\d*|<(?:cword|cWORD|cexpr|cfile|sfile|slnum|sflnum|stack|script|SID|afile|abuf|amatch|client)>/y;

/** Commands whose argument goes to a shell, where a name gets no backslashes. */
const SHELL_COMMANDS = ['!', 'make', 'lmake', 'grep', 'lgrep', 'grepadd', 'lgrepadd', 'terminal'];

function allArguments(editor: Editor): Bytes {
  const special = isWindows(editor) ? /[ `]/g : /[ \\`]/g;
  return editor.window.arguments.entries.map((entry) => argumentName(editor, entry).replace(special, '\\$&')).join(' ');
}

function numberedFile(editor: Editor, digits: Bytes): Bytes {
  const buffer = editor.buffers.get(Number(digits) || editor.window.alternate);
  if (!buffer) throw vimError('E194');
  return buffer.name;
}

function oldFile({ variables }: Editor, number: number): Bytes {
  const files = variables.get('oldfiles');
  const file = files instanceof List ? files.items[number - 1] : undefined;
  if (file === undefined) throw vimError('E684', number - 1);
  return asString(file);
}

/** The word or the `]` at the cursor, with the `a.b->c[d]` that leads to it. */
function expressionAtCursor(window: Window): Bytes | undefined {
  const { line, col } = window.cursor;
  const text = window.buffer.line(line);
  const word = wordAtCursor(window, 'keyword');
  const closer = text.indexOf(']', col);
  const endsInBracket = closer >= 0 && closer < (word?.col ?? Infinity);
  if (!word && !endsInBracket) return wordAtCursor(window)?.text;
  const end = endsInBracket ? closer + 1 : word!.col + word!.text.length;
  let start = endsInBracket ? end : word!.col;
  for (let depth = 0; start > 0; start--) {
    const char = text[start - 1];
    if (char === ']') depth++;
    else if (depth > 0) depth -= Number(char === '[');
    else if (text.endsWith('->', start)) start--;
    else if (!/[\w.\x80-\xff]/.test(char)) break;
  }
  return text.slice(start, end);
}

function orThrow(value: Bytes | undefined, error: () => VimError): Bytes {
  if (!value) throw error();
  return value;
}

function valueOf(editor: Editor, item: Bytes): Bytes {
  const { running } = editor.autocommands;
  if (item === '%') return editor.buffer.name;
  if (item === '##') return allArguments(editor);
  if (item[0] === '#')
    return item[1] === '<' ? oldFile(editor, Number(item.slice(2))) : numberedFile(editor, item.slice(1));
  const name = item.slice(1, -1);
  switch (name) {
    case 'cword':
    case 'cWORD':
      return orThrow(wordAtCursor(editor.window, name === 'cword' ? 'keyword or string' : 'string')?.text, () =>
        vimError('E348'),
      );
    case 'cexpr':
      return orThrow(expressionAtCursor(editor.window), () => vimError('E348'));
    case 'cfile':
      return expandEnvironment(
        editor,
        orThrow(fileNameAtCursor(editor)?.name, () => vimError('E446')),
      );
    case 'afile': {
      const file = orThrow(running?.file, () => vimError('E495'));
      return file === running!.match && !/[\\/]/.test(file) ? file : shortPath(editor, fullPath(editor, file));
    }
    case 'abuf':
      return orThrow(running?.buffer ? String(running.buffer) : undefined, () => vimError('E496'));
    case 'amatch':
      if (!running) throw vimError('E497');
      return running.match;
    case 'client':
      return '0x0';
    default:
      return editor.script.expandSpecial(name as Parameters<Editor['script']['expandSpecial']>[0]);
  }
}

export interface Special {
  readonly text: Bytes;
  readonly end: number;
  /** It has its backslashes already. */
  readonly isEscaped: boolean;
}

/** The item at an index, with its modifiers applied; undefined if there is none. An empty result gives an error. */
export function specialAt(
  editor: Editor,
  source: Bytes,
  at: number,
  { allowsEmpty = false } = {},
): Special | undefined {
  const pattern = new RegExp(ITEM);
  pattern.lastIndex = at;
  // Vim9 script writes `%%` for `#`, and `%%%` for `##`.
  const alternate = editor.script.isVim9 ? /^%%(%|<\d+|\d*)/.exec(source.slice(at))?.[0] : undefined;
  const item = alternate?.replace('%%', '#').replace('%', '#') ?? pattern.exec(source)?.[0];
  if (item === undefined) return undefined;
  const value = valueOf(editor, item);
  const after = at + (alternate ?? item).length;
  if (item === '##') return { text: value, end: after, isEscaped: true };
  const { name, end } =
    source[after] === '<'
      ? { name: modifyFileName(editor, value, ':r').name, end: after + 1 }
      : modifyFileName(editor, value, source, after, { isBufferName: /^[%#]/.test(item) });
  const modifiers = source.slice(after, end);
  if (value === '' && /^[%#]/.test(item) && !/^:p.*:h/.test(modifiers)) throw vimError('E499');
  if (!allowsEmpty && name === '') throw vimError('E500');
  return { text: name, end, isEscaped: false };
}

/** Replaces every item. A backslash before one is dropped, and keeps it as it is. `escape` is applied to each name. */
export function expandSpecials(editor: Editor, source: Bytes, escape: (name: Bytes) => Bytes = (name) => name): Bytes {
  const starts = /`=[^`]*`|\\?[%#<]/g;
  let result = '';
  let done = 0;
  for (let found = starts.exec(source); found; found = starts.exec(source)) {
    if (found[0][0] === '`') continue;
    const isKept = found[0][0] === '\\';
    if (isKept && !new RegExp(ITEM).test(source.slice(found.index + 1))) continue;
    const special = isKept
      ? { text: '', end: found.index + 1, isEscaped: true }
      : specialAt(editor, source, found.index);
    if (!special) continue;
    result += source.slice(done, found.index) + (special.isEscaped ? special.text : escape(special.text));
    done = special.end;
    if (!isKept) starts.lastIndex = done;
  }
  return result + source.slice(done);
}

/** For a shell command: a `!` in a name must not stand for the previous command. */
export const expandForShell = (editor: Editor, command: Bytes): Bytes =>
  expandSpecials(editor, command, (name) => name.replaceAll('!', '\\!'));

/** A command's argument. With 'one' it becomes a plain name; with 'many', names that `expandFileNames` takes apart. */
export function expandArgument(editor: Editor, argument: Bytes, files: 'one' | 'many', command = ''): Bytes {
  if (SHELL_COMMANDS.includes(command))
    return command === '!' ? expandForShell(editor, argument) : expandSpecials(editor, argument);
  // A name that is put in is taken as it is, even where the rest of the argument has wildcards.
  const special = isWindows(editor)
    ? files === 'one'
      ? /[ \t`%#'!]/g
      : /[ \t`]/g
    : files === 'one'
      ? /[ \t\\"|*?[{`$]/g
      : /[ \t\\"|`]/g;
  const expanded = expandSpecials(editor, argument, (name) => name.replace(special, '\\$&'));
  if (files === 'many') return expanded;
  return hasWildcards(editor, expanded) ? expandFileName(editor, expanded) : unescapeFileName(editor, expanded);
}
