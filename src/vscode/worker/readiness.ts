// Commands hold positions while they wait for a key, so VS Code's changes come in only between commands.
import { isInserting } from '../../navigation/cursor/cursor';
import type { Editor } from '../../editor/editor';

export const isInScript = ({ messages, typeahead, locks }: Editor): boolean =>
  messages.locate() !== undefined || typeahead.normalDepth > 0 || typeahead.expressionDepth > 0 || locks.text > 0;

/** Normal, Visual or Insert mode is waiting for its next command, and every key so far has been read. */
export function isBetweenCommands(editor: Editor): boolean {
  const { typeahead, normal, mode } = editor;
  if (typeahead.waitDepth !== 1 || typeahead.pending.arrived.length > 0 || isInScript(editor)) return false;
  return isInserting(editor) || (mode.current === 'normal' && normal.isIdle);
}

export const awaitsMapping = ({ typeahead }: Editor): boolean => !typeahead.isEmpty;
