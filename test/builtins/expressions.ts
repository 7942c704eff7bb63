import type { Case } from '../support/case';

/** A case that compares the value, or the error, of each line of `source`. */
export function expressions(name: string, source: string, more: Partial<Case> = {}): Case {
  const lines = source.split('\n').map((line) => line.trim());
  return { name, ...more, eval: lines.filter((line) => line !== '') };
}
