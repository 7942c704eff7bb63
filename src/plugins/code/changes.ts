// Keys for the changes of a file under Git and of the workbench's own diff views, and for merge conflicts.
import type { LineSplice } from '../../buffer/marks';
import type { Editor } from '../../editor/editor';
import { clampCursor } from '../../navigation/cursor/cursor';
import { conflictsIn } from '../../navigation/motions/conflicts';
import type { Bytes } from '../../text/bytes';
import { differingLines } from '../../text/difference';
import { vimError } from '../../text/errors';
import type { Plugin, PluginMapping } from '../definition/plugin';
import { givenCount, select } from '../editing/commands';
import { moveAsMotion } from '../jumps/motion';

const changesFrom = ({ buffer }: Editor, lines: readonly Bytes[]): LineSplice[] =>
  differingLines(lines, buffer.lines(), 1);

function changeStarts(editor: Editor): number[] {
  const counterpart = editor.workbench?.project.counterpart();
  const changes = counterpart ? changesFrom(editor, counterpart.lines) : [];
  return changes.map(({ first }) => Math.min(first, editor.buffer.lineCount));
}

/** `do` and `dp`: for the change at the cursor, or the lines that are missing just above it or at the very end. */
function copyChange(editor: Editor, direction: 'get' | 'put'): void {
  const { buffer, window } = editor;
  const other = editor.workbench?.project.counterpart()?.buffer;
  if (!other) throw vimError('E100');
  if (!(direction === 'get' ? buffer : other).options.modifiable) throw vimError('E21');
  const { line } = window.cursor;
  let shift = 0;
  for (const { first, added, removed } of changesFrom(editor, other.lines())) {
    if (line >= Math.min(first, buffer.lineCount) && line < first + Math.max(added, 1)) {
      const there = first + shift;
      if (direction === 'get')
        buffer.replaceLines(first, added, other.lines({ first: there, last: there + removed - 1 }));
      else other.replaceLines(there, removed, buffer.lines({ first, last: first + added - 1 }));
      return clampCursor(editor);
    }
    shift += removed - added;
  }
}

export const codeChanges: Plugin = ({ editor, keysFor }) => {
  const motions = (key: string, what: string, starts: () => number[], when?: () => boolean): PluginMapping[] =>
    [1, -1].map((direction) => {
      const keys = (direction > 0 ? ']' : '[') + key;
      const does = keysFor(`change_${keys}`, () => {
        const ahead = starts().filter((line) => (line - editor.window.cursor.line) * direction > 0);
        const line = (direction > 0 ? ahead : ahead.reverse()).slice(0, givenCount(editor) || 1).at(-1);
        if (line === undefined) select(editor, undefined);
        else moveAsMotion(editor, { line, col: 0 }, 'exclusive', true);
      });
      return { modes: 'nxo', keys, summary: `To the ${direction > 0 ? 'next' : 'previous'} ${what}.`, when, does };
    });

  const side = () => editor.workbench?.project.diffSide;
  const copy = (keys: string, direction: 'get' | 'put', summary: string): PluginMapping => ({
    modes: 'n',
    keys,
    summary,
    when: () => side() !== undefined,
    does: keysFor(`change_${direction}`, () => copyChange(editor, direction)),
  });

  return {
    mappings: [
      ...motions(
        'c',
        'change',
        () => changeStarts(editor),
        () => !editor.window.options.diff,
      ),
      ...motions('n', 'merge conflict', () => conflictsIn(editor.buffer).map(({ whole }) => whole.first)),
      copy('do', 'get', 'Take the change from the other side.'),
      copy('dp', 'put', 'Give the change to the other side.'),
    ],
  };
};
