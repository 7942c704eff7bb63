import { isInserting } from '../../navigation/cursor/cursor';
import type { Mode } from '../../editor/modes/mode';
import { type ExCommand, exCommand } from '../../script/ex-command';
import { MAX_COL } from '../../text/position';

const starting = (name: string, mode: Mode['resume'], title: string): ExCommand =>
  exCommand({
    names: [name],
    summary: `Start ${title} mode once the current command is done; with !, at the end of the line.`,
    bang: true,
    run(editor, { bang }) {
      const { window } = editor;
      const { line } = window.cursor;
      if (bang) window.cursor = { line, col: window.buffer.line(line).length };
      if (isInserting(editor)) return;
      window.wantedColumn = bang ? MAX_COL : undefined;
      editor.insert.leftAtEndOf = undefined;
      editor.mode.resume = mode;
    },
  });

export const startCommands: readonly ExCommand[] = [
  starting('star[tinsert]', 'insert', 'Insert'),
  starting('startr[eplace]', 'replace', 'Replace'),
  starting('startg[replace]', 'virtual replace', 'Virtual Replace'),
];

export const stopInsert = exCommand({
  names: ['stopi[nsert]'],
  summary: 'Leave Insert mode as soon as possible.',
  bang: true,
  run({ mode, insert }) {
    mode.resume = undefined;
    insert.mustStop = true;
  },
});
