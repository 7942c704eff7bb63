// An edit of some of the lines in a pack, which gives the pack a new text in one go.
import type { Bytes } from '../text/bytes';
import { unpackLines } from '../text/packed-lines';
import type { Pack } from './line-tree';
import type { LineSplice } from './marks';
import type { UndoEntry } from './undo-tree';

export interface PackedEdit {
  /** A 'join' takes in the line after each. */
  readonly kind: 'rewrite' | 'delete' | 'join' | 'split';
  readonly pack: Pack;
  /** The lines that are edited, by their ascending indexes in the pack. */
  readonly indexes: readonly number[];
  /** For a 'split': how many line breaks each of them gets, at least one. */
  readonly breaks?: readonly number[];
  /** The pack's text afterwards. */
  readonly text: Bytes;
}

/** By how many lines the first `count` of its edits make the pack longer. */
export function growthOf({ kind, indexes, breaks }: PackedEdit, count = indexes.length): number {
  if (kind !== 'split') return kind === 'rewrite' ? 0 : -count;
  let growth = 0;
  for (let index = 0; index < count; index++) growth += breaks![index];
  return growth;
}

/**
 * The edit as one splice for each run of lines, from the top down. `index` is where the run was in the pack. Where a
 * sign ends up depends on the order of the deletes around it, so lines with anchors near them go one by one.
 */
export function splicesOf({ kind, pack, indexes, breaks }: PackedEdit): (LineSplice & { readonly index: number })[] {
  const splices = [];
  const formsRuns = kind === 'rewrite' || (kind === 'delete' && !pack.hasAnchors);
  for (let done = 0, size = 1, growth = 0; done < indexes.length; done += size) {
    const index = indexes[done];
    for (size = 1; formsRuns && done + size < indexes.length && indexes[done + size] === index + size;) size++;
    const removed = kind === 'join' ? 2 : size;
    const added = kind === 'delete' ? 0 : kind === 'split' ? 1 + breaks![done] : size;
    splices.push({ first: pack.first + index + growth, removed, added, index });
    growth += added - removed;
  }
  return splices;
}

/** Undo takes the last piece of a split line for the old line. */
export function undoEntriesOf(edit: PackedEdit): UndoEntry[] {
  const old = unpackLines(edit.pack);
  return splicesOf(edit).flatMap(({ first, removed, added, index }) => {
    const lines = old.slice(index, index + removed);
    if (edit.kind !== 'split') return { first, count: added, lines };
    return [
      { first, count: added - 1, lines: [] },
      { first: first + added - 1, count: 1, lines },
    ];
  });
}
