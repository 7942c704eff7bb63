import { exCommand } from '../../script/ex-command';
import { asString } from '../../values/convert';

/** For each part of a locale, its v: variable and its environment variable. */
const PARTS = [
  { word: 'messages', variable: 'lang', environment: 'LC_MESSAGES' },
  { word: 'ctype', variable: 'ctype', environment: 'LC_CTYPE' },
  { word: 'time', variable: 'lc_time', environment: 'LC_TIME' },
  { word: 'collate', variable: 'collate', environment: 'LC_COLLATE' },
];

export const language = exCommand({
  names: ['lan[guage]'],
  summary:
    "Show or set the locale that scripts and the programs they start see. Vimwright's own messages stay in English.",
  argument: {},
  run({ variables, environment, messages }, { argument }) {
    const [first, second = ''] = argument.split(/[ \t]+/);
    const part = PARTS.find(({ word }) => first.length >= 3 && word.startsWith(first));
    const name = part ? second : first;
    if (name === '') {
      messages.say(
        `Current ${part ? `${part.word} ` : ''}language: "${asString(variables.get(part?.variable ?? 'lang'))}"`,
      );
      return;
    }
    for (const { variable } of part ? [part] : PARTS) variables.set(variable, name);
    environment.set(part?.environment ?? 'LANG', name);
  },
});
