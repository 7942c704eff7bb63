// A Myspell `.dic` file: stems, each with the flags of the affixes that it takes (:help spell-dic-format).
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { splitCodePoints } from '../../text/utf8';
import { Trait } from '../entry';
import type { Affix, AffixFile, AffixGroup, Role } from './affix-file';
import { type Draft, linesOf, type Source } from './draft';

const TRAITS: readonly [Role, number][] = [
  ['KEEPCASE', Trait.MixedCase | Trait.FixedCase],
  ['RARE', Trait.Rare],
  ['BAD', Trait.Wrong],
  ['NEEDCOMPOUND', Trait.OnlyInCompounds],
  ['COMPOUNDROOT', Trait.CountsTwice],
  ['NOSUGGEST', Trait.NeverSuggested],
];

/** A stem with none or some of its affixes. */
interface Form {
  readonly word: Bytes;
  readonly traits: number;
  readonly prefixIds: readonly number[];
  readonly compoundIds: readonly number[];
  readonly needsAffix: boolean;
  /** Whether it has one half of a circumfix. Undefined for the bare stem. */
  readonly isHalfDone?: boolean;
}

const NO_FORM: Form = { word: '', traits: 0, prefixIds: [], compoundIds: [], needsAffix: false };

class Inflector {
  constructor(
    private readonly draft: Draft,
    private readonly file: AffixFile,
  ) {}

  /** A stem takes a suffix, a second one that the first names, and a prefix. */
  addStem(word: Bytes, flags: readonly Bytes[]): void {
    const stem = this.withFlags({ ...NO_FORM, word }, flags);
    const addPrefixed = (form: Form, own: readonly Bytes[]): void => {
      for (const [prefixed, affix, group] of this.derive(form, own, 'prefixes'))
        if (form === stem || group.combines)
          [prefixed, ...this.derive(prefixed, affix.flags, 'suffixes').map(([each]) => each)].forEach(this.store);
    };
    const addSuffixed = (form: Form, own: readonly Bytes[]): void => {
      for (const [suffixed, affix, group] of this.derive(form, own, 'suffixes')) {
        this.store(suffixed);
        if (form === stem) addSuffixed(suffixed, affix.flags);
        if (group.combines) addPrefixed(suffixed, [...flags, ...affix.flags]);
      }
    };
    this.store(stem);
    addSuffixed(stem, flags);
    addPrefixed(stem, flags);
  }

  private readonly store = ({ word, traits, prefixIds, compoundIds, needsAffix, isHalfDone }: Form): void => {
    const ids = [...prefixIds, ...compoundIds, ...(needsAffix || isHalfDone ? [] : [0])];
    if (ids.length > 0) this.draft.add(word, traits, this.draft.regions, ids);
  };

  private withFlags(form: Form, flags: readonly Bytes[]): Form {
    const { file } = this;
    const idsIn = (ids: Map<Bytes, number>): number[] => flags.flatMap((flag) => ids.get(flag) ?? []);
    return {
      ...form,
      traits: TRAITS.reduce((traits, [role, trait]) => (file.has(flags, role) ? traits | trait : traits), form.traits),
      prefixIds: [...form.prefixIds, ...idsIn(file.prefixIds)],
      compoundIds: [...form.compoundIds, ...idsIn(file.compoundIds)],
      needsAffix: file.has(flags, 'NEEDAFFIX'),
    };
  }

  private derive(form: Form, flags: readonly Bytes[], side: 'prefixes' | 'suffixes'): [Form, Affix, AffixGroup][] {
    const groups = [...new Set(flags)].flatMap((flag) => this.file[side].get(flag) ?? []);
    return groups.flatMap((group) =>
      group.affixes.flatMap((affix): [Form, Affix, AffixGroup][] => {
        const derived = this.attach(form, affix, group, side === 'suffixes');
        return derived ? [[derived, affix, group]] : [];
      }),
    );
  }

  private attach(form: Form, affix: Affix, group: AffixGroup, isSuffix: boolean): Form | undefined {
    const { file } = this;
    const { strip, add, flags } = affix;
    const isHalf = file.has(flags, 'CIRCUMFIX');
    if (strip.length >= form.word.length || !affix.fits(form.word) || isHalf !== (form.isHalfDone ?? isHalf))
      return undefined;
    const [chars, cut] = [splitCodePoints(form.word), splitCodePoints(strip).length];
    const word = isSuffix ? chars.slice(0, chars.length - cut).join('') + add : add + chars.slice(cut).join('');
    const { traits, prefixIds, compoundIds, needsAffix } = this.withFlags(form, flags);
    const staysOutside = file.compoundIds.size > 0 && !file.has(flags, 'COMPOUNDPERMITFLAG');
    return {
      word,
      traits:
        traits |
        (file.prefixIds.size > 0 ? Trait.HasAffix : 0) |
        (staysOutside ? (isSuffix ? Trait.OnlyLast : Trait.OnlyFirst) : 0),
      prefixIds: group.combines ? prefixIds : [],
      compoundIds: file.has(flags, 'COMPOUNDFORBIDFLAG') ? [] : compoundIds,
      needsAffix,
      isHalfDone: isHalf && !form.isHalfDone,
    };
  }
}

/** `poll` is called for each line, and may throw to stop. */
export function readStems(draft: Draft, file: AffixFile, source: Source, poll: () => void): void {
  const [[count], ...lines] = linesOf(source);
  if (!/^[ \t]*\d/.test(count)) source.warn(vimError('E760', source.name).message);
  const inflector = new Inflector(draft, file);
  for (const [raw, number] of lines) {
    poll();
    if (/^([#/]|$)/.test(raw)) continue;
    const line = file.encoding ? source.convert(raw, file.encoding) : raw;
    if (line === undefined) source.warn(`Conversion failure for word in ${source.name} line ${number}: ${raw}`);
    const [, word, flags] = /^((?:\\[\\/]|[^/])*)\/?(.*)/s.exec(line ?? '')!;
    inflector.addStem(word.replace(/\\([\\/])/g, '$1'), file.splitFlags(flags));
  }
}
