// Indent by a language's configuration, worked out in the worker so that macros and repeats get it too.
import type { IndentedText } from '../../face';
import { isBlankLine } from '../../text/ascii';
import { toUnicode } from '../../text/bytes';
import type { LanguagePattern, LanguageRules } from '../protocol/setup';

/** The patterns are other people's and can't be interrupted, so they never see a long line. */
const LONGEST_MATCHED = 400;

function matches(pattern: LanguagePattern | undefined, text: string): boolean {
  try {
    return pattern !== undefined && text.length <= LONGEST_MATCHED && new RegExp(...pattern).test(text);
  } catch {
    return false;
  }
}

function nonBlankAbove(source: IndentedText, line: number): number {
  let above = line - 1;
  while (above > 0 && isBlankLine(source.line(above))) above--;
  return above;
}

export function languageIndent(source: IndentedText, line: number, rules: LanguageRules): number {
  const textOf = (number: number) => toUnicode(source.line(number));
  const { indentOf, step } = source;
  const above = nonBlankAbove(source, line);
  if (above === 0) return 0;
  const [previous, own] = [textOf(above), textOf(line)];
  const opens = (text: string) =>
    matches(rules.increaseIndent, text) ||
    rules.brackets.some(([open]) => text.trimEnd().endsWith(open)) ||
    rules.indentAfter.some((pattern) => matches(pattern, text));
  const closes =
    matches(rules.decreaseIndent, own) || rules.brackets.some(([, close]) => own.trimStart().startsWith(close));
  const earlier = nonBlankAbove(source, above);
  let indent = indentOf(above);
  if (opens(previous) || (matches(rules.indentNextLine, previous) && !own.trimStart().startsWith('{'))) indent += step;
  else if (earlier > 0 && matches(rules.indentNextLine, textOf(earlier)) && !opens(textOf(earlier)))
    indent = indentOf(earlier);
  // The stars of a block comment stand one cell in from its start.
  if (rules.blockComment?.[0] === '/*') {
    if (/^\s*\/\*(?!.*\*\/)/.test(previous) && /^\s*\*/.test(own)) return indentOf(above) + 1;
    if (/^\s+\*.*\/\s*$/.test(previous)) indent = indentOf(above) - 1;
  }
  return Math.max(indent - (closes ? step : 0), 0);
}
