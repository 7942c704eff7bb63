// Keys for VS Code's own features.
import { requireWorkbench } from '../../../workspace/commands/workbench';
import { asInteger } from '../../../values/convert';
import { samePosition } from '../../../text/position';
import type { Extra, ExtraMapping } from './extra';

const CELL_SCHEME = 'vscode-notebook-cell:';
const MOST_REPEATS = 100;

export const navigation: Extra = ({ editor, preferences, hasVimrc, keysFor }) => {
  const count = () => asInteger(editor.variables.get('count'));
  const command = (modes: string, keys: string, id: string, summary: string, counts = false): ExtraMapping => ({
    modes,
    keys,
    summary,
    does: keysFor(id, () => {
      const times = counts ? Math.min(count() || 1, MOST_REPEATS) : 1;
      for (let left = times; left > 0; left--) requireWorkbench(editor).runCommand(id);
    }),
  });

  /** VS Code's command does nothing in a language that has no provider for it, and then Vim's own runs. */
  const lookUp = (keys: string, id: string, summary: string): ExtraMapping => ({
    modes: 'n',
    keys,
    summary,
    when: () => count() === 0,
    does: keysFor(id, () => {
      const { buffer, cursor } = editor.window;
      requireWorkbench(editor).runCommand(id);
      if (editor.buffer === buffer && samePosition(editor.window.cursor, cursor)) editor.typeahead.stuff(keys);
    }),
  });

  const inCell = (keys: string, id: string, summary: string, isAtEdge: () => boolean): ExtraMapping => ({
    ...command('n', keys, id, summary),
    when: () =>
      editor.buffer.path.startsWith(CELL_SCHEME) &&
      editor.normal.pendingKeys === '' &&
      !editor.mode.resume &&
      isAtEdge(),
  });

  const copy = { modes: 'x', keys: '<C-c>', summary: 'Copy to the clipboard.', does: '"+y' };
  return {
    mappings: [
      lookUp('gd', 'editor.action.revealDefinition', 'Go to the definition.'),
      lookUp('gD', 'editor.action.revealDeclaration', 'Go to the declaration.'),
      command('n', 'gh', 'editor.action.showHover', 'Show the hover.'),
      command('nx', 'gb', 'editor.action.addSelectionToNextFindMatch', 'Add a cursor at the next match.', true),
      command('n', 'gx', 'editor.action.openLink', 'Open the link.'),
      command('n', 'gO', 'outline.focus', 'Go to the outline.'),
      command('n', ']d', 'editor.action.marker.next', 'Go to the next problem.', true),
      command('n', '[d', 'editor.action.marker.prev', 'Go to the previous problem.', true),
      command('x', 'af', 'editor.action.smartSelect.expand', 'Select the enclosing piece of syntax.', true),
      command('n', '<C-p>', 'workbench.action.quickOpen', 'Open a file by its name.'),
      inCell(
        'j',
        'notebook.focusNextEditor',
        'Go to the next cell.',
        () => editor.window.cursor.line === editor.buffer.lineCount,
      ),
      inCell('k', 'notebook.focusPreviousEditor', 'Go to the previous cell.', () => editor.window.cursor.line === 1),
      inCell('<Esc>', 'notebook.cell.quitEdit', 'Leave the cell.', () => true),
      ...(preferences.flag('overrideCopy', !hasVimrc) ? [copy] : []),
    ],
  };
};
