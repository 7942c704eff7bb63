import { requireWorkbench } from '../../workspace/commands/workbench';
import { builtin } from '../../script/builtin';
import { any, list, optional, rest, string } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { fromJson, toJson } from '../../values/json/plain';

export const vscodeFunction = builtin({
  name: 'vscode',
  summary: "Runs VS Code's command {id} with the List {args}, waits for it, and gives its result.",
  params: [string('id'), optional(list('args'))],
  returns: 'any',
  unsafe: true,
  run: (editor, id, args) => fromJson(requireWorkbench(editor).runCommand(id, args?.items.map(toJson))),
});

export const vscodeAction = builtin({
  name: 'vscode_action',
  summary: "Runs a part of one of the extension's built-in plugins; their own keys call it.",
  params: [string('name'), rest(any('argument'))],
  variadic: true,
  returns: 'any',
  run(editor, name, args) {
    const action = editor.mappings.actions.get(name);
    if (!action) throw vimError('E475', name);
    return action(...args);
  },
});
