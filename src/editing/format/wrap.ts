// Breaking the cursor's line until the text up to the cursor fits in 'textwidth'. Each round plans one break from the text
// alone, and then makes it in the way of the mode.
import type { Editor } from '../../editor/editor';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { charAtColumn } from '../../text/columns';
import { checkInterrupt } from '../../text/interrupt';
import { countChars, nextCharStart } from '../../text/utf8';
import { changeIndent } from '../indent/change-indent';
import { setIndent } from '../indent/indent';
import { findLeader } from '../new-line/leader';
import { breakLine } from '../new-line/open-line';
import { cursorLine, eraseBackTo, typeText, typingTabStops } from '../typing/characters';
import { breakPoint } from './break-point';
import { formatFlags, listIndent } from './options';

export interface Wrapping {
  readonly width: number;
  /** The char that is about to go in at the cursor. Without one, a whole paragraph is being formatted. */
  readonly typed?: Bytes;
  /** Where the text of the lines after the first starts. */
  readonly hangingIndent?: number;
}

interface Break {
  /** The column at which the line is parted. */
  readonly at: number;
  /** The words between the break and the cursor, which start the next line. */
  readonly carried: Bytes;
  readonly inComment: boolean;
  readonly hangingIndent: number | undefined;
  /** How many blanks may go at the break, if not all. */
  readonly mostDropped: number | undefined;
}

/** Indents the cursor's line while formatting, and goes to its text. */
export function indentFormatted(editor: Editor, width: number): void {
  const { window, insert } = editor;
  const { line } = window.cursor;
  const old = skipBlanks(cursorLine(editor.window));
  const end = setIndent(editor, line, width);
  const kept = insert.keptCursor;
  const col = kept?.position?.line === line ? kept.position.col : undefined;
  if (kept && col !== undefined) kept.position = { line, col: col >= old ? col - old + end : Math.min(col, end) };
  window.cursor = { line, col: end };
}

/** With "v" or "b", only blanks that this insert has typed can become breaks. */
function firstOwnColumn({ insert: { start }, window }: Editor, flags: string): number {
  return /[vb]/.test(flags) && start.line === window.cursor.line ? start.col : 0;
}

/** The break that the cursor's line needs, if it needs one and has a place for it. `previous` made this line. */
function planBreak(editor: Editor, wrapping: Wrapping, flags: string, previous: Break | undefined): Break | undefined {
  const { buffer, window } = editor;
  const { line, col } = window.cursor;
  const { typed, width } = wrapping;
  const isTyping = typed !== undefined;
  const text = buffer.line(line);
  const measured = text.slice(0, col) + (typed ?? text.slice(col, nextCharStart(text, col)));
  const overflow = charAtColumn(measured, width, typingTabStops(editor));
  if (col === 0 || overflow.width === 0) return undefined;

  // A word that has come to the start of a line doesn't make a comment of it.
  const mayBeComment = previous?.inComment ?? flags.includes(isTyping ? 'c' : 'q');
  const leaderLength = (mayBeComment && findLeader(buffer, text, buffer.options.cindent)?.length) || 0;
  const inComment = leaderLength > 0;
  if (isTyping && !inComment && !flags.includes('t')) return undefined;
  const earliest = isTyping ? firstOwnColumn(editor, flags) : 0;
  const end = breakPoint(measured, col, { flags, overflow: overflow.col, leaderLength, earliest });
  if (end === undefined) return undefined;

  const nextWord = Math.min(skipBlanks(text, end), col);
  const at = flags.includes('w') ? nextWord : end;
  const listed = !previous && flags.includes('n') ? listIndent(editor, line, true) : undefined;
  return {
    at,
    carried: text.slice(nextWord, col),
    inComment,
    // Plain lines take it from the one above; a leader has to be padded each time.
    hangingIndent: !previous || inComment ? (wrapping.hangingIndent ?? listed) : undefined,
    // Blanks after the cursor are not at the break, but 'autoindent' drops them as it does for Enter.
    mostDropped: isTyping && !buffer.options.autoindent ? col - at : undefined,
  };
}

/** Parts the line at the cursor. `indent` is used for a hanging indent where no comment leader has made one. */
function part(editor: Editor, plan: Break, indent: (editor: Editor, width: number) => void): void {
  const { inComment, hangingIndent, mostDropped } = plan;
  const hasLeader = breakLine(editor, {
    wraps: true,
    continuesComment: inComment,
    keepsTrailing: formatFlags(editor).includes('w'),
    leaderLength: hangingIndent,
    mostDropped,
  });
  if (!hasLeader && hangingIndent !== undefined) indent(editor, hangingIndent);
}

function breakByInserting(editor: Editor, plan: Break): void {
  const { window } = editor;
  const { line } = window.cursor;
  window.cursor = { line, col: plan.at };
  part(editor, plan, indentFormatted);
  window.cursor = {
    line: line + 1,
    col: Math.min(window.cursor.col + plan.carried.length, cursorLine(editor.window).length),
  };
}

/** What the carried words have replaced stays last in line for Backspace, behind what the break adds. */
function breakInReplace(editor: Editor, plan: Break): void {
  const { replaced } = editor.insert;
  const underWords = replaced.splice(Math.max(replaced.length - countChars(plan.carried), 0));
  breakByInserting(editor, plan);
  for (const entry of underWords) replaced.push(entry);
}

/** No text moves: the words are taken back, and typed again over the next line. */
function breakInVirtualReplace(editor: Editor, plan: Break): void {
  eraseBackTo(editor, plan.at);
  part(editor, plan, changeIndent);
  typeText(editor, plan.carried);
}

export function wrapLine(editor: Editor, wrapping: Wrapping): void {
  const { insert, mode } = editor;
  const flags = formatFlags(editor);
  let plan = planBreak(editor, wrapping, flags, undefined);
  while (plan) {
    checkInterrupt(editor.host.interrupt);
    if (mode.current === 'virtual replace') breakInVirtualReplace(editor, plan);
    else if (mode.current === 'replace') breakInReplace(editor, plan);
    else breakByInserting(editor, plan);
    insert.fresh = {};
    insert.mayReindent = true;
    plan = planBreak(editor, wrapping, flags, plan);
  }
}
