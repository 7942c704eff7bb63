import { generateSteps } from './generate-keys';
import { generateOptions, generateText } from './generate-text';
import { Random, withoutMarks } from './random';

export interface GeneratedCase {
  readonly text: readonly string[];
  /** Arguments of `:set`. */
  readonly options: readonly string[];
  /** A line and a character in it, both from 0. */
  readonly cursor: readonly [number, number];
  readonly steps: readonly string[];
}

/** What `player.vim` saw, by name; `fault` for an editor that crashed or hung. */
export type Outcome = Readonly<Record<string, unknown>>;

export const charsOf = (line: string): string[] => line.match(/\P{M}\p{M}*/gu) ?? [];

export function generateCase(seed: number): GeneratedCase {
  const random = new Random(seed);
  const text = generateText(random);
  const line = random.below(text.length);
  const cursor = [line, random.below(charsOf(text[line]).length)] as const;
  return { text, cursor, options: generateOptions(random), steps: generateSteps(random) };
}

function splitAtCursor({ text, cursor: [line, char] }: GeneratedCase): [string, string] {
  const chars = charsOf(text[line]);
  const at = Math.max(Math.min(char, chars.length - 1), 0);
  return [chars.slice(0, at).join(''), chars.slice(at).join('')];
}

/** The case as `player.vim` takes it, with the cursor in bytes. */
export function encodeCase(testCase: GeneratedCase): string {
  return JSON.stringify({
    ...testCase,
    steps: testCase.steps.map(withoutMarks),
    cursor: [testCase.cursor[0] + 1, Buffer.byteLength(splitAtCursor(testCase)[0]) + 1],
  });
}

/** The case in the form of the project's recorded tests. */
export function describeCase(testCase: GeneratedCase): string {
  const { text, options, cursor, steps } = testCase;
  return JSON.stringify({
    text: text.map((line, index) => (index === cursor[0] ? splitAtCursor(testCase).join('ˇ') : line)),
    vimrc: options.length > 0 ? [`set ${options.join(' ')}`] : undefined,
    keys: withoutMarks(steps.join('')),
  });
}

/** The names of what the two editors disagree on. */
export function differences(expected: Outcome, actual: Outcome): string[] {
  if ('fault' in actual) return ['fault'];
  return Object.keys(expected).filter((name) => JSON.stringify(expected[name]) !== JSON.stringify(actual[name]));
}
