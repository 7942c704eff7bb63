// 'cinoptions', by name (:help cinoptions-values).
import type { TextBuffer } from '../../editor/buffers/buffer';
import { shiftWidth } from '../indent/indent';

/** Each setting's letter and default. */
const SETTINGS = {
  level: ['>', 's'],
  braceAtEnd: ['e', '0'],
  noBraces: ['n', '0'],
  firstBrace: ['f', '0'],
  openingBrace: ['{', '0'],
  closingBrace: ['}', '0'],
  braceInMargin: ['^', '0'],
  jumpLabel: ['L', '-1'],
  caseLabel: [':', 's'],
  caseBody: ['=', 's'],
  alignsWithCase: ['l', '0'],
  breakAtCase: ['b', '0'],
  scopeLabel: ['g', 's'],
  scopeBody: ['h', 's'],
  namespace: ['N', '0'],
  linkage: ['E', '0'],
  parameter: ['p', 's'],
  returnType: ['t', 's'],
  baseClass: ['i', 's'],
  continuation: ['+', 's'],
  commentText: ['c', '3'],
  ignoresCommentOpener: ['C', '0'],
  commentLine: ['/', '0'],
  parenthesis: ['(', '2s'],
  innerParenthesis: ['u', 's'],
  indentsLeadingParenthesis: ['U', '0'],
  keepsParenthesisBlanks: ['w', '0'],
  trailingParenthesis: ['W', '0'],
  condition: ['k', '0'],
  closesAtLineStart: ['m', '0'],
  closesAtPreviousLine: ['M', '0'],
  java: ['j', '0'],
  javaScript: ['J', '0'],
  parenthesisReach: [')', '20'],
  hashComments: ['#', '0'],
  indentsPragmas: ['P', '0'],
} as const;

export type CStyle = Readonly<Record<keyof typeof SETTINGS, number>>;

function amount(text: string, shift: number): number {
  const [, sign, number, unit] = /^(-?)(\d*\.?\d*)(s?)/.exec(text)!;
  const size = unit === '' ? parseInt(number) || 0 : Math.round((number === '' ? 1 : Number(number) || 0) * shift);
  return sign === '' ? size : -size;
}

export function cStyle(buffer: TextBuffer): CStyle {
  const given = new Map(buffer.options.cinoptions.split(',').map((item) => [item[0], item.slice(1)]));
  const shift = shiftWidth(buffer);
  const entries = Object.entries(SETTINGS).map(([name, [letter, initial]]) => [
    name,
    amount(given.get(letter) ?? initial, shift),
  ]);
  return Object.fromEntries(entries) as CStyle;
}
