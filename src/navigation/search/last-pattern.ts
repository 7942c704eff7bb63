// The patterns that commands remember for each other (:help last-pattern).
import type { Editor } from '../../editor/editor';
import type { StoredPattern } from '../../editor/modes/search-state';
import type { Regex } from '../../regex/regex';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { compileFor } from './patterns';

export type PatternSlot = 'search' | 'substitute';

/** A pattern as typed; an empty one stands for the remembered one, by default whichever was used last. */
export function resolvePattern({ search, options, script }: Editor, text: Bytes, slot?: PatternSlot): StoredPattern {
  if (text !== '') return { text, magic: options.magic || script.isVim9, smartCase: true };
  const stored = slot ? search.memory[slot] : search.last;
  if (!stored) throw vimError(slot === 'substitute' ? 'E33' : 'E35');
  return stored;
}

/** Does nothing under `:keeppatterns`. The last slot counts as used last, unless the pattern came from it. */
export function rememberPattern({ search, modifiers }: Editor, pattern: StoredPattern, ...slots: PatternSlot[]): void {
  if (modifiers.keeppatterns) return;
  for (const slot of slots) {
    if (search.memory[slot] === pattern) continue;
    const copy = { text: pattern.text, magic: pattern.magic, smartCase: pattern.smartCase };
    if (slot === 'search') search.update({ search: copy, lastUsed: slot, highlightOff: false });
    else search.update({ substitute: copy, lastUsed: slot, highlightOff: false });
  }
}

export function addToSearchHistory(editor: Editor, text: Bytes, delimiter: Bytes = ''): void {
  if (text !== '' && !editor.modifiers.keeppatterns)
    editor.history.search.add(text, editor.options.history, delimiter, editor.typeahead.typedCount);
}

export const compileStored = (editor: Editor, { text, magic, smartCase }: StoredPattern, ignoreCase?: boolean): Regex =>
  compileFor(editor, text, {
    magic,
    cpoptions: editor.options.cpoptions,
    ignoreCase,
    smartCase: smartCase && ignoreCase === undefined,
  });
