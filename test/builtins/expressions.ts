import type { Case } from '../support/case';

// prettier-ignore
const OUTCOME = [
  'function! Outcome(expression)',
  '  try',
  '    return eval(a:expression)',
  '  catch',
  "    return matchstr(v:exception, 'E\\d.*')",
  '  endtry',
  'endfunction',
];

/** A case that compares the value of each line of `source`, or the whole text of its error. */
export function expressions(name: string, source: string, more: Partial<Case> = {}): Case {
  const lines = source.split('\n').filter((line) => line.trim() !== '');
  const asCall = (line: string) => `Outcome('${line.trim().replaceAll("'", "''")}')`;
  return { name, ...more, vimrc: [...OUTCOME, ...(more.vimrc ?? [])], eval: lines.map(asCall) };
}
