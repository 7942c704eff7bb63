// Deleting, for `d` and for the first half of `c`: the text goes to the registers, and is then cut.
import { reportLineCount } from '../../display/reports/report';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { endByte, markChange, type Region } from '../../navigation/cursor/region';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { isRegisterName, storeDelete } from '../registers/registers';
import { CUTS } from './cut';
import { announceYank, yankedText } from './yank';

const BLACK_HOLE = '_';

/** Whether the first line has only blanks before a 'char' region, and the last only blanks after it. */
function standsAlone(buffer: TextBuffer, region: Region): boolean {
  const last = buffer.line(region.end.line);
  return (
    region.start.col <= skipBlanks(buffer.line(region.start.line)) &&
    last.length <= skipBlanks(last, endByte(buffer, region))
  );
}

/** With "z" in 'cpoptions', `d` takes the lines whole when its motion would leave only their blanks (:help d-special). */
export function widenedForDelete({ buffer, options }: Editor, region: Region): Region {
  const isPlainMotion = region.kind === 'char' && !region.isVisual && !region.isForced;
  const applies = isPlainMotion && region.start.line < region.end.line && options.cpoptions.includes('z');
  return applies && standsAlone(buffer, region) ? { ...region, kind: 'line' } : region;
}

const isInEmptyLine = (buffer: TextBuffer, { kind, start, end }: Region): boolean =>
  kind !== 'line' && start.line === end.line && buffer.line(start.line) === '';

/** Deals with a delete that finds no text, and says whether this is one. The registers then keep what they have. */
function findsNothing(editor: Editor, region: Region, forChange: boolean): boolean {
  const { buffer } = editor;
  const { start } = region;
  if (buffer.isEmpty) return true;
  if (region.isEmpty) buffer.saveForUndo({ first: start.line, last: start.line });
  else if (!buffer.options.modifiable) throw vimError('E21');
  else if (forChange || !isInEmptyLine(buffer, region)) return false;
  else if (region.isVirtual) markChange(editor, start, start);
  else if (editor.options.cpoptions.includes('E')) editor.messages.fail();
  return true;
}

/** False if the register can't be written. */
function keepInRegister(editor: Editor, operator: 'd' | 'c', region: Region, name: Bytes | undefined): boolean {
  if (name === BLACK_HOLE) return true;
  if (name !== undefined && !isRegisterName(name, 'write')) return false;
  const isNumbered = region.start.line < region.end.line || region.usesRegisterOne === true;
  announceYank(editor, operator, name, region, storeDelete(editor, name, yankedText(editor, region), isNumbered));
  return true;
}

/**
 * Deletes a region into a register, the default one for undefined; the cursor must be at its start. `forChange` leaves
 * a line in place of whole lines, and the cursor where typing starts. Returns false for a register that is read-only.
 */
export function deleteRegion(editor: Editor, asked: Region, name?: Bytes, { forChange = false } = {}): boolean {
  if (findsNothing(editor, asked, forChange)) return true;
  const { buffer } = editor;
  const operator = forChange ? 'c' : 'd';
  const region = forChange ? asked : widenedForDelete(editor, asked);
  if (!keepInRegister(editor, operator, region, name)) {
    editor.messages.fail();
    return false;
  }
  const linesBefore = buffer.lineCount;
  const gap = CUTS[operator][region.kind](editor, region);
  reportLineCount(editor, (buffer.isEmpty ? 0 : buffer.lineCount) - linesBefore);
  markChange(editor, ...gap);
  return true;
}
