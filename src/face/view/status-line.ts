// The user's 'statusline' for the current window, in pieces of one look each.
import { statusLineOf } from '../../display/status-line/format';
import { sectionsOf, widthOf } from '../../display/status-line/pieces';
import type { TextStyle, Theme } from '../../drawing/look';
import { styleNamed } from '../../drawing/styles';
import type { Editor } from '../../editor/editor';
import { parseCharFields } from '../../options/definition/formats';
import { type Bytes, toUnicode, type Unicode } from '../../text/bytes';

export interface StatusLinePiece {
  readonly text: Unicode;
  readonly style: TextStyle;
  readonly severity?: 'error' | 'warning';
}

export interface StatusLine {
  /** The parts between the `%=` marks. */
  readonly sections: readonly (readonly StatusLinePiece[])[];
  /** The char that fills the room between them, and the cells of the window's width that are left for it. */
  readonly fill: Unicode;
  readonly room: number;
}

const SEVERITIES = new Map<Bytes | undefined, StatusLinePiece['severity']>([
  ['Error', 'error'],
  ['ErrorMsg', 'error'],
  ['WarningMsg', 'warning'],
  ['Todo', 'warning'],
]);

/** It is cut to `width`. */
export function statusLine(editor: Editor, theme: Theme, width: number): StatusLine {
  const { window, options, highlights } = editor;
  const line = options.laststatus === 0 ? [] : statusLineOf(editor, window, width);
  const sections = sectionsOf(line).map((section) =>
    section.map(({ text, group }) => ({
      text: toUnicode(text),
      style: styleNamed(editor, group, theme),
      severity: SEVERITIES.get(group && highlights.find(group)?.resolved.name),
    })),
  );
  const fill = sections.length > 1 ? parseCharFields(window.options.fillchars)?.get('stl')?.[0] : undefined;
  return { sections, fill: toUnicode(fill ?? ' '), room: Math.max(window.width - widthOf(line), 0) };
}
