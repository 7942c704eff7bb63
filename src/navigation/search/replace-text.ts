// What `substitute()` does, and the evaluation of `\=` that it shares with `:substitute`.
import type { Editor } from '../../editor/editor';
import { isMarkAt } from '../../regex/compare';
import type { Groups, Match } from '../../regex/match';
import type { Regex } from '../../regex/regex';
import { Replacement } from '../../regex/replacement';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { charLength } from '../../text/utf8';
import { asString } from '../../values/convert';
import { display, show } from '../../values/show';
import { Blob, Dict, Float, List, type Value } from '../../values/value';
import { compileFor } from './patterns';
import { EditorScope } from './scope';

const MAX_NESTING = 4;

/** Runs `work` with `submatch()` reading from `match`. */
export function withSubmatches<Result>({ search }: Editor, match: Groups, work: () => Result): Result {
  if (search.submatches.length >= MAX_NESTING) throw vimError('E1290');
  search.submatches.push(match);
  try {
    return work();
  } finally {
    search.submatches.pop();
  }
}

/** A List gives a line for each item, each with its line feed. */
function replacementText(value: Value): Bytes {
  if (typeof value === 'string') return value;
  if (value instanceof List) return value.items.map((item) => `${display(item)}\n`).join('');
  return value instanceof Float || value instanceof Dict || value instanceof Blob ? show(value) : asString(value);
}

/** After an error that is not thrown, the replacement is empty. */
export const evaluateReplacement = (editor: Editor, expression: Bytes, match: Groups): Bytes =>
  editor.messages.attempt(() =>
    withSubmatches(editor, match, () => replacementText(editor.script.evaluate(expression))),
  ) ?? '';

/** Replaces the first match in a string, or all of them. */
export function replaceMatches(
  editor: Editor,
  regex: Regex,
  text: Bytes,
  all: boolean,
  replace: (match: Match) => Bytes,
): Bytes {
  const scope = new EditorScope(editor);
  let result = '';
  let copied = 0;
  let lastEmpty = -1;
  for (let from = 0; ;) {
    const match = regex.matchText(text, from, scope);
    if (!match) break;
    const { start, end } = match;
    if (start === end && start === lastEmpty) {
      if (from >= text.length) break;
      from += charLength(text, from);
      continue;
    }
    if (start === end) lastEmpty = start;
    result += text.slice(copied, start) + replace(match);
    from = copied = Math.max(end, from);
    if (!all || end >= text.length) break;
    checkInterrupt(scope.interrupt);
  }
  return result + text.slice(copied);
}

/** Undefined if a composing mark follows the literal somewhere. */
function replaceLiteral(text: Bytes, literal: Bytes, replacement: Bytes, all: boolean): Bytes | undefined {
  let result = '';
  let copied = 0;
  for (let at = text.indexOf(literal); at >= 0; at = all ? text.indexOf(literal, copied) : -1) {
    result += text.slice(copied, at) + replacement;
    copied = at + literal.length;
    if (isMarkAt(text, copied)) return undefined;
  }
  return result + text.slice(copied);
}

function isPlainTemplate(template: Bytes): boolean {
  for (let at = 0; at < template.length; at++) if (template[at] === '\\' || template[at] === '&') return false;
  return true;
}

/** `substitute()` with a String for a replacement. */
export function substituteString(editor: Editor, text: Bytes, pattern: Bytes, template: Bytes, all: boolean): Bytes {
  const regex = compileFor(editor, pattern);
  if (isPlainTemplate(template)) {
    const { literal } = regex;
    const replaced = literal === undefined ? undefined : replaceLiteral(text, literal, template, all);
    return replaced ?? replaceMatches(editor, regex, text, all, () => template);
  }
  if (template.startsWith('\\=')) {
    const expression = template.slice(2);
    return replaceMatches(editor, regex, text, all, (match) => evaluateReplacement(editor, expression, match));
  }
  const replacement = new Replacement(template, { magic: true, forLines: false });
  return replaceMatches(editor, regex, text, all, (match) => replacement.expand(match));
}
