import { modeName } from '../editing/mode-name';
import { Editor } from '../editor/editor';
import type { KeyPort, Ports } from '../editor/ports';
import type { Host } from '../host/host';
import { runExMode } from '../modes/command-line/ex-mode';
import { readCommandLine } from '../modes/command-line/loop';
import { runNormalCommand, runNormalKeys } from '../modes/normal/loop';
import { ParsingInterpreter } from '../script/parsing-interpreter';
import { Commands, Scripting } from '../script/ports';
import { asBoolean } from '../values/convert';
import { BUILTINS, EX_COMMANDS } from './tables';

const keyPort = (editor: Editor): KeyPort => ({
  runNormal: (keys, options) => runNormalKeys(editor, keys, options),
  runCommand: () => runNormalCommand(editor),
  readLine: (request) =>
    readCommandLine(editor, typeof request === 'string' ? { type: '@', prompt: request } : request),
  modeName: () => modeName(editor),
  runExMode: (kind) => runExMode(editor, kind),
});

function bindSearchVariables({ variables, search, options }: Editor): void {
  variables.bind(
    'searchforward',
    () => Number(search.forward),
    (value) => (search.forward = asBoolean(value)),
  );
  variables.bind(
    'hlsearch',
    () => Number(options.hlsearch && !search.highlightOff),
    (value) => (search.highlightOff = !asBoolean(value)),
  );
}

function wire(editor: Editor): Ports {
  bindSearchVariables(editor);
  const interpreter = new ParsingInterpreter(editor, EX_COMMANDS, BUILTINS);
  return { commands: new Commands(interpreter), script: new Scripting(interpreter), keys: keyPort(editor) };
}

/** An editor with one empty buffer, which has read no vimrc yet. */
export const createEngine = (host: Host): Editor => new Editor(host, wire);
