// The "[3/12]" of a search (:help search-stat).
import type { Editor } from '../../editor/editor';
import type { SearchCount } from '../../editor/modes/search-state';
import type { Regex } from '../../regex/regex';
import { isBefore, type Position } from '../../text/position';
import { hitsAfter } from './search-buffer';

export const COUNT_TIMEOUT = 40;

/** A `limit` or a `timeout` of 0 is none. */
export function countMatches(editor: Editor, regex: Regex, at: Position, limit: number, timeout: number): SearchCount {
  const deadline = timeout > 0 ? editor.host.now() + timeout : undefined;
  const options = { forward: true, wrap: false, deadline };
  const count = { current: 0, total: 0, isExact: false, limit };
  const isLate = () => deadline !== undefined && editor.host.now() > deadline;
  for (const hit of hitsAfter(editor, regex, { line: 0, col: 0 }, options)) {
    if (isLate()) return { ...count, incomplete: 1 };
    count.total++;
    if (!isBefore(at, hit.position)) {
      count.current = count.total;
      count.isExact ||= isBefore(at, hit.match.end);
    }
    if (limit > 0 && count.total > limit) return { ...count, incomplete: 2 };
  }
  return { ...count, incomplete: isLate() ? 1 : 0 };
}

export function formatCount({ current, total, incomplete, limit }: SearchCount): string {
  const bounded = (count: number): string => (limit > 0 && count > limit ? `>${limit}` : String(count));
  return incomplete === 1 ? '[?/??]' : `[${bounded(current)}/${bounded(total)}]`;
}
