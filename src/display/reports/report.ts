// The messages that count changed lines (:help 'report').
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';

export const countOf = (count: number, noun: Bytes): Bytes => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** Says "3 lines" and what happened to them, if they are more than 'report'. */
export function reportLines({ options, messages }: Editor, count: number, outcome: Bytes): void {
  if (count > options.report) messages.say(`${countOf(count, 'line')} ${outcome}`);
}

/** Says how many lines came, or went if negative. Under `:global` the total is given at its end. */
export function reportLineCount(editor: Editor, added: number): void {
  const count = Math.abs(added);
  if (added < 0 && editor.buffer.isEmpty && !editor.search.global) return editor.messages.say('--No lines in buffer--');
  if (count <= editor.options.report || editor.search.global) return;
  const fewer = count === 1 ? '1 line less' : `${count} fewer lines`;
  editor.messages.say(added > 0 ? countOf(count, 'more line') : fewer);
}
