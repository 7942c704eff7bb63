/** Looks a code point up in flat pairs of a first code point and the value that holds from there on. */
export function valueInRuns(runs: readonly number[], code: number): number {
  let low = 0;
  let high = runs.length / 2 - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (runs[middle * 2] <= code) low = middle;
    else high = middle - 1;
  }
  return runs[low * 2 + 1];
}
