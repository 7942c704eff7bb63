// Making a case that differs as small as it can be. Each round tries the smaller forms of all cases in one go.
import { charsOf, differences, type GeneratedCase, type Outcome } from './case';
import { playInEngine, playInVim } from './play';

export interface Difference {
  readonly seed: number;
  readonly testCase: GeneratedCase;
  readonly expected: Outcome;
  readonly actual: Outcome;
}

const without = <Item>(items: readonly Item[], start: number, count = 1): Item[] =>
  items.filter((_, index) => index < start || index >= start + count);

function withoutLine(testCase: GeneratedCase, line: number): GeneratedCase {
  const [cursorLine, char] = testCase.cursor;
  return {
    ...testCase,
    text: without(testCase.text, line),
    cursor: [Math.max(cursorLine - Number(line <= cursorLine), 0), char],
  };
}

function withoutChars(testCase: GeneratedCase, line: number, start: number, count: number): GeneratedCase {
  const [cursorLine, char] = testCase.cursor;
  const text = testCase.text.with(line, without(charsOf(testCase.text[line]), start, count).join(''));
  return {
    ...testCase,
    text,
    cursor: [cursorLine, line === cursorLine && start < char ? Math.max(char - count, start) : char],
  };
}

function* withoutOneOptional(step: string): Generator<string> {
  const starts: number[] = [];
  for (let at = 0; at < step.length; at++) {
    if (step[at] === '⟦') starts.push(at);
    else if (step[at] === '⟧') yield step.slice(0, starts.pop()) + step.slice(at + 1);
  }
}

/** The ways to leave out one thing, coarsest first. */
function* smallerForms(testCase: GeneratedCase): Generator<GeneratedCase> {
  const { steps, options, text } = testCase;
  for (let length = 1; length < steps.length; length++) yield { ...testCase, steps: steps.slice(0, length) };
  for (let index = 0; index < steps.length - 1; index++) yield { ...testCase, steps: without(steps, index) };
  for (const index of options.keys()) yield { ...testCase, options: without(options, index) };
  if (text.length > 1) for (const line of text.keys()) yield withoutLine(testCase, line);
  for (const parts of [1, 2, 4]) {
    for (const [line, content] of text.entries()) {
      const { length } = charsOf(content);
      const size = Math.ceil(length / parts);
      if (length >= parts)
        for (let start = 0; start < length; start += size) yield withoutChars(testCase, line, start, size);
    }
  }
  for (const [index, step] of steps.entries()) {
    for (const shorter of withoutOneOptional(step)) yield { ...testCase, steps: steps.with(index, shorter) };
  }
}

const FORMS_PER_ROUND = 8;

/** A case being shrunk, and how many of its smaller forms have been tried in vain. */
interface Progress {
  difference: Difference;
  tried: number;
}

function advance(progress: Progress, forms: readonly GeneratedCase[], outcomes: readonly Outcome[]): void {
  for (const [index, testCase] of forms.entries()) {
    const expected = outcomes[index];
    const actual = playInEngine(testCase);
    if ('fault' in expected || differences(expected, actual).length === 0) continue;
    progress.difference = { seed: progress.difference.seed, testCase, expected, actual };
    progress.tried += index;
    return;
  }
  progress.tried += forms.length;
}

export function shrinkAll(found: readonly Difference[]): Difference[] {
  const all = found.map((difference) => ({ difference, tried: 0 }));
  // The second pass takes what the first one's later cuts have made possible.
  for (let pass = 0; pass < 2; pass++) {
    for (const progress of all) progress.tried = 0;
    for (;;) {
      const batches = all.map(({ difference, tried }) =>
        [...smallerForms(difference.testCase)].slice(tried, tried + FORMS_PER_ROUND),
      );
      const outcomes = playInVim(batches.flat());
      if (outcomes.length === 0) break;
      for (const [index, forms] of batches.entries()) advance(all[index], forms, outcomes.splice(0, forms.length));
    }
  }
  return all.map(({ difference }) => difference);
}
