// Syntax, text properties and matches, and what they conceal. Decorations have no order, so each line's layers are
// first flattened into runs that don't overlap.
import { matchesIn } from '../../navigation/search/matches';
import { syntaxStretches, withinRedrawTime } from '../../display/syntax/scanner';
import { misspellingsIn } from '../../display/spelling/mistakes';
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import type { MatchItem } from '../../editor/highlighting/matches';
import { parseCharFields } from '../../options/definition/formats';
import { type Bytes, toUnicode } from '../../text/bytes';
import type { Position } from '../../text/position';
import { nextCharStart } from '../../text/utf8';
import type { Style } from '../look';
import type { Canvas } from '../canvas';
import { styleOf } from '../styles';

export interface Run {
  readonly line: number;
  readonly start: number;
  readonly end: number;
  readonly style: Style;
  /** Neighbouring runs that share this object are concealed as one. */
  readonly concealment?: { readonly char?: Bytes };
}

/** A match that starts this far above the painted lines can still reach into them. */
const MULTILINE_LOOK_BACK = 100;

const SPELLING_GROUPS = { bad: 'SpellBad', caps: 'SpellCap', rare: 'SpellRare', local: 'SpellLocal' };

/** Where the host colours the language, Vim's own syntax files only conceal, and are not even loaded without that. */
function syntaxRuns(canvas: Canvas, look: (group: HighlightGroup) => Style): Run[] {
  const { buffer, options } = canvas.window;
  const { syntax } = buffer;
  if (syntax.isColouredByHost && options.conceallevel === 0 && !syntax.hasOwnRules) return [];
  const runsIn = (line: number): Run[] =>
    syntaxStretches(buffer, line).flatMap(({ start, end, shown, isStock, concealment }) => {
      const paints = shown && !(isStock && syntax.isColouredByHost);
      return paints || concealment ? { line, start, end, style: paints ? look(shown) : {}, concealment } : [];
    });
  return withinRedrawTime(canvas.editor, buffer, () => canvas.unfoldedLines().flatMap(runsIn)) ?? [];
}

function spellingRuns(canvas: Canvas): Run[] {
  const { editor, window } = canvas;
  if (!window.options.spell) return [];
  const found = withinRedrawTime(editor, window.buffer, () => misspellingsIn(editor, window, canvas.unfoldedLines()));
  return (found ?? []).map(({ line, start, end, kind }) => ({
    line,
    start,
    end,
    style: canvas.look(SPELLING_GROUPS[kind]),
  }));
}

function propertyRuns(canvas: Canvas): Run[] {
  return canvas.window.buffer.properties
    .within(canvas.lines)
    .filter(({ property }) => !property.virtual)
    .sort((a, b) => a.property.type.priority - b.property.type.priority)
    .map(({ line, property: { col, length, type } }) => ({
      line,
      start: col,
      end: col + length,
      style: canvas.look(type.highlight),
    }));
}

function stretchesOf(
  { editor, window, lines }: Canvas,
  { pattern, positions = [] }: MatchItem,
): { start: Position; end: Position }[] {
  if (pattern) {
    const first = lines.first - (pattern.regex.traits.isMultiline ? MULTILINE_LOOK_BACK : 0);
    return matchesIn(editor, window, pattern.regex, { ...lines, first });
  }
  return positions.map(([line, col = 1, length = Infinity]) => {
    const end = Math.max(col - 1 + length, nextCharStart(window.buffer.line(line), col - 1));
    return { start: { line, col: col - 1 }, end: { line, col: end } };
  });
}

function matchRuns(canvas: Canvas, item: MatchItem, style: Style): Run[] {
  const { lines, window } = canvas;
  const conceals = item.group.name === 'Conceal' && window.options.conceallevel > 0;
  return stretchesOf(canvas, item).flatMap(({ start, end }) => {
    const concealment = conceals ? { char: item.conceal } : undefined;
    const runs: Run[] = [];
    for (let line = Math.max(start.line, lines.first); line <= Math.min(end.line, lines.last); line++) {
      const from = line === start.line ? start.col : 0;
      // An empty match shows on the char after it.
      const to =
        line < end.line
          ? Infinity
          : line === start.line
            ? Math.max(end.col, nextCharStart(window.buffer.line(line), from))
            : end.col;
      runs.push({ line, start: from, end: to, style, concealment });
    }
    return runs;
  });
}

