// The user's 'statusline', as status bar items. What follows the first `%=` goes on the right.
import type { Colour, StatusLinePiece, Theme, Vim } from '../../../face';
import type { StatusPiece } from '../../protocol/paint';

/** About what a status bar has room for. */
const WIDTH = 120;

const LONGEST_FILL = 40;

const MODE_NAME = /^(NORMAL|INSERT|REPLACE|COMMAND|VISUAL|SELECT|OP PENDING|[VS][- ]?(LINE|BLOCK|REPLACE))\b/;

/** A name that has been cut short to fit a narrow window, which the bar is not. */
const CUT_MODE_NAME = /^[NIRCVSO]\u2026$/;

/** Takes out a first piece that names the mode, as airline's does. `label` stands in for a name that is cut short. */
export function takeModePiece(pieces: StatusPiece[], label: string): StatusPiece | undefined {
  const [piece] = pieces;
  if (piece?.side !== 'left') return undefined;
  if (CUT_MODE_NAME.test(piece.text)) return { ...pieces.shift()!, text: label };
  return MODE_NAME.test(piece.text) ? pieces.shift() : undefined;
}

/** Black, white or a grey between them. */
function isNeutral(colour: Colour): boolean {
  if (!/^#[\da-f]{6}$/i.test(colour)) return !/^terminal\.(?!.*(Black|White))/.test(colour);
  const channels = [1, 3, 5].map((at) => parseInt(colour.slice(at, at + 2), 16));
  return Math.max(...channels) - Math.min(...channels) < 32;
}

/** An item can have no background but the theme's for errors and warnings, so any other goes to its text. */
function lookOf({ severity, style }: StatusLinePiece): Pick<StatusPiece, 'colour' | 'severity'> {
  if (severity) return { severity };
  const { foreground, background } = style;
  return { colour: background ? [background, foreground].find((each) => each && !isNeutral(each)) : foreground };
}

export function statusPieces(vim: Vim, theme: Theme): StatusPiece[] {
  const { sections, fill, room } = vim.view.statusLine(theme, WIDTH);
  const pieces: StatusPiece[] = [];
  sections.forEach((section, index) => {
    const side = index === 0 ? 'left' : 'right';
    // The bar leaves the room between its sides, so a fill character of the user's own only marks where that starts.
    const filler = { ...(section.at(-1) ?? { style: {} }), text: fill.repeat(Math.min(room, LONGEST_FILL)) };
    (index === 0 ? [...section, filler] : section).forEach((each, position) => {
      const piece = { text: each.text, side, ...lookOf(each) } as const;
      const last = position > 0 ? pieces.at(-1)! : undefined;
      const joins = last && last.colour === piece.colour && last.severity === piece.severity;
      if (joins) pieces[pieces.length - 1] = { ...last, text: last.text + piece.text };
      else pieces.push(piece);
    });
  });
  return pieces.map((piece) => ({ ...piece, text: piece.text.trim() })).filter(({ text }) => text !== '');
}
