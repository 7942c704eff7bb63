import { callPython } from '../../python/session';
import { builtin } from '../../script/builtin';
import { dict, optional, string } from '../../script/parameters';

export const pythonEvaluators = ['py3eval', 'pyxeval'].map((name) =>
  builtin({
    name,
    summary: 'The value of the Python expression {expr}, in which the entries of {locals} are variables.',
    params: [string('expr'), optional(dict('locals'))],
    returns: 'any',
    unsafe: true,
    run: (editor, expression, locals) => callPython(editor, 'evaluate', expression, locals),
  }),
);
