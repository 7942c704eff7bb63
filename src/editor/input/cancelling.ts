import { Cancellation } from '../../text/errors';
import type { Editor } from '../editor';
import { isInScript } from './waiting';

/**
 * For a mode's loop, about what it has caught. A cancellation ends every script, so it stops at the mode that the user
 * is in, which then drops the rest of the command's keys and what the command has asked.
 */
export function takesCancellation(editor: Editor, thrown: unknown): thrown is Cancellation {
  if (!(thrown instanceof Cancellation) || isInScript(editor)) return false;
  editor.typeahead.discardAll();
  editor.repeat.replayedArea = undefined;
  editor.messages.shown = [];
  return true;
}
