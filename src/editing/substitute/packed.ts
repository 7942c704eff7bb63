// `:substitute` on a pack of lines at a time, with native matching. It gives what going line by line would.
import type { Pack } from '../../buffer/line-tree';
import type { Editor } from '../../editor/editor';
import type { Groups } from '../../regex/match';
import type { PackedMatcher } from '../../regex/packed-matcher';
import { LINE_BREAK } from '../../regex/replacement';
import type { Bytes } from '../../text/bytes';
import { lineEnd } from '../../text/packed-lines';

const PURE_FUNCTIONS = new Set(
  (
    'submatch line printf len strlen strchars strwidth strpart stridx str2nr str2float float2nr string char2nr nr2char ' +
    'toupper tolower tr trim repeat escape join split get has_key empty abs min max round pow and or xor'
  ).split(' '),
);

/** Whether an expression surely changes nothing, and doesn't see whether earlier lines have been written yet. */
export function isBlindToText(expression: Bytes): boolean {
  const code = expression.replace(/(?<!\$)(?:'[^']*'|"(?:[^"\\]|\\.)*")/g, '0 ');
  const called = [...code.matchAll(/([\w:]+(?:\.\w+)*|[\])}])[ \t]*\(/g)].map(([, name]) => name);
  return (
    called.every((name) => PURE_FUNCTIONS.has(name)) &&
    !/[&@$]|\bb:|#/.test(code) &&
    !/line\((?!['"]\.['"]\))/.test(expression)
  );
}

export class PackedSubstitution {
  /** How many matches have been replaced, and in how many lines. */
  count = 0;
  lineCount = 0;

  /** `replace` gives the text for a match. With `movesCursor`, the cursor is on the match meanwhile. */
  constructor(
    private readonly editor: Editor,
    private readonly matcher: PackedMatcher,
    private readonly replace: (match: Groups) => Bytes,
    private readonly all: boolean,
    private readonly movesCursor: boolean,
  ) {}

  /** Returns false, having changed nothing, if a replacement has a line break or a NUL. */
  rewrite(pack: Pack): boolean {
    const { matcher, all, movesCursor } = this;
    const { window } = this.editor;
    const { text } = pack;
    const indexes: number[] = [];
    const pieces: Bytes[] = [];
    let copied = 0;
    let count = 0;
    let index = -1;
    let start = 0;
    let end = -1;
    try {
      for (let match = matcher.next(text, 0); match; match = matcher.next(text, all ? copied : end + 1)) {
        const isInNewLine = end < match.start;
        for (; end < match.start; index++) end = lineEnd(text, (start = end + 1));
        if (movesCursor) window.cursor = { line: pack.first + index, col: match.start - start };
        const inserted = this.replace(match);
        if (movesCursor && (inserted.includes(LINE_BREAK) || inserted.includes('\n'))) {
          count = 0;
          return false;
        }
        if (isInNewLine) indexes.push(index);
        if (match.start > copied) pieces.push(text.slice(copied, match.start));
        pieces.push(inserted);
        copied = match.end;
        count++;
      }
      return true;
    } finally {
      pieces.push(text.slice(copied));
      if (count > 0) this.write(pack, pieces.join(''), indexes, count);
    }
  }

  private write(pack: Pack, text: Bytes, indexes: readonly number[], count: number): void {
    const { buffer, window } = this.editor;
    buffer.editPack({ kind: 'rewrite', pack, indexes, text });
    window.cursor = { line: pack.first + indexes[indexes.length - 1], col: 0 };
    this.count += count;
    this.lineCount += indexes.length;
  }
}
