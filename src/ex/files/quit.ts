import { findWindow } from '../../display/layout/find';
import { exitEditor, quitAll, quitWindow } from '../../workspace/windows/quit';
import { exCommand } from '../../script/ex-command';

export const quitCommands = [
  exCommand({
    names: ['q[uit]'],
    summary: 'Close the current window, or window [count]; after the last one, leave the editor.',
    range: { unit: 'windows', default: 'current' },
    count: true,
    bang: true,
    run(editor, { range, addressCount, bang }) {
      const window =
        addressCount > 0 ? (findWindow(editor, range.last) ?? editor.layout.tab.windows.at(-1)!) : editor.window;
      quitWindow(editor, window, bang);
    },
  }),
  exCommand({
    names: ['qa[ll]', 'quita[ll]'],
    summary: 'Leave the editor, unless a buffer has changes; with ! even then.',
    bang: true,
    run: (editor, { bang }) => quitAll(editor, bang),
  }),
  exCommand({
    names: ['cq[uit]'],
    summary: 'Leave the editor without writing, with exit code 1 or [count].',
    range: { unit: 'other', default: 'current', allowZero: true },
    count: true,
    bang: true,
    run: (editor, { range, addressCount }) => exitEditor(editor, addressCount > 0 ? range.last : 1, true),
  }),
];
