import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import type { Script } from './frame';
import type { Interpreter } from './interpreter';

/** The same file is the same script, with the same `s:` variables, under any name. */
export function scriptFor(interpreter: Interpreter, identity: Bytes, path: Bytes): Script {
  const script = interpreter.scriptsByIdentity.get(identity) ?? interpreter.addScript(path);
  interpreter.scriptsByIdentity.set(identity, script);
  return script;
}

export const VIM_COMPATIBILITY = 'aABceFsz';

/** After a Vim9 script 'cpoptions' is as it was before, but for the flags that the script itself added or removed. */
export function restoreCompatibility(editor: Editor, before: Bytes): void {
  const now = editor.options.cpoptions;
  const kept = [...before].filter((flag) => now.includes(flag) || !VIM_COMPATIBILITY.includes(flag));
  const added = [...now].filter((flag) => !before.includes(flag) && !VIM_COMPATIBILITY.includes(flag));
  editor.options.cpoptions = [...added, ...kept].join('');
}
