import { exCommand } from '../../script/ex-command';
import { asString } from '../../values/convert';
import { vimError } from '../../text/errors';

/** For each part of a locale, its v: variable and its environment variable. */
const PARTS = [
  { word: 'messages', variable: 'lang', environment: 'LC_MESSAGES' },
  { word: 'ctype', variable: 'ctype', environment: 'LC_CTYPE' },
  { word: 'time', variable: 'lc_time', environment: 'LC_TIME' },
  { word: 'collate', variable: 'collate', environment: 'LC_COLLATE' },
];

/** As in `en_US.UTF-8` and `sr_RS@latin`, or as Windows has it, `English_Canada.1252`. */
const LOCALE_NAME = /^[A-Za-z]+([-_][A-Za-z\d]+)?(-[A-Za-z]+)?(\.[-\w]+)?(@\w+)?$/;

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
    if (!LOCALE_NAME.test(name)) throw vimError('E197', name);
    for (const { variable } of part ? [part] : PARTS) variables.set(variable, name);
    environment.set(part?.environment ?? 'LANG', name);
  },
});
