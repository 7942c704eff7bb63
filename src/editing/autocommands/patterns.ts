import type { FilePattern } from '../../editor/autocommands/file-pattern';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { compileFor } from '../search/patterns';
import { EditorScope } from '../search/scope';

/** The search pattern for a file pattern: `*`, `?` and `{a,b}` are translated, and the other items stay. */
export function searchPatternFor(text: Bytes): Bytes {
  let depth = 0;
  const body = text.replace(/^\*+|\*+$/g, '').replace(/\\\\\\[{}]|\\[^]|\*+|[?.~{},]/g, (item) => {
    if (item[0] === '*') return '.*';
    if (item.length === 4) return item.slice(2);
    if (item.length === 2) return /[?,%# \t{}]/.test(item[1]) ? item[1] : item;
    depth += Number(item === '{') - Number(item === '}');
    if (depth < 0) throw vimError('E219');
    return { '?': '.', '{': '\\(', '}': '\\)', ',': depth > 0 ? '\\|' : ',' }[item] ?? `\\${item}`;
  });
  if (depth > 0) throw vimError('E220');
  return (text.startsWith('*') ? '' : '^') + body + (text.endsWith('*') ? '' : '$');
}

/** Throws for a malformed pattern. The common ones, a name or a star and a suffix, need no search pattern. */
export function compileFilePattern(editor: Editor, text: Bytes): FilePattern {
  if (/^<buffer.*>$/.test(text)) {
    const buffer = Number(/^<buffer=(\d+)>$/.exec(text)?.[1] ?? 0);
    if (!editor.buffers.get(buffer)) throw vimError('E680', buffer);
    return { text, buffer, matches: () => false };
  }
  const ignoreCase = editor.options.fileignorecase;
  const suffix = text.replace(/^\*/, '');
  if (suffix === '' || (!ignoreCase && !/[*?[\\{}]/.test(suffix))) {
    return { text, matches: (name) => (suffix === text ? name === text : name.endsWith(suffix)) };
  }
  const regex = compileFor(editor, searchPatternFor(text), { ignoreCase });
  return { text, matches: (name) => regex.test(name, new EditorScope(editor)) };
}
