// The modifiers of a file name, such as `:p:h` (:help filename-modifiers). They count only in the order given there.
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { substituteString } from '../navigation/search/replace-text';
import { expandEnvironment } from './environment';
import { escapeForShell } from './escape';
import { fullPath, headOf, isDirectory, joinPath, pathWithin, tailOf, tailStart, withTilde } from './paths';

interface ModifiedName {
  readonly name: Bytes;
  /** The index after the last modifier that was used. */
  readonly end: number;
}

const complete = (editor: Editor, name: Bytes): Bytes =>
  fullPath(editor, name[0] === '~' ? expandEnvironment(editor, name) : name);

function withSlashIfDirectory(editor: Editor, path: Bytes): Bytes {
  return isDirectory(editor, path) ? joinPath(editor, path, '') : path;
}

/** Applies a run of `:r` and `:e`. Each further `:e` takes in one more extension. */
function applyExtensions(editor: Editor, name: Bytes, letters: Bytes): Bytes {
  const tail = tailStart(editor, name);
  let [start, end] = [0, name.length];
  for (const letter of letters) {
    const from = letter === 'e' && start > tail ? start - 2 : end - 1;
    const dot = from < 0 ? -1 : name.lastIndexOf('.', from);
    if (letter === 'r') end = dot > Math.max(tail, start) ? dot : end;
    else if (dot > tail) start = dot + 1;
    else if (start <= tail) end = start;
  }
  return name.slice(start, end);
}

/** Applies the modifiers that start at `from` in `text`. A buffer that is called `~` is not the home directory. */
export function modifyFileName(
  editor: Editor,
  original: Bytes,
  text: Bytes,
  from = 0,
  { isBufferName = false } = {},
): ModifiedName {
  let name = original;
  const completed = (): Bytes => (isBufferName && name === '~' ? fullPath(editor, name) : complete(editor, name));
  let at = from;
  const take = (letters: Bytes): Bytes | undefined => {
    if (text[at] !== ':' || !letters.includes(text[at + 1] ?? ':')) return undefined;
    at += 2;
    return text[at - 1];
  };
  for (;;) {
    if (take('p')) name = withSlashIfDirectory(editor, completed());
    for (let letter = take('.~8'); letter; letter = take('.~8')) {
      const path = completed();
      if (letter === '.') name = pathWithin(editor, editor.directory, path) ?? name;
      else if (letter === '~' && withTilde(editor, path) !== path) name = withTilde(editor, path);
    }
    while (take('h')) name = headOf(editor, name) || '.';
    take('8');
    if (take('t')) name = tailOf(editor, name);
    let letters = '';
    for (let letter = take('er'); letter; letter = take('er')) letters += letter;
    name = applyExtensions(editor, name, letters);

    const substitution = /^:(g?)s([^])([^]*?)\2([^]*?)\2/.exec(text.slice(at));
    if (!substitution) break;
    const [whole, all, , pattern, replacement] = substitution;
    name = substituteString(editor, name, pattern, replacement, all !== '');
    at += whole.length;
  }
  if (take('S')) name = escapeForShell(editor, name);
  return { name, end: at };
}
