// Suggestions that are spelled much like the bad word: one word, a compound, or several with spaces between them.
import type { Bytes } from '../../text/bytes';
import { codePointAt, lastCharStart, splitCodePoints } from '../../text/utf8';
import { Checker } from '../checker';
import type { Language } from '../dictionary';
import { LONGEST_WORD, regionsOf, Trait } from '../entry';
import { type Letters, withCase } from '../letters';
import { ROOT } from '../word-tree';
import { Cost, withFamiliarity } from './costs';
import { NearWords, type Place } from './near-words';
import { type Ranking, WantedCase } from './ranking';

/** The words of a suggestion that come before the one being looked for. */
interface Lead {
  readonly text: Bytes;
  /** The ids of the parts of the compound that it ends in, and those parts folded. */
  readonly ids: Bytes;
  readonly compound: Bytes;
  readonly wanted: WantedCase;
}

export class SpellingSearch {
  private readonly chars: Bytes[] = [];
  /** Where each char starts in the text, and then where the last ends. */
  private readonly offsets = [0];
  private readonly near: NearWords;
  /** For a word that starts at each char. */
  private readonly cases: WantedCase[] = [];

  constructor(
    private readonly ranking: Ranking,
    private readonly letters: Letters,
    private readonly language: Language,
    private readonly limit: () => number,
  ) {
    const { text } = ranking;
    for (const char of splitCodePoints(text.slice(0, LONGEST_WORD))) {
      this.chars.push(letters.foldedAt(text, this.offsets.at(-1)!));
      this.offsets.push(this.offsets.at(-1)! + char.length);
    }
    const isMovable = (at: number) => this.isInWord(at);
    this.near = new NearWords({ dictionary: language.dictionary, chars: this.chars, isSound: false, limit, isMovable });
  }

  run(wanted: WantedCase): void {
    this.searchFrom(0, 0, { text: '', ids: '', compound: '', wanted });
    this.replaceByPhrases(wanted);
  }

  /** A common mistake whose correction has a space, such as "alot", leads out of the tree of words. */
  private replaceByPhrases(wanted: WantedCase): void {
    const { ranking, letters, language } = this;
    const { dictionary } = language;
    const bad = letters.fold(ranking.badWord);
    for (const [from, to] of dictionary.list.replacements) {
      if (!to.includes(' ') || !bad.includes(from)) continue;
      const word = withCase(
        bad.replace(from, () => to),
        wanted.traits,
      );
      const isGood = new Checker([language]).check(word).mistakes.length === 0;
      if (isGood) ranking.add({ word, length: ranking.badLength, cost: Cost.Replacement, dictionary });
    }
  }

  private isInWord(at: number): boolean {
    return at < this.chars.length && this.letters.continuesAt(this.ranking.text, this.offsets[at]);
  }

  private searchFrom(at: number, cost: number, lead: Lead): void {
    if (cost >= this.limit() || lead.text.length > LONGEST_WORD) return;
    const { words, prefixes } = this.language.dictionary.list;
    const start = { node: ROOT, word: '', at, cost };
    this.near.search(words, start, (place) => this.reach(place, lead), lead.compound);
    this.near.search(prefixes, start, (prefix) =>
      this.near.search(words, { ...prefix, node: ROOT }, (place) => this.reach(place, lead, prefix)),
    );
  }

  private reach(place: Place, lead: Lead, prefix?: Place): void {
    const { dictionary } = this.language;
    // In the middle of the bad word, a word is of use only if a split or a compound can follow.
    if (this.isInWord(place.at) && !dictionary.compounds && place.cost + Cost.Substitution >= this.limit()) return;
    const entries = dictionary.list.words.entries(place.node);
    const added = prefix ? dictionary.prefixTraits(prefix.node, place.word.slice(prefix.word.length), entries) : 0;
    if (added === undefined || place.word === '') return;
    for (const entry of entries) if (!(entry & Trait.NeverSuggested)) this.take(place, lead, entry | added);
  }

  private take({ word, at, cost: edits }: Place, lead: Lead, entry: number): void {
    const { dictionary, regions } = this.language;
    const { compounds, list } = dictionary;
    const ids = compounds?.extend(lead.ids, word, entry);
    if (lead.ids !== '' && (ids === undefined || !compounds!.allowsJoint(lead.compound, word))) return;
    const isJoined = lead.ids !== '' && this.letters.isLetterAt(lead.text, lastCharStart(lead.text));
    const written = isJoined
      ? withCase(word, lead.wanted.traits & Trait.AllCapitals)
      : lead.wanted.apply(dictionary, word, entry);
    if (written === undefined) return;
    if (entry & Trait.Wrong) return void this.ranking.forbidden.add(written);
    const cost =
      edits +
      ((regionsOf(entry) & regions) === 0 ? Cost.OtherRegion : 0) +
      (entry & Trait.Rare ? Cost.Rare : 0) +
      (isJoined || lead.wanted.fits(written) ? 0 : Cost.Case);
    const text = lead.text + written;
    const compound = lead.compound + word;
    const isWhole = lead.ids === '' ? !(entry & Trait.OnlyInCompounds) : compounds!.isComplete(ids!, compound);
    const isAllowed = !this.ranking.forbidden.has(lead.ids === '' ? written : text);
    if (isWhole && isAllowed) this.finishWord(text, written, at, cost, lead);
    if (ids !== undefined && !list.avoidsCompounds && compounds!.hasRoom(ids.length, entry))
      this.searchFrom(at, cost, { text, ids, compound, wanted: this.wantedFrom(at) });
  }

  private finishWord(text: Bytes, last: Bytes, at: number, cost: number, lead: Lead): void {
    const { ranking, letters, chars, offsets } = this;
    const { dictionary } = this.language;
    const goesOn = this.isInWord(at);
    if (!goesOn && at > 0)
      this.offer(text, at, withFamiliarity(cost + this.lostSign(text, at), dictionary, last, lead.text !== ''), lead);
    if (offsets[at] >= ranking.badLength || at >= chars.length) return;
    const carryOn = (between: Bytes, from: number, price: number): void =>
      this.searchFrom(from, cost + price, {
        text: text + between,
        ids: '',
        compound: '',
        wanted: this.wantedFrom(from),
      });
    if (!goesOn) return carryOn(chars[at], at + 1, 0);
    if (dictionary.list.isUnbroken) return carryOn('', at, 0);
    const split = withFamiliarity(
      dictionary.list.avoidsSplits ? Cost.UnwantedSplit : Cost.Split,
      dictionary,
      last,
      true,
    );
    if (letters.isLetter(codePointAt(chars[at], 0))) carryOn(' ', at, split);
    else carryOn(' ', at + 1, split - Cost.Split + Cost.Substitution);
  }

  private lostSign(text: Bytes, at: number): number {
    return !this.isInWord(at - 1) && this.letters.isLetterAt(text, lastCharStart(text)) ? Cost.LostSign : 0;
  }

  private offer(word: Bytes, at: number, cost: number, { wanted }: Lead): void {
    const { ranking, letters } = this;
    const suggestion = { word, length: this.offsets[at], cost, dictionary: this.language.dictionary };
    ranking.add(suggestion);
    const written = wanted.isUnclear ? letters.caseOf(word) : undefined;
    if (written === 0 || written === Trait.AllCapitals)
      ranking.add({
        ...suggestion,
        word: withCase(letters.fold(word), written ^ Trait.AllCapitals),
        cost: cost + Cost.Case,
      });
  }

  private wantedFrom(at: number): WantedCase {
    return (this.cases[at] ??= new WantedCase(this.letters, this.ranking.badWord.slice(this.offsets[at])));
  }
}
