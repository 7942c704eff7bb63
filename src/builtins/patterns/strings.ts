// The functions that match a pattern in Strings.
import { compileFor } from '../../navigation/search/patterns';
import { replaceMatches, substituteString, withSubmatches } from '../../navigation/search/replace-text';
import { EditorScope } from '../../navigation/search/scope';
import type { Editor } from '../../editor/editor';
import type { TextMatch } from '../../regex/match';
import { builtin } from '../../script/builtin';
import { any, boolean, number, optional, string } from '../../script/parameters';
import { varies } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { charLength } from '../../text/utf8';
import { asString } from '../../values/convert';
import { display } from '../../values/show';
import { Funcref, List, NullList, type Value } from '../../values/value';

const MATCH_PARAMETERS = [
  any('expr', 'string|list'),
  string('pat'),
  optional(number('start')),
  optional(number('count')),
] as const;

interface Found {
  readonly match: TextMatch;
  /** What to add to the match's indexes, when the text was cut at {start}. */
  readonly shift: number;
  /** For a List: which item. */
  readonly index?: number;
}

function findInList(editor: Editor, { items }: List, pattern: Bytes, start = 0, count = 1): Found | undefined {
  const regex = compileFor(editor, pattern);
  const scope = new EditorScope(editor);
  let left = count;
  for (let index = start < 0 ? items.length + start : start; index >= 0 && index < items.length; index++) {
    const match = regex.matchText(display(items[index]), 0, scope);
    if (match && --left <= 0) return { match, shift: 0, index };
  }
  return undefined;
}

/** Without {count}, the text before {start} is cut off, so that `^` matches there. */
function find(editor: Editor, subject: Value, pattern: Bytes, start?: number, count?: number): Found | undefined {
  if (subject instanceof List) return findInList(editor, subject, pattern, start, count);
  const whole = asString(subject);
  const from = Math.max(start ?? 0, 0);
  if (from > whole.length) return undefined;
  const regex = compileFor(editor, pattern);
  const scope = new EditorScope(editor);
  const shift = count === undefined ? from : 0;
  const text = whole.slice(shift);
  let match = regex.matchText(text, from - shift, scope);
  for (let left = (count ?? 1) - 1; match && left > 0; left--) {
    match = regex.matchText(text, match.start + (charLength(text, match.start) || 1), scope);
  }
  return match && { match, shift };
}

export const match = builtin({
  name: 'match',
  summary: 'The byte index where {pat} matches in a String, or the index of the item of a List that matches; else -1.',
  params: MATCH_PARAMETERS,
  returns: 'number',
  resultType: varies,
  failure: -1,
  run(editor, subject, pattern, start, count) {
    const found = find(editor, subject, pattern, start, count);
    return found ? (found.index ?? found.match.start + found.shift) : -1;
  },
});

export const matchend = builtin({
  name: 'matchend',
  summary: 'As match(), but the byte index just after the match.',
  params: MATCH_PARAMETERS,
  returns: 'number',
  failure: -1,
  run(editor, subject, pattern, start, count) {
    const found = find(editor, subject, pattern, start, count);
    return found ? (found.index ?? found.match.end + found.shift) : -1;
  },
});

export const matchstr = builtin({
  name: 'matchstr',
  summary: 'The text that {pat} matches in a String, or the whole item of a List that matches.',
  params: MATCH_PARAMETERS,
  returns: 'string',
  run(editor, subject, pattern, start, count) {
    const found = find(editor, subject, pattern, start, count);
    return found && (subject instanceof List ? subject.items[found.index!] : found.match.group(0));
  },
});

export const matchlist = builtin({
  name: 'matchlist',
  summary: 'A List of the match and its nine groups; empty if {pat} does not match.',
  params: MATCH_PARAMETERS,
  returns: 'list<string>',
  run: (editor, subject, pattern, start, count) =>
    new List(find(editor, subject, pattern, start, count)?.match.groups()),
});

export const matchstrpos = builtin({
  name: 'matchstrpos',
  summary: 'The matched text with its start and end, and for a List the index of the item too.',
  params: MATCH_PARAMETERS,
  returns: 'list',
  failure: ['', -1, -1],
  run(editor, subject, pattern, start, count) {
    const found = find(editor, subject, pattern, start, count);
    const index = subject instanceof List && !(subject instanceof NullList) ? [found?.index ?? -1] : [];
    if (!found) return ['', ...index, -1, -1];
    return [found.match.group(0), ...index, found.match.start + found.shift, found.match.end + found.shift];
  },
});

export const substitute = builtin({
  name: 'substitute',
  summary: 'Replaces the first match of {pat} in {string} with {sub}, or every match if {flags} is "g".',
  params: [string('string'), string('pat'), any('sub'), string('flags')],
  returns: 'string',
  evaluates: 3,
  run(editor, text, pattern, replacement, flags) {
    const all = flags[0] === 'g';
    if (!(replacement instanceof Funcref)) return substituteString(editor, text, pattern, asString(replacement), all);
    const call = editor.script.callable(replacement);
    const arity = editor.script.arity(replacement);
    const takesGroups = arity.varargs || arity.required + arity.optional > 0;
    return replaceMatches(editor, compileFor(editor, pattern), text, all, (found) =>
      withSubmatches(editor, found, () =>
        asString(call(takesGroups ? [Object.assign(new List(found.groups()), { lock: 'fixed' })] : [])),
      ),
    );
  },
});

export const submatch = builtin({
  name: 'submatch',
  summary: 'Inside a replacement expression, the text of group {nr}; with {list}, as a List of lines.',
  params: [number('nr'), optional(boolean('list'))],
  returns: 'number',
  resultType: varies,
  run({ search }, group, asList) {
    if (group < 0 || group > 9) throw vimError('E935', group);
    const current = search.submatches.at(-1);
    return asList ? new List(current?.groupLines(group)) : (current?.group(group) ?? '');
  },
});

/** The runs between blanks and control chars, if the text is ASCII. */
function wordsOf(text: Bytes): Bytes[] | undefined {
  const words: Bytes[] = [];
  for (let at = 0, start = 0; at <= text.length; at++) {
    const code = at < text.length ? text.charCodeAt(at) : 0;
    if (code >= 0x80) return undefined;
    if (code > 32) continue;
    if (at > start) words.push(text.slice(start, at));
    start = at + 1;
  }
  return words;
}

export const split = builtin({
  name: 'split',
  summary: 'Cuts {string} into a List at each match of {pattern}, by default at white space.',
  params: [string('string'), optional(string('pattern')), optional(boolean('keepempty'))],
  returns: 'list<string>',
  run(editor, whole, pattern, keepsEmpty) {
    const words = pattern || keepsEmpty ? undefined : wordsOf(whole);
    if (words) return new List(words);
    const regex = compileFor(editor, pattern || '[\\x01- ]\\+', { ignoreCase: false });
    const scope = new EditorScope(editor);
    const pieces: Bytes[] = [];
    // Each search sees only the rest of the text, so `^` matches after every cut.
    for (let text = whole, from = 0; text !== '' || keepsEmpty;) {
      const found = text === '' ? undefined : regex.matchText(text, from, scope);
      const end = found?.start ?? text.length;
      if (keepsEmpty || end > 0 || (pieces.length > 0 && found && found.end > end)) pieces.push(text.slice(0, end));
      if (!found) break;
      from = found.end > 0 ? 0 : charLength(text, 0);
      text = text.slice(found.end);
      checkInterrupt(scope.interrupt);
    }
    return new List(pieces);
  },
});
