import { noteScrollPosition } from '../../display/view/bind';
import { redraw } from '../../display/screen/redraw';
import { scrollLines } from '../../display/view/scroll';
import { exCommand } from '../../script/ex-command';
import { vimError } from '../../text/errors';

export const redrawCommands = [
  exCommand({
    names: ['redr[aw]'],
    summary: 'Bring the screen up to date now.',
    bang: true,
    run(editor) {
      editor.messages.shown = [];
      redraw(editor);
    },
  }),
  exCommand({
    names: ['redraws[tatus]', 'redrawt[abline]'],
    summary: 'Bring the status line up to date now.',
    bang: true,
    run: (editor) => redraw(editor),
  }),
  exCommand({
    names: ['mod[e]'],
    summary: 'Bring the screen up to date now.',
    argument: {},
    run(editor, { argument }) {
      if (argument !== '') throw vimError('E359');
      redraw(editor);
    },
  }),
  exCommand({
    names: ['sync[bind]'],
    summary: "Scroll the windows that have 'scrollbind' to the same line.",
    run(editor) {
      if (!editor.window.options.scrollbind) return;
      const bound = editor.layout.tab.windows.filter(({ options }) => options.scrollbind);
      const limits = bound.map(({ buffer }) => buffer.lineCount - editor.window.options.scrolloff);
      const top = Math.max(Math.min(editor.window.view.topLine, ...limits), 1);
      for (const window of bound) {
        scrollLines(editor, top - window.view.topLine, window);
        noteScrollPosition(window);
      }
    },
  }),
];
