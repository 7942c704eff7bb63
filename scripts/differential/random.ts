/** Marks keys that a case is still well formed without, so that shrinking can leave them out. */
const optional = (keys: string): string => keys && `⟦${keys}⟧`;
export const withoutMarks = (keys: string): string => keys.replace(/[⟦⟧]/g, '');

type Weighted<Item> = readonly (readonly [weight: number, item: Item])[];

/** The same seed gives the same numbers on every machine. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed, 0x9e3779b1) ^ 0x5bd1e995;
  }

  /** From 0 up to, but not including, `limit`. */
  below(limit: number): number {
    this.state = (this.state + 0x6d2b79f5) | 0;
    let mixed = Math.imul(this.state ^ (this.state >>> 15), this.state | 1);
    mixed ^= mixed + Math.imul(mixed ^ (mixed >>> 7), mixed | 61);
    return Math.floor((((mixed ^ (mixed >>> 14)) >>> 0) / 2 ** 32) * limit);
  }

  between(least: number, most: number): number {
    return least + this.below(most - least + 1);
  }

  percent(chance: number): boolean {
    return this.below(100) < chance;
  }

  pick<Item>(items: readonly Item[]): Item {
    return items[this.below(items.length)];
  }

  /** One of the words of a list that spaces separate. */
  word(words: string): string {
    return this.pick(words.split(' '));
  }

  /** `text` with the given chance, otherwise nothing. */
  maybe(chance: number, text: () => string): string {
    return this.percent(chance) ? text() : '';
  }

  /** Keys with the given chance, which shrinking may drop. */
  extra(chance: number, keys: () => string): string {
    return optional(this.maybe(chance, keys));
  }

  /** Several pieces of keys, any of which shrinking may drop. */
  extras(least: number, most: number, keys: () => string): string {
    return this.several(least, most, keys).map(optional).join('');
  }

  several<Item>(least: number, most: number, make: () => Item): Item[] {
    return Array.from({ length: this.between(least, most) }, make);
  }

  /** Runs one of the makers, each as often as its weight says. */
  choose<Item>(makers: Weighted<() => Item>): Item {
    let left = this.below(makers.reduce((sum, [weight]) => sum + weight, 0));
    return makers.find(([weight]) => (left -= weight) < 0)![1]();
  }
}
