import type { Editor } from '../../../editor/editor';
import { waitUntil } from '../../../editor/input/waiting';
import { findBuffer } from '../../../files/find-buffer';
import { builtin } from '../../../script/builtin';
import { any, dict, number, optional, rest, string } from '../../../script/parameters';
import { unsupported, vimError } from '../../../text/errors';
import { NullHandle, type Value } from '../../../values/value';
import { commandWords } from '../jobs/command';
import { terminalInput } from './keys';
import { parseTerminalOptions } from './options';
import { startTerminal } from './start';
import { TerminalJob } from './terminal';

const BUFFER = any('buf', 'string|number');

function terminalOf(editor: Editor, which: Value): TerminalJob | undefined {
  const terminal = findBuffer(editor, which)?.terminal;
  return terminal instanceof TerminalJob ? terminal : undefined;
}

export const termStart = builtin({
  name: 'term_start',
  summary: "Run a program in a window with VS Code's terminal, and give the number of its buffer.",
  params: [any('cmd', 'string|list'), optional(dict('options'))],
  unsafe: true,
  returns: 'number',
  run: (editor, command, options) =>
    startTerminal(editor, commandWords(editor, command), parseTerminalOptions(editor, options))?.number ?? 0,
});

export const termSendKeys = builtin({
  name: 'term_sendkeys',
  summary: 'Type {keys} into the terminal of {buf}.',
  params: [BUFFER, string('keys')],
  unsafe: true,
  returns: 'void',
  run: (editor, which, keys) => terminalOf(editor, which)?.press(terminalInput(keys)),
});

export const termWait = builtin({
  name: 'term_wait',
  summary: 'Take in what the job of {buf} prints for {time} milliseconds (10 by default), or until it ends.',
  params: [BUFFER, optional(number('time'))],
  returns: 'void',
  run(editor, which, time = 10) {
    const terminal = terminalOf(editor, which);
    if (terminal) waitUntil(editor, editor.host.now() + time, () => !terminal.isRunning);
  },
});

export const termList = builtin({
  name: 'term_list',
  summary: 'The numbers of the terminal buffers, the newest first.',
  params: [],
  returns: 'list<number>',
  run: ({ buffers }) =>
    buffers
      .all()
      .flatMap((buffer) => (buffer.terminal ? buffer.number : []))
      .reverse(),
});

export const termGetStatus = builtin({
  name: 'term_getstatus',
  summary: '"running" or "finished"; empty if {buf} is no terminal.',
  params: [BUFFER],
  returns: 'string',
  run(editor, which) {
    const terminal = terminalOf(editor, which);
    return !terminal ? '' : terminal.isRunning ? 'running' : 'finished';
  },
});

export const termGetJob = builtin({
  name: 'term_getjob',
  summary: 'The Job in the terminal of {buf}.',
  params: [BUFFER],
  returns: 'job',
  run: (editor, which) => terminalOf(editor, which) ?? new NullHandle('job'),
});

export const termGetTitle = builtin({
  name: 'term_gettitle',
  summary: 'The title that the job of {buf} has given its terminal.',
  params: [BUFFER],
  returns: 'string',
  run: (editor, which) => terminalOf(editor, which)?.transcript.title ?? '',
});

export const termSetKill = builtin({
  name: 'term_setkill',
  summary: 'Have the job of {buf} end, by the signal {how}, when its window closes.',
  params: [BUFFER, string('how')],
  unsafe: true,
  returns: 'void',
  run(editor, which, signal) {
    const terminal = terminalOf(editor, which);
    if (!terminal) throw vimError('E955');
    terminal.killSignal = signal;
  },
});

const refusals = (reason: string, names: string) =>
  names.split(' ').map((name) =>
    builtin({
      name: `term_${name}`,
      summary: `Not available: it needs ${reason}.`,
      params: [rest(any('args'))],
      variadic: true,
      isRefused: true,
      returns: 'any',
      run() {
        throw unsupported(`term_${name}(), which needs ${reason}`);
      },
    }),
  );

export const terminalRefusals = [
  ...refusals(
    "the terminal's grid",
    'dumpdiff dumpload dumpwrite getaltscreen getattr getcursor getline getscrolled getsize scrape setsize',
  ),
  ...refusals("a terminal of Vim's own", 'getansicolors gettty setansicolors setapi setrestore'),
];
