import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { Editor } from '../editor';
import { type InsertOptions, PendingKeys } from './typeahead';

/**
 * Runs `work` with these keys as the only typeahead, as `:normal` does: what was waiting is put aside, and a read past
 * their end gives Esc. `work` goes on while `typeahead.hasStuffed || typeahead.hasMapped`; what it leaves is dropped.
 */
export function withKeys<Result>(editor: Editor, keys: Bytes, options: InsertOptions, work: () => Result): Result {
  const { typeahead } = editor;
  if (typeahead.expressionDepth > 0) throw vimError('E523');
  if (typeahead.normalDepth >= editor.options.maxmapdepth) throw vimError('E192');
  const { pending, executingRegister } = typeahead;
  const own = (typeahead.pending = typeahead.spare ?? new PendingKeys());
  typeahead.spare = undefined;
  typeahead.insert(keys, options);
  typeahead.normalDepth++;
  try {
    return editor.messages.amongKeys(work);
  } finally {
    typeahead.normalDepth--;
    const isUnshared = typeahead.pending === own;
    typeahead.restore(pending);
    if (isUnshared) (typeahead.spare = own).clear();
    typeahead.executingRegister = executingRegister;
  }
}
