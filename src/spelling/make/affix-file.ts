// A Myspell affix file, with Vim's additions (:help spell-aff-format). What concerns the whole language goes to the draft.
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { splitCodePoints } from '../../text/utf8';
import { compileCondition } from '../conditions';
import { prefixEntry, PrefixTrait } from '../entry';
import { Letters } from '../letters';
import type { Replacement } from '../word-list';
import { type Draft, linesOf, type Source } from './draft';

export interface Affix {
  readonly strip: Bytes;
  readonly add: Bytes;
  readonly flags: readonly Bytes[];
  readonly condition: Bytes;
  fits(word: Bytes): boolean;
}

export interface AffixGroup {
  /** A word may have it and one of the other side. */
  readonly combines: boolean;
  affixes: Affix[];
}

/** The items that give one flag a meaning, with their other names. */
const ROLES = {
  RARE: ['RAR'],
  KEEPCASE: ['KEP'],
  BAD: ['FORBIDDENWORD'],
  NEEDAFFIX: [],
  CIRCUMFIX: [],
  NOSUGGEST: [],
  NEEDCOMPOUND: ['ONLYINCOMPOUND'],
  COMPOUNDROOT: [],
  COMPOUNDFORBIDFLAG: [],
  COMPOUNDPERMITFLAG: [],
} satisfies Record<string, string[]>;
export type Role = keyof typeof ROLES;

const INFORMATION = /^(NAME|HOME|VERSION|AUTHOR|EMAIL|COPYRIGHT)$/;
const IGNORED = /^(TRY|FOL|LOW|UPP|IGNOREEXTRA|COMPOUNDRULES|CHECKCOMPOUND(DUP|REP|CASE|TRIPLE))$/;
const KNOWN_ITEMS =
  `FLAG MIDWORD SYLLABLE NOBREAK NOSPLITSUGS NOCOMPOUNDSUGS NOSUGFILE COMMON REP REPSAL MAP SAL SOFOFROM SOFOTO
  PFXPOSTPONE COMPOUNDFLAG COMPOUNDRULE COMPOUNDWORDMAX COMPOUNDMIN COMPOUNDSYLMAX CHECKCOMPOUNDPATTERN`.split(
    /[ \n]+/,
  );
const LETTERS = new Letters();

export class AffixFile {
  readonly prefixes = new Map<Bytes, AffixGroup>();
  readonly suffixes = new Map<Bytes, AffixGroup>();
  /** By flag: for the prefixes that are applied while checking, and for the flags of compound rules. */
  readonly prefixIds = new Map<Bytes, number>();
  readonly compoundIds = new Map<Bytes, number>();
  encoding: Bytes | undefined;
  private readonly roles = new Map<Role, Bytes>();
  /** The arguments of the other items, by name. */
  private readonly items = new Map<Bytes, Bytes[][]>();

