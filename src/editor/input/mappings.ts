import type { Bytes } from '../../text/bytes';
import { firstKey, splitKeys } from '../../text/keys';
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

/** Its keys are split when they are first needed: most of what a plugin maps is never typed. */
export class Mapping implements MappingDefinition {
  modes: number;
  readonly lhs: Bytes;
  readonly rhs: Bytes;
  readonly written: Bytes;
  readonly remap: boolean | 'script';
  readonly expr: boolean;
  readonly silent: boolean;
  readonly nowait: boolean;
  readonly origin: ScriptOrigin;
  readonly aliasOf: Bytes | undefined;
  readonly evaluate: (() => Bytes) | undefined;
  readonly applies: (() => boolean) | undefined;
  private left: readonly Bytes[] | undefined;
  private right: readonly Bytes[] | undefined;

  constructor(
    definition: MappingDefinition,
    readonly serial: number,
  ) {
    this.modes = definition.modes;
    this.lhs = definition.lhs;
    this.rhs = definition.rhs;
    this.written = definition.written;
    this.remap = definition.remap;
    this.expr = definition.expr;
    this.silent = definition.silent;
    this.nowait = definition.nowait;
    this.origin = definition.origin;
    this.aliasOf = definition.aliasOf;
    this.evaluate = definition.evaluate;
    this.applies = definition.applies;
  }

  get lhsKeys(): readonly Bytes[] {
    return (this.left ??= splitKeys(this.lhs));
  }

  get rhsKeys(): readonly Bytes[] {
    return (this.right ??= this.expr ? [] : splitKeys(this.rhs));
  }
}

const NONE: readonly Mapping[] = [];

/** Vim lists mappings by their first byte, with those for Insert mode and the command line in a half of their own. */
function listingRank({ modes, lhs }: Mapping): number {
  const isForText = (modes & ~(MapMode.Insert | MapMode.CommandLine | MapMode.Language)) === 0;
  return lhs.charCodeAt(0) ^ (isForText ? 0x80 : 0);
}

/** Mappings that share a key. They are put in order, the newest first, only when they are read. */
class Index {
  private readonly groups = new Map<Bytes, Mapping[]>();
  private readonly unsorted = new Set<Mapping[]>();

  get isEmpty(): boolean {
    return this.groups.size === 0;
  }

  get(key: Bytes): readonly Mapping[] {
    const group = this.groups.get(key);
    if (group && this.unsorted.delete(group)) group.sort((a, b) => b.serial - a.serial);
    return group ?? NONE;
  }

  values(): Mapping[] {
    return [...this.groups.values()].flat();
  }

  some(matches: (mapping: Mapping) => boolean): boolean {
    for (const group of this.groups.values()) if (group.some(matches)) return true;
    return false;
  }

  add(key: Bytes, mapping: Mapping): void {
    const group = this.groups.get(key);
    if (!group) return void this.groups.set(key, [mapping]);
    group.push(mapping);
    this.unsorted.add(group);
  }

  remove(key: Bytes, mapping: Mapping): void {
    const group = this.groups.get(key)!;
    group.splice(group.indexOf(mapping), 1);
    if (group.length > 0) return;
    this.groups.delete(key);
    this.unsorted.delete(group);
  }
}

/** Mappings or abbreviations, found by their first key. The newest comes first. */
export class MappingTable {
  /** Goes up with every change. */
  version = 0;
  private readonly byFirstKey = new Index();
  private readonly byLeftSide = new Index();
  private listing: Mapping[] | undefined;

  constructor(readonly holdsAbbreviations: boolean) {}

  get isEmpty(): boolean {
    return this.byFirstKey.isEmpty;
  }

  startingWith(key: Bytes): readonly Mapping[] {
    return this.byFirstKey.get(key);
  }

  /** Those with exactly this left-hand side, in any of `modes`. */
  find(lhs: Bytes, modes: number): Mapping[] {
    return this.byLeftSide.get(lhs).filter((mapping) => mapping.modes & modes);
  }

  /** In the order of a listing, aliases too. */
  all(): readonly Mapping[] {
    const rank = this.holdsAbbreviations ? () => 0 : listingRank;
    return (this.listing ??= this.byFirstKey.values().sort((a, b) => rank(a) - rank(b) || b.serial - a.serial));
  }

  some(matches: (mapping: Mapping) => boolean): boolean {
    return this.byFirstKey.some(matches);
  }

  /** Takes the modes from older mappings of the same keys. One that loses all of them gives its place to the new one. */
  add(definition: MappingDefinition): void {
    const { modes, lhs } = definition;
    const rivals = this.find(lhs, modes);
    for (const rival of rivals) this.removeModes(rival, modes);
    this.noteChange();
    const mapping = new Mapping(definition, rivals.find((rival) => rival.modes === 0)?.serial ?? this.version);
    this.byFirstKey.add(firstKey(lhs), mapping);
    this.byLeftSide.add(lhs, mapping);
  }

  removeModes(mapping: Mapping, modes: number): void {
    this.noteChange();
    mapping.modes &= ~modes;
    if (mapping.modes !== 0) return;
    this.byFirstKey.remove(firstKey(mapping.lhs), mapping);
    this.byLeftSide.remove(mapping.lhs, mapping);
  }

  clear(modes = -1): void {
    for (const mapping of this.byFirstKey.values()) this.removeModes(mapping, modes);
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
