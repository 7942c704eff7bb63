// Sends each editor what its window shows besides the text, as the engine paints it.
import type { Layer, Theme, WindowView } from '../../../face';
import type { Bytes } from '../../../text/bytes';
import { clamp, type LineRange, type Position } from '../../../text/position';
import type { Stroke } from '../../protocol/paint';
import type { Change } from '../../../text/change';
import { toCharacter } from '../../sync/document-text';
import type { Pane } from '../pane';
import type { Session } from '../session';
import { footerOf, hasRoomForFooter, pageFooter } from './footer';
import { themeFor } from './theme';

/** Lines above and below the screen that are painted, so that scrolling shows no bare ones. */
const PAINT_MARGIN = 40;
const MOST_HELD_LINES = 300;

const keepsLines = ({ start, end, lines }: Change): boolean => start.line === end.line && lines.length === 1;

/** What a waiting script has written within lines stays out of the document: it will most likely take it back. */
export function heldChanges({ vim, bindings, panes: { current } }: Session): Change[] {
  if (!vim.input.isInScript || !current) return [];
  const changes = bindings.of(current.buffer)?.mirror.outgoing() ?? [];
  return changes.length <= MOST_HELD_LINES && changes.every(keepsLines) ? changes : [];
}

function linesToPaint({ shownLines, isScrolling }: Pane, { cursor: { line }, lineCount }: WindowView): LineRange {
  // A cursor that is off screen is about to be scrolled to.
  const isNear = line >= shownLines.first - 1 && line <= shownLines.last + 1;
  const { first, last } = isNear || !isScrolling ? shownLines : { first: line, last: line };
  return {
    first: clamp(first - PAINT_MARGIN, 1, lineCount),
    last: clamp(last + PAINT_MARGIN, 1, lineCount),
  };
}

export function hasFooter({ vim, panes: { current } }: Session): boolean {
  return current !== undefined && hasRoomForFooter(current, vim.view.of(current.window));
}

/** Returns whether a key has paged through long output, and so is no command. */
export function pageOutput(session: Session, key: Bytes): boolean {
  const { vim, panes, preferences } = session;
  if (!vim.view.hasSaid || !hasFooter(session) || vim.input.awaitsMapping) return false;
  return pageFooter(vim, vim.view.of(panes.current!.window), vim.view.status(themeFor(preferences)), key);
}

function footerLayer(session: Session, pane: Pane): Layer {
  const { vim, screen } = session;
  return (canvas) => {
    if (!canvas.isCurrent || !(vim.view.hasSaid || vim.input.waitingFor === 'line') || !hasFooter(session)) return;
    const bottom = screen.display.bottomOf(pane);
    const box = bottom && footerOf(vim, vim.view.of(pane.window), vim.view.status(canvas.theme), bottom.count);
    if (box) canvas.paint({ box }, bottom.start);
  };
}

function popupLayers({ vim, screen }: Session, pane: Pane): Layer[] {
  const bottom = vim.view.hasPopups && screen.display.bottomOf(pane);
  if (!bottom) return [];
  // The empty row after the document's last line break is counted, though the buffer has no line for it.
  const showsExtraRow = (pane.visible.at(-1)?.[1] ?? 0) >= vim.view.of(pane.window).lineCount;
  return [vim.view.popupsFrom(bottom.start, Math.max(bottom.count - (showsExtraRow ? 2 : 1), 0))];
}

function paintPane(session: Session, pane: Pane, held: readonly Change[], theme: Theme): void {
  const { vim, link, bindings, configuration } = session;
  const mirror = bindings.of(pane.buffer)?.mirror;
  if (!pane.editor || !mirror) return;
  const partOf = (line: number) => session.screen.display.partOf(pane, line);
  const surface = {
    lines: { ...linesToPaint(pane, vim.view.of(pane.window)), partOf },
    text: mirror.shadow,
    held,
    theme,
  };
  const pointOf = ({ line, col }: Position) => [line - 1, toCharacter(mirror.shadow.get(line), col)] as const;
  const strokes = vim.view
    .paint(pane.window, surface, [...configuration.layers, footerLayer(session, pane), ...popupLayers(session, pane)])
    .map(({ style, spans }): Stroke => ({
      style,
      ranges: spans.map(([from, to]) => [...pointOf(from), ...pointOf(to)]),
    }));
  const key = JSON.stringify(strokes) + (strokes.length > 0 ? mirror.version : '');
  if (key !== pane.paintedKey) link.send('paint', pane.editor.id, strokes);
  pane.paintedKey = key;
}

/** `held` is of the current buffer. */
export function paint(session: Session, held: readonly Change[]): void {
  const { panes, preferences } = session;
  const theme = themeFor(preferences);
  for (const pane of panes.all) paintPane(session, pane, pane.buffer === panes.current?.buffer ? held : [], theme);
}
