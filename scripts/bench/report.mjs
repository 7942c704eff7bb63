export function median(values) {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

export const percentile99 = (values) => values.toSorted((a, b) => a - b)[Math.ceil(values.length * 0.99) - 1];

export const geometricMean = (values) =>
  Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);

export const milliseconds = (value) => `${value.toFixed(value < 100 ? 1 : 0)} ms`;
export const times = (value) => `${value.toFixed(2)}x`;
export const verdict = (target, isMet) => `${target}: ${isMet ? 'met' : '**missed**'}`;

/** The result prints one row, so that a long run shows its figures as they come. */
export function table(title, ...headings) {
  const row = (...cells) => console.log(`| ${headings.map((_, index) => cells[index] ?? '').join(' | ')} |`);
  console.log(`\n### ${title}\n`);
  row(...headings);
  row(...headings.map(() => '---'));
  return row;
}

/** A figure for a wrong result is worthless: it is marked, and the run fails. */
export function checked(text, isRight) {
  if (!isRight) process.exitCode = 1;
  return isRight ? text : `${text} **wrong result**`;
}
