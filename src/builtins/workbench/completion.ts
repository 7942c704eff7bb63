import { keywordStart } from '../../completion/insert/query';
import { builtin } from '../../script/builtin';
import { number, string } from '../../script/parameters';
import { foldCase } from '../../text/case';
import { vimError } from '../../text/errors';
import { toDict } from '../../values/data';
import { List } from '../../values/value';
import { requireWorkbench } from '../../workspace/commands/workbench';

export const vscodeComplete = builtin({
  name: 'vscode_complete',
  summary:
    "A completion function with the suggestions of VS Code's language support. It serves where 'omnifunc' is empty.",
  params: [number('findstart'), string('base')],
  returns: 'any',
  run(editor, findsStart, base) {
    const { buffer, cursor } = editor.window;
    const suggestions = requireWorkbench(editor).project.suggestions(buffer, cursor);
    if (findsStart && suggestions.length === 0) throw vimError('E764', 'omnifunc');
    if (findsStart) return keywordStart(buffer.line(cursor.line), cursor.col, buffer.keywords);
    const form = editor.options.ignorecase ? foldCase : (text: string) => text;
    const fitting = suggestions.filter(({ word }) => form(word).startsWith(form(base)));
    return new List(
      fitting.map(({ word, kind, detail }) =>
        toDict({ word, kind, menu: detail, icase: Number(editor.options.ignorecase) }),
      ),
    );
  },
});
