import type { Editor } from '../../editor/editor';
import type { Workbench } from '../../editor/workbench';
import { unsupported } from '../../text/errors';

export function requireWorkbench({ workbench }: Editor): Workbench {
  if (!workbench) throw unsupported("VS Code's commands, outside VS Code");
  return workbench;
}
