// Finding the end of a function without parsing it. The lines stay text until its first call.
import type { Bytes } from '../../text/bytes';
import { endsHeredoc, type HeredocHeader, readHeredocHeader } from './heredoc';
import type { StatementParser } from './parser';

export const FUNCTION_END = /(?:endf(?:u(?:n(?:c(?:t(?:i(?:on?)?)?)?)?)?)?|enddef)(?![A-Za-z])!?[ \t]*/y;
const START =
  /(?:fu(?:n(?:c(?:t(?:i(?:on?)?)?)?)?)?|def)(?![A-Za-z])!?[ \t]*(?![ \t("/|])(?:[^ \t({]*\{.*\})?[^ \t({]*[ \t]*\(/y;
const HEREDOC = /(?:let|const?|var|final)(?![a-z])(?:@.|[^='"@]|'[^']*'|"(?:[^"\\]|\\.)*")*=<</y;
const FOREIGN = /(?:py[3x]?|python[3x]?|pe(?:rl?)?|tcl|lua|ruby?|mz(?:scheme)?)[ \t]*<</y;
const TEXT =
  /[\d.$%,;+\- ]*(?:a(?:p(?:p(?:e(?:nd?)?)?)?)?|i(?:n(?:s(?:e(?:rt?)?)?)?)?|c(?:h(?:a(?:n(?:ge?)?)?)?)?)!?[ \t]*(?:$|\|)/y;

const INDENT = /[ \t:]*/y;
const MAY_SHAPE_BODY = new RegExp(`^[ \\t:]*(?![ \\t:"])(?:endf|fu|${TEXT.source}|.*<<)`, 's');

/** False for most lines: they start no function and no text, and end none. */
export const mayShapeBody = (line: Bytes): boolean => MAY_SHAPE_BODY.test(line);

export function endOf(pattern: RegExp, line: Bytes, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(line) ? pattern.lastIndex : -1;
}

/** For a line that is followed by text which holds no commands, what ends that text. */
export function verbatimAfter(line: Bytes, start: number): HeredocHeader | undefined {
  const first = line.charCodeAt(start);
  const mayTakeText = first < 98 || first === 99 || first === 105;
  if (mayTakeText && endOf(TEXT, line, start) >= 0) return readHeredocHeader('', 0);
  const from = line.includes('<<', start) ? Math.max(endOf(HEREDOC, line, start), endOf(FOREIGN, line, start)) : -1;
  return from < 0 ? undefined : readHeredocHeader(line, from);
}

export interface FunctionLines {
  readonly lines: Bytes[];
  readonly numbers: number[];
  /** What was still being looked for when the lines ran out. */
  readonly missing?: { readonly marker: Bytes | undefined };
}

/** Reads up to the `:endfunction` of a function whose first line has just been read. */
export function readFunctionLines(parser: StatementParser): FunctionLines {
  const lines: Bytes[] = [];
  const numbers: number[] = [];
  const firstLine = parser.line;
  let verbatim: HeredocHeader | undefined;
  for (let depth = 1, number = 0; ;) {
    const line = parser.bodyLine(verbatim !== undefined);
    if (line === undefined) return { lines, numbers, missing: { marker: verbatim && (verbatim.marker ?? '.') } };
    if (verbatim) {
      if (endsHeredoc(verbatim, line)) verbatim = undefined;
    } else if (mayShapeBody(line)) {
      const start = endOf(INDENT, line, 0);
      const first = line.charCodeAt(start);
      // `:def` and `:enddef` don't count: they may be lines of Python.
      const counts = first !== 100 && !line.startsWith('endd', start);
      const end = first === 101 && counts ? endOf(FUNCTION_END, line, start) : -1;
      if (end >= 0 && --depth === 0) {
        if (line[end] === '|') parser.pushBack(line.slice(end + 1));
        // Copies have no spare room, which thousands of functions would keep.
        return { lines: lines.slice(), numbers: numbers.slice() };
      }
      if (first >= 100 && first <= 102 && counts && endOf(START, line, start) >= 0) depth++;
      else verbatim = verbatimAfter(line, start);
    }
    lines.push(line);
    numbers.push((number = Math.max(parser.source.line - firstLine, number + 1)));
  }
}
