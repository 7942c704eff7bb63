import type { Editor } from '../../editor/editor';
import type { ScriptOrigin } from '../../editor/ports';
import type { Window } from '../../editor/window';
import type { OptionValue } from '../../options/option';
import { OPTIONS } from '../../options/table';
import type { OptionName } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asInteger, asString } from '../../values/convert';
import type { Funcref, Value } from '../../values/value';

export type Scope = 'local' | 'global' | undefined;
type Store = Record<string, OptionValue>;

export function optionName(name: Bytes): OptionName | undefined {
  return (Object.keys(OPTIONS) as OptionName[]).find((full) => full === name || OPTIONS[full].short === name);
}
export const optionExists = (name: Bytes): boolean => optionName(name) !== undefined;
export const optionWorks = optionExists;

function storeOf(editor: Editor, name: OptionName, scope: Scope, window: Window): Store {
  const kind = scope === 'global' ? 'global' : OPTIONS[name].scope;
  return (kind === 'buffer' ? window.buffer.options : kind === 'window' ? window.options : editor.options) as Store;
}

export function getOption(editor: Editor, name: Bytes, scope?: Scope, window = editor.window): number | Bytes {
  const full = optionName(name);
  if (!full) throw vimError('E113', name);
  const value = storeOf(editor, full, scope, window)[full];
  return typeof value === 'boolean' ? Number(value) : value;
}

export function setOption(editor: Editor, name: Bytes, value: Value | boolean, scope?: Scope): void {
  const full = optionName(name);
  if (!full) throw vimError('E355', name);
  const given = typeof value === 'boolean' ? Number(value) : value;
  const type = typeof OPTIONS[full].initial;
  storeOf(editor, full, scope, editor.window)[full] =
    type === 'string' ? asString(given) : type === 'number' ? asInteger(given) : asInteger(given) !== 0;
}

export function optionCallback(editor: Editor, name: OptionName): Funcref | Bytes | undefined {
  return String(getOption(editor, name)) || undefined;
}

export function optionOrigin(_editor: Editor, _name: OptionName): ScriptOrigin | undefined {
  return undefined;
}

export function evaluateOption(editor: Editor, name: OptionName): Value {
  return editor.script.evaluate(String(getOption(editor, name)));
}
