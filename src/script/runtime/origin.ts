import { withTilde } from '../../editing/files/paths';
import type { Editor } from '../../editor/editor';
import type { ScriptOrigin } from '../../editor/ports';

/** Under `:verbose`, says where something was defined. */
export function showOrigin(editor: Editor, { script, line }: ScriptOrigin): void {
  const path = editor.script.scriptPath(script);
  if (editor.options.verbose === 0 || path === undefined) return;
  editor.messages.line(`\tLast set from ${withTilde(editor, path)}${line > 0 ? ` line ${line}` : ''}`);
}
