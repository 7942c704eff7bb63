// The user's 'statusline', as status bar items. What follows the first `%=` goes on the right.
import { statusLineOf } from '../../../display/status-line/format';
import { type Piece, sectionsOf, widthOf } from '../../../display/status-line/pieces';
import type { Editor } from '../../../editor/editor';
import { parseCharFields } from '../../../options/definition/formats';
import { type Bytes, toUnicode } from '../../../text/bytes';
import { clamp } from '../../../text/position';
import type { StatusPiece } from '../../protocol/paint';
import { isNeutral, legible } from '../paint/colours';
import { styleNamed } from '../../../drawing/styles';
import type { Theme } from '../../../face';

/** About what a status bar has room for. */
const WIDTH = 120;

const LONGEST_FILL = 40;

/** An item can have no background but the theme's for errors and warnings, so any other goes to its text. */
function lookOf(editor: Editor, group: Bytes | undefined, theme: Theme): Pick<StatusPiece, 'colour' | 'severity'> {
  const name = group === undefined ? '' : editor.highlights.find(group)?.resolved.name;
  if (name === 'Error' || name === 'ErrorMsg') return { severity: 'error' };
  if (name === 'WarningMsg' || name === 'Todo') return { severity: 'warning' };
  const { foreground, background } = styleNamed(editor, group, theme);
  const colour = background ? [background, foreground].find((each) => each && !isNeutral(each)) : foreground;
  return { colour: colour && legible(colour, editor.options.background === 'dark') };
}

/** The bar leaves the room between its sides, so a fill character of the user's own only marks where that starts. */
function fillOf({ window }: Editor, line: readonly Piece[]): Bytes {
  const fill = parseCharFields(window.options.fillchars)?.get('stl')?.[0] ?? ' ';
  return fill.repeat(clamp(window.width - widthOf(line), 0, LONGEST_FILL));
}

export function statusPieces(editor: Editor, theme: Theme): StatusPiece[] {
  if (editor.options.laststatus === 0) return [];
  const pieces: StatusPiece[] = [];
  const line = statusLineOf(editor, editor.window, WIDTH);
  const sections = sectionsOf(line);
  if (sections.length > 1) sections[0].push({ text: fillOf(editor, line), group: sections[0].at(-1)?.group });
  sections.forEach((section, index) => {
    const side = index === 0 ? 'left' : 'right';
    section.forEach(({ text, group }, position) => {
      const piece = { text: toUnicode(text), side, ...lookOf(editor, group, theme) } as const;
      const last = position > 0 ? pieces.at(-1)! : undefined;
      const joins = last && last.colour === piece.colour && last.severity === piece.severity;
      if (joins) pieces[pieces.length - 1] = { ...last, text: last.text + piece.text };
      else pieces.push(piece);
    });
  });
  return pieces.map((piece) => ({ ...piece, text: piece.text.trim() })).filter(({ text }) => text !== '');
}
