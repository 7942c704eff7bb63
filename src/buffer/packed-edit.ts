// An edit of some of the lines in a pack, which gives the pack a new text in one go.
import type { Bytes } from '../text/bytes';
import { unpackLines } from '../text/packed-lines';
import type { Pack } from './line-tree';
import type { LineSplice } from './marks';
import type { UndoEntry } from './undo-tree';

export interface PackedEdit {
  readonly kind: 'rewrite' | 'delete';
  readonly pack: Pack;
  /** The lines that are edited, by their ascending indexes in the pack. */
  readonly indexes: readonly number[];
  /** The pack's text afterwards. */
  readonly text: Bytes;
}

/**
 * The edit as one splice for each run of lines, from the top down. `index` is where the run was in the pack. Where a
 * sign ends up depends on the order of the deletes around it, so lines with anchors near them go one by one.
 */
export function splicesOf({ kind, pack, indexes }: PackedEdit): (LineSplice & { readonly index: number })[] {
  const splices = [];
  const joins = kind === 'rewrite' || !pack.hasAnchors;
  for (let done = 0, size = 1; done < indexes.length; done += size) {
    const index = indexes[done];
    for (size = 1; joins && done + size < indexes.length && indexes[done + size] === index + size;) size++;
    const first = pack.first + (kind === 'delete' ? index - done : index);
    splices.push({ first, removed: size, added: kind === 'delete' ? 0 : size, index });
  }
  return splices;
}

export function undoEntriesOf(edit: PackedEdit): UndoEntry[] {
  const lines = unpackLines(edit.pack);
  return splicesOf(edit).map(({ first, removed, added, index }) => ({
    first,
    count: added,
    lines: lines.slice(index, index + removed),
  }));
}
