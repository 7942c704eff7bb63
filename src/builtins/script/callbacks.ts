import type { Editor } from '../../editor/editor';
import { isDigit } from '../../text/ascii';
import { vimError } from '../../text/errors';
import { Funcref, type Value } from '../../values/value';

/** A callback that can be called from any script later on. A function that is given by name need not exist yet. */
export function resolveCallback({ script }: Editor, value: Value): Funcref {
  if (value instanceof Funcref) return value;
  if (typeof value !== 'string' || value === '' || isDigit(value.charCodeAt(0))) throw vimError('E921');
  return new Funcref(script.qualify(value).replace(/^(s:|<SID>)/, () => script.expandSpecial('SID')));
}
