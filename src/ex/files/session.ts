import { fullPath, isDirectory, statusOf } from '../../editing/files/paths';
import { sessionScript } from '../../editing/windows/session';
import { fire } from '../../editor/autocommands/fire';
import { passesFilter } from '../../editor/modifiers';
import { exCommand } from '../../script/ex-command';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { List } from '../../values/value';
import { ONE_FILE } from './edit';

export const sessionCommands = [
  exCommand({
    names: ['mks[ession]'],
    summary: 'Write a script, by default Session.vim, that brings back the buffers, tab pages and windows.',
    bang: true,
    argument: ONE_FILE,
    run(editor, { argument, bang }) {
      const name = argument || 'Session.vim';
      const path = fullPath(editor, name);
      if (isDirectory(editor, path)) throw vimError('E17', name);
      if (!bang && statusOf(editor, path)) throw vimError('E189', name);
      if (editor.host.files.write(path, `${sessionScript(editor, path).join('\n')}\n`)) throw vimError('E190', name);
      editor.variables.set('this_session', path);
      fire(editor, 'SessionWritePost');
    },
  }),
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
