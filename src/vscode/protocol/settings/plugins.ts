// The settings of the built-in plugins.
import { colour, flag, number, text, textList, textThat } from './setting';

const labelKeys = textThat((keys) => new Set(keys).size > 1);

const pattern = textThat((source) => {
  try {
    return source !== '' && new RegExp(source) instanceof RegExp;
  } catch {
    return false;
  }
});

export const PLUGINS = {
  surround: flag(true, 'ys, cs, ds and Visual S add, change and delete surroundings.'),
  commentary: flag(true, 'gc and gC toggle line and block comments.'),
  textObjects: flag(
    true,
    'The objects ii, ai, aI (indent), ia, aa (argument), ie, ae (entire file), if, af (function) and ic, ac (class).',
  ),
  argumentObjectSeparators: textList([','], 'What stands between arguments.'),
  argumentObjectOpeningDelimiters: textList(['(', '['], 'What opens a list of arguments.'),
  argumentObjectClosingDelimiters: textList([')', ']'], 'What closes a list of arguments.'),
  'highlightedyank.enable': flag(true, 'Flash the text that is yanked.'),
  'highlightedyank.color': colour('The background of that flash.'),
  'highlightedyank.textColor': colour('The text of that flash.'),
  'highlightedyank.duration': number(200, 'The length of that flash, in milliseconds.'),
  sneak: flag(false, 's and S, or z and Z after an operator, go to two characters.'),
  sneakUseIgnorecaseAndSmartcase: flag(false, "Sneak obeys 'ignorecase' and 'smartcase'."),
  sneakReplacesF: flag(false, 'f and F sneak to one character, across lines.'),
  easymotion: flag(false, '<leader><leader> and a motion label the places that it could go.'),
  easymotionKeys: labelKeys('hklyuiopnm,qwertzxcvbasdgjf;', 'The characters of those labels.'),
  easymotionJumpToAnywhereRegex: pattern(
    '\\b[A-Za-z0-9]|[A-Za-z0-9]\\b|_.|#.|[a-z][A-Z]',
    'The JavaScript pattern of the places for <leader><leader><leader>j.',
  ),
  easymotionDimBackground: flag(true, 'Dim the text while labels show.'),
  easymotionDimColor: colour('The dimmed text.'),
  easymotionIncSearchForegroundColor: colour('The matches while a label search is typed.'),
  easymotionMarkerBackgroundColor: colour('The background of labels.'),
  easymotionMarkerFontWeight: text('bold', 'The weight of labels.'),
  easymotionMarkerForegroundColorOneChar: colour('Labels of one character.'),
  easymotionMarkerForegroundColorTwoCharFirst: colour('The first character of longer labels.'),
  easymotionMarkerForegroundColorTwoCharSecond: colour('The second character of longer labels.'),
  'camelCaseMotion.enable': flag(
    false,
    '<leader>w, e and b, and i<leader>w, work on the parts of camelCase and snake_case names.',
  ),
  replaceWithRegister: flag(false, 'gr replaces text with a register.'),
  'targets.enable': flag(false, 'Switch on both of the next two.'),
  'targets.bracketObjects.enable': flag(false, 'in(, il( and their like select the next or last pair.', {
    follows: 'targets.enable',
  }),
  'targets.smartQuotes.enable': flag(false, 'Quote objects seek a pair, and in" and il" select the next or last.', {
    follows: 'targets.enable',
  }),
  'targets.smartQuotes.breakThroughLines': flag(true, 'Quote objects seek in other lines too.'),
  'targets.smartQuotes.aIncludesSurroundingSpaces': flag(true, 'a" takes the blanks beside the quotes.'),
  visualstar: flag(false, '* and # in Visual mode search for the selection.'),
  showMarksInGutter: flag(false, 'Show marks in the gutter.'),
  quickScope: flag(false, 'Underline the letter of each word that f or F reaches soonest.'),
};
