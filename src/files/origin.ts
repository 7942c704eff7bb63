import type { Editor } from '../editor/editor';
import type { ScriptOrigin } from '../editor/ports';
import { withTilde } from './paths';

/** The line that `:verbose` adds to a listing. */
export function showOrigin(editor: Editor, { script, line }: ScriptOrigin): void {
  const path = editor.script.scriptPath(script);
  if (path) editor.messages.line(`\tLast set from ${withTilde(editor, path)}${line > 0 ? ` line ${line}` : ''}`);
}
