// Matches as scripts give and see them.
import type { CompletionItem } from '../../editor/modes/completion';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Bytes } from '../../text/bytes';
import { isLower, isUpper, toLower, toUpper } from '../../text/case';
import { codePointAt, splitChars } from '../../text/utf8';
import { asBoolean, asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { Dict, type Value } from '../../values/value';

type CompleteOption =
  | 'menu'
  | 'menuone'
  | 'longest'
  | 'noinsert'
  | 'noselect'
  | 'fuzzy'
  | 'nosort'
  | 'nearest'
  | 'preinsert'
  | 'popup'
  | 'popuphidden';

export const hasOption = (buffer: TextBuffer, option: CompleteOption): boolean =>
  buffer.options.completeopt.split(',').includes(option);

/** Undefined for an empty word that the item doesn't ask to keep. */
export function itemFrom(value: Value): CompletionItem | undefined {
  if (!(value instanceof Dict)) {
    const word = asString(value);
    return word === '' ? undefined : { word };
  }
  const { entries } = value;
  const text = (key: string): Bytes => asString(entries.get(key) ?? '');
  const flag = (key: string): boolean => asBoolean(entries.get(key) ?? 0);
  if (!entries.has('word') || (text('word') === '' && !flag('empty'))) return undefined;
  return {
    word: text('word'),
    abbr: text('abbr'),
    menu: text('menu'),
    kind: text('kind'),
    info: text('info'),
    userData: entries.get('user_data'),
    ignoresCase: flag('icase'),
    isPinned: flag('equal'),
    mayRepeat: flag('dup'),
  };
}

export const itemsFrom = (values: readonly Value[]): CompletionItem[] =>
  values.flatMap((value) => itemFrom(value) ?? []);

export function describeItem({
  word,
  abbr = '',
  menu = '',
  kind = '',
  info = '',
  userData = '',
}: CompletionItem): DataRecord {
  return { word, abbr, menu, kind, info, user_data: userData };
}

/** Drops the items whose word is in `seen` or came earlier, and adds the others' words to it. */
export function unseen(items: Iterable<CompletionItem>, seen = new Set<Bytes>()): CompletionItem[] {
  const fresh: CompletionItem[] = [];
  for (const item of items) {
    if (item.mayRepeat || !seen.has(item.word)) fresh.push(item);
    seen.add(item.word);
  }
  return fresh;
}

/** For 'infercase': the typed part keeps its case, and decides that of the rest. */
export function withCaseOf(typed: Bytes, word: Bytes): Bytes {
  const given = splitChars(typed).map((char) => codePointAt(char, 0));
  let chars = splitChars(word);
  const codeAt = (index: number): number => codePointAt(chars[index] ?? '', 0);
  const isLetter = (code: number): boolean => isLower(code) || isUpper(code);
  if (given.some((code, index) => isLower(code) && isUpper(codeAt(index)))) chars = chars.map(toLower);
  else if (
    !given.some(isLower) &&
    given.some((code, index) => index > 0 && isLetter(given[index - 1]) && isUpper(code) && isLower(codeAt(index)))
  ) {
    chars = chars.map(toUpper);
  }
  const cased = (char: Bytes, code: number | undefined): Bytes =>
    code === undefined ? char : isLower(code) ? toLower(char) : isUpper(code) ? toUpper(char) : char;
  return chars.map((char, index) => cased(char, given[index])).join('');
}
