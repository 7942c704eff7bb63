// Options for spell checking.
import { listOf, matching } from '../definition/checks';
import { defineOption as option } from '../definition/option';

export const SPELLING_OPTIONS = {
  spell: option('', 'window', false, 'Check spelling.'),
  spellcapcheck: option('spc', 'buffer', '[.?!]\\_[\\])\'"\t ]\\+', "The pattern of a sentence's end, for spelling."),
  spellfile: option('spf', 'buffer', '', 'The word list that zg adds to.', {
    commas: 'unique',
    secure: true,
    expands: true,
    check: matching(/^([^,]+\.add(,|$))*$/),
  }),
  spelllang: option('spl', 'buffer', 'en', 'The languages for spelling.', {
    commas: 'unique',
    check: matching(/^[-\w.,@]*$/),
  }),
  spelloptions: option('spo', 'buffer', '', 'Variants of spell checking.', {
    commas: 'unique',
    check: listOf('camel'),
  }),
  spellsuggest: option('sps', 'global', 'best', 'How spelling suggestions are found.', {
    commas: 'unique',
    secure: true,
    expands: true,
    check: listOf('best fast double expr:* file:* timeout:-# #'),
  }),
};
