// The settings for what is drawn.
import { colour, flag, oneOf, textOrList } from './setting';

const cursorStyle = oneOf(['', 'block', 'block-outline', 'line', 'line-thin', 'underline', 'underline-thin']);

const cursorIn = (mode: string) => cursorStyle('', `The cursor in ${mode} mode.`);

const modeColour = (mode: string) =>
  textOrList('', `The colour of the mode's name for ${mode}: one colour, or [background, foreground].`);

export const LOOKS = {
  showmodename: flag(true, "Show the mode's name in the status bar."),
  inccommand: oneOf(['replace', 'append', ''])(
    'replace',
    'How :s shows its result as you type: in place of the match, after it, or not at all.',
  ),
  smartRelativeLine: flag(false, 'Relative line numbers, except in Insert mode.'),
  searchHighlightColor: colour('The background of search matches.'),
  searchHighlightTextColor: colour('The text of search matches.'),
  searchMatchColor: colour('The background of the current match.'),
  searchMatchTextColor: colour('The text of the current match.'),
  substitutionColor: colour('The background of what :s would put in.'),
  substitutionTextColor: colour('The text of what :s would put in.'),
  'cursorStylePerMode.normal': cursorIn('Normal'),
  'cursorStylePerMode.insert': cursorIn('Insert'),
  'cursorStylePerMode.replace': cursorIn('Replace'),
  'cursorStylePerMode.visual': cursorIn('Visual'),
  'cursorStylePerMode.visualline': cursorIn('Visual line'),
  'cursorStylePerMode.visualblock': cursorIn('Visual block'),
  statusBarColorControl: flag(false, "Colour the mode's name by vim.statusBarColors."),
  'statusBarColors.normal': modeColour('Normal mode'),
  'statusBarColors.insert': modeColour('Insert mode'),
  'statusBarColors.replace': modeColour('Replace mode'),
  'statusBarColors.visual': modeColour('Visual mode'),
  'statusBarColors.visualline': modeColour('Visual line mode'),
  'statusBarColors.visualblock': modeColour('Visual block mode'),
  'statusBarColors.commandlineinprogress': modeColour('the command line'),
  'statusBarColors.searchinprogressmode': modeColour('a search'),
};
