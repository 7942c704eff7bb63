// The user's 'statusline', as status bar items. What follows the first `%=` goes on the right.
import { statusLineOf } from '../../../editing/status-line/format';
import { sectionsOf } from '../../../editing/status-line/pieces';
import type { Editor } from '../../../editor/editor';
import { type Bytes, toUnicode } from '../../../text/bytes';
import type { StatusPiece } from '../../protocol/paint';
import { styleNamed } from '../paint/styles';

/** About what a status bar has room for. */
const WIDTH = 120;

/** An item can have no background but the theme's for errors and warnings, and a colour meant for one may not be legible without it. */
function lookOf(editor: Editor, group: Bytes | undefined): Pick<StatusPiece, 'colour' | 'severity'> {
  const name = group === undefined ? '' : editor.highlights.find(group)?.resolved.name;
  if (name === 'Error' || name === 'ErrorMsg') return { severity: 'error' };
  if (name === 'WarningMsg' || name === 'Todo') return { severity: 'warning' };
  const { foreground, background } = styleNamed(editor, group);
  return background ? {} : { colour: foreground };
}

export function statusPieces(editor: Editor): StatusPiece[] {
  if (editor.options.laststatus === 0) return [];
  const pieces: StatusPiece[] = [];
  sectionsOf(statusLineOf(editor, editor.window, WIDTH)).forEach((section, index) => {
    const side = index === 0 ? 'left' : 'right';
    section.forEach(({ text, group }, position) => {
      const piece = { text: toUnicode(text), side, ...lookOf(editor, group) } as const;
      const last = position > 0 ? pieces.at(-1)! : undefined;
      const joins = last && last.colour === piece.colour && last.severity === piece.severity;
      if (joins) pieces[pieces.length - 1] = { ...last, text: last.text + piece.text };
      else pieces.push(piece);
    });
  });
  return pieces.map((piece) => ({ ...piece, text: piece.text.trim() })).filter(({ text }) => text !== '');
}
