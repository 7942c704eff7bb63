// Strings as characters: their codes, counts and widths, and indexes in bytes, chars and UTF-16 units.
import { tabStopsOf } from '../../navigation/cursor/cursor';
import { builtin } from '../../script/builtin';
import {
  any,
  boolean,
  number,
  optional,
  strictBoolean,
  strictNumber,
  strictString,
  string,
  zeroOrOne,
} from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { charClass } from '../../text/char-class';
import { charWidth, displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { charLength, codePointAt, codePointLength, encodeCodePoint } from '../../text/utf8';
import { asInteger } from '../../values/convert';
import { List } from '../../values/value';

/** The length of what counts as one character: a code point, or a char with its composing marks. */
type Step = (text: Bytes, index: number) => number;
type Unit = 'bytes' | 'characters' | 'utf-16';

const stepFor = (countsComposing: boolean | undefined): Step => (countsComposing ? codePointLength : charLength);

const sizeIn = (unit: Unit, text: Bytes, index: number, length: number): number =>
  unit === 'bytes' ? length : unit === 'utf-16' && codePointAt(text, index) > 0xffff ? 2 : 1;

function measure(text: Bytes, step: Step, unit: Unit): number {
  let size = 0;
  for (let index = 0, length; index < text.length; index += length) {
    size += sizeIn(unit, text, index, (length = step(text, index)));
  }
  return size;
}

/** The start of the character at an index, in another unit. The end is an index too; any other gives -1. */
function convertIndex(text: Bytes, wanted: number, step: Step, from: Unit, to: Unit): number {
  if (wanted < 0) return -1;
  let passed = 0;
  let converted = 0;
  for (let index = 0, length; index < text.length; index += length) {
    passed += sizeIn(from, text, index, (length = step(text, index)));
    if (passed > wanted) return converted;
    converted += sizeIn(to, text, index, length);
  }
  return passed === wanted ? converted : -1;
}

/** A String ends at a NUL. */
const fromCode = (code: number): Bytes => (code === 0 ? '' : encodeCodePoint(code & 0x7fffffff));

export const char2nr = builtin({
  name: 'char2nr',
  summary: 'The code of the first character of {string}.',
  params: [string('string'), optional(boolean('utf8'))],
  returns: 'number',
  run: (_editor, text) => codePointAt(text, 0),
});

export const nr2char = builtin({
  name: 'nr2char',
  summary: 'The character whose code is {expr}.',
  params: [number('expr'), optional(boolean('utf8'))],
  returns: 'string',
  run: (_editor, code) => (code < 0 ? String.fromCharCode(code & 0xff) : fromCode(code)),
});

export const str2list = builtin({
  name: 'str2list',
  summary: 'The codes of the characters of {string}, composing ones too.',
  params: [string('string'), optional(boolean('utf8'))],
  returns: 'list<number>',
  run(_editor, text) {
    const codes: number[] = [];
    for (let index = 0; index < text.length; index += codePointLength(text, index))
      codes.push(codePointAt(text, index));
    return new List(codes);
  },
});

export const list2str = builtin({
  name: 'list2str',
  summary: 'The String of the characters whose codes are in {list}.',
  params: [any('list', 'list<number>'), optional(boolean('utf8'))],
  returns: 'string',
  run(_editor, codes) {
    if (!(codes instanceof List)) throw vimError('E1211', 1);
    return codes.items.map((code) => fromCode(asInteger(code))).join('');
  },
});

export const strchars = builtin({
  name: 'strchars',
  summary: 'The number of characters in {string}, with composing ones unless {skipcc} is set.',
  params: [string('string'), optional(zeroOrOne('skipcc'))],
  returns: 'number',
  run: (_editor, text, skipsComposing) => measure(text, stepFor(!skipsComposing), 'characters'),
});

export const strcharlen = builtin({
  name: 'strcharlen',
  summary: 'The number of characters in {string}, without composing ones.',
  params: [string('string', 'string|number')],
  returns: 'number',
  run: (_editor, text) => measure(text, charLength, 'characters'),
});

export const strutf16len = builtin({
  name: 'strutf16len',
  summary: 'The length of {string} in UTF-16 units, with composing characters if {countcc} is set.',
  params: [strictString('string'), optional(strictBoolean('countcc'))],
  returns: 'number',
  run: (_editor, text, countsComposing) => measure(text, stepFor(countsComposing), 'utf-16'),
});

export const strwidth = builtin({
  name: 'strwidth',
  summary: 'The screen cells that {string} takes, with one for a tab.',
  params: [string('string')],
  returns: 'number',
  run(_editor, text) {
    let width = 0;
    for (let index = 0; index < text.length; index += charLength(text, index)) {
      width += text.charCodeAt(index) < 0x80 ? 1 : charWidth(text, index, 0, 1);
    }
    return width;
  },
});

export const strdisplaywidth = builtin({
  name: 'strdisplaywidth',
  summary: 'The screen cells that {string} takes when it starts in column {col}, with tabs expanded.',
  params: [string('string'), optional(number('col'))],
  returns: 'number',
  run: ({ window }, text, column = 0) => displayWidth(text, tabStopsOf(window), Math.max(column, 0)),
});

export const strgetchar = builtin({
  name: 'strgetchar',
  summary: 'The code of the character at {index} in {str}, where composing ones count; -1 if there is none.',
  params: [string('str'), number('index')],
  returns: 'number',
  failure: -1,
  run(_editor, text, index) {
    const at = convertIndex(text, index, codePointLength, 'characters', 'bytes');
    return at < 0 || at === text.length ? -1 : codePointAt(text, at);
  },
});

export const strcharpart = builtin({
  name: 'strcharpart',
  summary: 'The {len} characters of {src} from character {start}; composing ones count unless {skipcc} is set.',
  params: [string('src'), number('start'), optional(number('len')), optional(zeroOrOne('skipcc'))],
  returns: 'string',
  run(_editor, text, start, length = Infinity, skipsComposing) {
    const step = stepFor(!skipsComposing);
    const advance = (from: number, count: number): number => {
      let index = from;
      for (let left = count; left > 0 && index < text.length; left--) index += step(text, index);
      return index;
    };
    const from = advance(0, start);
    return text.slice(from, advance(from, length + Math.min(start, 0)));
  },
});

const byteIndexBuiltin = (name: string, summary: string, step: Step) =>
  builtin({
    name,
    summary,
    params: [string('expr'), number('nr'), optional(zeroOrOne('utf16'))],
    returns: 'number',
    failure: -1,
    run: (_editor, text, index, inUnits) => convertIndex(text, index, step, inUnits ? 'utf-16' : 'characters', 'bytes'),
  });

export const byteIndexes = [
  byteIndexBuiltin('byteidx', 'The byte index of character {nr} of {expr}, or -1.', charLength),
  byteIndexBuiltin('byteidxcomp', 'The byte index of character {nr}, where composing ones count.', codePointLength),
];

export const charidx = builtin({
  name: 'charidx',
  summary: 'The character index of byte {idx} of {string}, or with {utf16} of that UTF-16 unit.',
  params: [
    strictString('string'),
    strictNumber('idx'),
    optional(strictBoolean('countcc')),
    optional(strictBoolean('utf16')),
  ],
  returns: 'number',
  failure: -1,
  run: (_editor, text, index, countsComposing, inUnits) =>
    convertIndex(text, index, stepFor(countsComposing), inUnits ? 'utf-16' : 'bytes', 'characters'),
});

export const utf16idx = builtin({
  name: 'utf16idx',
  summary: 'The UTF-16 index of byte {idx} of {string}, or with {charidx} of that character.',
  params: [
    strictString('string'),
    strictNumber('idx'),
    optional(strictBoolean('countcc')),
    optional(strictBoolean('charidx')),
  ],
  returns: 'number',
  failure: -1,
  run: (_editor, text, index, countsComposing, inChars) =>
    convertIndex(text, index, stepFor(countsComposing), inChars ? 'characters' : 'bytes', 'utf-16'),
});

export const charclass = builtin({
  name: 'charclass',
  summary:
    'The class of the first character of {string}: 0 blank, 1 punctuation, 2 word, 3 emoji, or a script of its own.',
  params: [strictString('string')],
  returns: 'number',
  run: ({ buffer }, text) => charClass(codePointAt(text, 0), buffer.keywords),
});
