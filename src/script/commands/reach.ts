// Which text a command line is about, for several cursors.
import type { Reach } from '../../editor/ports';
import type { Head } from './head';
import type { CommandRules } from './invocation';
import type { Address } from './range-syntax';

/** Of a line's commands, the one that comes first here decides. */
const BY_WEIGHT: readonly Reach[] = ['named lines', 'cursor', 'unknown', 'none'];

function startsAtCursor({ parts: [start] }: Address): boolean {
  if (start?.kind === 'mark') return start.name === '<' || start.name === '>';
  return !start || ['current', 'offset', 'search', 'visual'].includes(start.kind);
}

/** `isScript` is for a command that may do anything: one of the language, or of the user's. */
export function reachOf({ range }: Head, rules: CommandRules, isScript: boolean): Reach {
  if (rules.takesLines || (rules.range && rules.range.unit !== 'lines')) return range ? 'named lines' : 'none';
  if (range) return range.some(startsAtCursor) ? 'cursor' : 'named lines';
  if (isScript) return 'unknown';
  if (!rules.range || rules.ignoresCursor) return 'none';
  return rules.range.default === 'current' ? 'cursor' : 'named lines';
}

export const jointReach = (a: Reach, b: Reach): Reach => BY_WEIGHT.find((reach) => reach === a || reach === b)!;