  constructor(
    private readonly draft: Draft,
    private readonly source: Source,
  ) {
    for (const [raw, number] of linesOf(source)) {
      if (/^[ \t]*(#|$)/.test(raw)) continue;
      const line = this.encoding ? source.convert(raw, this.encoding) : raw;
      if (line === undefined) source.warn(`Conversion failure for word in ${source.name} line ${number}: ${raw}`);
      else if (!this.readItem(line.match(/[^ \t]+/g)!))
        source.warn(`Unrecognized or duplicate item in ${source.name} line ${number}: ${/[^ \t]+/.exec(line)![0]}`);
    }
    this.describeLanguage();
    this.describeSounds();
    this.describeCompounds();
    if (this.items.has('PFXPOSTPONE')) this.postponePrefixes();
  }

  has(flags: readonly Bytes[], role: Role): boolean {
    return flags.includes(this.roles.get(role)!);
  }

  splitFlags(text: Bytes): Bytes[] {
    const type = this.value('FLAG');
    if (type === 'num') return (text.match(/\d+/g) ?? []).map((digits) => String(Number(digits)));
    const chars = splitCodePoints(text);
    const flags: Bytes[] = [];
    while (chars.length > 0)
      flags.push(chars.splice(0, type === 'long' || (type === 'caplong' && /[A-Z]/.test(chars[0])) ? 2 : 1).join(''));
    return flags;
  }

  private all(name: Bytes): Bytes[][] {
    return this.items.get(name) ?? [];
  }

  private value(name: Bytes): Bytes | undefined {
    return this.all(name)[0]?.[0];
  }

  private readItem([name, ...rest]: Bytes[]): boolean {
    const role = (Object.keys(ROLES) as Role[]).find((each) => [each, ...ROLES[each]].includes(name));
    if (name === 'PFX' || name === 'SFX') return rest.length >= 3 && this.readAffix(name, rest);
    if (role && (rest.length === 0 || this.roles.has(role))) return false;
    if (role) this.roles.set(role, this.splitFlags(rest[0])[0]);
    else if (name === 'SET') this.encoding = rest[0];
    else if (INFORMATION.test(name)) this.draft.list.info += `${this.draft.list.info && '\n'}${name} ${rest.join(' ')}`;
    else if (KNOWN_ITEMS.includes(name)) this.items.set(name, this.all(name)).get(name)!.push(rest);
    else return IGNORED.test(name);
    return true;
  }

  private readAffix(side: Bytes, [name, strip, added, condition]: Bytes[]): boolean {
    const groups = side === 'PFX' ? this.prefixes : this.suffixes;
    const [flag] = this.splitFlags(name);
    const group = groups.get(flag);
    const isHead = /^[YN]$/.test(strip) && /^\d+$/.test(added) && (!group || !condition || /^(S$|#)/.test(condition));
    if (isHead && !group) groups.set(flag, { combines: strip === 'Y', affixes: [] });
    if (isHead || !group) return isHead;
    const [, add, flags] = /^([^/]*)\/?(.*)/s.exec(added)!;
    const pattern = condition === '.' ? '' : (condition ?? '');
    group.affixes.push({
      strip: strip === '0' ? '' : strip,
      add: add === '0' ? '' : add,
      flags: this.splitFlags(flags),
      condition: pattern,
      fits: compileCondition(pattern, side === 'PFX' ? 'start' : 'end'),
    });
    return true;
  }

  /** A line with one argument only counts those that follow. */
  private pairs(name: Bytes): Replacement[] {
    return this.all(name).flatMap(([from, to]): Replacement[] => (to ? [[LETTERS.fold(from), LETTERS.fold(to)]] : []));
  }

  /** Of several regions' files, the first that has an item counts. */
  private describeLanguage(): void {
    const { draft, items } = this;
    const { list } = draft;
    const spaced = (name: Bytes) =>
      this.pairs(name).map(([from, to]): Replacement => [from.replaceAll('_', ' '), to.replaceAll('_', ' ')]);
    list.joiners ||= this.value('MIDWORD') ?? '';
    list.syllables ||= this.value('SYLLABLE') ?? '';
    list.isUnbroken ||= items.has('NOBREAK');
    list.avoidsSplits ||= items.has('NOSPLITSUGS');
    list.avoidsCompounds ||= items.has('NOCOMPOUNDSUGS');
    draft.wantsSoundIndex &&= !items.has('NOSUGFILE');
    list.commonWords = [...new Set([...list.commonWords, ...this.all('COMMON').flat()])];
    if (list.replacements.length === 0) list.replacements = spaced('REP');
    if (list.soundReplacements.length === 0) list.soundReplacements = spaced('REPSAL');
    if (list.similarLetters.length === 0)
      list.similarLetters = this.all('MAP')
        .slice(1)
        .flatMap((row) => row.slice(0, 1));
  }

  private describeSounds(): void {
    const { list } = this.draft;
    const [from, to] = [this.value('SOFOFROM'), this.value('SOFOTO')];
    if (from && to) list.sounds ??= { kind: 'table', from, to };
    const switches = new Map(
      this.pairs('SAL').filter(([name]) => /^(followup|collapse_result|remove_accents)$/.test(name)),
    );
    const isOn = (name: Bytes, otherwise: Bytes): boolean => ['1', 'true'].includes(switches.get(name) ?? otherwise);
    const rules = this.pairs('SAL').flatMap(([pattern, sound]): Replacement[] =>
      switches.has(pattern) ? [] : [[pattern, sound === '_' ? '' : sound]],
    );
    if (rules.length === 0) return;
    list.sounds ??= {
      kind: 'rules',
      rules,
      looksAhead: isOn('followup', 'true'),
      collapses: isOn('collapse_result', 'false'),
      dropsPunctuation: isOn('remove_accents', 'true'),
    };
  }

  private idFor(ids: Map<Bytes, number>, flag: Bytes): number {
    const id = ids.get(flag) ?? this.draft.newId();
    if (id === undefined)
      throw vimError('E475', `too many postponed prefixes and compound flags in ${this.source.name}`);
    ids.set(flag, id);
    return id;
  }

  private describeCompounds(): void {
    const { list } = this.draft;
    const written = [
      ...this.all('COMPOUNDFLAG').map(([flag]) => `${flag}+`),
      // Hunspell counts the rules in a first line, and puts long flags in parentheses.
      ...this.all('COMPOUNDRULE').flatMap(([rule = ''], index) => (index === 0 && /^\d+$/.test(rule) ? [] : rule)),
    ];
    if (written.length === 0) return;
    const idsOf = (flags: Bytes): Bytes =>
      String.fromCharCode(...this.splitFlags(flags).map((flag) => this.idFor(this.compoundIds, flag)));
    const rules = written.map((rule) => rule.replace(/[^[\]*+?]+/g, (run) => run.split(/[()]/).map(idsOf).join('')));
    const limit = (name: Bytes): number => Math.min(Number(this.value(name)) || 0, 0xff);
    list.compounds = {
      mostWords: limit('COMPOUNDWORDMAX'),
      shortestPart: limit('COMPOUNDMIN'),
      mostSyllables: limit('COMPOUNDSYLMAX'),
      forbiddenJoints: this.pairs('CHECKCOMPOUNDPATTERN'),
      ...list.compounds,
      rules: [...(list.compounds?.rules ?? []), ...rules],
    };
  }

  /** Those that strip nothing and have no flags go into a tree of their own (:help spell-PFXPOSTPONE). */
  private postponePrefixes(): void {
    const { prefixes, list } = this.draft;
    const isPlain = ({ strip, flags }: Affix): boolean => strip === '' && flags.length === 0;
    for (const [flag, group] of this.prefixes) {
      for (const { add, condition } of group.affixes.filter(isPlain)) {
        if (!list.prefixConditions.includes(condition)) list.prefixConditions.push(condition);
        const traits = group.combines ? 0 : PrefixTrait.StandsAlone;
        const entry = prefixEntry(this.idFor(this.prefixIds, flag), list.prefixConditions.indexOf(condition), traits);
        prefixes.set(LETTERS.fold(add), [...(prefixes.get(LETTERS.fold(add)) ?? []), entry]);
      }
      group.affixes = group.affixes.filter((affix) => !isPlain(affix));
    }
  }
}
