// `:let x =<< END` (:help :let-heredoc), and the same form after `:python` and its like.
import { isAsciiLower, skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { type VimError, vimError } from '../../text/errors';
import { readInterpolated } from '../expression/literals';
import type { Expression } from '../expression/tree';
import type { Dialect } from './dialect';
import { NO_LINES } from './lines';
import type { StatementParser } from './parser';

const HEADER = /^[ \t]*((?:(?:trim|eval)(?![^ \t])[ \t]*)*)([^ \t"][^ \t]*)?[ \t]*(.*)/;

export interface HeredocHeader {
  readonly trims: boolean;
  readonly evaluates: boolean;
  readonly marker: Bytes | undefined;
  /** With `trim`, the marker may have the indent of the command. */
  readonly indent: Bytes;
  readonly trailing: Bytes;
}

/** `from` is the index after the `<<`. */
export function readHeredocHeader(line: Bytes, from: number): HeredocHeader {
  const [, words, marker, trailing] = HEADER.exec(line.slice(from))!;
  const trims = words.includes('trim');
  const indent = trims ? line.slice(0, skipBlanks(line)) : '';
  return {
    trims,
    evaluates: words.includes('eval'),
    marker,
    indent,
    trailing: /^["#]/.test(trailing) ? '' : trailing,
  };
}

export const endsHeredoc = ({ marker = '.', indent }: HeredocHeader, line: Bytes): boolean =>
  line === marker || line === indent + marker;

/** Undefined if the marker never comes. */
export function readHeredocLines(parser: StatementParser, header: HeredocHeader): Bytes[] | undefined {
  const lines: Bytes[] = [];
  for (let line = parser.bodyLine(true); line !== undefined; line = parser.bodyLine(true)) {
    if (endsHeredoc(header, line)) return lines;
    lines.push(line);
  }
  return undefined;
}

/** The first line that isn't empty sets the indent. Each line loses as much of it as it has. */
function withoutIndent(lines: readonly Bytes[]): Bytes[] {
  const first = lines.find((line) => line !== '') ?? '';
  const indent = skipBlanks(first);
  return lines.map((line) => {
    let shared = 0;
    while (shared < indent && line[shared] === first[shared]) shared++;
    return line.slice(shared);
  });
}

function interpolate(line: Bytes, dialect: Dialect): Expression {
  const parser = dialect.expressionParser(line, 0);
  return parser.guarded(() => {
    parser.index = 0;
    return readInterpolated(parser, undefined, () => parser.expression());
  });
}

/** For a script in another language, the marker can be anything, and is a dot if there is none. */
export function readHeredoc(parser: StatementParser, commandStart: number, from: number, isScript = false): Expression {
  const invalid = (error: VimError): Expression => ({ kind: 'invalid', errors: [error] });
  const lineEnd = parser.text.indexOf('\n', from);
  const header = readHeredocHeader(
    parser.text.slice(commandStart, lineEnd < 0 ? undefined : lineEnd),
    from - commandStart,
  );
  parser.endAt(lineEnd);
  const marker = header.marker ?? (isScript ? '.' : undefined);
  if (marker === undefined) return invalid(vimError('E172'));
  if (header.trailing !== '') return invalid(vimError('E488b', ` ${header.trailing}`));
  if (parser.source === NO_LINES && lineEnd < 0) return invalid(vimError('E991'));
  if (!isScript && isAsciiLower(marker.charCodeAt(0))) return invalid(vimError('E221'));
  const lines = readHeredocLines(parser, header);
  if (!lines) return invalid(vimError('E990', marker));
  const items = (header.trims ? withoutIndent(lines) : lines).map((value): Expression =>
    header.evaluates ? interpolate(value, parser.dialect) : { kind: 'constant', value },
  );
  return { kind: 'list', items };
}
