// Guesses the state at a line far from any that has been scanned (:help :syn-sync).
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { SyncSettings, SyntaxRule } from '../../editor/highlighting/syntax';
import type { EditorScope } from '../../navigation/search/scope';
import { checkInterrupt } from '../../text/interrupt';
import type { CandidateTable } from './candidates';
import { OUTSIDE } from './items';
import { LinePatterns } from './line-patterns';
import { LineScan } from './line-scan';

/** Scanning starts here, inside `region` if there is one. */
export interface Foothold {
  readonly line: number;
  readonly col: number;
  readonly region?: SyntaxRule;
}

/** How many lines before the wanted one the search starts. A few more than asked make scrolling back quick. */
export function linesBefore({ minlines, maxlines }: SyncSettings): number {
  const wanted = minlines < 10 ? minlines * 2 : Math.floor(minlines * 1.5);
  return maxlines > 0 ? Math.min(wanted, maxlines) : wanted;
}

function byComment(buffer: TextBuffer, from: number, earliest: number): Foothold {
  const { rules, sync } = buffer.syntax;
  let line = from;
  while (line > 1 && buffer.line(line - 1).endsWith('\\')) line--;
  for (let above = line - 1; above >= earliest; above--) {
    const mark = buffer
      .line(above)
      .replace(/"(?:\\.|[^"\\])*"/g, '')
      .match(/\/\*|\*\//g)
      ?.at(-1);
    if (mark === '*/') break;
    if (mark)
      return { line, col: 0, region: rules.findLast(({ kind, group }) => kind === 'region' && group === sync.comment) };
  }
  return { line, col: 0 };
}

/** The last `grouphere` or `groupthere` match in some lines that continue each other. */
function lastPoint(buffer: TextBuffer, table: CandidateTable, scope: EditorScope, first: number, last: number) {
  let found: { rule: SyntaxRule; line: number; col: number } | undefined;
  let state = OUTSIDE;
  for (let line = first; line <= last; line++) {
    const scan = new LineScan(new LinePatterns(buffer, line, scope), table, 'sync', state);
    for (; !scan.isDone; scan.advance()) {
      scan.open();
      const item = scan.stack.at(-1);
      if (item?.rule.options.point && item.end) found = { rule: item.rule, ...item.end };
    }
    ({ state } = scan);
  }
  return found;
}

/** `table` has the rules of `:syntax sync`. */
export function findFoothold(buffer: TextBuffer, wanted: number, table: CandidateTable, scope: EditorScope): Foothold {
  const { sync } = buffer.syntax;
  const from = Math.max(wanted - linesBefore(sync), 1);
  const earliest = sync.maxlines > 0 ? Math.max(from - sync.maxlines, 1) : 1;
  if (sync.comment) return byComment(buffer, from, earliest);
  for (let last = from - 1, first = last; first >= earliest && sync.rules.length > 0; last = --first) {
    checkInterrupt(scope.interrupt);
    while (first > 1 && sync.continuation?.regex.testLine(buffer, first - 1, scope)) first--;
    const found = lastPoint(buffer, table, scope, first, last);
    if (!found || found.line >= from) continue;
    const { isHere, region } = found.rule.options.point!;
    return isHere ? { line: found.line, col: found.col, region } : { line: from, col: 0, region };
  }
  return { line: from, col: 0 };
}
