import { checkerFor, requireChecker } from '../../display/spelling/languages';
import { checkOptionsFor, mistakeAtCursor } from '../../display/spelling/mistakes';
import { findSuggestions } from '../../display/spelling/suggestions';
import { builtin } from '../../script/builtin';
import { boolean, number, optional, string } from '../../script/parameters';

const USUAL_COUNT = 25;

export const spellingBuiltins = [
  builtin({
    name: 'spellbadword',
    summary: 'The first bad word in {sentence}, or at or after the cursor, and what kind of mistake it is.',
    params: [optional(string('sentence'))],
    returns: 'list<string>',
    run(editor, sentence) {
      const { buffer, window } = editor;
      const checker = requireChecker(editor, { isGivenText: sentence !== undefined });
      if (checker.languages.length === 0) return ['', ''];
      const text = sentence ?? buffer.line(window.cursor.line);
      const mistake =
        sentence === undefined
          ? mistakeAtCursor(editor, checker)
          : checker.check(text, checkOptionsFor(editor, buffer, text)).mistakes[0];
      if (mistake && sentence === undefined) window.moveTo({ line: window.cursor.line, col: mistake.start });
      return mistake ? [text.slice(mistake.start, mistake.end), mistake.kind] : ['', ''];
    },
  }),
  builtin({
    name: 'spellsuggest',
    summary: 'Up to {max} suggestions for {word}; with {capital}, as at the start of a sentence.',
    params: [string('word'), optional(number('max')), optional(boolean('capital'))],
    returns: 'list<string>',
    run(editor, text, count = USUAL_COUNT, needsCapital = false) {
      const checker = requireChecker(editor, { isGivenText: true });
      const found = count > 0 ? findSuggestions(editor, checker, { text, length: 0, count, needsCapital }) : [];
      return found.map(({ word, length }) => word + text.slice(length));
    },
  }),
  builtin({
    name: 'soundfold',
    summary: "How {word} sounds in the first language of 'spelllang' that has rules for it.",
    params: [string('word')],
    returns: 'string',
    run(editor, word) {
      const languages = editor.window.options.spell ? checkerFor(editor).languages : [];
      return languages.find(({ dictionary }) => dictionary.soundOf)?.dictionary.soundOf!(word) ?? word;
    },
  }),
];
