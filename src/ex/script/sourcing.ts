// Running script files.
import { escapeFileName } from '../../files/escape';
import { findInRuntimePath } from '../../files/glob';
import {
  addStartPackages,
  addToRuntimePath,
  findPackages,
  joinPathList,
  sourcePackage,
} from '../../workspace/runtime/packages';
import { absolutePath, withTilde } from '../../files/paths';
import type { Editor } from '../../editor/editor';
import { passesFilter } from '../../editor/scripting/modifiers';
import { exCommand, type Invocation } from '../../script/ex-command';
import { interpreterOf } from '../../script/ports';
import { scriptFor } from '../../script/runtime/scripts';
import { sourceLines, sourceWithEvents } from '../../script/source';
import { ScriptLines } from '../../script/statements/lines';
import { loadKeymap } from '../../workspace/options/keymaps';
import { clearScript } from '../../script/vim9/modules';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

/** A buffer is one script, however often it is sourced. With `++clear` its variables and functions go first. */
function sourceBuffer(editor: Editor, { range }: Invocation, clears: boolean): void {
  const interpreter = interpreterOf(editor);
  const { buffer } = editor;
  const path = buffer.path || `:source buffer=${buffer.number}`;
  const script = scriptFor(interpreter, (buffer.path && editor.host.files.realPath(path)) || path, path);
  if (clears) clearScript(interpreter, script);
  sourceWithEvents(editor, path, () => {
    sourceLines(interpreter, script, buffer.lines(range), range.first, true);
    return true;
  });
}

function typeFile(editor: Editor, name: Bytes): void {
  if (editor.locks.sandbox.isHeld) throw vimError('E48');
  const keys = editor.host.files.read(absolutePath(editor, name));
  if (keys === undefined) throw vimError('E484', name);
  editor.keys.runNormal(keys, { remap: true });
}

export const source = exCommand({
  names: ['so[urce]'],
  summary: 'Run the commands in {file}, or in [range] of the buffer; with [!], type the keys in {file}.',
  range: { unit: 'lines', default: 'all' },
  bang: true,
  argument: { files: 'one' },
  allowedInSandbox: true,
  run(editor, invocation) {
    const { argument, bang, addressCount } = invocation;
    if (argument === '' && bang) throw vimError('E471');
    if (argument === '' || argument === '++clear') return sourceBuffer(editor, invocation, argument !== '');
    if (addressCount > 0) throw vimError('E481');
    if (bang) return typeFile(editor, argument);
    if (!editor.commands.source(argument)) throw vimError('E484', argument);
  },
});

function runtimeFiles(editor: Editor, where: string | undefined, patterns: Bytes): Bytes[] {
  const inPackages = (kind: 'start' | 'opt'): Bytes[] =>
    findPackages(editor, kind).flatMap((directory) =>
      findInRuntimePath(editor, patterns, { list: joinPathList([directory]) }),
    );
  return [
    ...(where === undefined || where === 'ALL' ? findInRuntimePath(editor, patterns) : []),
    ...(where !== undefined && where !== 'OPT' ? inPackages('start') : []),
    ...(where !== undefined && where !== 'START' ? inPackages('opt') : []),
  ];
}

export const runtime = exCommand({
  names: ['ru[ntime]'],
  summary:
    "Source the first file in 'runtimepath' that matches; with [!], all of them. START, OPT, PACK and ALL look in packages.",
  bang: true,
  argument: { required: true, completes: 'runtime' },
  allowedInSandbox: true,
  run(editor, { argument, bang }) {
    const [, where, patterns] = /^(?:(START|OPT|PACK|ALL)(?:[ \t]+|$))?(.*)/.exec(argument)!;
    const paths = runtimeFiles(editor, where, patterns);
    for (const path of bang ? paths : paths.slice(0, 1)) editor.commands.source(path);
  },
});

export const packAdd = exCommand({
  names: ['pa[ckadd]'],
  summary: "Add the optional package {name} to 'runtimepath' and, without [!], source its plugins.",
  bang: true,
  argument: { required: true, completes: 'packadd' },
  allowedInSandbox: true,
  run(editor, { argument, bang }) {
    const early = interpreterOf(editor).hasLoadedPackages ? [] : findPackages(editor, 'start', argument);
    const directories = [...early, ...findPackages(editor, 'opt', argument)];
    if (directories.length === 0) throw vimError('E919', 'packpath', `pack/*/opt/${argument}`);
    for (const directory of directories) {
      addToRuntimePath(editor, directory);
      if (!bang) sourcePackage(editor, directory);
    }
  },
});

export const packLoadAll = exCommand({
  names: ['packl[oadall]'],
  summary: 'Load the start packages, unless that has been done and there is no [!].',
  bang: true,
  allowedInSandbox: true,
  run(editor, { bang }) {
    const interpreter = interpreterOf(editor);
    if (interpreter.hasLoadedPackages && !bang) return;
    interpreter.hasLoadedPackages = true;
    addStartPackages(editor);
    for (const directory of findPackages(editor, 'start')) sourcePackage(editor, directory);
  },
});

export const scriptNames = exCommand({
  names: ['scr[iptnames]'],
  summary: 'List the sourced scripts with their numbers, or edit the one with number [count] or that name.',
  range: { unit: 'other', default: 'current' },
  count: true,
  bang: true,
  argument: { completes: 'scriptnames' },
  run(editor, { addressCount, range, argument, bang }) {
    const { scripts } = interpreterOf(editor);
    if (addressCount > 0 || argument !== '') {
      const script = scripts[range.last - 1];
      if (addressCount > 0 && !script) throw vimError('E474');
      editor.commands.run(
        `edit${bang ? '!' : ''} ${addressCount > 0 ? escapeFileName(editor, script.path) : argument}`,
      );
      return;
    }
    for (const { number, path, isPending } of scripts) {
      const line = `${String(number).padStart(3)}${isPending ? ' A' : ''}: ${withTilde(editor, path)}`;
      if (passesFilter(editor, line)) editor.messages.line(line);
    }
  },
});

export const keymapLines = exCommand({
  names: ['loadk[eymap]'],
  summary: "Take the rest of the script as the lines of a 'keymap'.",
  run(editor) {
    const lines = interpreterOf(editor).frame.details?.lines;
    if (!(lines instanceof ScriptLines)) throw vimError('E105');
    loadKeymap(editor, () => lines.next(0, true));
  },
});

export const scriptEncoding = exCommand({
  names: ['scripte[ncoding]'],
  summary: 'Say which encoding the rest of the script is in.',
  argument: {},
  allowedInSandbox: true,
  run(editor, { argument }) {
    const lines = interpreterOf(editor).frame.details?.lines;
    if (!(lines instanceof ScriptLines)) throw vimError('E167');
    const encoding = asciiLower(argument);
    lines.convert = /^(utf-?8)?$/.test(encoding)
      ? undefined
      : (line) => editor.host.files.convert(line, encoding, 'utf-8') ?? line;
  },
});
