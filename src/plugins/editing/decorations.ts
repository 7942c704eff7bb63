// The built-in plugins that only paint: a flash on yanked text, and marks in the gutter.
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { tabStopsOf } from '../../navigation/cursor/cursor';
import { charAtColumn, columnOf } from '../../text/columns';
import type { Position } from '../../text/position';
import { charStart, nextCharStart } from '../../text/utf8';
import type { Canvas } from '../../drawing/canvas';
import { settingColour } from '../../drawing/colours';
import type { Plugin } from '../definition/plugin';
import type { PluginSettings } from '../definition/settings';

const MARK_NAMES = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ';
const MARK_COLOURS = ['#6e7681', '#8b949e'] as const;

interface Flash {
  readonly buffer: TextBuffer;
  readonly changedTick: number;
  readonly start: Position;
  readonly end: Position;
  /** As `getregtype()` gives it. */
  readonly type: string;
}

function yanked({ buffer }: Editor, type: string): Flash | undefined {
  const { changeStart: start, changeEnd: end } = buffer.marks;
  return start && end && { buffer, changedTick: buffer.changedTick, start, end, type };
}

/** The bytes of one line that the yank took. */
function flashedBytes({ window }: Canvas, { buffer, start, end, type }: Flash, line: number): [number, number] {
  const text = buffer.line(line);
  if (type === 'V') return [0, text.length];
  if (type === 'v') {
    const last = line === end.line ? nextCharStart(text, charStart(text, Math.min(end.col, text.length))) : text.length;
    return [line === start.line ? start.col : 0, last];
  }
  const tabs = tabStopsOf(window);
  const left = columnOf(buffer.line(start.line), start.col, tabs);
  return [charAtColumn(text, left, tabs).col, charAtColumn(text, left + Number(type.slice(1)), tabs).col];
}

function paintFlash(canvas: Canvas, flash: Flash, settings: PluginSettings): void {
  const { window, lines } = canvas;
  if (window.buffer !== flash.buffer || window.buffer.changedTick !== flash.changedTick) return;
  const [background, foreground] = (['color', 'textColor'] as const).map((name) =>
    settingColour(settings[`highlightedyank.${name}`]),
  );
  const style = {
    ...(background ? { background } : canvas.look('IncSearch')),
    ...(foreground && { foreground }),
  };
  for (let line = Math.max(flash.start.line, lines.first); line <= Math.min(flash.end.line, lines.last); line++) {
    const [start, end] = flashedBytes(canvas, flash, line);
    canvas.paint(style, { line, col: start }, { line, col: end });
  }
}

export const highlightedYank: Plugin = ({ editor, settings }) => {
  const hasPlugin = editor.variables.global.entries.has('loaded_highlightedyank');
  if (!settings['highlightedyank.enable'] || hasPlugin) return undefined;
  const delay = settings['highlightedyank.duration'];
  let flashes: Flash[] = [];
  let isTiming = false;
  let endsAt = 0;
  // One timer serves however many yanks a macro makes.
  const expire = (): void => {
    const left = endsAt - editor.host.now();
    isTiming = left > 0;
    if (isTiming) editor.timers.add({ delay: left, repeat: 1, run: expire }, editor.host.now());
    else flashes = [];
  };
  editor.registers.onYank = (type) => {
    const flash = yanked(editor, type);
    if (!editor.cursors.isFollowing) flashes = [];
    if (flash) flashes.push(flash);
    endsAt = editor.host.now() + delay;
    if (flash && !isTiming) expire();
  };
  return {
    layer: (canvas) => flashes.forEach((flash) => paintFlash(canvas, flash, settings)),
    remove: () => (editor.registers.onYank = undefined),
  };
};

function paintMarks(canvas: Canvas): void {
  const { window, lines } = canvas;
  const byLine = new Map<number, string>();
  for (const name of MARK_NAMES) {
    const line = window.buffer.marks.get(name)?.line ?? 0;
    if (line >= lines.first && line <= lines.last) byLine.set(line, (byLine.get(line) ?? '') + name);
  }
  for (const [line, names] of byLine)
    canvas.paint({ sign: { text: names.slice(0, 2), colours: MARK_COLOURS } }, { line, col: 0 });
}

export const gutterMarks: Plugin = ({ settings }) => (settings.showMarksInGutter ? { layer: paintMarks } : undefined);
