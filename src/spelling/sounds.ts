// How a word sounds, by the rules of a spell file (:help spell-SAL, spell-SOFOFROM).
import type { Bytes } from '../text/bytes';
import { codePointAt, splitCodePoints } from '../text/utf8';
import { Letters } from './letters';
import type { Replacement, SoundSettings } from './word-list';

type RuleSettings = Extract<SoundSettings, { kind: 'rules' }>;

interface Rule {
  /** For each char that it looks at, those that will do. */
  readonly wanted: readonly (readonly Bytes[])[];
  /** How many of those it uses up. */
  readonly length: number;
  readonly sound: readonly Bytes[];
  readonly priority: number;
  /** Its result goes back into the word, to be read again. */
  readonly rereads: boolean;
  readonly atStart: boolean;
  /** What follows it counts as a new word. */
  readonly restarts: boolean;
  readonly atEnd: boolean;
}

const LETTERS = new Letters();
const isLetter = (char: Bytes | undefined): boolean => char !== undefined && LETTERS.isLetter(codePointAt(char, 0));
const isBlank = (char: Bytes | undefined): boolean => char === ' ' || char === '\t';

function parseRule([from, to]: Replacement): Rule {
  const [, lead, choices, marks] = /^([^-0-9(<^$]*)(?:\(([^)]*)\))?(.*)$/s.exec(from)!;
  const wanted = [...splitCodePoints(lead).map((char) => [char]), ...(choices ? [splitCodePoints(choices)] : [])];
  return {
    wanted,
    length: Math.max(wanted.length - /^-*/.exec(marks)![0].length, 1),
    sound: splitCodePoints(to),
    priority: Number(/\d/.exec(marks)?.[0] ?? 5),
    rereads: marks.startsWith('<'),
    atStart: marks.includes('^'),
    restarts: marks.includes('^^'),
    atEnd: marks.includes('$'),
  };
}

const spells = ({ wanted }: Rule, chars: readonly Bytes[], at: number): boolean =>
  wanted.every((choices, index) => choices.includes(chars[at + index]));

function fits(rule: Rule, chars: readonly Bytes[], at: number): boolean {
  if (!spells(rule, chars, at)) return false;
  const follows = isLetter(chars[at - 1]);
  if (rule.atStart && (follows || chars[at - 1] === ' ')) return false;
  return !rule.atEnd || ((rule.atStart || follows) && !isLetter(chars[at + rule.wanted.length]));
}

class SoundRules {
  private readonly byFirstChar = new Map<Bytes, Rule[]>();

  constructor(private readonly settings: RuleSettings) {
    for (const rule of settings.rules.map(parseRule)) {
      const first = rule.wanted[0]?.[0] ?? '';
      this.byFirstChar.set(first, [...(this.byFirstChar.get(first) ?? []), rule]);
    }
  }

  soundOf(word: Bytes): Bytes {
    let chars = this.prepare(word);
    const sound: Bytes[] = [];
    // A blank, or a letter that none of its rules fits, is heard as itself, unless a rule has just been out of place.
    let [wasRuled, isRereading] = [false, false];
    for (let at = 0; at < chars.length;) {
      const rule = this.ruleAt(chars, at);
      if (!rule) {
        const char = isBlank(chars[at]) ? ' ' : chars[at];
        const rules = this.byFirstChar.get(char);
        wasRuled &&= !rules?.some((each) => spells(each, chars, at));
        if (wasRuled && (rules || char === ' ') && !(this.settings.collapses && sound.at(-1) === char))
          sound.push(char);
        at++;
      } else if (rule.rereads && !isRereading) {
        if (rule.sound.length > 0 && [chars[at], rule.sound[0]].includes(sound.at(-1)!)) sound.pop();
        chars.splice(at, rule.length, ...rule.sound);
      } else {
        rule.sound.forEach((char, index) => {
          const mayRepeat = index === rule.sound.length - 1 && (!this.settings.collapses || rule.restarts);
          if (mayRepeat || sound.at(-1) !== char) sound.push(char);
        });
        at += rule.length;
        if (rule.restarts) [chars, at] = [chars.slice(at), 0];
      }
      isRereading = rule !== undefined && rule.rereads && !isRereading;
      if (rule) wasRuled = !rule.rereads;
    }
    return sound.join('');
  }

  private prepare(word: Bytes): Bytes[] {
    const folded = LETTERS.fold(word);
    if (!this.settings.dropsPunctuation) return splitCodePoints(folded);
    return splitCodePoints(folded.replace(/[ \t]+/g, ' ')).filter((char) => char === ' ' || isLetter(char));
  }

  private ruleAt(chars: readonly Bytes[], at: number): Rule | undefined {
    return this.byFirstChar.get(chars[at])?.find((rule) => fits(rule, chars, at) && !this.yields(rule, chars, at));
  }

  /** A rule gives way to a longer one, of no lower priority, that starts at its last char. */
  private yields({ length, wanted, priority }: Rule, chars: readonly Bytes[], at: number): boolean {
    if (!this.settings.looksAhead || length < 2 || length < wanted.length) return false;
    const last = at + length - 1;
    return (this.byFirstChar.get(chars[last]) ?? []).some(
      (next) => next.wanted.length > 1 && next.priority >= priority && fits(next, chars, last),
    );
  }
}

export function compileSounds(settings: SoundSettings): (word: Bytes) => Bytes {
  if (settings.kind === 'rules') {
    const rules = new SoundRules(settings);
    return (word) => rules.soundOf(word);
  }
  const sounds = splitCodePoints(settings.to);
  const table = new Map(splitCodePoints(settings.from).map((char, index) => [char, sounds[index]]));
  return (word) =>
    splitCodePoints(word)
      .flatMap((char) => (isBlank(char) ? ' ' : (table.get(char) ?? [])))
      .filter((char, index, all) => char !== all[index - 1])
      .join('');
}
