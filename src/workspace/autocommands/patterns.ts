import type { FilePattern } from '../../editor/autocommands/file-pattern';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { globToPattern } from '../../text/glob-pattern';
import { compileFor } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';

/** Throws for a malformed pattern. The common ones, a name or a star and a suffix, need no search pattern. */
export function compileFilePattern(editor: Editor, text: Bytes): FilePattern {
  if (/^<buffer.*>$/.test(text)) {
    const buffer = Number(/^<buffer=(\d+)>$/.exec(text)?.[1] ?? 0);
    if (!editor.buffers.get(buffer)) throw vimError('E680', buffer);
    return { text, buffer, hasSlash: false, matches: () => false };
  }
  const ignoreCase = editor.options.fileignorecase;
  const hasSlash = text.includes('/');
  const suffix = text.replace(/^\*/, '');
  if (suffix === '' || (!ignoreCase && !/[*?[\\{}]/.test(suffix))) {
    return { text, hasSlash, matches: suffix === text ? (name) => name === text : (name) => name.endsWith(suffix) };
  }
  const regex = compileFor(editor, globToPattern(text), { ignoreCase });
  return { text, hasSlash, matches: (name) => regex.test(name, new EditorScope(editor)) };
}
