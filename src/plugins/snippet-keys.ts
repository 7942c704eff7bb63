// UltiSnips expands with Tab, which also accepts VS Code's suggestion, and a trigger is often the start of some other word.
import type { Editor } from '../editor/editor';
import type { Bytes } from '../text/bytes';
import { keyNotation } from '../text/keys';
import { asInteger, asString } from '../values/convert';

/** Its releases have only the second way to ask, which misses triggers that are patterns. */
const IS_AT_TRIGGER = `exists('*UltiSnips#CanExpandSnippet') ? UltiSnips#CanExpandSnippet()
  : keys(UltiSnips#SnippetsInCurrentScope())->filter({_, trigger ->
    strpart(getline('.'), 0, col('.') - 1) =~# '\\V\\k\\@<!' .. escape(trigger, '\\') .. '\\$'})->len()`.replaceAll(
  '\n',
  '',
);

/** Whether a key of Insert mode would expand a snippet now. */
export function expandsSnippet({ script, messages }: Editor, key: Bytes): boolean {
  if (!asString(script.call('maparg', [keyNotation(key), 'i'])).includes('UltiSnips#ExpandSnippet')) return false;
  return Boolean(messages.attempt(() => asInteger(script.evaluate(IS_AT_TRIGGER))));
}
