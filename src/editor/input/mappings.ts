import type { Bytes } from '../../text/bytes';
import { splitKeys } from '../../text/keys';
import type { Value } from '../../values/value';
import type { ScriptOrigin } from '../ports';

/** The bits of `mode_bits` in `maparg()`. */
export const MapMode = {
  Normal: 0x01,
  Visual: 0x02,
  Operator: 0x04,
  CommandLine: 0x08,
  Insert: 0x10,
  Language: 0x20,
  Select: 0x1000,
  Terminal: 0x2000,
} as const;

export interface MappingDefinition {
  readonly modes: number;
  readonly lhs: Bytes;
  /** The keys or the expression, and the same as the user wrote it. */
  readonly rhs: Bytes;
  readonly written: Bytes;
  readonly remap: boolean | 'script';
  readonly expr: boolean;
  readonly silent: boolean;
  readonly nowait: boolean;
  readonly origin: ScriptOrigin;
  /**
   * `<C-i>` or `<M-a>` on the left makes two mappings: one for the key with its modifier, and an alias, which is not
   * listed, for the Tab or the accented letter that a terminal sends. An alias holds the `lhs` of the other.
   */
  readonly aliasOf?: Bytes;
  /** For an `expr` mapping of the host's: it gives the keys, in place of an expression. */
  readonly evaluate?: () => Bytes;
  /** For a mapping of the host's that holds only at times. */
  readonly applies?: () => boolean;
}

export interface Mapping extends MappingDefinition {
  modes: number;
  readonly lhsKeys: readonly Bytes[];
  readonly rhsKeys: readonly Bytes[];
  readonly serial: number;
}

const NONE: readonly Mapping[] = [];

/** Vim lists mappings by their first byte, with those for Insert mode and the command line in a half of their own. */
function listingRank({ modes, lhs }: Mapping): number {
  const isForText = (modes & ~(MapMode.Insert | MapMode.CommandLine | MapMode.Language)) === 0;
  return lhs.charCodeAt(0) ^ (isForText ? 0x80 : 0);
}

type Index = Map<Bytes, Mapping[]>;

function enter(index: Index, key: Bytes, mapping: Mapping): void {
  const siblings = index.get(key) ?? [];
  const place = siblings.findIndex(({ serial }) => serial < mapping.serial);
  siblings.splice(place < 0 ? siblings.length : place, 0, mapping);
  index.set(key, siblings);
}

function withdraw(index: Index, key: Bytes, mapping: Mapping): void {
  const siblings = index.get(key)!;
  siblings.splice(siblings.indexOf(mapping), 1);
  if (siblings.length === 0) index.delete(key);
}

/** Mappings or abbreviations, found by their first key. The newest comes first. */
export class MappingTable {
  /** Goes up with every change. */
  version = 0;
  private readonly byFirstKey: Index = new Map();
  private readonly byLeftSide: Index = new Map();
  private listing: Mapping[] | undefined;

  constructor(readonly holdsAbbreviations: boolean) {}

  get isEmpty(): boolean {
    return this.byFirstKey.size === 0;
  }

  startingWith(key: Bytes): readonly Mapping[] {
    return this.byFirstKey.get(key) ?? NONE;
  }

  /** Those with exactly this left-hand side, in any of `modes`. */
  find(lhs: Bytes, modes: number): Mapping[] {
    return (this.byLeftSide.get(lhs) ?? NONE).filter((mapping) => mapping.modes & modes);
  }

  /** In the order of a listing, aliases too. */
  all(): readonly Mapping[] {
    const rank = this.holdsAbbreviations ? () => 0 : listingRank;
    return (this.listing ??= this.unordered().sort((a, b) => rank(a) - rank(b) || b.serial - a.serial));
  }

  some(matches: (mapping: Mapping) => boolean): boolean {
    for (const mappings of this.byFirstKey.values()) if (mappings.some(matches)) return true;
    return false;
  }

  /** Takes the modes from older mappings of the same keys. One that loses all of them gives its place to the new one. */
  add(definition: MappingDefinition): void {
    const { modes, lhs, rhs, written, remap, expr, silent, nowait, origin, aliasOf, evaluate, applies } = definition;
    const rivals = this.find(lhs, modes);
    for (const rival of rivals) this.removeModes(rival, modes);
    this.noteChange();
    const serial = rivals.find((rival) => rival.modes === 0)?.serial ?? this.version;
    const [lhsKeys, rhsKeys] = [splitKeys(lhs), expr ? [] : splitKeys(rhs)];
    const mapping = {
      modes,
      lhs,
      rhs,
      written,
      remap,
      expr,
      silent,
      nowait,
      origin,
      aliasOf,
      evaluate,
      applies,
      lhsKeys,
      rhsKeys,
      serial,
    };
    enter(this.byFirstKey, lhsKeys[0], mapping);
    enter(this.byLeftSide, lhs, mapping);
  }

  removeModes(mapping: Mapping, modes: number): void {
    this.noteChange();
    mapping.modes &= ~modes;
    if (mapping.modes !== 0) return;
    withdraw(this.byFirstKey, mapping.lhsKeys[0], mapping);
    withdraw(this.byLeftSide, mapping.lhs, mapping);
  }

  clear(modes = -1): void {
    for (const mapping of this.unordered()) this.removeModes(mapping, modes);
  }

  private unordered(): Mapping[] {
    return [...this.byFirstKey.values()].flat();
  }

  private noteChange(): void {
    this.version++;
    this.listing = undefined;
  }
}

/** Mappings and abbreviations: the global ones, or those of one buffer. */
export class Mappings {
  readonly keys = new MappingTable(false);
  readonly abbreviations = new MappingTable(true);
  /** The host's mappings of last resort, which scripts can't see. `written` holds what each does, in words. */
  readonly fallbacks = new MappingTable(false);
  /** What those call through `vscode_action()`. */
  readonly actions = new Map<Bytes, (...args: Value[]) => Value | void>();

  /** Changes whenever a mapping is made or removed. */
  get version(): number {
    return this.keys.version + this.fallbacks.version;
  }

  /** Each left-hand side as single keys with their modifiers (`<M-a>` is not an accented letter), and its modes. */
  leftHandSides(): { keys: readonly Bytes[]; modes: number }[] {
    const listed = [...this.keys.all(), ...this.fallbacks.all()].filter(({ aliasOf }) => aliasOf === undefined);
    return listed.map(({ lhsKeys, modes }) => ({ keys: lhsKeys, modes }));
  }

  clear(): void {
    this.keys.clear();
    this.abbreviations.clear();
  }
}
