// Keys for the quickfix list, and Neovim's for the language's services.
import type { PlainIntent } from '../../editor/intents';
import { requireWorkbench } from '../../workspace/commands/workbench';
import type { Plugin, PluginMapping } from '../definition/plugin';
import { givenCount } from '../editing/commands';

export const codeLists: Plugin = ({ editor, settings, keysFor }) => {
  const command = (keys: string, name: string, summary: string): PluginMapping => ({
    modes: 'n',
    keys,
    summary,
    does: keysFor(name, () => void editor.commands.run(`${name[0] === 'c' ? givenCount(editor) || '' : ''}${name}`)),
  });
  const feature = (modes: string, keys: string, intent: PlainIntent, summary: string): PluginMapping => ({
    modes,
    keys,
    summary,
    does: keysFor(intent, () => requireWorkbench(editor).perform(intent)),
  });
  const services = [
    command('grr', 'References', 'List the references.'),
    command('gri', 'Implementations', 'List the implementations.'),
    feature('n', 'grn', 'rename', 'Rename the symbol.'),
    feature('nx', 'gra', 'pickAction', 'Pick a code action.'),
  ];
  return {
    mappings: [
      command(']q', 'cnext', 'To the next entry of the quickfix list.'),
      command('[q', 'cprevious', 'To the previous entry of the quickfix list.'),
      command(']Q', 'clast', 'To the last entry of the quickfix list.'),
      command('[Q', 'cfirst', 'To the first entry of the quickfix list.'),
      ...(settings.replaceWithRegister ? [] : services),
    ],
  };
};
