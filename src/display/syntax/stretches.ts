// What a scan shows of a line: runs of chars that lie in the same items.
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import type { Syntax } from '../../editor/highlighting/syntax';
import type { Position } from '../../text/position';
import type { CandidateTable } from './candidates';
import { type Concealment, foldDepth, type Item } from './items';
import type { LinePatterns } from './line-patterns';
import type { LineScan } from './line-scan';

/** The bytes from `start` up to `end`. The last stretch of a line stands for the place after its text. */
export interface Stretch {
  readonly start: number;
  end: number;
  /** The groups of the items around it, from the outermost in. */
  readonly groups: readonly HighlightGroup[];
  /** The group of the innermost item that highlights it, and the one that shows through if that is transparent. */
  readonly group: HighlightGroup | undefined;
  readonly shown: HighlightGroup | undefined;
  /** The rule of that item is from one of Vim's own syntax files. */
  readonly isStock: boolean;
  readonly concealment: Concealment | undefined;
  readonly isSpellChecked: boolean;
  readonly foldDepth: number;
}

/** :help spell-syntax */
function isSpellChecked({ clusters, settings }: Syntax, table: CandidateTable, item: Item | undefined): boolean {
  const [spell, noSpell] = [clusters.get('SPELL'), clusters.get('NOSPELL')];
  if (!item?.shown) return spell ? settings.spell === 'toplevel' : settings.spell !== 'notoplevel';
  if (!spell && !noSpell) return settings.spell !== 'notoplevel';
  return (!spell || table.holds(item.contents, spell)) && !(noSpell && table.holds(item.contents, noSpell));
}

/** Runs a scan to the end of its line, or to `lastColumn`. */
export function stretchesOf(
  scan: LineScan,
  { line, text }: LinePatterns,
  syntax: Syntax,
  table: CandidateTable,
  lastColumn: number,
): Stretch[] {
  const stretches: Stretch[] = [];
  const { stack } = scan;
  const hasReached = (position: Position) =>
    position.line < line || (position.line === line && position.col <= scan.col);
  const highlights = ({ highlightStart, highlightEnd }: Item): boolean =>
    hasReached(highlightStart) && !(highlightEnd && hasReached(highlightEnd));
  let [top, item]: (Item | undefined)[] = [];

  function record(): void {
    const { col } = scan;
    const found = stack.findLast(highlights);
    if (col > 0 && col < text.length && top === stack.at(-1) && item === found) return;
    [top, item] = [stack.at(-1), found];
    if (col > 0) stretches.at(-1)!.end = col;
    stretches.push({
      start: col,
      end: Math.min(text.length + 1, lastColumn),
      groups: stack.map(({ group }) => group),
      group: item?.group,
      shown: item?.shown,
      isStock: (item && stack.findLast(({ group }) => group === item!.shown))?.rule.isStock ?? false,
      concealment: item?.concealment,
      isSpellChecked: isSpellChecked(syntax, table, item),
      foldDepth: foldDepth(stack),
    });
  }

  for (; !scan.isDone && scan.col < lastColumn; scan.advance()) {
    scan.open();
    record();
  }
  if (text !== '' && scan.isDone) {
    scan.openAtEnd();
    record();
  }
  return stretches;
}
