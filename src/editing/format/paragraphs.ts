// Which lines formatting takes as one paragraph, and how its later lines are indented. Nothing here changes the text.
import type { Editor } from '../../editor/editor';
import type { TextBuffer } from '../../editor/buffers/buffer';
import { type Leader, leaderOf, lineCommentStart } from '../../navigation/lexical/comments';
import { startsParagraph } from '../../navigation/motions/paragraphs';
import { isBlankLine } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { indentOf } from '../indent/indent';
import { formatFlags, listIndent } from './options';

/** A line with words in it. Empty lines, the ends of comments and nroff macros lie between paragraphs. */
export interface Prose {
  readonly line: number;
  readonly text: Bytes;
  readonly leader: Leader | undefined;
}

export function proseAt(editor: Editor, line: number): Prose | undefined {
  const { buffer } = editor;
  if (line < 1 || line > buffer.lineCount || startsParagraph(editor, line)) return undefined;
  const text = buffer.line(line);
  const leader = formatFlags(editor).includes('q') ? leaderOf(buffer, text) : undefined;
  return isBlankLine(text.slice(leader?.length)) || leader?.part.flags.includes('e')
    ? undefined
    : { line, text, leader };
}

/** The leader without its blanks. */
const markOf = ({ text, leader }: Prose): Bytes => text.slice(0, leader?.length ?? 0).replace(/[ \t]/g, '');

/** Whether `next` starts as the later lines of a paragraph that opens with `first` should (:help format-comments). */
function hasFittingLeader(first: Prose, next: Prose): boolean {
  switch (first.leader ? /[fs]/.exec(first.leader.part.flags)?.[0] : 'f') {
    case 'f':
      return !next.leader;
    case 's':
      return next.leader?.part.flags.includes('m') === true;
    default:
      return markOf(first) === markOf(next);
  }
}

/** A `//` comment that starts after code goes on in the `//` lines below it. */
const continuesLineComment = (buffer: TextBuffer, { line, leader }: Prose): boolean =>
  leader?.part.flags === '' &&
  leader.part.text.startsWith('//') &&
  lineCommentStart(buffer, buffer.line(line - 1)) !== undefined;

/** Whether `line` belongs to the paragraph that opens with `first` and has reached the line above. */
export function continuesParagraph(editor: Editor, first: Prose, line: number): boolean {
  const flags = formatFlags(editor);
  const next = proseAt(editor, line);
  if (!next) return false;
  const wasEnded = flags.includes('w') && !' \t'.includes(editor.buffer.line(line - 1).at(-1) ?? '.');
  const isNewItem = flags.includes('n') && Boolean(listIndent(editor, line));
  return !wasEnded && !isNewItem && (hasFittingLeader(first, next) || continuesLineComment(editor.buffer, next));
}

/** How many lines the paragraph has, up to `most`. */
export function paragraphLength(editor: Editor, first: Prose, most: number): number {
  let length = 1;
  while (length < most && continuesParagraph(editor, first, first.line + length)) length++;
  return length;
}

/** Where the text of the later lines starts, if "2" or "n" has a say in it. */
export function hangingIndentOf(editor: Editor, first: Prose): number | undefined {
  const { buffer } = editor;
  const flags = formatFlags(editor);
  const second = first.line + 1;
  if (second > buffer.lineCount) return undefined;
  if (flags.includes('2') && buffer.line(second) !== '') {
    const leader = proseAt(editor, second)?.leader;
    if (first.leader) return leader?.length;
    return leader ? undefined : indentOf(buffer, second);
  }
  return flags.includes('n') ? listIndent(editor, first.line) : undefined;
}
