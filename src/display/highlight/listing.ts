// The columns in which `:highlight` and `:syntax list` show a group.
import type { Editor } from '../../editor/editor';
import { HIGHLIGHT_KEYS, type HighlightGroup } from '../../editor/highlighting/highlights';
import type { Bytes } from '../../text/bytes';
import { showOrigin } from '../../files/origin';

const SAMPLE_COLUMN = 15;
const TEXT_COLUMN = 19;

export function startListing({ messages }: Editor, group: HighlightGroup): void {
  messages.line(`${group.name} `);
  messages.padTo(SAMPLE_COLUMN);
  messages.write('xxx', group.name);
}

/** Adds an entry, on a new line if it doesn't fit or `ownLine` says so. */
export function continueListing({ messages, options }: Editor, text: Bytes, ownLine = false): void {
  if (ownLine || messages.column + text.length + 1 >= options.columns) messages.line(' '.repeat(TEXT_COLUMN - 1));
  messages.write(` ${text}`);
}

export function showHighlight(editor: Editor, group: HighlightGroup): void {
  startListing(editor, group);
  for (const key of HIGHLIGHT_KEYS)
    if (group.settings[key] !== undefined) continueListing(editor, `${key}=${group.settings[key]}`);
  if (group.link) continueListing(editor, `links to ${group.link.name}`, group.hasSettings);
  if (group.isCleared) editor.messages.write(' cleared');
  if (editor.options.verbose > 0 && group.origin) showOrigin(editor, group.origin);
}
