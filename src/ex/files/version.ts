import { exCommand } from '../../script/ex-command';
import { asInteger } from '../../values/convert';

export const version = exCommand({
  names: ['ve[rsion]'],
  summary: 'Say which Vim this one follows. With an argument, as in an old vimrc, do nothing.',
  bang: true,
  argument: {},
  run({ messages, variables }, { argument }) {
    if (argument !== '') return;
    const long = asInteger(variables.get('versionlong'));
    messages.line(`Vimwright, a rewrite of Vim ${Math.floor(long / 1e6)}.${Math.floor(long / 1e4) % 100}`);
    messages.line(`Included patches: 1-${long % 1e4}`);
  },
});
