// Commands about what earlier runs have left behind.
import { passesFilter } from '../../editor/scripting/modifiers';
import { exCommand } from '../../script/ex-command';
import { asString } from '../../values/convert';
import { List } from '../../values/value';

export const historyCommands = [
  exCommand({
    names: ['ol[dfiles]'],
    summary: 'List v:oldfiles, with the numbers that #<n takes.',
    bang: true,
    run(editor) {
      const files = editor.variables.get('oldfiles');
      if (!(files instanceof List) || files.items.length === 0) return editor.messages.say('No old files');
      for (const [index, name] of files.items.map(asString).entries()) {
        if (passesFilter(editor, name)) editor.messages.line(`${index + 1}: ${name}`);
      }
    },
  }),
  exCommand({
    names: ['sw[apname]'],
    summary: 'Say that there is no swap file: Vimwright makes none.',
    run: ({ messages }) => messages.say('No swap file'),
  }),
];
