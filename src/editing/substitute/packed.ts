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

export interface PackedRules {
  readonly matcher: PackedMatcher;
  /** Gives the text for a match. */
  readonly replace: (match: Groups) => Bytes;
  readonly all: boolean;
  /** The cursor is on the match meanwhile. */
  readonly isExpression: boolean;
  /** The line breaks in each replacement, if it is no expression. */
  readonly breaks: number;
  /** 1 at the number of each line that may change. */
  readonly only: Uint8Array | undefined;
}

export class PackedSubstitution {
  /** How many matches have been replaced, and in how many lines. */
  count = 0;
  lineCount = 0;

  constructor(
    private readonly editor: Editor,
    private readonly rules: PackedRules,
  ) {}

  /** Returns false, having changed nothing, if an expression gives a line break or a NUL. */
  rewrite(pack: Pack): boolean {
    const { matcher, replace, all, isExpression, only } = this.rules;
    const { window } = this.editor;
    const { text } = pack;
    const indexes: number[] = [];
    const counts: number[] = [];
    const pieces: Bytes[] = [];
    let copied = 0;
    let index = -1;
    let start = 0;
    let end = -1;
    try {
      for (let from = 0, match; (match = matcher.next(text, from));) {
        const isInNewLine = end < match.start;
        for (; end < match.start; index++) end = lineEnd(text, (start = end + 1));
        from = end + 1;
        if (only?.[pack.first + index] === 0) continue;
        if (isExpression) window.cursor = { line: pack.first + index, col: match.start - start };
        const inserted = replace(match);
        if (isExpression && (inserted.includes(LINE_BREAK) || inserted.includes('\n'))) {
          indexes.length = 0;
          return false;
        }
        if (isInNewLine) counts[indexes.push(index) - 1] = 1;
        else counts[counts.length - 1]++;
        if (match.start > copied) pieces.push(text.slice(copied, match.start));
        pieces.push(inserted);
        copied = match.end;
        if (all) from = copied;
      }
      return true;
    } finally {
      pieces.push(text.slice(copied));
      if (indexes.length > 0) this.write(pack, pieces.join(''), indexes, counts);
    }
  }

  /** `counts` has the number of matches in each of the lines at `indexes`. */
  private write(pack: Pack, text: Bytes, indexes: readonly number[], counts: readonly number[]): void {
    const { buffer, window } = this.editor;
    const { breaks: each } = this.rules;
    const count = counts.reduce((sum, inLine) => sum + inLine);
    if (each === 0) buffer.editPack({ kind: 'rewrite', pack, indexes, text });
    else {
      const breaks = counts.map((inLine) => inLine * each);
      buffer.editPack({ kind: 'split', pack, indexes, breaks, text: text.split(LINE_BREAK).join('\n') });
    }
    window.cursor = { line: pack.first + indexes[indexes.length - 1] + count * each, col: 0 };
    this.count += count;
    this.lineCount += indexes.length;
  }
}
