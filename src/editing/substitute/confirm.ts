// The question that the `c` flag asks (:help :s_c).
import type { Editor } from '../../editor/editor';
import { promptKey } from '../../editor/input/prompt';
import type { Bytes } from '../../text/bytes';
import { columnOf } from '../../text/columns';
import { control, Key } from '../../text/keys';
import type { Position } from '../../text/position';
import { numberMargin, printLine } from '../../display/reports/print-line';

export type Answer = 'yes' | 'no' | 'all' | 'quit' | 'last';

export interface Question {
  readonly start: Position;
  readonly end: Position;
  readonly replacement: Bytes;
  readonly printFlags: string;
  /** The line has been changed already. Each line is one undo step, which the answer must not end. */
  readonly continuesChange: boolean;
}

const ANSWERS: Readonly<Record<Bytes, Answer | undefined>> = { y: 'yes', n: 'no', a: 'all', q: 'quit', l: 'last' };

/** Ex mode prints the line, and marks the match in the prompt. */
function askOnLine(editor: Editor, start: Position, end: Position, printFlags: string): Bytes {
  const { buffer } = editor;
  const text = buffer.line(start.line);
  const first = columnOf(text, start.col, buffer.tabStops);
  const after = columnOf(text, end.line === start.line ? end.col : text.length, buffer.tabStops);
  const margin = printFlags.includes('#') || editor.window.options.number ? numberMargin(editor.window) : 0;
  printLine(editor, start.line, printFlags);
  const answer = editor.keys.readLine(' '.repeat(margin + first) + '^'.repeat(Math.max(after - first, 1)));
  return answer === undefined ? 'q' : answer.slice(0, 1);
}

/** The cursor is on the match, and `search.confirming` holds it for the host to paint. */
export function askAboutMatch(
  editor: Editor,
  { start, end, replacement, printFlags, continuesChange }: Question,
): Answer {
  const { search, typeahead, window, options } = editor;
  const { foldenable } = window.options;
  const undoHold = continuesChange || options.cpoptions.includes('u') ? 1 : 0;
  search.confirming = { start, end };
  window.options.foldenable = false;
  typeahead.undoHold += undoHold;
  try {
    for (;;) {
      const key = editor.mode.ex
        ? askOnLine(editor, start, end, printFlags)
        : promptKey(editor, `replace with ${replacement} (y/n/a/q/l/^E/^Y)?`);
      const answer = key === Key.Esc || key === Key.CtrlC ? 'quit' : ANSWERS[key];
      if (answer) return answer;
      if (key !== control('e') && key !== control('y')) continue;
      editor.keys.runNormal(key, { remap: false });
      window.cursor = start;
    }
  } finally {
    typeahead.undoHold -= undoHold;
    window.options.foldenable = foldenable;
    search.confirming = undefined;
  }
}
