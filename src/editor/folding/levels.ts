// Folds that the text defines. Each method gives every line a rule, and one builder turns rules into folds.
import { skipBlanks, skipDigits } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { columnOf } from '../../text/columns';
import type { LineRange } from '../../text/position';
import type { Window } from '../windows/window';
import type { FoldSpan } from './fold-list';

/**
 * A level, or UNDEFINED; otherwise the notation of :help fold-expr (`=`, `a1`, `s1`, `>1`, `<1`), or the markers of the
 * line, each a brace and any number. `>3 2` starts two folds, the inner one at level 3.
 */
export type LevelRule = number | string;

export const UNDEFINED = -1;
const DEEPEST = 20;

interface LineLevel {
  readonly level: number;
  /** How many folds start here even if the level doesn't rise. */
  readonly starts: number;
  /** The level that the next line goes on from. */
  readonly next: number;
}

export function indentRule({ buffer, options }: Window, line: number): LevelRule {
  const text = buffer.line(line);
  const end = skipBlanks(text);
  if (end === text.length || options.foldignore.includes(text[end])) {
    return line === 1 || line === buffer.lineCount ? 0 : UNDEFINED;
  }
  const step = buffer.options.shiftwidth || buffer.options.tabstop;
  return Math.min(Math.floor(columnOf(text, end, buffer.tabStops) / step), Math.max(options.foldnestmax, 0));
}

/** The folds by which the next line is deeper start in this one, and so end any of their levels that came before. */
export function syntaxRule({ buffer, options }: Window, line: number): LevelRule {
  const levelAt = (at: number) => Math.min(buffer.syntax.foldLevel(at), Math.max(options.foldnestmax, 0));
  const level = levelAt(line);
  const next = line < buffer.lineCount ? levelAt(line + 1) : 0;
  return next <= level ? level : next === level + 1 ? `>${next}` : `>${next} ${next - level}`;
}

export function splitMarkers(foldmarker: Bytes): [start: Bytes, end: Bytes] {
  const comma = foldmarker.indexOf(',');
  return [foldmarker.slice(0, comma), foldmarker.slice(comma + 1)];
}

export function markerRule(text: Bytes, [start, end]: readonly Bytes[]): LevelRule {
  if (!text.includes(start) && !text.includes(end)) return '=';
  let rule = '';
  for (let at = 0; at < text.length;) {
    const marker = text.startsWith(start, at) ? start : text.startsWith(end, at) ? end : undefined;
    at += marker?.length ?? 1;
    if (marker) rule += (marker === start ? '{' : '}') + text.slice(at, skipDigits(text, at));
  }
  return rule;
}

/** From what 'foldexpr' gave. */
export function expressionRule(result: Bytes): LevelRule {
  const [, kind, digits] = /^([^-\d]?)(-?\d*)/.exec(result)!;
  const number = parseInt(digits) || 0;
  if (kind === '=') return kind;
  return kind !== '' && 'as<>'.includes(kind) ? kind + number : Math.max(number, UNDEFINED);
}

function markerLevel(rule: string, before: number): LineLevel {
  let [level, starts, next] = [before, 0, before];
  for (let at = 0; at < rule.length;) {
    const brace = rule[at];
    const digits = rule.slice(++at, (at = skipDigits(rule, at)));
    const number = Number(digits);
    if (digits === '' && brace === '{') [level, starts, next] = [level + 1, starts + 1, next + 1];
    else if (digits === '') next--;
    else if (number > 0 && brace === '{') [level, starts, next] = [number, Math.max(number - before, 1), number];
    else if (number > 0) [level, next] = [number, number - 1];
  }
  return { level, starts, next: Math.max(next, 0) };
}

/** `before` is the `next` of the line above. */
export function levelOf(rule: LevelRule, before: number): LineLevel {
  if (typeof rule === 'number') return { level: rule, starts: 0, next: rule < 0 ? before : rule };
  if (rule === '=') return { level: before, starts: 0, next: before };
  const number = Math.max(parseInt(rule.slice(1)), 0);
  switch (rule[0]) {
    case 'a':
      return { level: before + number, starts: number, next: before + number };
    case 's':
      return { level: before, starts: 0, next: Math.max(before - number, 0) };
    case '>':
      return { level: number, starts: Number(rule.split(' ')[1] ?? 1), next: number };
    case '<':
      return { level: before, starts: 0, next: Math.max(Math.min(before, number - 1), 0) };
    default:
      return markerLevel(rule, before);
  }
}

/** No fold from above reaches a line with this rule, and nothing above affects it. */
export const isBoundary = (rule: LevelRule): boolean => rule === 0 || rule === '>1' || rule === '{1';

/** The folds of a range that starts at a boundary. `rules[0]` is for line 1. */
export function buildSpans(rules: readonly LevelRule[], range: LineRange): FoldSpan[] {
  const top: FoldSpan[] = [];
  const open: FoldSpan[] = [];
  const closeTo = (depth: number, last: number): void => {
    while (open.length > Math.max(depth, 0)) open.pop()!.last = last;
  };
  let before = 0;
  let undefinedFrom = 0;
  for (let line = range.first; line <= range.last; line++) {
    if (rules[line - 1] === UNDEFINED) {
      undefinedFrom ||= line;
      continue;
    }
    const { level, starts, next } = levelOf(rules[line - 1], before);
    // Undefined lines stay in the folds that go on below them.
    if (undefinedFrom) closeTo(Math.min(before, level - starts), undefinedFrom - 1);
    undefinedFrom = 0;
    closeTo(Math.min(before, level - starts), line - 1);
    while (open.length < Math.min(level, DEEPEST)) {
      const span: FoldSpan = { first: line, last: line, state: 'level', nested: [] };
      (open.at(-1)?.nested ?? top).push(span);
      open.push(span);
    }
    before = next;
  }
  closeTo(0, undefinedFrom ? undefinedFrom - 1 : range.last);
  return top;
}
