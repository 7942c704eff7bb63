// Which parts of a changed line differ, by the "inline" item of 'diffopt'.
import { diffArrays } from 'diff';
import type { Editor } from '../../editor/editor';
import { counterpartOf, hasDiffItem } from '../../editor/screen/comparison';
import { linesAt } from '../../editor/screen/differences';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { splitChars } from '../../text/utf8';

type Group = 'DiffAdd' | 'DiffChange' | 'DiffText' | 'DiffTextAdd';

/** Texts that need more edits than this differ throughout. */
const MOST_EDITS = 2000;

const splitWords = (text: Bytes): Bytes[] => text.match(/[\w\x80-\xff]+|[^]/g) ?? [];

/** Whether a byte lies between the start and the end that two lines share. */
const differsAt = (text: Bytes, other: Bytes, col: number): boolean =>
  !other.startsWith(text.slice(0, col + 1)) && !other.endsWith(text.slice(col));

function groupAmongPieces(ours: Bytes[], theirs: Bytes[], offset: number): Group {
  const changes = diffArrays(theirs, ours, { maxEditLength: MOST_EDITS });
  let end = 0;
  for (const [index, { added, removed, value }] of changes?.entries() ?? []) {
    if (removed || (end += value.join('').length) <= offset) continue;
    return !added ? 'DiffChange' : changes![index - 1]?.removed ? 'DiffText' : 'DiffTextAdd';
  }
  return changes ? 'DiffChange' : 'DiffText';
}

/** The highlight group for a byte of the current window, if its line is in a difference. */
export function differenceGroupAt(editor: Editor, line: number, col: number): Group | undefined {
  const { window, buffer } = editor;
  const hunk = window.differences.hunks().find(({ here }) => line >= here.first && line < here.first + here.count);
  if (!hunk) return undefined;
  const index = line - hunk.here.first;
  if (index >= hunk.there.count) return 'DiffAdd';
  const fold = (text: Bytes): Bytes => (hasDiffItem(editor, 'icase') ? foldCase(text) : text);
  const ours = linesAt(buffer.lines(), hunk.here).map(fold);
  const theirs = linesAt(counterpartOf(window)!.buffer.lines(), hunk.there).map(fold);
  const kind = [...editor.options.diffopt.matchAll(/inline:(\w+)/g)].at(-1)?.[1] ?? 'simple';
  if (kind === 'none') return 'DiffChange';
  if (kind === 'simple') return differsAt(ours[index], theirs[index], col) ? 'DiffText' : 'DiffChange';
  const split = kind === 'char' ? splitChars : splitWords;
  const offset = ours.slice(0, index).reduce((sum, { length }) => sum + length + 1, col);
  return groupAmongPieces(split(ours.join('\n')), split(theirs.join('\n')), offset);
}
