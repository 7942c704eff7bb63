import type { FilePattern } from '../../editor/autocommands/file-pattern';
import type { Editor } from '../../editor/editor';
import { asciiLower } from '../../text/ascii';
import { type Bytes, isAscii } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { globToPattern } from '../../text/glob-pattern';
import { compileFor } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';

const USUAL_GROUP = /\[(?:[01]-9|a-z|A-Z|[\w.])+\]|\{[^[\\{}]*\}/g;

/** The longest piece of a pattern that every name that it matches has in it. */
function requiredText(pattern: Bytes): Bytes {
  if (pattern.includes('\\')) return '';
  const pieces = pattern.replace(/[[{][^]*[\]}]/, '*').split(/[*?^$[\]{}]/);
  return pieces.reduce((longest, piece) => (piece.length > longest.length ? piece : longest));
}

/** No backslashes, only the usual collections, and no more braces than a pattern can have groups. */
const isSurelyWellFormed = (pattern: Bytes): boolean =>
  pattern.split('{').length <= 10 && !/[[\\{}]/.test(pattern.replace(USUAL_GROUP, ''));

/** Vim's detection has over a thousand patterns, so one is compiled only for a name that has its required text. */
function nameMatcher(editor: Editor, text: Bytes, ignoreCase: boolean): FilePattern['matches'] {
  const compile = () => compileFor(editor, globToPattern(text), { ignoreCase });
  let regex = isSurelyWellFormed(text) ? undefined : compile();
  let required: Bytes | undefined;
  return (name) => {
    required ??= requiredText(ignoreCase ? asciiLower(text) : text);
    const isRuledOut = ignoreCase
      ? !asciiLower(name).includes(required) && isAscii(name + required)
      : !name.includes(required);
    return !isRuledOut && (regex ??= compile()).test(name, new EditorScope(editor));
  };
}

/** Throws for a malformed pattern. The common ones, a name or a star and a suffix, need no search pattern. */
export function compileFilePattern(editor: Editor, text: Bytes): FilePattern {
  if (text.startsWith('<buffer') && text.endsWith('>')) {
    const buffer = Number(/^<buffer=(\d+)>$/.exec(text)?.[1] ?? 0);
    if (!editor.buffers.get(buffer)) throw vimError('E680', buffer);
    return { text, buffer, hasSlash: false, matches: () => false };
  }
  const ignoreCase = editor.options.fileignorecase;
  const hasSlash = text.includes('/');
  const suffix = text[0] === '*' ? text.slice(1) : text;
  if (suffix === '' || (!ignoreCase && !/[*?[\\{}]/.test(suffix))) {
    return { text, hasSlash, matches: suffix === text ? (name) => name === text : (name) => name.endsWith(suffix) };
  }
  return { text, hasSlash, matches: nameMatcher(editor, text, ignoreCase) };
}
