import type { Window } from '../../../editor/windows/window';

const NEVER = new Set(['o', 'O', 'u', 'U']);
const AFTER_PROMPT = new Set([
  'd',
  'c',
  'x',
  'X',
  'D',
  'C',
  's',
  'S',
  'r',
  '~',
  'p',
  'P',
  'gp',
  'gP',
  '<C-A>',
  '<C-X>',
]);

/** Whether a prompt buffer refuses a command, given in key notation: only the text after its prompt may change. */
export function promptRefuses({ buffer, cursor }: Window, keys: string): boolean {
  const isAfterPrompt = cursor.line === buffer.lineCount && cursor.col >= buffer.prompt.text.length;
  return NEVER.has(keys) || (!isAfterPrompt && AFTER_PROMPT.has(keys));
}
