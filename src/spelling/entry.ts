// What a word tree holds at the end of a word: one number for each way in which the word is valid. For a word, its traits
// are in the low 16 bits, then a byte of regions, then the id of one prefix or compound rule. The bits are the file's.

export const Trait = {
  Regional: 0x01,
  Capitalised: 0x02,
  AllCapitals: 0x04,
  Rare: 0x08,
  Wrong: 0x10,
  HasId: 0x20,
  /** Not even all capitals will do. */
  FixedCase: 0x40,
  /** Its exact form is in the tree of words that keep their case. */
  MixedCase: 0x80,
  HasAffix: 0x100,
  OnlyInCompounds: 0x200,
  NeverSuggested: 0x400,
  CountsTwice: 0x800,
  OnlyFirst: 0x1000,
  OnlyLast: 0x2000,
} as const;

export const ALL_REGIONS = 0xff;
/** In bytes. */
export const LONGEST_WORD = 253;

export const regionsOf = (entry: number): number => (entry & Trait.Regional ? (entry >> 16) & 0xff : ALL_REGIONS);
export const idOf = (entry: number): number => entry >>> 24;

export const wordEntry = (traits: number, regions: number | undefined, id: number): number =>
  traits | (regions === undefined ? 0 : Trait.Regional | (regions << 16)) | (id ? Trait.HasId | (id << 24) : 0);

// For a prefix: its id in the low byte, then the number of its condition, then these.

export const PrefixTrait = { Rare: 0x01, StandsAlone: 0x02 } as const;

export const prefixEntry = (id: number, condition: number, traits: number): number =>
  id | (condition << 8) | (traits << 24);

export const prefixParts = (entry: number) => ({
  id: entry & 0xff,
  condition: (entry >> 8) & 0xffff,
  traits: entry >>> 24,
});
