// Abbreviations (:help abbreviations).
import { isBlank } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
import type { CharSet } from '../../text/char-set';
import { isSpecialKey, splitKeys } from '../../text/keys';
import { codePointAt, countChars, previousCharStart } from '../../text/utf8';
import type { Editor } from '../editor';
import { MapMode } from './mappings';
import { evaluateMapping } from './remapping';
import { flagsFor, KeyFlag } from './typeahead';

const EXPAND_ONLY = '\x1d';

/** Before a final keyword character come only keyword characters or only others; before any other, any non-blanks. */
function candidateStart(text: Bytes, keywords: CharSet): number {
  const isWordAt = (at: number) => isKeyword(codePointAt(text, at), keywords);
  let start = previousCharStart(text, text.length);
  const wantsWord = isWordAt(start) ? isWordAt(previousCharStart(text, start)) : undefined;
  while (start > 0) {
    const before = previousCharStart(text, start);
    if (isBlank(text.charCodeAt(before)) || (wantsWord !== undefined && isWordAt(before) !== wantsWord)) break;
    start = before;
  }
  return start;
}

/**
 * Call it for a key that is no keyword character (Esc, CR and CTRL-] too). `before` is the text from where the insert
 * started, or the line's start, up to the cursor. If that ends in an abbreviation, the keys that erase and replace it go
 * into the typeahead, followed by `key`, and the result is true: the caller then drops the key.
 */
export function expandAbbreviation(editor: Editor, key: Bytes, before: Bytes): boolean {
  const { typeahead, buffer } = editor;
  const tables = [buffer.mappings.abbreviations, editor.mappings.abbreviations];
  if ((tables[0].isEmpty && tables[1].isEmpty) || before === '' || editor.options.paste) return false;
  const flags = typeahead.lastFlags;
  if (flags & (KeyFlag.Stuffed | KeyFlag.Abbreviated) || (flags & KeyFlag.NoAbbreviation && key !== EXPAND_ONLY)) {
    return false;
  }
  const word = before.slice(candidateStart(before, buffer.keywords));
  const mode = editor.mode.current === 'command line' ? MapMode.CommandLine : MapMode.Insert;
  const found = tables
    .flatMap((table) => table.startingWith(splitKeys(word)[0]))
    .find(({ modes, lhsKeys }) => modes & mode && lhsKeys.join('') === word);
  if (!found) return false;

  const insert = (keys: readonly Bytes[], remap: boolean | 'script') =>
    typeahead.pending.queue.insert(0, keys, flagsFor({ remap, silent: found.silent }) | KeyFlag.Abbreviated);
  if (key !== EXPAND_ONLY) insert([key], true);
  const keys = found.expr ? evaluateMapping(editor, found, isSpecialKey(key) ? '' : key) : found.rhsKeys;
  insert(keys ?? [], found.remap);
  insert(new Array<Bytes>(countChars(word)).fill('\b'), false);
  return true;
}