/** Lays runs over each other, the later on top. */
function flatten(runs: Run[], length: number): Run[] {
  const edges = [...new Set(runs.flatMap(({ start, end }) => [Math.min(start, length), Math.min(end, length)]))].sort(
    (a, b) => a - b,
  );
  const indexOf = new Map(edges.map((edge, index) => [edge, index]));
  const flat: (Run | undefined)[] = [];
  for (const { line, start, end, style, concealment } of runs) {
    for (let index = indexOf.get(Math.min(start, length))!; edges[index] < Math.min(end, length); index++) {
      const below = flat[index];
      flat[index] = {
        line,
        start: edges[index],
        end: edges[index + 1],
        style: below ? { ...below.style, ...style } : style,
        concealment: concealment ?? below?.concealment,
      };
    }
  }
  return flat.filter((run) => run !== undefined);
}

/** By the buffer's text, in the order of their places within each line. */
export function runsOf(canvas: Canvas): Run[] {
  const { window } = canvas;
  const styles = new Map<HighlightGroup, Style>();
  const look = (group: HighlightGroup): Style =>
    styles.get(group) ?? styles.set(group, styleOf(group, canvas.theme)).get(group)!;
  const layered = [
    ...syntaxRuns(canvas, look),
    ...spellingRuns(canvas),
    ...propertyRuns(canvas),
    ...window.matches.items.flatMap((item) => matchRuns(canvas, item, look(item.group))),
  ];
  const byLine = new Map<number, Run[]>();
  for (const run of layered) (byLine.get(run.line) ?? byLine.set(run.line, []).get(run.line)!).push(run);
  return [...byLine].flatMap(([line, runs]) => flatten(runs, window.buffer.line(line).length));
}

function concealsLine({ editor: { mode }, window, isCurrent }: Canvas, line: number): boolean {
  const { conceallevel, concealcursor } = window.options;
  if (conceallevel === 0 || !isCurrent) return conceallevel > 0;
  const other = mode.visual?.anchor.line ?? window.cursor.line;
  if (line < Math.min(other, window.cursor.line) || line > Math.max(other, window.cursor.line)) return true;
  const flag = mode.visual
    ? 'v'
    : mode.current === 'command line'
      ? 'c'
      : /insert|replace/.test(mode.current)
        ? 'i'
        : 'n';
  return concealcursor.includes(flag);
}

function standIn({ window: { options } }: Canvas, char: Bytes | undefined): Bytes {
  if (options.conceallevel !== 1) return options.conceallevel === 2 ? (char ?? '') : '';
  return char ?? parseCharFields(options.listchars)?.get('conceal')?.[0] ?? ' ';
}

function paintVirtualText(canvas: Canvas): void {
  const { window, lines } = canvas;
  for (const { line, property } of window.buffer.properties.within(lines)) {
    const { virtual, col, type } = property;
    if (!virtual) continue;
    const gap = col < 0 ? virtual.padding || 1 : 0;
    const inserted = { ...canvas.look(type.highlight), text: toUnicode(virtual.text), gap, overlays: col < 0 };
    canvas.paint({ inserted }, { line, col: col < 0 ? window.buffer.line(line).length : col });
  }
}

export function paintHighlights(canvas: Canvas): void {
  let previous: Run | undefined;
  for (const run of runsOf(canvas)) {
    const { line, style, concealment } = run;
    const [start, end] = [run.start, run.end].map((col) => ({ line, col }));
    if (concealment && concealsLine(canvas, line)) {
      const text =
        previous?.concealment === concealment && previous.line === line ? '' : standIn(canvas, concealment.char);
      canvas.paint({ hidden: true }, start, end);
      if (text !== '') canvas.paint({ inserted: { ...canvas.look('Conceal'), text: toUnicode(text) } }, start);
    } else if (Object.keys(style).length > 0) canvas.paint(style, start, end);
    previous = run;
  }
  paintVirtualText(canvas);
}
