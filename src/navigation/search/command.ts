// Searching as `/`, `?` and `n` do it: with offsets, `;`, the remembered pattern, and Vim's messages.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import { NO_OFFSET, type SearchOffset, type StoredPattern } from '../../editor/modes/search-state';
import type { Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { type VimError, vimError } from '../../text/errors';
import { clamp, MAX_COL, type Position } from '../../text/position';
import { lastCharStart, nextCharStart, previousCharStart } from '../../text/utf8';
import { COUNT_TIMEOUT, countMatches, formatCount } from './count';
import { addToSearchHistory, compileStored, type PatternSlot, rememberPattern, resolvePattern } from './last-pattern';
import { readPattern } from './patterns';
import { searchBuffer, type SearchHit } from './search-buffer';

/** The cells that the ruler and 'showcmd' leave free at the right of a message. */
const RESERVED_CELLS = 12;

export interface SearchCommand {
  /** What follows the first `/` or `?`. Empty for the last pattern and offset. */
  readonly text: Bytes;
  /** Left out, it is the last direction. */
  readonly forward?: boolean;
  /** For `N`: the opposite of the last direction, which stays as it is. */
  readonly reverse?: boolean;
  readonly count?: number;
  /** The default is the cursor. */
  readonly from?: Position;
  /** For `*`: 'smartcase' has no say. */
  readonly ignoresSmartCase?: boolean;
}

export interface SearchResult {
  readonly position: Position;
  /** How an operator takes it. */
  readonly span: 'exclusive' | 'inclusive' | 'linewise';
  /** It passed an end of the buffer. */
  readonly wrapped?: boolean;
}

/** One `pattern/offset` of a command, and what follows it. */
function parseLeg(
  text: Bytes,
  delimiter: Bytes,
  magic: boolean,
): { pattern: Bytes; offset: SearchOffset; rest: Bytes } {
  const { pattern, end } = readPattern(text, 0, delimiter, magic);
  const [all, letter, sign, digits] = /^([esb]?)([-+]?)(\d*)/.exec(text.slice(end + 1))!;
  const size = digits === '' ? Number(sign !== '') : Math.min(Number(digits), MAX_COL);
  const from = letter === 'e' ? 'end' : letter !== '' || all === '' ? 'start' : 'line';
  return { pattern, offset: { from, distance: sign === '-' ? -size : size }, rest: text.slice(end + 1 + all.length) };
}

function offsetText({ from, distance }: SearchOffset, delimiter: Bytes): Bytes {
  if (from === 'start' && distance === 0) return '';
  const number = distance === 0 && from === 'end' ? '' : distance < 0 ? String(distance) : `+${distance}`;
  return delimiter + (from === 'end' ? 'e' : from === 'start' ? 's' : '') + number;
}

/** Moves by chars, over line breaks, and tells whether an end of the buffer stopped it. */
export function stepChars(
  buffer: TextBuffer,
  from: Position,
  distance: number,
): { position: Position; isCut: boolean } {
  let { line, col } = from;
  for (let left = Math.abs(distance); left > 0; left--) {
    const text = buffer.line(line);
    if (distance > 0 && nextCharStart(text, col) < text.length) col = nextCharStart(text, col);
    else if (distance < 0 && col > 0) col = previousCharStart(text, Math.min(col, text.length));
    else if (distance > 0 ? line >= buffer.lineCount : line <= 1) {
      return { position: { line, col: distance > 0 ? text.length : 0 }, isCut: true };
    } else col = distance > 0 ? (line++, 0) : lastCharStart(buffer.line(--line));
  }
  return { position: { line, col }, isCut: false };
}

/** Where to search from so that the match under the cursor, or in its closed fold, is passed over. */
function startingPoint(window: Window, from: Position, forward: boolean, offset: SearchOffset): Position {
  const { buffer } = window;
  const fold = window.folds.closedAt(from.line);
  if (fold) return forward ? { line: fold.last, col: MAX_COL } : { line: fold.first, col: 0 };
  if (offset.from === 'line' || offset.distance === 0 || from.col >= MAX_COL) return from;
  const { position, isCut } = stepChars(buffer, from, -offset.distance);
  return isCut ? { line: offset.distance > 0 ? 0 : buffer.lineCount + 1, col: 0 } : position;
}

function applyOffset(buffer: TextBuffer, match: Position, { from, distance }: SearchOffset): SearchResult {
  if (from === 'line')
    return { position: { line: clamp(match.line + distance, 1, buffer.lineCount), col: 0 }, span: 'linewise' };
  return { position: stepChars(buffer, match, distance).position, span: from === 'end' ? 'inclusive' : 'exclusive' };
}

function notFound({ options }: Editor, { text }: StoredPattern, forward: boolean): VimError {
  return vimError(options.wrapscan ? 'E486b' : forward ? 'E385' : 'E384', text);
}

function warnOfWrap({ options: { shortmess }, messages }: Editor, forward: boolean): void {
  if (shortmess.includes('s') || !shortmess.includes('S') || messages.silence > 0) return;
  messages.warn(forward ? 'search hit BOTTOM, continuing at TOP' : 'search hit TOP, continuing at BOTTOM');
}

/** Shows the command, and the count where 'shortmess' asks for it. A workbench always gets the count. */
function announce(editor: Editor, echo: Bytes, regex: Regex, hit: SearchHit, position: Position): void {
  const { options, messages, search } = editor;
  const showsCount = !options.shortmess.includes('S');
  if (messages.silence > 0) return;
  if (!(showsCount || (editor.workbench && editor.typeahead.isEmpty))) return messages.line(echo);
  search.count = { ...countMatches(editor, regex, hit.match.start, options.maxsearchcount, COUNT_TIMEOUT), position };
  if (!showsCount) return messages.line(echo);
  const count = (hit.wrapped ? 'W ' : '') + formatCount(search.count);
  const gap = options.columns - RESERVED_CELLS - displayWidth(echo) - count.length;
  const text = echo + ' '.repeat(Math.max(gap, 1)) + count;
  for (const name of ['statusmsg', 'warningmsg'] as const) editor.variables.set(name, text);
  messages.line(text);
}

/** Finds where the cursor would go, and throws Vim's error if there is no match. */
export function runSearchCommand(editor: Editor, command: SearchCommand): SearchResult {
  const { search, options, buffer, modifiers } = editor;
  const before = search.memory;
  if (command.forward !== undefined && !modifiers.keeppatterns) search.forward = command.forward;
  let forward = command.forward ?? before.forward !== (command.reverse ?? false);
  let { text, from = editor.window.cursor } = command;
  let { offset } = before;
  if (offset.from === 'line' && options.cpoptions.includes('o')) offset = NO_OFFSET;
  search.highlightOff = false;
  // Even a search that fails ends the effect of `$`.
  editor.window.wantedColumn = undefined;
  for (;;) {
    const delimiter = forward ? '/' : '?';
    const leg = text === '' ? { pattern: '', offset, rest: '' } : parseLeg(text, delimiter, options.magic);
    offset = leg.offset;
    if (!modifiers.keeppatterns && offset !== before.offset) search.update({ offset });
    let pattern = resolvePattern(editor, leg.pattern);
    if (command.ignoresSmartCase) pattern = { ...pattern, smartCase: false };
    rememberPattern(editor, pattern, 'search');
    const regex = compileStored(editor, pattern);
    const start = startingPoint(editor.window, from, forward, offset);
    const hit = searchBuffer(editor, regex, start, { forward, count: command.count, toEnd: offset.from === 'end' });
    if (!hit) throw notFound(editor, pattern, forward);
    const result = applyOffset(buffer, hit.position, offset);
    announce(editor, delimiter + pattern.text + offsetText(offset, delimiter), regex, hit, result.position);
    if (hit.wrapped) warnOfWrap(editor, forward);
    if (leg.rest[0] !== ';') return { ...result, wrapped: hit.wrapped };
    if (leg.rest[1] !== '/' && leg.rest[1] !== '?') throw vimError('E386');
    forward = leg.rest[1] === '/';
    text = leg.rest.slice(2);
    from = result.position;
  }
}

interface AddressSearch {
  readonly pattern: Bytes;
  readonly forward: boolean;
  readonly slot?: PatternSlot;
  /** In lines. */
  readonly offset?: number;
}

/**
 * The line that `/pattern/` or `?pattern?` stands for in a range, from the line after `line` or the one before.
 * With a `slot` it is `\/`, `\?` or `\&`, which change nothing.
 */
export function searchForAddress(
  editor: Editor,
  { pattern: text, forward, slot, offset: distance }: AddressSearch,
  line: number,
): number {
  const offset: SearchOffset = distance === undefined ? NO_OFFSET : { from: 'line', distance };
  const pattern = resolvePattern(editor, text, slot);
  if (!slot) {
    addToSearchHistory(editor, text, forward ? '/' : '?');
    rememberPattern(editor, pattern, 'search');
    if (!editor.modifiers.keeppatterns) editor.search.update({ forward, offset });
  }
  const from = startingPoint(editor.window, { line, col: forward ? MAX_COL : 0 }, forward, NO_OFFSET);
  const hit = searchBuffer(editor, compileStored(editor, pattern), from, { forward });
  if (!hit) throw notFound(editor, pattern, forward);
  if (hit.wrapped) warnOfWrap(editor, forward);
  return applyOffset(editor.buffer, hit.position, offset).position.line;
}
