// 'hlsearch', 'incsearch', the match that `:s` asks about, and the preview of a `:s` that is being typed.
import { highlightedPattern, matchesIn } from '../../../editing/search/matches';
import { previewSubstitute } from '../../../editing/substitute/preview';
import { toUnicode } from '../../../text/bytes';
import { isBefore } from '../../../text/position';
import type { Style } from '../../protocol/paint';
import type { Canvas } from './canvas';

const MATCH: Style = { background: 'editor.findMatchHighlightBackground', border: 'editor.findMatchHighlightBorder' };
const CURRENT_MATCH: Style = { background: 'editor.findMatchBackground', border: 'editor.findMatchBorder' };
const REPLACED: Style = { background: 'diffEditor.removedTextBackground', strikethrough: true };

function paintPreview(canvas: Canvas): boolean {
  const line = canvas.editor.commandLine.current;
  if (!canvas.isCurrent || line?.type !== ':') return false;
  const replacements = previewSubstitute(canvas.editor, line.text, canvas.lines);
  for (const { start, end, text } of replacements) {
    canvas.paint(text === undefined ? MATCH : REPLACED, start, end);
    if (!text) continue;
    const shown = toUnicode(text).replaceAll('\n', '\u23ce');
    canvas.paint({ inserted: { text: shown, background: 'diffEditor.insertedTextBackground' } }, end);
  }
  return replacements.length > 0;
}

export function paintSearch(canvas: Canvas): void {
  const { editor, window, isCurrent } = canvas;
  if (paintPreview(canvas)) return;
  const preview = editor.commandLine.current?.preview;
  const pattern = preview ? editor.options.hlsearch && preview.pattern : highlightedPattern(editor);
  const singled = isCurrent ? (preview?.match ?? editor.search.confirming) : undefined;
  for (const { start, end } of pattern ? matchesIn(editor, window, pattern, canvas.lines) : []) {
    const holdsCursor = isCurrent && !isBefore(window.cursor, start) && isBefore(window.cursor, end);
    if (!singled || isBefore(start, singled.start) || !isBefore(start, singled.end)) {
      canvas.paint(holdsCursor && !singled ? CURRENT_MATCH : MATCH, start, end);
    }
  }
  if (singled) canvas.paint(CURRENT_MATCH, singled.start, singled.end);
}
