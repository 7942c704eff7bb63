// 'showmatch': a typed closing bracket marks its partner for a moment.
import { cursorLine } from '../../../editing/typing/characters';
import type { Editor } from '../../../editor/editor';
import { findMatchingBracket } from '../../../navigation/motions/brackets';
import type { Bytes } from '../../../text/bytes';

const MILLISECONDS_A_TENTH = 100;

/** Call it once `key` has been typed. While more keys wait, there would be no time to see anything. */
export function showMatch(editor: Editor, key: Bytes): void {
  const { options, window, typeahead, timers, host } = editor;
  const { run } = editor.insert;
  const { line, col } = window.cursor;
  const isCloser = window.buffer.options.matchpairs.split(',').some((pair) => pair.endsWith(`:${key}`));
  if (!isCloser || !typeahead.isEmpty || typeahead.normalDepth > 0 || !cursorLine(window).endsWith(key, col)) return;
  const partner = findMatchingBracket(editor, { line, col: col - key.length });
  if (!partner) return editor.messages.beep();
  run.shownMatch = partner;
  const expire = (): void => {
    if (run.shownMatch === partner) run.shownMatch = undefined;
  };
  timers.add({ delay: options.matchtime * MILLISECONDS_A_TENTH, repeat: 1, run: expire }, host.now());
}
