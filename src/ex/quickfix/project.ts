// Lists of what the workbench knows: a symbol's uses, problems, symbols.
import type { Editor } from '../../editor/editor';
import type { Place, Project } from '../../editor/project';
import { QuickfixEntry } from '../../editor/windows/quickfix';
import { shortPath } from '../../files/paths';
import { type ExCommand, exCommand, type Invocation } from '../../script/ex-command';
import { vimError } from '../../text/errors';
import { requireWorkbench } from '../../workspace/commands/workbench';
import { EntryBinder } from '../../workspace/quickfix/entries';
import { type ListSource, makeList } from './making';

export function fromPlaces(editor: Editor, places: readonly Place[]): ListSource {
  return {
    fill(list) {
      const binder = new EntryBinder(editor);
      for (const { path, start, end, text, kind } of places) {
        const entry = Object.assign(new QuickfixEntry(), {
          line: start.line,
          col: start.col + 1,
          endLine: end.line,
          endCol: end.col + 1,
        });
        Object.assign(entry, kind.length > 1 ? { text: `${kind} ${text}` } : { text, type: kind });
        binder.toFile(entry, shortPath(editor, path));
        list.add(entry);
      }
    },
  };
}

function lister(
  command: Pick<Parameters<typeof exCommand>[0], 'names' | 'summary' | 'bang' | 'argument'>,
  find: (project: Project, editor: Editor, invocation: Invocation) => Place[],
): ExCommand {
  return exCommand({
    ...command,
    leavesBuffer: true,
    run: (editor, invocation) =>
      makeList(editor, invocation, { isLocation: false, appends: false, jumps: true }, () => ({
        ...fromPlaces(editor, find(requireWorkbench(editor).project, editor, invocation)),
        ifEmpty: vimError('E42'),
      })),
  });
}

export const projectLists = [
  lister(
    { names: ['References'], summary: 'Make a quickfix list of the uses of the symbol at the cursor.' },
    (project, { window }) => project.uses('references', window.buffer, window.cursor),
  ),
  lister(
    { names: ['Implementations'], summary: 'Make a quickfix list of what implements the symbol at the cursor.' },
    (project, { window }) => project.uses('implementations', window.buffer, window.cursor),
  ),
  lister(
    {
      names: ['Diagnostics'],
      summary: "Make a quickfix list of the workspace's problems, or with ! this file's.",
      bang: true,
    },
    (project, { buffer }, { bang }) => project.problems(bang ? buffer : undefined),
  ),
  lister(
    {
      names: ['Symbols'],
      summary: "Make a quickfix list of the workspace's symbols that match [query].",
      argument: {},
    },
    (project, _editor, { argument }) => project.findSymbols(argument),
  ),
];
