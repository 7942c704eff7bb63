// Keys for VS Code's own features.
import { requireWorkbench } from '../workspace/commands/workbench';
import type { PlainIntent } from '../editor/intents';
import { asInteger } from '../values/convert';
import { samePosition } from '../text/position';
import type { Plugin, PluginMapping } from './definition/plugin';

const CELL_SCHEME = 'vscode-notebook-cell:';
const MOST_REPEATS = 100;

export const navigation: Plugin = ({ editor, settings, keysFor }) => {
  const count = () => asInteger(editor.variables.get('count'));
  const command = (
    modes: string,
    keys: string,
    intent: PlainIntent,
    summary: string,
    counts = false,
  ): PluginMapping => ({
    modes,
    keys,
    summary,
    does: keysFor(intent, () => {
      const times = counts ? Math.min(count() || 1, MOST_REPEATS) : 1;
      for (let left = times; left > 0; left--) requireWorkbench(editor).perform(intent);
    }),
  });

  /** VS Code's command does nothing in a language that has no provider for it, and then Vim's own runs. */
  const lookUp = (keys: string, intent: PlainIntent, summary: string): PluginMapping => ({
    modes: 'n',
    keys,
    summary,
    when: () => count() === 0,
    does: keysFor(intent, () => {
      const { buffer, cursor } = editor.window;
      requireWorkbench(editor).perform(intent);
      if (editor.buffer === buffer && samePosition(editor.window.cursor, cursor)) editor.typeahead.stuff(keys);
    }),
  });

  const inCell = (keys: string, intent: PlainIntent, summary: string, isAtEdge: () => boolean): PluginMapping => ({
    ...command('n', keys, intent, summary),
    when: () =>
      editor.buffer.path.startsWith(CELL_SCHEME) &&
      editor.normal.pendingKeys === '' &&
      !editor.mode.resume &&
      isAtEdge(),
  });

  const copy = { modes: 'x', keys: '<C-c>', summary: 'Copy to the clipboard.', does: '"+y' };
  return {
    mappings: [
      lookUp('gd', 'goToDefinition', 'Go to the definition.'),
      lookUp('gD', 'goToDeclaration', 'Go to the declaration.'),
      command('n', 'gh', 'showHover', 'Show the hover.'),
      command('nx', 'gb', 'selectNextMatch', 'Add a cursor at the next match.', true),
      command('n', 'gx', 'openLink', 'Open the link.'),
      command('n', 'gO', 'goToOutline', 'Go to the outline.'),
      command('n', ']d', 'goToNextProblem', 'Go to the next problem.', true),
      command('n', '[d', 'goToPreviousProblem', 'Go to the previous problem.', true),
      command('x', 'af', 'growSelection', 'Select the enclosing piece of syntax.', true),
      command('n', '<C-p>', 'pickFile', 'Open a file by its name.'),
      inCell('j', 'goToNextCell', 'Go to the next cell.', () => editor.window.cursor.line === editor.buffer.lineCount),
      inCell('k', 'goToPreviousCell', 'Go to the previous cell.', () => editor.window.cursor.line === 1),
      inCell('<Esc>', 'leaveCell', 'Leave the cell.', () => true),
      ...(settings.overrideCopy ? [copy] : []),
    ],
  };
};
