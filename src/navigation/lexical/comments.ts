// Comment leaders, as 'comments' describes them (:help format-comments).
import type { TextBuffer } from '../../editor/buffers/buffer';
import { isBlank, skipBlanks, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';

/** One `{flags}:{string}` item. */
export interface CommentPart {
  readonly flags: string;
  readonly text: Bytes;
  /** The items on either side, among which a three-piece comment has its other pieces. */
  readonly previous: CommentPart | undefined;
  next: CommentPart | undefined;
}

export interface Leader {
  /** In bytes from the start of the line. */
  readonly length: number;
  /** The item that matched first; further leaders may be nested after it. */
  readonly part: CommentPart;
}

export function commentParts({ options }: TextBuffer): CommentPart[] {
  const parts: CommentPart[] = [];
  for (const [, item] of options.comments.matchAll(/((?:\\,|[^,])+),? */g)) {
    const colon = item.indexOf(':');
    if (colon < 0) continue;
    const previous = parts.at(-1);
    const text = item.slice(colon + 1).replaceAll('\\,', ',');
    const part = { flags: item.slice(0, colon), text, previous, next: undefined };
    if (previous) previous.next = part;
    parts.push(part);
  }
  return parts;
}

/** The bytes that an item matches at `at`, or 0. An item that starts with a blank needs any blank before it. */
function matchLength({ flags, text }: CommentPart, line: Bytes, at: number): number {
  const wanted = trimBlanksStart(text);
  if (wanted.length < text.length && !isBlank(line.charCodeAt(at - 1))) return 0;
  if (!line.startsWith(wanted, at)) return 0;
  const end = at + wanted.length;
  return flags.includes('b') && end < line.length && !isBlank(line.charCodeAt(end)) ? 0 : wanted.length;
}

/** A middle piece may be the beginning of its end piece, which then wins. */
function longestPiece(part: CommentPart, length: number, line: Bytes, at: number): Leader {
  if (part.flags.includes('m')) {
    for (let other = part.next; other && /[me]/.test(other.flags); other = other.next) {
      const otherLength = other.flags.includes('m') ? 0 : matchLength(other, line, at);
      if (otherLength > 0) return otherLength > length ? { length: otherLength, part: other } : { length, part };
    }
  }
  return { length, part };
}

function firstMatch(parts: readonly CommentPart[], line: Bytes, at: number): Leader | undefined {
  for (const part of parts) {
    const length = matchLength(part, line, at);
    if (length > 0) return longestPiece(part, length, line, at);
  }
  return undefined;
}

/** The comment leader that a line starts with, with the blanks after it unless `bare`. `above` is for `O`. */
export function leaderOf(buffer: TextBuffer, line: Bytes, { above = false, bare = false } = {}): Leader | undefined {
  let parts = commentParts(buffer);
  if (above) parts = parts.filter(({ flags }) => !flags.includes('O'));
  let leader: Leader | undefined;
  for (let at = skipBlanks(line); at < line.length;) {
    const match = firstMatch(parts, line, at);
    if (!match) break;
    const end = at + match.length;
    at = skipBlanks(line, end);
    leader = { length: bare ? end : at, part: leader?.part ?? match.part };
    if (!match.part.flags.includes('n')) break;
    parts = parts.filter(({ flags }) => flags.includes('n'));
  }
  return leader;
}

/** The item of the last comment leader anywhere in a line. */
function lastLeaderPart(parts: readonly CommentPart[], line: Bytes): CommentPart | undefined {
  let found: CommentPart | undefined;
  let lowest = 0;
  for (let at = line.length - 1; at >= lowest; at--) {
    const part = parts.find(
      (item) => matchLength(item, line, at) > 0 && (!item.flags.includes('m') || skipBlanks(line) >= at),
    );
    if (!part) continue;
    found = part;
    if (part.flags.includes('n')) continue;
    // What matched may be the tail of a longer leader that starts further left.
    const text = trimBlanksStart(part.text);
    lowest = at;
    for (const other of parts) {
      const longer = trimBlanksStart(other.text);
      for (let skip = Math.min(longer.length - 1, at); other !== part && skip > 0; skip--) {
        if (text.startsWith(longer.slice(skip, skip + text.length))) lowest = Math.min(lowest, at - skip);
      }
    }
  }
  return found;
}

/** Whether a comment is still open at the end of a line, so that joining drops the next line's leader. */
export function endsInComment(buffer: TextBuffer, line: Bytes): boolean {
  const part = lastLeaderPart(commentParts(buffer), line);
  return part !== undefined && !part.flags.includes('e');
}

/** The bytes that joining removes from the start of a line that continues a comment. An end piece stays. */
export function joinedLeaderLength(buffer: TextBuffer, line: Bytes, bare = false): number {
  const leader = leaderOf(buffer, line, { bare });
  return leader && !leader.part.flags.includes('e') ? leader.length : 0;
}

/** Where a `//` comment starts in a line, or a `;` comment with 'lisp'; strings are passed over. */
export function lineCommentStart(buffer: TextBuffer, line: Bytes): number | undefined {
  const pieces = buffer.options.lisp
    ? /#\\.|"(?:\\.|[^"\\])*"?|(;)/g
    : /'\\?.'|"(?:\\.|[^"\\])*"?|\*\/(?=\/\*)|(\/\/)/g;
  for (const match of line.matchAll(pieces)) if (match[1]) return match.index;
  return undefined;
}
