// `:substitute` on a pack of lines at a time, with native matching. It gives what going line by line would.
import type { Pack } from '../../buffer/line-tree';
import type { PackedEdit } from '../../buffer/packed-edit';
import type { Editor } from '../../editor/editor';
import type { Groups } from '../../regex/match';
import type { PackedMatcher } from '../../regex/packed-matcher';
import { LINE_BREAK } from '../../regex/replacement';
import type { Bytes } from '../../text/bytes';
import { PackWriter } from '../../text/pack-writer';
import { lineStarts } from '../../text/packed-lines';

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
  /** The text for every match, or what gives it for each. */
  readonly replace: Bytes | ((match: Groups) => Bytes);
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
  private readonly writer = new PackWriter();

  constructor(
    private readonly editor: Editor,
    private readonly rules: PackedRules,
  ) {}

  /** Returns false, having changed nothing, if an expression gives a line break or a NUL. */
  rewrite(pack: Pack): boolean {
    const { writer } = this;
    const { matcher, replace, all, isExpression, breaks: each, only } = this.rules;
    const { window } = this.editor;
    const { text, first } = pack;
    const starts = lineStarts(pack);
    const indexes: number[] = [];
    const breaks: number[] = [];
    let count = 0;
    let index = 0;
    let changed = -1;
    try {
      for (let from = 0, match; from <= text.length && (match = matcher.next(text, from));) {
        while (starts[index + 1] <= match.start) index++;
        from = starts[index + 1];
        if (only?.[first + index] === 0) continue;
        if (isExpression) window.cursor = { line: first + index, col: match.start - starts[index] };
        const inserted = typeof replace === 'string' ? replace : replace(match);
        if (isExpression && (inserted.includes(LINE_BREAK) || inserted.includes('\n'))) {
          count = 0;
          return false;
        }
        if (count === 0) writer.begin(text);
        writer.replace(match.start, match.end, inserted);
        count++;
        if (index !== changed) {
          indexes.push((changed = index));
          if (each > 0) breaks.push(each);
        } else if (each > 0) breaks[breaks.length - 1] += each;
        if (all) from = match.end;
      }
      return true;
    } finally {
      if (count > 0)
        this.write({ kind: each > 0 ? 'split' : 'rewrite', pack, indexes, breaks, text: writer.finish() }, count);
    }
  }

  /** `count` is the number of matches. */
  private write(edit: PackedEdit, count: number): void {
    const { buffer, window } = this.editor;
    const { pack, indexes } = edit;
    buffer.editPack(edit);
    window.cursor = { line: pack.first + indexes[indexes.length - 1] + count * this.rules.breaks, col: 0 };
    this.count += count;
    this.lineCount += indexes.length;
  }
}
