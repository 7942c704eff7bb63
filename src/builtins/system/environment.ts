// The process: its environment, and the programs that it can run.
import { mayStartPrograms } from '../../files/shell';
import { environmentValue } from '../../files/environment';
import { isWindows } from '../../files/paths';
import { findProgram } from '../../files/programs';
import { runShell } from '../../files/shell';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, optional, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { fromLines, toLines } from '../../values/byte-data';
import { asString } from '../../values/convert';
import { Dict, List, NULL, type Value } from '../../values/value';

export const environ = builtin({
  name: 'environ',
  summary: 'All environment variables, as a Dict.',
  params: [],
  returns: 'dict<string>',
  run: ({ environment }) => new Dict(new Map(environment)),
});

export const getenv = builtin({
  name: 'getenv',
  summary: 'The value of the environment variable {name}, or v:null.',
  params: [string('name')],
  returns: 'any',
  run: (editor, name) => environmentValue(editor, name) ?? NULL,
});

export const setenv = builtin({
  name: 'setenv',
  summary: 'Set the environment variable {name}, or remove it if {val} is v:null.',
  params: [string('name'), any('val')],
  methodBase: 2,
  unsafe: true,
  returns: 'void',
  run({ environment }, name, value) {
    if (value === NULL) environment.delete(name);
    else if (name !== '' && !name.includes('=')) environment.set(name, asString(value));
  },
});

export const getpid = builtin({
  name: 'getpid',
  summary: "The id of the editor's process.",
  params: [],
  returns: 'number',
  run: ({ host }) => host.processId,
});

export const hostname = builtin({
  name: 'hostname',
  summary: 'The name of this machine.',
  params: [],
  returns: 'string',
  run: ({ host }) => host.hostName,
});

export const executable = builtin({
  name: 'executable',
  summary: 'Whether {expr} is a program that can be run, by its path or from $PATH.',
  params: [string('expr')],
  returns: 'number',
  run: (editor, name) => mayStartPrograms(editor) && findProgram(editor, name) !== undefined,
});

export const exepath = builtin({
  name: 'exepath',
  summary: 'The full path of the program {expr}, or nothing.',
  params: [string('expr', 'name')],
  returns: 'string',
  run: (editor, name) => findProgram(editor, name) ?? '',
});

/** A Number is a buffer. */
function inputText({ buffers }: Editor, input: Value): Bytes {
  if (input instanceof List) return fromLines(input.items.map(asString));
  if (typeof input !== 'number') return asString(input);
  const buffer = buffers.get(input);
  if (!buffer) throw vimError('E86', input);
  return `${fromLines(buffer.lines())}\n`;
}

const outputOf = (editor: Editor, command: Bytes, input: Value | undefined): Bytes =>
  runShell(editor, command, input === undefined ? undefined : inputText(editor, input)).output;

export const system = builtin({
  name: 'system',
  summary: 'What the shell command {expr} prints, when it reads a String, a List of lines or a buffer.',
  params: [string('expr'), optional(any('input', 'string|number|list'))],
  unsafe: true,
  returns: 'string',
  run(editor, command, input) {
    // A String can't hold a NUL.
    const output = outputOf(editor, command, input).replaceAll('\0', '\x01');
    return isWindows(editor) ? output.replaceAll('\r\n', '\n') : output;
  },
});

export const systemlist = builtin({
  name: 'systemlist',
  summary: 'As system(), giving a List of lines.',
  params: [string('expr'), optional(any('input', 'string|number|list'))],
  unsafe: true,
  returns: 'list<string>',
  run(editor, command, input) {
    const lines = toLines(outputOf(editor, command, input));
    if (lines.at(-1) === '') lines.pop();
    return new List(lines);
  },
});
