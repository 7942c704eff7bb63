// What a new line starts with: its indent and its comment leader.
import type { Editor } from '../../editor/editor';
import type { FreshLine } from '../../editor/modes/insert-state';
import { trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { indentLike, indentOf, indentText, indentWidth, shiftWidth } from '../indent/indent';
import { commentStartLine } from '../auto-indent/brackets';
import { findLeader, nextLeader } from './leader';
import { type SmartIndent, smartIndentAbove, smartIndentBelow, usesSmartIndent } from './smart-indent';

interface PrefixRequest {
  /** What stays on the line that the new one is opened from, and what moves to the new one. */
  readonly head: Bytes;
  readonly tail: Bytes;
  readonly above: boolean;
  readonly continuesComment: boolean;
  /** A line comment after code is continued too. */
  readonly afterCode: boolean;
  /** The length that a comment leader is padded to, for a list inside a comment. */
  readonly leaderLength?: number;
}

export interface Prefix {
  readonly indent: Bytes;
  readonly leader: Bytes | undefined;
  readonly fresh: FreshLine;
}

function inheritedIndent(editor: Editor, { head, tail, above, continuesComment }: PrefixRequest): SmartIndent {
  const { buffer, insert } = editor;
  const { line } = editor.window.cursor;
  const isUntouched = !above && insert.fresh.isIndented;
  const plain = indentWidth(head, buffer.tabStops) || insert.suspendedIndent;
  if (!usesSmartIndent(editor) || isUntouched || head === '' || trimBlanksStart(tail).startsWith('{'))
    return { indent: plain };
  const smart = above
    ? smartIndentAbove(buffer, line, continuesComment)
    : smartIndentBelow(buffer, line, head, continuesComment);
  return head.startsWith('#') ? smart : { ...smart, indent: smart.indent || insert.suspendedIndent };
}

export function newLinePrefix(editor: Editor, request: PrefixRequest): Prefix {
  const { buffer } = editor;
  const { head, above } = request;
  const isSmart = usesSmartIndent(editor);
  const inherits = buffer.options.autoindent || isSmart;
  const { indent, addsShift, outdentsBrace } = inherits
    ? inheritedIndent(editor, request)
    : ({ indent: 0 } as SmartIndent);
  const render = (width: number): Bytes =>
    buffer.options.copyindent ? indentLike(buffer, width, head) : indentText(buffer, width);

  const found = request.continuesComment ? findLeader(buffer, head, request.afterCode, above) : undefined;
  const next = found && nextLeader(head, found, above);
  if (typeof next === 'object') {
    const base = next.offset !== undefined && inherits ? indentWidth(next.text, buffer.tabStops) : indent;
    const width = Math.max(base + (next.offset ?? 0), 0);
    const leader = width > 0 || addsShift ? trimBlanksStart(next.text) : next.text;
    return {
      indent: render(width),
      leader: leader.padEnd((request.leaderLength ?? 0) - width),
      fresh: {
        isIndented: true,
        commentCloser: next.closer,
        outdentsBrace: outdentsBrace === 'always' ? undefined : outdentsBrace,
      },
    };
  }
  const opening = next === 'ended' && inherits ? commentStartLine(buffer, editor.window.cursor.line) : undefined;
  let width = opening === undefined ? indent : indentOf(buffer, opening);
  if (addsShift) {
    const shift = shiftWidth(buffer);
    width += shift - (editor.options.shiftround ? width % shift : 0);
  }
  return { indent: render(width), leader: undefined, fresh: { isIndented: inherits, isSmart, outdentsBrace } };
}
