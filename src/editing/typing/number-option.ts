import type { Editor } from '../../editor/editor';
import { asInteger } from '../../values/convert';
import { evaluateOption } from '../../editor/scripting/option-expression';

/** The number that the option's expression gives, or -1. Its errors are not shown, since it runs for each key. */
export function evaluateQuietly(editor: Editor, option: 'indentexpr' | 'formatexpr'): number {
  return editor.messages.hidingErrors(() => asInteger(evaluateOption(editor, option))) ?? -1;
}
