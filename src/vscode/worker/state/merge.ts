// Several windows share one file. Each writes only what it has changed since it last looked, over what the others have.
import type { Remembered } from '../../../face';

const MOST_JUMPS = 100;
const MOST_FILES = 100;

const UNTOUCHED: Files[string] = { marks: { '"': [1, 0] }, changes: [] };

const keyOf = (value: unknown): string | undefined => JSON.stringify(value);

function mergeRecords<Item>(
  base: Record<string, Item>,
  ours: Record<string, Item>,
  theirs: Record<string, Item>,
): Record<string, Item> {
  const merged = { ...theirs };
  for (const name of Object.keys({ ...base, ...ours })) {
    if (keyOf(base[name]) === keyOf(ours[name])) continue;
    if (name in ours) merged[name] = ours[name];
    else delete merged[name];
  }
  return merged;
}

/** What is new in our list, or has moved to its end, goes to the end of theirs. What we have dropped goes. */
function mergeLists<Item>(
  base: readonly Item[] = [],
  ours: readonly Item[] = [],
  theirs: readonly Item[] = [],
  most: number,
): Item[] {
  const baseKeys = base.map(keyOf);
  let [kept, at] = [0, 0];
  for (; kept < ours.length && (at = baseKeys.indexOf(keyOf(ours[kept]), at) + 1) > 0; kept++);
  const unchanged = new Set(ours.slice(0, kept).map(keyOf));
  const superseded = new Set([...baseKeys.filter((key) => !unchanged.has(key)), ...ours.slice(kept).map(keyOf)]);
  return [...theirs.filter((item) => !superseded.has(keyOf(item))), ...ours.slice(kept)].slice(-Math.max(most, 1));
}

type Files = Remembered['files'];

/** Those of our files that differ from how we last had them. One that was only passed through is not worth a place. */
function changedFiles(base: Files, ours: Files): Files {
  const isNews = ([path, file]: [string, Files[string]]) => keyOf(file) !== keyOf(base[path] ?? UNTOUCHED);
  return Object.fromEntries(Object.entries(ours).filter(isNews));
}

function mergeFiles(base: Files, ours: Files, theirs: Files): Files {
  const changed = changedFiles(base, ours);
  const others = Object.entries(theirs).filter(([path]) => !(path in changed));
  return Object.fromEntries([...others, ...Object.entries(changed)].slice(-MOST_FILES));
}

export const hasNews = (base: Remembered, ours: Remembered): boolean =>
  keyOf({ ...ours, files: changedFiles(base.files, ours.files) }) !== keyOf({ ...base, files: {} });

export function mergeStates(base: Remembered, ours: Remembered, theirs: Remembered, historySize: number): Remembered {
  const historyOf = (name: string) => [
    name,
    mergeLists(base.histories[name], ours.histories[name], theirs.histories[name], historySize),
  ];
  return {
    registers: mergeRecords(base.registers, ours.registers, theirs.registers),
    marks: mergeRecords(base.marks, ours.marks, theirs.marks),
    jumps: mergeLists(base.jumps, ours.jumps, theirs.jumps, MOST_JUMPS),
    histories: Object.fromEntries(Object.keys(ours.histories).map(historyOf)),
    last: mergeRecords(base.last, ours.last, theirs.last),
    files: mergeFiles(base.files, ours.files, theirs.files),
  };
}
