import type { Editor } from '../../editor/editor';
import type { HighlightGroup } from '../../editor/highlighting/highlights';
import type { MatchItem } from '../../editor/highlighting/matches';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { compileFor } from '../../navigation/search/patterns';

export const DEFAULT_MATCH_PRIORITY = 10;

export function existingGroup({ highlights }: Editor, name: Bytes): HighlightGroup {
  const group = highlights.find(name);
  if (!group) throw vimError('E28', name);
  return group;
}

/** 'ignorecase' and 'magic' don't apply to a match. */
export const matchPattern = (editor: Editor, text: Bytes): MatchItem['pattern'] => ({
  text,
  regex: compileFor(editor, text, { ignoreCase: false }),
});
