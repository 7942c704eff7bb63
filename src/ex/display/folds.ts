import { createFold } from '../../display/folds/define';
import { changeFolds } from '../../display/folds/open';
import { exCommand } from '../../script/ex-command';
import { countLines } from '../../text/position';
import { runOnLines } from '../patterns/global';

const opener = (name: string, summary: string, opens: boolean) =>
  exCommand({
    names: [name],
    summary,
    range: { unit: 'lines', default: 'current' },
    bang: true,
    allowedInSandbox: true,
    run: ({ window }, { range, bang }) => changeFolds(window, range, opens, bang),
  });

const visitor = (name: string, summary: string, closed: boolean) =>
  exCommand({
    names: [name],
    summary,
    range: { unit: 'lines', default: 'all' },
    argument: { required: true, ends: 'newline', completes: 'command' },
    run(editor, { range, argument }) {
      const { folds } = editor.window;
      const lines = Array.from({ length: countLines(range) }, (_, index) => range.first + index);
      runOnLines(
        editor,
        lines.filter((line) => (folds.closedAt(line) !== undefined) === closed),
        argument,
      );
    },
  });

export const foldCommands = [
  exCommand({
    names: ['fo[ld]'],
    summary: 'Make a fold of the lines in [range].',
    range: { unit: 'lines', default: 'current' },
    allowedInSandbox: true,
    run: (editor, { range }) => createFold(editor.window, range),
  }),
  opener('foldo[pen]', 'Open one level of the folds in [range], or with ! all.', true),
  opener('foldc[lose]', 'Close one level of the folds in [range], or with ! all.', false),
  visitor('foldd[oopen]', 'Run a command on each line that is in no closed fold.', false),
  visitor('folddoc[losed]', 'Run a command on each line that is in a closed fold.', true),
];
