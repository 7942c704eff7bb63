// `:terminal` puts its arguments as term_start() takes them.
import { shellRequest } from '../../files/shell';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { type Data, toDict, toValue } from '../../values/data';
import { expandArgument } from '../../workspace/arguments/specials';

const FLAGS = new Map<Bytes, Record<string, Data | undefined>>([
  ['close', { term_finish: 'close' }],
  ['noclose', { term_finish: undefined }],
  ['open', { term_finish: 'open' }],
  ['curwin', { curwin: 1 }],
  ['hidden', { hidden: 1 }],
  ['norestore', {}],
  ['shell', {}],
]);

function optionFor(attribute: Bytes): Record<string, Data | undefined> {
  const [, name, value] = /^(?:(rows|cols)=(?=\d+$)|(?:kill|eof|type|api)=)(.*)/.exec(attribute) ?? [];
  if (name) return { [`term_${name}`]: Number(value) };
  if (value !== undefined) return attribute.startsWith('kill') ? { term_kill: value } : {};
  if (!FLAGS.has(attribute)) throw vimError('E181', attribute);
  return FLAGS.get(attribute)!;
}

export const terminal = exCommand({
  names: ['ter[minal]'],
  summary:
    "Run {command} in a window with VS Code's terminal, on the lines in [range]. By itself, open your usual terminal.",
  bang: true,
  range: { unit: 'lines', default: 'current' },
  argument: { ends: 'line', completes: 'shellcmdline' },
  run(editor, { argument, range, addressCount, bang }) {
    const { workbench, modifiers, buffer, script } = editor;
    const isPlaced = modifiers.vertical || modifiers.split || modifiers.tab !== undefined;
    if (workbench && argument === '' && addressCount === 0 && !isPlaced) return workbench.perform('openTerminal');
    const [head] = /^(?:\+\+[^ \t]*[ \t]*)*/.exec(argument)!;
    const attributes = (head.match(/[^ \t]+/g) ?? []).map((word) => word.slice('++'.length));
    const command = expandArgument(editor, argument.slice(head.length), 'many', 'terminal');
    const options = Object.assign(command === '' ? { term_finish: 'close' } : {}, ...attributes.map(optionFor));
    if (addressCount > 0)
      Object.assign(options, { in_io: 'buffer', in_buf: buffer.number, in_top: range.first, in_bot: range.last });
    const usesShell = command !== '' && attributes.includes('shell');
    const program = usesShell ? shellRequest(editor, command).command : command || editor.options.shell;
    options.term_name = `!${command || editor.options.shell}`;
    if (bang && options.curwin) editor.modifiers = { ...modifiers, hide: true };
    script.call('term_start', [toValue(program), toDict(options)]);
  },
});
