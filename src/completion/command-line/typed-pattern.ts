import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import type { LineRange } from '../../text/position';
import { readPattern } from '../../navigation/search/patterns';

/** The search pattern in a command line that may be unfinished. */
export interface TypedPattern {
  readonly text: Bytes;
  /** Where it starts and ends in the line. */
  readonly start: number;
  readonly end: number;
  readonly delimiter: Bytes;
  readonly magic: boolean;
  /** The lines that an ex command would look in. */
  readonly range?: LineRange;
}

const SUBSTITUTING = /^(substitute|smagic|snomagic)$/;
const SEARCHING_ALL = /^(global|vglobal|sort|uniq|l?vimgrep(add)?)$/;

function patternAt(editor: Editor, line: Bytes, start: number, delimiter: Bytes, magic: boolean): TypedPattern {
  const { pattern, end } = readPattern(line, start, delimiter, magic);
  const text = pattern === '' && end < line.length ? editor.search.pattern : pattern;
  return { text, start, end, delimiter, magic };
}

export function typedPattern(editor: Editor, type: Bytes, line: Bytes): TypedPattern | undefined {
  if (type === '/' || type === '?') return patternAt(editor, line, 0, type, editor.options.magic);
  if (type !== ':') return undefined;
  const outline = editor.commands.outline(line);
  const name = outline.name ?? '';
  if (!SUBSTITUTING.test(name) && !SEARCHING_ALL.test(name)) return undefined;
  const flags = /^(sort|uniq)$/.test(name) ? /^[a-z \t]*/.exec(line.slice(outline.argumentStart))![0] : '';
  const at = outline.argumentStart + flags.length;
  const isBare = /\w/.test(line[at] ?? '');
  const hasRange = /[^: \t]/.test(line.slice(0, outline.nameStart).replace(/^([: \t]*[a-z]+!?[ \t])*/, ''));
  const range = hasRange || SUBSTITUTING.test(name) ? outline.range() : { first: 1, last: editor.buffer.lineCount };
  if (at >= line.length || !range || (isBare && !name.includes('vimgrep'))) return undefined;
  const magic = name === 'smagic' || (name !== 'snomagic' && editor.options.magic);
  return { ...patternAt(editor, line, isBare ? at : at + 1, isBare ? ' ' : line[at], magic), range };
}
