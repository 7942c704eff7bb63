import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import type { Register } from '../../editor/modes/registers';
import type { Bytes } from '../../text/bytes';
import { MAX_COL } from '../../text/position';
import { FALSE, TRUE } from '../../values/value';
import { charBefore, markChange, markedEnd, type Region } from '../../navigation/cursor/region';
import { isRegisterName, storeYank } from '../registers/registers';
import { registerType } from '../registers/contents';
import { countOf } from '../../display/reports/report';
import { regionText } from './region-text';

/** Fires TextYankPost. */
export function announceYank(
  editor: Editor,
  operator: Bytes,
  name: Bytes | undefined,
  region: Region,
  stored: Register,
): void {
  const { registers } = editor;
  if (operator === 'y' && editor.options.eventignore !== 'all') registers.onYank?.(registerType(stored));
  if (!editor.autocommands.has('TextYankPost') || registers.isAnnouncing) return;
  const event = {
    regcontents: stored.lines,
    regname: name ?? '',
    inclusive: region.inclusive ? TRUE : FALSE,
    operator,
    regtype: registerType(stored),
    visual: region.isVisual ? TRUE : FALSE,
  };
  registers.isAnnouncing = true;
  try {
    editor.locks.text.during(() => fire(editor, 'TextYankPost', { event }));
  } finally {
    registers.isAnnouncing = false;
  }
}

/** The text for a register. An exclusive motion from column 0 to column 0 of a later line gives whole lines. */
export function yankedText(editor: Editor, region: Region, trimsEnd = false): Register {
  const text = regionText(editor, region, trimsEnd);
  const { kind, start, end, inclusive, isVisual } = region;
  if (kind !== 'char' || inclusive || start.col > 0 || end.col > 0 || start.line === end.line) return text;
  return isVisual && editor.options.selection !== 'old'
    ? text
    : { ...text, kind: 'line', lines: text.lines.slice(0, -1) };
}

function markYanked(editor: Editor, region: Region, { kind }: Register): void {
  const { start, end } = region;
  if (kind === 'line') markChange(editor, { line: start.line, col: 0 }, { line: end.line, col: MAX_COL });
  else markChange(editor, start, region.inclusive ? markedEnd(editor.buffer, region) : charBefore(editor.buffer, end));
}

/** Copies a region to a register, the default one for undefined. The cursor stays. */
export function yankRegion(editor: Editor, region: Region, name?: Bytes, { trimsEnd = false } = {}): void {
  if (name !== undefined && !isRegisterName(name, 'write')) return editor.messages.fail();
  if (name === '_') return;
  const yanked = yankedText(editor, region, trimsEnd);
  const stored = storeYank(editor, name, yanked);
  const count = yanked.kind === 'char' && yanked.lines.length === 1 ? 0 : yanked.lines.length;
  if (count > editor.options.report) {
    const target = name === undefined ? '' : ` into "${name}`;
    editor.messages.say(`${yanked.kind === 'block' ? 'block of ' : ''}${countOf(count, 'line')} yanked${target}`);
  }
  markYanked(editor, region, yanked);
  announceYank(editor, 'y', name, region, stored);
}
