import { modeName } from '../navigation/cursor/mode-name';
import { Cursors } from '../cursors/cursors';
import { Editor } from '../editor/editor';
import type { KeyPort, Ports } from '../editor/ports';
import type { Host } from '../host/host';
import { runExMode } from '../modes/command-line/ex-mode';
import { readCommandLine } from '../modes/command-line/loop';
import { runNormalCommand, runNormalKeys } from '../modes/normal/loop';
import { ParsingInterpreter } from '../script/parsing-interpreter';
import { Commands, Scripting } from '../script/ports';
import { USUAL_WIDTHS, useWidths } from '../text/width';
import { asBoolean } from '../values/convert';
import { BUILTINS, EX_COMMANDS } from './tables';

const RULER_WIDTH = 18;
const SHOWCMD_WIDTH = 10;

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

/** The cells of the last screen line that a message can use: 'showcmd' and 'ruler' take the rest. */
function echoSpace({ options, layout }: Editor): number {
  const hasStatusLine = options.laststatus === 2 || (options.laststatus === 1 && layout.tab.windows.length > 1);
  const ruler = options.ruler && !hasStatusLine ? RULER_WIDTH : 0;
  return (
    options.columns -
    1 -
    ruler -
    (options.showcmd && options.showcmdloc === 'last' ? SHOWCMD_WIDTH + (ruler ? 0 : 1) : 0)
  );
}

function wire(editor: Editor): Ports {
  editor.variables.bind('echospace', () => echoSpace(editor));
  editor.messages.historySize = () => Number(/history:(\d+)/.exec(editor.options.messagesopt)?.[1] ?? 0);
  bindSearchVariables(editor);
  const interpreter = new ParsingInterpreter(editor, EX_COMMANDS, BUILTINS);
  return {
    commands: new Commands(interpreter),
    script: new Scripting(interpreter),
    keys: keyPort(editor),
    cursors: new Cursors(editor),
  };
}

/** An editor with one empty buffer, which has read no vimrc yet. */
export function createEngine(host: Host): Editor {
  useWidths(USUAL_WIDTHS);
  return new Editor(host, wire);
}
