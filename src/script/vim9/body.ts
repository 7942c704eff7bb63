// Finding the end of a `:def` or of a lambda's block without parsing it.
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { endOf, FUNCTION_END, verbatimAfter } from '../statements/function-body';
import { endsHeredoc, type HeredocHeader, readHeredocHeader } from '../statements/heredoc';
import type { StatementParser } from '../statements/parser';

type Kind = 'def' | 'function' | 'block';

const MAX_NESTING = 50;
const START =
  /(?:export[ \t]+)?(?:(def)|fu(?:n(?:c(?:t(?:i(?:on?)?)?)?)?)?)!?[ \t]+(?:<\w+>)?[\w:#.]+(?:<[^(]*)?[ \t]*\(/y;
const OPENS_BLOCK =
  /(?:=>|^[ \t:]*(?:au(?:t(?:o(?:c(?:md?)?)?)?)?|com(?:m(?:a(?:nd?)?)?)?)!?[ \t].*)[ \t]\{(?:[ \t]+#.*|[ \t]*)$/;
const ASSIGNED_HEREDOC = /(?:\[[^\]]*\]|[\w:#.]+(?:\[.*\])?)[ \t]+=<</y;

export interface Body {
  readonly lines: Bytes[];
  readonly numbers: number[];
  /** What follows the `enddef` or the `}`. */
  readonly after: Bytes;
  readonly error?: VimError;
}

function heredocAfter(line: Bytes, start: number, isVim9: boolean): HeredocHeader | undefined {
  if (!isVim9) return verbatimAfter(line, start);
  if (!line.includes('<<')) return undefined;
  const from = endOf(ASSIGNED_HEREDOC, line, start);
  return from < 0 ? verbatimAfter(line, start) : readHeredocHeader(line, from);
}

/** Reads up to the end of the body that starts on the next line. Its lines count from `firstLine`. */
export function readBody(parser: StatementParser, kind: 'def' | 'block', firstLine: number): Body {
  const lines: Bytes[] = [];
  const numbers: number[] = [];
  const open: Kind[] = [kind];
  let verbatim: HeredocHeader | undefined;
  let error: VimError | undefined;
  for (let number = 0; ;) {
    const innermost = open.at(-1)!;
    const isVim9 = innermost !== 'function';
    const line = parser.bodyLine(verbatim !== undefined, isVim9);
    if (line === undefined) {
      const missing = verbatim
        ? vimError('E1145', verbatim.marker ?? '.')
        : vimError(innermost === 'block' ? 'E1171' : 'E1057');
      return { lines, numbers, after: '', error: error ?? missing };
    }
    let start = skipBlanks(line);
    while (line[start] === ':') start = skipBlanks(line, start + 1);
    if (verbatim) {
      if (endsHeredoc(verbatim, line)) verbatim = undefined;
    } else if (line[start] !== (isVim9 ? '#' : '"')) {
      if (isVim9 && line.startsWith('endd', start) && /^endde?([ \t]|$)/.test(line.slice(start)))
        return { lines, numbers, after: '', error: vimError('E1065', line.slice(start)) };
      const keyword = innermost === 'block' ? -1 : endOf(FUNCTION_END, line, start);
      // `enddef:` is the key of a Dict.
      const end = innermost === 'block' && line[start] === '}' ? start + 1 : line[keyword] === ':' ? -1 : keyword;
      START.lastIndex = start;
      const started = START.exec(line);
      if (end >= 0 && innermost !== 'block' && line.startsWith('endd', start) !== isVim9) {
        if (isVim9 || open.length > 1) error ??= vimError(isVim9 ? 'E1151' : 'E1152');
        if (isVim9) return { lines, numbers, after: '', error };
      } else if (end >= 0 && open.pop() && open.length === 0) return { lines, numbers, after: line.slice(end), error };
      if (started) open.push(started[1] ? 'def' : 'function');
      else if (isVim9 && line.includes('{') && OPENS_BLOCK.test(line.replace(/'[^']*'|"(?:[^"\\]|\\.)*"/g, "''")))
        open.push('block');
      else verbatim = heredocAfter(line, start, isVim9);
      if (open.length > MAX_NESTING) error ??= vimError('E1058');
    }
    lines.push(line);
    numbers.push((number = Math.max(parser.source.line - firstLine, number + 1)));
  }
}
