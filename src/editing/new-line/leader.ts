// The comment leader that a new line takes from the line that it is opened from.
import type { TextBuffer } from '../../editor/buffers/buffer';
import { isBlank, skipBlanks, trimBlanksEnd } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { splitChars } from '../../text/utf8';
import { type CommentPart, type Leader, leaderOf, lineCommentStart } from '../../navigation/lexical/comments';

interface NextLeader {
  /** With the white space before it. */
  readonly text: Bytes;
  /** Set if it is another piece than the old line's: the cells by which it is moved. */
  readonly offset?: number;
  /** The char that ends the comment when it is typed first. */
  readonly closer?: Bytes;
}

interface FoundLeader extends Leader {
  /** Where the comment starts if code comes before it; otherwise 0. */
  readonly start: number;
}

/** The leader of a line, or with `afterCode` also that of a line comment that follows code. */
export function findLeader(
  buffer: TextBuffer,
  text: Bytes,
  afterCode: boolean,
  above = false,
): FoundLeader | undefined {
  const leader = leaderOf(buffer, text, { above });
  if (leader) return { ...leader, start: 0 };
  const start = afterCode ? lineCommentStart(buffer, text) : undefined;
  const inner = start === undefined ? undefined : leaderOf(buffer, text.slice(start));
  return inner && { part: inner.part, length: inner.length + start!, start: start! };
}

const blankOut = (text: Bytes): Bytes =>
  splitChars(text)
    .map((char, index, chars) =>
      isBlank(char.charCodeAt(0)) ? char : chars[index + 1] === '\t' ? '' : ' '.repeat(displayWidth(char)),
    )
    .join('');

/** How many of `chars` fit in the cells of `piece`. */
function fitting(chars: readonly Bytes[], piece: Bytes): number {
  let room = displayWidth(piece);
  const count = chars.findIndex((char) => (room -= displayWidth(char)) < 0);
  return count < 0 ? chars.length : count;
}

/** Writes another piece over a leader, from its left or its right end, and blanks out what remains of the old one. */
function overwrite(leader: Bytes, piece: Bytes, fromRight: boolean): Bytes {
  if (fromRight) {
    const body = trimBlanksEnd(leader);
    const chars = splitChars(body);
    const kept = chars.slice(0, chars.length - fitting(chars.toReversed(), piece));
    return blankOut(kept.join('')) + piece + leader.slice(body.length);
  }
  const start = skipBlanks(leader);
  const chars = splitChars(leader.slice(start));
  return leader.slice(0, start) + piece + blankOut(chars.slice(fitting(chars, piece)).join(''));
}

function replacedBy(leader: Bytes, { flags }: CommentPart, piece: Bytes, needsSpace: boolean): NextLeader {
  const offset = Number(/-?\d+/.exec(flags)?.[0] ?? 0);
  let text = overwrite(leader, piece, flags.lastIndexOf('r') > flags.lastIndexOf('l'));
  // The comment's text keeps its column although the leader moves.
  const hasTab = text.includes('\t', skipBlanks(text));
  for (let left = offset; left > 0 && text.endsWith(' ') && !hasTab; left--) text = text.slice(0, -1);
  return { text: needsSpace && !isBlank(text.charCodeAt(text.length - 1)) ? `${text} ` : text, offset };
}

const closerOf = (end: CommentPart | undefined): Bytes | undefined =>
  end?.flags.includes('x') ? end.text.at(-1) : undefined;

/** 'ended' means that a three-piece comment ends on the old line. */
export function nextLeader(
  text: Bytes,
  { part, length, start }: FoundLeader,
  above: boolean,
): NextLeader | 'ended' | undefined {
  const leader = text.slice(0, start).replace(/[^ \t]/g, ' ') + text.slice(start, length);
  const kind = /[smef]/.exec(part.flags)?.[0];
  if (kind === undefined) return { text: leader };
  if (kind === 'f') return above ? undefined : replacedBy(leader, part, '', false);
  if (kind === 'e') {
    if (!above) return text.startsWith('*/', skipBlanks(text)) ? 'ended' : undefined;
    return { ...replacedBy(leader, part, part.previous?.text ?? '', true), closer: closerOf(part) };
  }
  if (kind === 's' && above) return undefined;
  const middle = kind === 's' ? part.next : part;
  const end = middle?.next;
  if (!above && end && text.includes(end.text, length)) return end.text.startsWith('*/') ? 'ended' : undefined;
  const needsSpace = !isBlank(text.charCodeAt(length - 1)) && (length === text.length || !!middle?.flags.includes('b'));
  const next =
    kind === 's'
      ? replacedBy(leader, part, middle?.text ?? '', needsSpace)
      : { text: needsSpace ? `${leader} ` : leader };
  return { ...next, closer: closerOf(end) };
}
