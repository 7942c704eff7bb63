// Classes of chars, made ready for matching.
import {
  isAlphanumeric,
  isAsciiLower,
  isAsciiUpper,
  isBlank,
  isDigit,
  isHexDigit,
  isLetter,
  isWordByte,
} from '../text/ascii';
import { foldCodePoint, isLower, isUpper, upperCodePoint } from '../text/case';
import { isKeyword } from '../text/char-class';
import type { CharSet } from '../text/char-set';
import { isPrintableWide } from '../text/width';
import type { ClassName, ClassNode } from './tree';

/** 'iskeyword', 'isident', 'isfname' and 'isprint'. */
export interface OptionSets {
  readonly keywords: CharSet;
  readonly identifiers: CharSet;
  readonly fileNames: CharSet;
  readonly printables: CharSet;
}

const isGraphic = (code: number): boolean => code > 32 && code < 127;

const MEMBERS: Readonly<Record<ClassName, (code: number, sets: OptionSets) => boolean>> = {
  alnum: isAlphanumeric,
  alpha: isLetter,
  backspace: (code) => code === 8,
  blank: isBlank,
  cntrl: (code) => code < 32 || code === 127,
  digit: isDigit,
  escape: (code) => code === 27,
  fname: (code, { fileNames }) => code >= 0xa0 || fileNames[code] === 1,
  graph: isGraphic,
  ident: (code, { identifiers }) => identifiers[code] === 1,
  keyword: (code, { keywords }) => isKeyword(code, keywords),
  lower: isLower,
  print: (code, { printables }) =>
    code > 0xff ? isPrintableWide(code) : code === 32 || isGraphic(code) || code >= 0xa0 || printables[code] === 1,
  punct: (code) => isGraphic(code) && !isAlphanumeric(code),
  return: (code) => code === 13,
  space: (code) => code === 32 || (code >= 9 && code <= 13),
  tab: (code) => code === 9,
  upper: isUpper,
  xdigit: isHexDigit,
  octal: (code) => code >= 48 && code <= 55,
  word: isWordByte,
  head: (code) => isLetter(code) || code === 95,
  asciiLower: isAsciiLower,
  asciiUpper: isAsciiUpper,
};

export const dependsOnOptions = (name: ClassName): boolean =>
  name === 'keyword' || name === 'ident' || name === 'fname' || name === 'print';

const MOST_TABLES = 500;
/** The tables of the classes that no option bears on. Patterns use the same few again and again. */
const tables = new Map<string, Uint8Array>();

export class CharTest {
  /** 1 for each ASCII member. */
  readonly ascii: Uint8Array;

  /** In a string, where `lineFeedIsNewline`, `\_x` takes a line feed as a char like any other. */
  constructor(
    private readonly node: ClassNode,
    private readonly ignoreCase: boolean,
    private readonly sets: OptionSets,
    lineFeedIsNewline: boolean,
  ) {
    const { names, ranges, negated, withoutDigits } = node;
    const takesLineFeed = lineFeedIsNewline && node.withNewline;
    const key = `${names} ${ranges} ${negated} ${withoutDigits} ${ignoreCase} ${takesLineFeed}`;
    const known = tables.get(key);
    this.ascii = known ?? new Uint8Array(128);
    if (known) return;
    for (let code = 0; code < 128; code++) if (this.has(code)) this.ascii[code] = 1;
    if (takesLineFeed) this.ascii[10] = 1;
    if (tables.size >= MOST_TABLES) tables.clear();
    if (!names.some(dependsOnOptions)) tables.set(key, this.ascii);
  }

  has(code: number): boolean {
    const { names, negated, withoutDigits } = this.node;
    if (withoutDigits && isDigit(code)) return false;
    for (const name of names) if (MEMBERS[name](code, this.sets)) return !negated;
    return (this.isInRanges(code) || (this.ignoreCase && this.hasOtherCase(code))) !== negated;
  }

  private hasOtherCase(code: number): boolean {
    const folded = foldCodePoint(code);
    const upper = upperCodePoint(folded);
    if (this.isInRanges(folded) || (foldCodePoint(upper) === folded && this.isInRanges(upper))) return true;
    // A letter such as the long s is no case of any other, though it folds to one.
    return this.node.ranges.some((end) => end > 0xff && foldCodePoint(end) === folded);
  }

  private isInRanges(code: number): boolean {
    const { ranges } = this.node;
    for (let index = 0; index < ranges.length; index += 2) {
      if (code >= ranges[index] && code <= ranges[index + 1]) return true;
    }
    return false;
  }
}
