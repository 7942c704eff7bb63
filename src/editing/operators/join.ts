import type { Pack } from '../../buffer/line-tree';
import type { Editor } from '../../editor/editor';
import { isWordByte, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import type { Change } from '../../text/change';
import { checkInterrupt } from '../../text/interrupt';
import type { PackWriter } from '../../text/pack-writer';
import { lineStarts } from '../../text/packed-lines';
import { type LineRange, MAX_COL } from '../../text/position';
import { codePointAt, lastCharStart, previousCharStart } from '../../text/utf8';
import { endsInComment, joinedLeaderLength } from '../../navigation/lexical/comments';
import { clampCursor } from '../../navigation/cursor/cursor';
import { markChange } from '../../navigation/cursor/region';

/** Punctuation that has its own white space, so that the "B" flag adds none beside it. */
const SPACED_PUNCTUATION: readonly (readonly [number, number])[] = [
  [0x2000, 0x206f],
  [0x2e00, 0x2e7f],
  [0x3000, 0x303f],
  [0xff01, 0xff0f],
  [0xff1a, 0xff20],
  [0xff3b, 0xff40],
  [0xff5b, 0xff65],
];

const isSpacedPunctuation = (code: number): boolean =>
  SPACED_PUNCTUATION.some(([low, high]) => code >= low && code <= high);

/** Whether the "M" and "B" flags of 'formatoptions' allow a space between two chars. */
function allowsSpace(flags: Bytes, before: number, after: number): boolean {
  if (flags.includes('M') && (before > 0xff || after > 0xff)) return false;
  if (!flags.includes('B')) return true;
  return (after <= 0xff && !isSpacedPunctuation(before)) || (before <= 0xff && !isSpacedPunctuation(after));
}

/** The spaces between the piece before, and the next piece with its indent removed. */
function gapBetween({ buffer, options }: Editor, before: Bytes, after: Bytes): Bytes {
  const last = lastCharStart(before);
  if (after === '' || after[0] === ')' || before[last] === '\t') return '';
  if (!allowsSpace(buffer.options.formatoptions, codePointAt(before, last), codePointAt(after, 0))) return '';
  const endsInSpace = before[last] === ' ';
  const ending = !endsInSpace ? before[last] : last > 0 ? before[previousCharStart(before, last)] : '';
  const endsSentence = ending === '.' || ((ending === '?' || ending === '!') && !options.cpoptions.includes('j'));
  return (endsInSpace ? '' : ' ') + (options.joinspaces && endsSentence ? ' ' : '');
}

/** How many bytes the start of `text` loses when it is joined to the line `above`. */
function droppedLength({ buffer }: Editor, above: Bytes, text: Bytes, spaces: boolean, comments: boolean): number {
  const dropsLeader = comments && buffer.options.formatoptions.includes('j') && endsInComment(buffer, above);
  const leader = dropsLeader ? joinedLeaderLength(buffer, text) : 0;
  return spaces ? skipBlanks(text, leader) : leader;
}

/** `joint` is where the gap starts in the result, and `shift` is by how much the columns of the line after it move. */
const joinedColumn = (col: number, joint: number, shift: number): number =>
  Math.min(Math.max(col + shift, joint), MAX_COL);

/** Does to the text and its marks what `:join` would at each of these indexes, none of which follows another. */
export function joinInPack(
  editor: Editor,
  pack: Pack,
  indexes: readonly number[],
  spaces: boolean,
  writer: PackWriter,
): void {
  const { buffer } = editor;
  const { text } = pack;
  const starts = lineStarts(pack);
  const dropsLeaders = buffer.options.formatoptions.includes('j');
  const shifts: number[] = [];
  writer.begin(text);
  for (let done = 0; done < indexes.length; done++) {
    const index = indexes[done];
    const joint = starts[index + 1] - 1;
    const end = starts[index + 2] - 1;
    let skipped = 0;
    let gap = spaces ? ' ' : '';
    const isBetweenWords =
      joint > starts[index] &&
      end > joint + 1 &&
      isWordByte(text.charCodeAt(joint - 1)) &&
      isWordByte(text.charCodeAt(joint + 1));
    if (!isBetweenWords || dropsLeaders) {
      const head = text.slice(starts[index], joint);
      const tail = text.slice(joint + 1, end);
      skipped = droppedLength(editor, head, tail, spaces, dropsLeaders);
      gap = spaces && head !== '' ? gapBetween(editor, head, tail.slice(skipped)) : '';
    }
    shifts.push(joint - starts[index] + gap.length - skipped);
    writer.replace(joint, joint + 1 + skipped, gap);
  }
  buffer.marks.relocate((position) => {
    const index = position.line - pack.first - 1;
    const at = index < 0 || index >= pack.count ? -1 : indexes.indexOf(index);
    if (at < 0) return position;
    return {
      line: position.line - 1,
      col: joinedColumn(position.col, starts[index + 1] - starts[index] - 1, shifts[at]),
    };
  });
  buffer.editPack({ kind: 'join', pack, indexes, text: writer.finish() });
}

interface JoinOptions {
  /** Indents go, and spaces are put between the lines, as for `J`. */
  readonly spaces?: boolean;
  /** Comment leaders go too if 'formatoptions' has "j". The default is the same as `spaces`. */
  readonly comments?: boolean;
  /** Sets `'[` and `']`. */
  readonly marks?: boolean;
}

/** Joins two or more lines, and leaves the cursor at the last joint. */
export function joinLines(editor: Editor, range: LineRange, options: JoinOptions = {}): void {
  const { spaces = true, comments = spaces, marks = true } = options;
  const { buffer, window } = editor;
  const { first, last } = range;
  buffer.saveForUndo(range);
  const head = buffer.line(first);
  // For each later line: where its gap starts in the result, and by how much its columns shift.
  const joints: number[] = [];
  const shifts: number[] = [];
  const changes: Change[] = [];
  let result = head;
  let piece = head;
  for (let line = first + 1; line <= last; line++) {
    checkInterrupt(editor.host.interrupt);
    const text = buffer.line(line);
    const skipped = droppedLength(editor, buffer.line(line - 1), text, spaces, comments);
    const next = text.slice(skipped);
    const gap = spaces && result.length > 0 ? gapBetween(editor, piece, next) : '';
    joints.push(result.length);
    shifts.push(result.length + gap.length - skipped);
    if (buffer.properties.isUsed)
      changes.push({
        start: { line: line - 1, col: buffer.line(line - 1).length },
        end: { line, col: skipped },
        lines: [gap],
      });
    result += gap + next;
    piece = next;
  }
  if (!editor.modifiers.lockmarks) {
    buffer.marks.relocate((position) => {
      const index = position.line - first - 1;
      if (index < 0 || position.line > last) return position;
      return { line: first, col: joinedColumn(position.col, joints[index], shifts[index]) };
    });
  }
  buffer.properties.carry(changes, 'typing', () => {
    buffer.setLine(first, result, head.length);
    if (last > first) buffer.deleteLines({ first: first + 1, last });
  });
  if (marks) markChange(editor, { line: first, col: head.length }, { line: first, col: result.length });
  window.moveTo({ line: first, col: editor.options.cpoptions.includes('q') ? head.length : (joints.at(-1) ?? 0) });
  clampCursor(editor);
}
