// 'hlsearch', 'incsearch', the match that `:s` asks about, and the preview of a `:s` that is being typed.
import { highlightedPattern, matchesIn } from '../../../navigation/search/matches';
import { previewSubstitute } from '../../../editing/substitute/preview';
import { toUnicode } from '../../../text/bytes';
import { isBefore } from '../../../text/position';
import type { Style } from '../../protocol/paint';
import type { Canvas } from './canvas';
import type { Editor } from '../../../editor/editor';
import { settingColour } from './colours';
import { CURRENT_MATCH, followsTheme, styleNamed, styleOf } from './styles';

const REPLACED: Style = { background: 'diffEditor.removedTextBackground', strikethrough: true };

/** CurSearch stands out in the theme's way for as long as it is only a link to a Search that is as it came. */
function currentMatchStyle(editor: Editor): Style {
  const group = editor.highlights.obtain('CurSearch').resolved;
  return group.name === 'Search' && followsTheme(group) ? CURRENT_MATCH : styleOf(group);
}

/** The colours of the settings `vim.{name}Color` and `vim.{name}TextColor`, over a style. */
function preferred({ preferences }: Canvas, name: string, style: Style): Style {
  const [background, foreground] = ['Color', 'TextColor'].map((ending) =>
    settingColour(preferences.text(name + ending)),
  );
  return { ...style, ...(background && { background }), ...(foreground && { foreground }) };
}

function paintPreview(canvas: Canvas): boolean {
  const line = canvas.editor.commandLine.current;
  if (!canvas.isCurrent || line?.type !== ':') return false;
  const { inccommand } = canvas.preferences.settings.written;
  if (inccommand === '') return false;
  const found = preferred(canvas, 'searchHighlight', styleNamed(canvas.editor, 'Search'));
  const added = preferred(canvas, 'substitution', { background: 'diffEditor.insertedTextBackground' });
  const replacements = previewSubstitute(canvas.editor, line.text, canvas.lines);
  for (const { start, end, text } of replacements) {
    canvas.paint(
      text === undefined ? found : inccommand === 'append' || text === '' ? REPLACED : { hidden: true },
      start,
      end,
    );
    if (!text) continue;
    const shown = toUnicode(text).replaceAll('\n', '\u23ce');
    canvas.paint({ inserted: { ...added, text: shown } }, inccommand === 'append' ? end : start);
  }
  return replacements.length > 0;
}

export function paintSearch(canvas: Canvas): void {
  const { editor, window, isCurrent } = canvas;
  if (paintPreview(canvas)) return;
  const preview = editor.commandLine.current?.preview;
  const pattern = preview ? editor.options.hlsearch && preview.pattern : highlightedPattern(editor);
  const singled = isCurrent ? (preview?.match ?? editor.search.confirming) : undefined;
  if (!pattern && !singled) return;
  const other = preferred(canvas, 'searchHighlight', styleNamed(editor, 'Search'));
  const current = preferred(canvas, 'searchMatch', currentMatchStyle(editor));
  for (const { start, end } of pattern ? matchesIn(editor, window, pattern, canvas.lines) : []) {
    const holdsCursor = isCurrent && !isBefore(window.cursor, start) && isBefore(window.cursor, end);
    if (!singled || isBefore(start, singled.start) || !isBefore(start, singled.end)) {
      canvas.paint(holdsCursor && !singled ? current : other, start, end);
    }
  }
  if (singled)
    canvas.paint(preferred(canvas, 'searchMatch', styleNamed(editor, 'IncSearch')), singled.start, singled.end);
}
