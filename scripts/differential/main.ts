// npm run differential -- [--cases 5000] [--seed N] [--shrink 20] [--agreement 99.5]
//
// Plays generated cases here and in real Vim, and prints the first differences, shrunk, in the form of a recorded test.
// Case number i has the seed N + i; without --seed, N is new each time. It fails if too few cases agree.
import { randomInt } from 'node:crypto';
import { parseArgs } from 'node:util';
import { describeCase, differences, generateCase } from './case';
import { playInEngine, playInVim } from './play';
import { type Difference, shrinkAll } from './shrink';

function readSettings(): Record<'cases' | 'seed' | 'shrink' | 'agreement', number> {
  const defaults = { cases: 5000, seed: randomInt(2 ** 30), shrink: 20, agreement: 99.5 };
  const { values } = parseArgs({
    options: Object.fromEntries(Object.keys(defaults).map((name) => [name, { type: 'string' }])),
  });
  const given = Object.entries(values).map(([name, text]) => {
    if (!/^[0-9]+(\.[0-9]+)?$/.test(String(text))) throw new Error(`--${name} needs a number, not "${text}".`);
    return [name, Number(text)];
  });
  return { ...defaults, ...Object.fromEntries(given) };
}

function print({ seed, testCase, expected, actual }: Difference): void {
  console.log(`seed ${seed}: ${describeCase(testCase)}`);
  for (const name of differences(expected, actual)) {
    console.log(`    ${name}: Vim ${JSON.stringify(expected[name])}, here ${JSON.stringify(actual[name])}`);
  }
}

function main(): void {
  const settings = readSettings();
  const cases = Array.from({ length: settings.cases }, (_, index) => generateCase(settings.seed + index));
  const played = playInVim(cases).flatMap((expected, index): Difference[] => {
    const testCase = cases[index];
    return 'fault' in expected
      ? []
      : [{ seed: settings.seed + index, testCase, expected, actual: playInEngine(testCase) }];
  });
  const differs = ({ expected, actual }: Difference): boolean => differences(expected, actual).length > 0;
  // Some of Vim's state outlives any reset, so a case counts as different only if it is so in a process of its own.
  const differing = played
    .filter(differs)
    .map((difference) => ({ ...difference, expected: playInVim([difference.testCase])[0] }))
    .filter(differs);
  for (const difference of shrinkAll(differing.slice(0, settings.shrink))) print(difference);
  const agreeing = played.length - differing.length;
  const agreement = (100 * agreeing) / played.length;
  console.log(`${agreeing} of ${played.length} cases agree (${agreement.toFixed(2)}%), from seed ${settings.seed}.`);
  if (played.length < cases.length) console.log(`Vim itself crashed or hung on ${cases.length - played.length} more.`);
  process.exitCode = agreement >= settings.agreement ? 0 : 1;
}

main();
