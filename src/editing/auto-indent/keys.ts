// Which keys re-indent the line: 'cinkeys', or 'indentkeys' when there is an 'indentexpr' (:help cinkeys-format).
import type { Window } from '../../editor/windows/window';
import { asciiLower, skipBlanks, trimBlanksStart } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
import { parseKeys } from '../../text/keys';
import { codePointAt, previousCharStart } from '../../text/utf8';
import { labelOf } from '../c-indent/source';

/** A typed key, the opening of a line, or the end of a completion. */
type IndentTrigger = { readonly key: Bytes } | { readonly opens: 'o' | 'O' } | 'completion';

/** When the line is indented: in place of inserting the key, before that, or after it. */
type IndentMoment = 'instead' | 'before' | 'after';

const ITEM = /([*!]?)(0?)(\^[?-_]|<.[^>]*>+|=[^,]+|[^])[, ]*/g;

function matchesWord(window: Window, item: Bytes, trigger: IndentTrigger, mustLead: boolean): boolean {
  const { buffer } = window;
  const { line, col } = window.cursor;
  const fold = (text: Bytes): Bytes => (item.startsWith('=~') ? asciiLower(text) : text);
  const word = fold(item.replace(/^=~?/, ''));
  const text = fold(buffer.line(line).slice(0, col));
  const followsKeyword = (at: number): boolean =>
    at > 0 && isKeyword(codePointAt(text, previousCharStart(text, at)), buffer.keywords);
  let start = col - word.length;
  if (trigger === 'completion') for (start = col; followsKeyword(start);) start = previousCharStart(text, start);
  else if (!('key' in trigger) || fold(trigger.key) !== word.at(-1) || start < 0 || followsKeyword(start)) return false;
  return text.startsWith(word, start) && (!mustLead || skipBlanks(text) === col - word.length);
}

/** A colon counts after a label, and as the second of two after what was taken for one. */
function endsLabel(window: Window): boolean {
  const { buffer } = window;
  const text = buffer.line(window.cursor.line);
  const { col } = window.cursor;
  const isLabel = (line: Bytes): boolean => labelOf(buffer, trimBlanksStart(line)) !== undefined;
  return isLabel(text) || (text.endsWith('::', col) && isLabel(text.slice(0, col - 1)));
}

function matchesKey(window: Window, item: Bytes, trigger: IndentTrigger): boolean {
  if (trigger === 'completion') return false;
  if ('opens' in trigger) return item === trigger.opens;
  const { key } = trigger;
  if (item.length > 1) {
    if (item[0] === '^') return key.charCodeAt(0) === (item.charCodeAt(1) ^ 64);
    return key === (item.length === 3 ? item[1] : parseKeys(item));
  }
  if (key !== item || item === 'o' || item === 'O') return false;
  const { line, col } = window.cursor;
  if (item === 'e') return trimBlanksStart(window.buffer.line(line).slice(0, col)) === 'else';
  return item !== ':' || endsLabel(window);
}

/** `wasBlank` tells whether only white space came before the key. */
export function isIndentKey(window: Window, trigger: IndentTrigger, moment: IndentMoment, wasBlank: boolean): boolean {
  const { indentexpr, indentkeys, cinkeys } = window.buffer.options;
  for (const [, mark, zero, item] of (indentexpr === '' ? cinkeys : indentkeys).matchAll(ITEM)) {
    if (moment === 'instead' ? mark !== '!' : (mark === '*') !== (moment === 'before')) continue;
    const mustLead = zero !== '' && !wasBlank;
    const isWord = item.length > 1 && item[0] === '=';
    if (isWord ? matchesWord(window, item, trigger, mustLead) : !mustLead && matchesKey(window, item, trigger))
      return true;
  }
  return false;
}
