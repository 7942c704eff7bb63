// Strings as bytes: searching, cutting and rewriting them.
import { builtin } from '../../script/builtin';
import { boolean, number, optional, strictString, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { toLower, toUpper } from '../../text/case';
import { vimError } from '../../text/errors';
import { clamp } from '../../text/position';
import { charLength, codePointAt, previousCharStart, splitChars, splitCodePoints } from '../../text/utf8';

export const strlen = builtin({
  name: 'strlen',
  summary: 'The length of {string} in bytes.',
  params: [string('string', 'string|number')],
  returns: 'number',
  run: (_editor, text) => text.length,
});

export const stridx = builtin({
  name: 'stridx',
  summary: 'The byte index of {needle} in {haystack}, or -1.',
  params: [string('haystack'), string('needle'), optional(number('start'))],
  returns: 'number',
  failure: -1,
  run(_editor, haystack, needle, start) {
    // A given {start} must lie inside the text, even when {needle} is empty.
    if (start !== undefined && start >= haystack.length) return -1;
    return haystack.indexOf(needle, start);
  },
});

export const strridx = builtin({
  name: 'strridx',
  summary: 'The byte index of the last {needle} in {haystack} that begins no later than {start}, or -1.',
  params: [string('haystack'), string('needle'), optional(number('start'))],
  returns: 'number',
  failure: -1,
  run(_editor, haystack, needle, start = haystack.length) {
    if (start < 0) return -1;
    return needle === '' ? start : haystack.lastIndexOf(needle, start);
  },
});

export const strpart = builtin({
  name: 'strpart',
  summary: 'The part of {src} from byte {start} that is {len} bytes long, or with {chars} that many characters.',
  params: [string('src'), number('start'), optional(number('len')), optional(boolean('chars'))],
  returns: 'string',
  run(_editor, text, start, length, inChars) {
    const from = clamp(start, 0, text.length);
    if (length === undefined) return text.slice(from);
    const count = Math.max(length + Math.min(start, 0), 0);
    if (!inChars) return text.slice(from, from + count);
    let end = from;
    for (let left = count; left > 0 && end < text.length; left--) end += charLength(text, end);
    return text.slice(from, end);
  },
});

export const tolower = builtin({
  name: 'tolower',
  summary: '{expr} with its capitals made small.',
  params: [string('expr')],
  returns: 'string',
  run: (_editor, text) => toLower(text),
});

export const toupper = builtin({
  name: 'toupper',
  summary: '{expr} with its small letters made capitals.',
  params: [string('expr')],
  returns: 'string',
  run: (_editor, text) => toUpper(text),
});

export const escape = builtin({
  name: 'escape',
  summary: '{string} with a backslash before each of its single-byte characters that is in {chars}.',
  params: [string('string'), string('chars')],
  returns: 'string',
  run(_editor, text, chars) {
    let escaped = '';
    let copied = 0;
    for (let index = 0, length; index < text.length; index += length) {
      length = charLength(text, index);
      if (length > 1 || !chars.includes(text[index])) continue;
      escaped += `${text.slice(copied, index)}\\`;
      copied = index;
    }
    return escaped + text.slice(copied);
  },
});

export const tr = builtin({
  name: 'tr',
  summary: '{src} with each character of {fromstr} replaced by the one at its place in {tostr}.',
  params: [string('src'), string('fromstr'), string('tostr')],
  returns: 'string',
  run(_editor, text, fromText, toText) {
    const from = splitChars(fromText);
    const to = splitChars(toText);
    const translate = (char: Bytes): Bytes => {
      const index = from.indexOf(char);
      // Vim notices that the lengths differ only when a char has no translation.
      if (index < 0 ? from.length !== to.length : index >= to.length) throw vimError('E475', fromText);
      return index < 0 ? char : to[index];
    };
    return splitChars(text).map(translate).join('');
  },
});

export const trim = builtin({
  name: 'trim',
  summary: '{text} without white space, or the characters in {mask}, at both ends or at the one that {dir} picks.',
  params: [string('text'), optional(strictString('mask')), optional(number('dir'))],
  returns: 'string',
  run(_editor, text, mask = '', ends = 0) {
    if (ends < 0 || ends > 2) throw vimError('E475', ends);
    const unwanted = splitCodePoints(mask).map((piece) => codePointAt(piece, 0));
    const isUnwanted = (index: number): boolean => {
      const code = codePointAt(text, index);
      return mask === '' ? code <= 0x20 || code === 0xa0 : unwanted.includes(code);
    };
    let start = 0;
    let end = text.length;
    while (ends !== 2 && start < end && isUnwanted(start)) start += charLength(text, start);
    while (ends !== 1 && end > start && isUnwanted(previousCharStart(text, end))) end = previousCharStart(text, end);
    return text.slice(start, end);
  },
});

export const gettext = builtin({
  name: 'gettext',
  summary: '{text} itself, since messages are not translated.',
  params: [strictString('text'), optional(strictString('package'))],
  returns: 'string',
  run(_editor, text) {
    if (text === '') throw vimError('E1175', 1);
    return text;
  },
});

export const ngettext = builtin({
  name: 'ngettext',
  summary: '{single} if {number} is 1 and otherwise {plural}, since messages are not translated.',
  params: [strictString('single'), strictString('plural'), number('number'), optional(strictString('domain'))],
  returns: 'string',
  run(_editor, single, plural, count) {
    if (single === '' || plural === '') throw vimError('E1175', single === '' ? 1 : 2);
    return count === 1 ? single : plural;
  },
});

export const errTeapot = builtin({
  name: 'err_teapot',
  summary: 'Fail with E418; a true {expr} makes it E503.',
  params: [optional(boolean('expr', 'any'))],
  returns: 'flag',
  run(_editor, lacksCoffee) {
    throw vimError(lacksCoffee ? 'E503b' : 'E418');
  },
});
