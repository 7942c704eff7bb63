// 'hlsearch', 'incsearch', the match that `:s` asks about, and the preview of a `:s` that is being typed.
import { highlightedPattern, matchesIn } from '../../navigation/search/matches';
import { previewSubstitute } from '../../editing/substitute/preview';
import { toUnicode } from '../../text/bytes';
import { isBefore } from '../../text/position';
import { neovimValue } from '../../workspace/options/neovim';
import type { Canvas } from '../canvas';
import type { Style } from '../look';
import { followsTheme, styleOf } from '../styles';

/** CurSearch stands out in the theme's way for as long as it is only a link to a Search that is as it came. */
function currentMatchStyle({ editor, theme }: Canvas): Style | undefined {
  const group = editor.highlights.obtain('CurSearch').resolved;
  return group.name === 'Search' && followsTheme(group, theme) ? theme.groups.CurSearch : styleOf(group, theme);
}

const matchStyle = (canvas: Canvas): Style => ({ ...canvas.look('Search'), ...canvas.theme.match });

function paintPreview(canvas: Canvas): boolean {
  const line = canvas.editor.commandLine.current;
  const { substitution } = canvas.theme;
  if (!canvas.isCurrent || line?.type !== ':' || !substitution) return false;
  if (neovimValue(canvas.editor, 'inccommand') === '') return false;
  const { keepsOld } = substitution;
  const found = matchStyle(canvas);
  const replacements = previewSubstitute(canvas.editor, line.text, canvas.lines);
  for (const { start, end, text } of replacements) {
    canvas.paint(
      text === undefined ? found : keepsOld || text === '' ? substitution.old : { hidden: true },
      start,
      end,
    );
    if (!text) continue;
    const shown = toUnicode(text).replaceAll('\n', '\u23ce');
    canvas.paint({ inserted: { ...substitution.new, text: shown } }, keepsOld ? end : start);
  }
  return replacements.length > 0;
}

export function paintSearch(canvas: Canvas): void {
  const { editor, window, isCurrent, theme } = canvas;
  if (paintPreview(canvas)) return;
  const preview = editor.commandLine.current?.preview;
  const pattern = preview ? editor.options.hlsearch && preview.pattern : highlightedPattern(editor);
  const singled = isCurrent ? (preview?.match ?? editor.search.confirming) : undefined;
  if (!pattern && !singled) return;
  const other = matchStyle(canvas);
  const current = { ...currentMatchStyle(canvas), ...theme.currentMatch };
  for (const { start, end } of pattern ? matchesIn(editor, window, pattern, canvas.lines) : []) {
    const holdsCursor = isCurrent && !isBefore(window.cursor, start) && isBefore(window.cursor, end);
    if (!singled || isBefore(start, singled.start) || !isBefore(start, singled.end)) {
      canvas.paint(holdsCursor && !singled ? current : other, start, end);
    }
  }
  if (singled) canvas.paint({ ...canvas.look('IncSearch'), ...theme.currentMatch }, singled.start, singled.end);
}
