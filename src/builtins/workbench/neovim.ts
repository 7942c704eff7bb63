// The functions that a vimrc written for vscode-neovim calls.
import type { Editor } from '../../editor/editor';
import { neovimDirectory } from '../../files/neovim';
import { endVisual } from '../../navigation/cursor/visual';
import { type Builtin, builtin } from '../../script/builtin';
import { any, boolean, number, rest, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import type { Value } from '../../values/value';
import { fromJson, toJson } from '../../values/json/plain';
import { type CommandRequest, runOnArea } from '../../workspace/commands/on-area';

function family(prefix: string, waits: boolean): Builtin[] {
  const common = { variadic: true, returns: 'any', unsafe: true } as const;
  const run = (editor: Editor, id: Bytes, args: Value[], place?: Pick<CommandRequest, 'area' | 'staysSelected'>) => {
    const result = runOnArea(editor, { id, args: args.map(toJson), waits, ...place });
    return waits ? fromJson(result) : 0;
  };
  const [id, first, last, stays, args] = [
    string('id'),
    number('line1'),
    number('line2'),
    boolean('leaveSelection'),
    rest(any('argument')),
  ];
  return [
    builtin({ ...common, name: prefix, summary: "Runs VS Code's command {id}.", params: [id, args], run }),
    builtin({
      ...common,
      name: `${prefix}Range`,
      summary: 'The same, on whole lines.',
      params: [id, first, last, stays, args],
      run: (editor, id, first, last, staysSelected, args) =>
        run(editor, id, args, {
          area: { kind: 'line', start: { line: first, col: 0 }, end: { line: last, col: 0 } },
          staysSelected,
        }),
    }),
    builtin({
      ...common,
      name: `${prefix}RangePos`,
      summary: 'The same, from one column to another, both included.',
      params: [id, first, last, number('col1'), number('col2'), stays, args],
      run: (editor, id, first, last, from, to, staysSelected, args) =>
        run(editor, id, args, {
          area: { kind: 'char', start: { line: first, col: from - 1 }, end: { line: last, col: to - 1 } },
          staysSelected,
        }),
    }),
    builtin({
      ...common,
      name: `${prefix}Visual`,
      summary: 'The same, on the Visual area if there is one.',
      params: [id, stays, args],
      run(editor, id, staysSelected, args) {
        const result = run(editor, id, args);
        if (!staysSelected) endVisual(editor);
        return result;
      },
    }),
  ];
}

export const NEOVIM_FUNCTIONS: readonly Builtin[] = [
  ...family('VSCodeNotify', false),
  ...family('VSCodeCall', true),
  builtin({
    name: 'stdpath',
    summary: "Neovim's directory for {what}.",
    params: [string('what')],
    returns: 'string',
    run(editor, what) {
      const directory = neovimDirectory(editor, what);
      if (directory === undefined) throw vimError('E475', what);
      return directory;
    },
  }),
];
