// Where a line that is too long may be broken (:help fo-table).
import { isBlank } from '../../text/ascii';
import { type Bytes, toBytes } from '../../text/bytes';
import { charAt, charLength, codePointAt, nextCharStart, previousCharStart } from '../../text/utf8';

interface BreakRules {
  readonly flags: string;
  /** The char that covers the first column past the width. */
  readonly overflow: number;
  /** The comment leader's length: no break comes inside it. */
  readonly leaderLength: number;
  /** Only blanks from here on count. */
  readonly earliest: number;
}

const NEVER_FIRST = toBytes('!%),:;>?]}’”†‡…‰‱‼⁇⁈⁉℃℉、。〉》」』】〕〗〙〛！），．：；？］｝');
const NEVER_LAST = toBytes('(<[`{‘“〈《「『【〔〖〘〚（［｛');
const NEVER_PARTED = toBytes('—…');

const isOneOf = (chars: Bytes, char: Bytes): boolean => char !== '' && chars.includes(char);

/** A space that carries a composing mark is text. */
const isSpaceAt = (text: Bytes, col: number): boolean => isBlank(text.charCodeAt(col)) && charLength(text, col) === 1;

function mayPart(text: Bytes, col: number): boolean {
  const before = charAt(text, previousCharStart(text, col));
  const after = charAt(text, col);
  return (
    !isOneOf(NEVER_LAST, before) && !isOneOf(NEVER_FIRST, after) && !(before === after && isOneOf(NEVER_PARTED, after))
  );
}

function breaksAtBlanks(text: Bytes, col: number, { flags, leaderLength, earliest }: BreakRules): boolean {
  let end = col;
  while (isSpaceAt(text, end)) end++;
  if (end <= earliest || (flags.includes('p') && text[col - 1] === '.' && end - col < 2)) return false;
  const last = previousCharStart(text, col);
  return !flags.includes('1') || (last > leaderLength && !isSpaceAt(text, last - 1));
}

/** Whether the first line may end just before `col`. */
function mayEndAt(text: Bytes, col: number, rules: BreakRules): boolean {
  const before = previousCharStart(text, col);
  if (before < rules.leaderLength || isSpaceAt(text, before)) return false;
  if (isSpaceAt(text, col)) return breaksAtBlanks(text, col, rules);
  if (!rules.flags.includes('m') || col < rules.earliest) return false;
  const partsFreely = (at: number): boolean => codePointAt(text, at) >= 0x100 || isOneOf(NEVER_FIRST, charAt(text, at));
  return (partsFreely(before) || partsFreely(col)) && mayPart(text, col);
}

/**
 * Where the first line ends: the last place that fits, or else the first one after. `text` ends with the char at
 * `last`, which is the one being typed.
 */
export function breakPoint(text: Bytes, last: number, rules: BreakRules): number | undefined {
  const { flags, overflow } = rules;
  if (flags.includes('m') && !flags.includes(']') && isOneOf(NEVER_FIRST, charAt(text, overflow))) {
    // One punctuation mark may hang past the width.
    const after = nextCharStart(text, overflow);
    if (overflow >= last) return undefined;
    if (mayPart(text, after)) return after;
  }
  for (let col = Math.min(overflow, last); col > 0; col = previousCharStart(text, col)) {
    if (mayEndAt(text, col, rules)) return col;
  }
  for (let col = nextCharStart(text, overflow); col <= last && col < text.length; col = nextCharStart(text, col)) {
    if (mayEndAt(text, col, rules)) return col;
  }
  return undefined;
}
