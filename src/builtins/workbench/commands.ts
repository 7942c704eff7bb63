import { requireWorkbench } from '../../editing/workbench';
import { builtin } from '../../script/builtin';
import { list, optional, string } from '../../script/parameters';

export const vscodeFunction = builtin({
  name: 'vscode',
  summary: "Runs VS Code's command {id} with the List {args}, waits for it, and gives its result.",
  params: [string('id'), optional(list('args'))],
  returns: 'any',
  unsafe: true,
  run: (editor, id, args) => requireWorkbench(editor).runCommand(id, args?.items),
});
