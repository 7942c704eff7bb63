// Every match in some lines, for painting and counting.
import type { Editor } from '../../editor/editor';
import type { Window } from '../../editor/windows/window';
import type { LineMatch } from '../../regex/match';
import type { Regex } from '../../regex/regex';
import { MatchTimeout } from '../../regex/scope';
import type { Bytes } from '../../text/bytes';
import { VimError } from '../../text/errors';
import type { LineRange } from '../../text/position';
import { charLength, codePointStart } from '../../text/utf8';
import { compileStored } from './last-pattern';
import { compileTyped } from './patterns';
import { EditorScope } from './scope';

/** A screen can't show more, and a line of a megabyte may have far more. */
const MAX_MATCHES_IN_LINE = 10_000;

export interface ShownLines extends LineRange {
  /** The byte columns of a line that are on screen or near it, if that is only a part. */
  readonly partOf?: (line: number) => readonly [from: number, to: number] | undefined;
}

/** The matches that begin in `range`, in order, none overlapping. A malformed pattern has none, and a slow one stops after 'redrawtime'. */
export function matchesIn(editor: Editor, window: Window, pattern: Bytes | Regex, range: ShownLines): LineMatch[] {
  const { buffer } = window;
  const scope = new EditorScope(editor, window);
  scope.deadline = editor.host.now() + editor.options.redrawtime;
  const matches: LineMatch[] = [];
  try {
    const regex = typeof pattern === 'string' ? compileTyped(editor, pattern, { smartCase: true }) : pattern;
    let resume = { line: 0, col: 0 };
    for (let line = Math.max(range.first, 1); line <= Math.min(range.last, buffer.lineCount); line++) {
      const text = buffer.line(line);
      const [from, to] = range.partOf?.(line) ?? [0, Infinity];
      let col = Math.max(line === resume.line ? resume.col : 0, codePointStart(text, from));
      for (let left = MAX_MATCHES_IN_LINE; line >= resume.line && left > 0 && col <= to; left--) {
        const match = regex.matchLine(buffer, line, col, scope);
        if (!match) break;
        matches.push(match);
        resume = match.end;
        col = resume.col > match.start.col ? resume.col : resume.col + charLength(text, resume.col);
        if (col >= text.length) break;
      }
    }
  } catch (error) {
    if (!(error instanceof VimError || error instanceof MatchTimeout)) throw error;
  }
  return matches;
}

/** What 'hlsearch' shows now, if anything. */
export function highlightedPattern(editor: Editor): Regex | undefined {
  const { last, highlightOff } = editor.search;
  if (!last || highlightOff || !editor.options.hlsearch) return undefined;
  try {
    return compileStored(editor, last);
  } catch (error) {
    if (error instanceof VimError) return undefined;
    throw error;
  }
}
