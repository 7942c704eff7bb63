// What `:if`, the loops and `:try` share. A block that is put together wrongly runs up to the mistake, and gives its error there.
import { Exit, type VimError, vimError } from '../../text/errors';
import type { Head } from '../commands/head';
import { compileModifiers } from '../commands/modifiers';
import { recover } from '../runtime/exceptions';
import { type Frame, NEXT, type Outcome, type Run } from '../runtime/frame';
import { StoredLines } from './lines';
import type { BlockKind, StatementParser } from './parser';
import { compileBlock, failing, isAborted, type Statement } from './statement';

const MAX_NESTING = 50;

const TOO_DEEP = { if: 'E579', while: 'E585', for: 'E585', try: 'E601', '{': 'E579b' } as const;
const UNCLOSED = { if: 'E171', while: 'E170b', for: 'E170', try: 'E600', '{': 'E1026' } as const;

/** The command that an exception names when the lines run out. */
const endOfLines = ({ source }: StatementParser) => (source instanceof StoredLines ? 'endfunction' : undefined);

export function errorStatement(parser: StatementParser, head: Head | undefined, error: VimError): Statement {
  return { line: parser.line, name: head?.name ?? endOfLines(parser), run: failing(parser.interpreter, error) };
}

/** Reads a block with `read`, which adds to `mistakes` the errors to give once the block has run. */
export function withinBlock(parser: StatementParser, head: Head, read: (mistakes: Statement[]) => Run): Run {
  const kind = head.name as BlockKind;
  const tooDeep = parser.open.length >= MAX_NESTING && parser.refusal(head, vimError(TOO_DEEP[kind]));
  const mistakes: Statement[] = [];
  parser.open.push({ kind, mistakes });
  const run = read(mistakes);
  parser.open.pop();
  if (tooDeep) return failing(parser.interpreter, tooDeep);
  if (mistakes.length === 0) return run;
  const report = compileBlock(parser.interpreter, mistakes);
  return (frame) => {
    let outcome: Outcome;
    try {
      outcome = run(frame);
    } catch (thrown) {
      // A mistake between the clauses of a `:try` takes the place of the exception.
      if (kind === 'try' && mistakes[0].name !== endOfLines(parser) && !(thrown instanceof Exit)) report(frame);
      throw thrown;
    }
    return outcome === NEXT ? report(frame) : outcome;
  };
}

/** The command that the block's lines stopped at, if it is one of `names`. Otherwise the block's end is missing. */
export function takeDivider(
  parser: StatementParser,
  names: readonly string[],
  mistakes: Statement[],
): Head | undefined {
  const head = parser.divider({ take: false });
  if (head?.error && /^(elseif|catch)$/.test(head.name!)) mistakes.push(errorStatement(parser, head, head.error));
  if (head && names.includes(head.name!)) return parser.divider({ take: true });
  const error = vimError(UNCLOSED[parser.open.at(-1)!.kind]);
  if (head) parser.ownerOf(head)!.mistakes.push(errorStatement(parser, head, parser.refusal(head, error)));
  else if (!parser.source.isInteractive) mistakes.push(errorStatement(parser, head, error));
  return undefined;
}

/** Reads the rest of a command such as `:endif`. */
export function endDivider(parser: StatementParser, head: Head, mistakes: Statement[]): void {
  const error = parser.endBare(head);
  if (error) mistakes.push(errorStatement(parser, head, error));
}

/** The expression on a block's own line, under that line's modifiers. It gives undefined after an error. */
export function compileHeading<Result>(
  { interpreter, line }: StatementParser,
  { name, modifiers }: Head,
  evaluate: (frame: Frame) => Result,
): (frame: Frame) => Result | undefined {
  const { messages } = interpreter;
  const modified = modifiers && compileModifiers(interpreter, modifiers, name);
  const run = modified ? (frame: Frame) => modified(() => evaluate(frame)) : evaluate;
  return (frame) => {
    if (line > 0) frame.line = line;
    try {
      const result = run(frame);
      return messages.failed && isAborted(interpreter, frame) ? undefined : result;
    } catch (thrown) {
      recover(interpreter, thrown, name);
      return undefined;
    }
  };
}
