// Completion from the spell files: suggestions for a bad word, and words that start with what has been typed.
import { checkerFor, requireChecker } from '../../display/spelling/languages';
import { mistakeBeforeCursor, needsCapital } from '../../display/spelling/mistakes';
import { findSuggestions } from '../../display/spelling/suggestions';
import type { Editor } from '../../editor/editor';
import type { CompletionItem } from '../../editor/modes/completion';
import { regionsOf, Trait } from '../../spelling/entry';
import { withCase } from '../../spelling/letters';
import { forEachWritten } from '../../spelling/listing';
import { keywordStart, type Query, type Request } from './query';

const MOST_SUGGESTIONS = 100;

/** Of the last bad word in the line before the cursor, or else of the word that ends there. */
export function badWordStart(editor: Editor): number {
  const { buffer, window } = editor;
  const mistake = mistakeBeforeCursor(editor, requireChecker(editor, { needsOption: true }));
  return mistake?.start ?? keywordStart(buffer.line(window.cursor.line), window.cursor.col, buffer.keywords);
}

/** What has been typed after the bad word stays. */
export function suggestedWords(editor: Editor, { start, text }: Request): CompletionItem[] {
  const checker = requireChecker(editor);
  const request = {
    text,
    length: 0,
    count: MOST_SUGGESTIONS,
    needsCapital: needsCapital(editor, editor.buffer, checker, start),
  };
  return findSuggestions(editor, checker, request).map(({ word, length }) => ({ word: word + text.slice(length) }));
}

export function knownWords(editor: Editor, query: Query): CompletionItem[] {
  if (!editor.window.options.spell) return [];
  const { languages, letters } = checkerFor(editor);
  const { text } = query.request;
  const typedCase = text.length === 1 && letters.caseOf(text) ? Trait.Capitalised : letters.caseOf(text);
  const items: CompletionItem[] = [];
  for (const language of languages) {
    const visit = (word: string, entry: number): void => {
      const written = entry & Trait.MixedCase ? word : withCase(word, typedCase);
      const isGood = !(entry & Trait.Wrong) && (regionsOf(entry) & language.regions) !== 0;
      if (isGood && query.accepts(written)) items.push(query.item(written));
    };
    forEachWritten(language, visit, letters.fold(text));
  }
  return items;
}
