// What marks whole lines and columns: signs, 'cursorline', 'cursorcolumn' and 'colorcolumn'.
import type { SignType } from '../../editor/highlighting/signs';
import { tabStopsOf } from '../../navigation/cursor/cursor';
import { splitItems } from '../../options/definition/checks';
import { trimBlanks } from '../../text/ascii';
import { toUnicode } from '../../text/bytes';
import { columnOf } from '../../text/columns';
import type { Colour, Sign } from '../look';
import type { Canvas } from '../canvas';
import { colourOf, followsTheme } from '../styles';

/** For light themes and for dark ones. An image can't use the theme's colours. */
const SIGN_COLOURS: [names: RegExp, colours: [string, string]][] = [
  [/^(Error|ErrorMsg|DiffDelete|Removed|SpellBad)$/, ['#d1242f', '#f85149']],
  [/^(WarningMsg|Todo|Search|IncSearch|Special|Constant)$/, ['#9a6700', '#d29922']],
  [/^(DiffAdd|Added|MoreMsg|Question|Type)$/, ['#1a7f37', '#3fb950']],
  [/^(Comment|NonText|LineNr|Folded)$/, ['#6e7681', '#8b949e']],
];
const PLAIN_SIGN: [string, string] = ['#0969da', '#58a6ff'];

/** Scripts give a sign the background of the column that it stands in, so that it has none of its own. */
function isGutterColour({ editor: { highlights } }: Canvas, colour: Colour | undefined): boolean {
  return ['SignColumn', 'LineNr', 'Normal'].some((name) => colourOf(highlights.obtain(name).resolved, 'bg') === colour);
}

function signOf(canvas: Canvas, { text = '', texthl = 'SignColumn' }: SignType): Sign {
  const group = canvas.editor.highlights.find(texthl)?.resolved;
  const shown = toUnicode(trimBlanks(text));
  if (!group || followsTheme(group, canvas.theme))
    return { text: shown, colours: SIGN_COLOURS.find(([names]) => names.test(group?.name ?? ''))?.[1] ?? PLAIN_SIGN };
  const [colour, background] = [colourOf(group, 'fg'), colourOf(group, 'bg')];
  return {
    text: shown,
    colours: colour ? [colour, colour] : PLAIN_SIGN,
    background: isGutterColour(canvas, background) ? undefined : background,
  };
}

function paintSigns(canvas: Canvas): void {
  const { window, lines } = canvas;
  const done = { text: 0, line: 0 };
  for (const { line, sign } of window.buffer.signs.within(lines)) {
    const { type } = sign;
    if (!type.isDefined) continue;
    if (type.text !== undefined && done.text !== line && window.options.signcolumn !== 'no') {
      done.text = line;
      canvas.paint({ sign: signOf(canvas, type) }, { line, col: 0 });
    }
    if (type.linehl !== undefined && done.line !== line) {
      done.line = line;
      canvas.paint(
        { ...canvas.look(type.linehl), wholeLine: true },
        { line, col: 0 },
        { line, col: window.buffer.line(line).length },
      );
    }
  }
}

function paintBand(canvas: Canvas, column: number, group: string): void {
  const { background } = canvas.look(group);
  // The band lies over the text, so a script's own colour is made translucent.
  const style = { column, background: background?.replace(/^#\w{6}$/, '$&60') };
  for (const line of canvas.unfoldedLines()) canvas.paint(style, { line, col: 0 });
}

function paintColumns(canvas: Canvas): void {
  const { options, buffer } = canvas.window;
  const { textwidth } = buffer.options;
  for (const item of splitItems(options.colorcolumn)) {
    const isRelative = item[0] === '+' || item[0] === '-';
    const column = Number(item) + (isRelative ? textwidth : 0) - 1;
    if (column >= 0 && !(isRelative && textwidth === 0)) paintBand(canvas, column, 'ColorColumn');
  }
}

export function paintLines(canvas: Canvas): void {
  const { editor, window } = canvas;
  paintSigns(canvas);
  if (window.options.colorcolumn !== '') paintColumns(canvas);
  if (window.options.cursorcolumn) {
    const { line, col, offset = 0 } = window.cursor;
    paintBand(canvas, columnOf(window.buffer.line(line), col, tabStopsOf(window)) + offset, 'CursorColumn');
  }
  // VS Code marks the cursor's line itself, so only colours of the user's own are painted.
  const marksLine = window.options.cursorline && window.options.cursorlineopt !== 'number';
  const group = marksLine && !editor.mode.visual ? editor.highlights.obtain('CursorLine').resolved : undefined;
  const background = group && !followsTheme(group, canvas.theme) ? colourOf(group, 'bg') : undefined;
  if (background) canvas.paint({ background, wholeLine: true }, { line: window.cursor.line, col: 0 });
}
