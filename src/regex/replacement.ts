// The replacement of `:substitute` and `substitute()` (:help sub-replace-special), parsed once for all matches.
import type { Bytes } from '../text/bytes';
import { lowerCodePoint, toLower, toUpper, upperCodePoint } from '../text/case';
import { codePointAt, codePointLength, encodeCodePoint } from '../text/utf8';
import type { Groups } from './match';

/** Stands for a line break in text made for a buffer, where a line feed is a NUL. No line or String holds this byte. */
export const LINE_BREAK = '\0';

type CaseChange = 'u' | 'l' | 'U' | 'L' | 'E';

/** Plain text, a group's number, or a change of case. */
type Part = Bytes | number | { readonly change: CaseChange };

const ESCAPES: Readonly<Record<string, Bytes | undefined>> = { n: '\n', r: '\r', t: '\t', b: '\b' };

function parse(template: Bytes, magic: boolean, forLines: boolean): Part[] {
  const parts: Part[] = [];
  const addText = (text: Bytes): void => {
    if (typeof parts.at(-1) === 'string') parts[parts.length - 1] += text;
    else parts.push(text);
  };
  for (let at = 0; at < template.length; at++) {
    const isEscaped = template[at] === '\\' && at + 1 < template.length;
    const char = template[isEscaped ? ++at : at];
    if (char === '&' && isEscaped !== magic) parts.push(0);
    else if (forLines && char === (isEscaped ? 'r' : '\r')) addText(LINE_BREAK);
    else if (!isEscaped) addText(char);
    else if (char >= '0' && char <= '9') parts.push(Number(char));
    else if ('ulULEe'.includes(char)) parts.push({ change: char === 'e' ? 'E' : (char as CaseChange) });
    else addText(ESCAPES[char] ?? char);
  }
  return parts;
}

function changeFirst(text: Bytes, change: CaseChange): Bytes {
  if (text[0] === LINE_BREAK) return text.replace(/[^\0][^]*/, (rest) => changeFirst(rest, change));
  const length = codePointLength(text, 0);
  if (length === 1 && text.charCodeAt(0) >= 0x80) return text;
  return encodeCodePoint((change === 'u' ? upperCodePoint : lowerCodePoint)(codePointAt(text, 0))) + text.slice(length);
}

export class Replacement {
  private readonly parts: readonly Part[];

  /** `groupsSpanLines` is for a buffer and a pattern that can take in line breaks. */
  constructor(
    template: Bytes,
    { magic, forLines }: { magic: boolean; forLines: boolean },
    private readonly groupsSpanLines = false,
  ) {
    this.parts = parse(template, magic, forLines);
  }

  /** Undefined unless it is plain text. */
  get fixedText(): Bytes | undefined {
    return this.parts.every((part) => typeof part === 'string') ? this.parts.join('') : undefined;
  }

  /** How often its own text has a char, such as `LINE_BREAK`. */
  countOf(char: Bytes): number {
    return this.parts.reduce<number>(
      (sum, part) => sum + (typeof part === 'string' ? part.split(char).length - 1 : 0),
      0,
    );
  }

  expand(match: Groups): Bytes {
    let result = '';
    let once: CaseChange | undefined;
    let lasting: CaseChange | undefined;
    for (const part of this.parts) {
      if (typeof part === 'object') {
        if (part.change === 'E') once = lasting = undefined;
        else if (part.change === 'u' || part.change === 'l') once = part.change;
        else lasting = part.change;
        continue;
      }
      let text =
        typeof part === 'string'
          ? part
          : this.groupsSpanLines
            ? match.groupLines(part).join(LINE_BREAK)
            : match.group(part);
      if (text === '') continue;
      if (lasting) text = lasting === 'U' ? toUpper(text) : toLower(text);
      result += once ? changeFirst(text, once) : text;
      once = undefined;
    }
    return result;
  }
}

/** Puts the previous replacement in the place of each `~`. */
export function expandTilde(template: Bytes, previous: Bytes, magic: boolean): Bytes {
  if (!template.includes('~')) return template;
  return template.replace(/\\[^]|~/g, (item) => (item === (magic ? '~' : '\\~') ? previous : item));
}
