// Running code that a script has built.
import { builtin } from '../../script/builtin';
import { compileText, parseWhole } from '../../script/expression/compiler';
import { any, boolean, optional, string } from '../../script/parameters';
import { interpreterOf } from '../../script/ports';
import { StoredLines } from '../../script/statements/lines';
import { Interrupt, VimError, vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { Handle, List, plainValue } from '../../values/value';

export const evaluate = builtin({
  name: 'eval',
  summary: 'The value of the expression in {text}.',
  params: [string('text')],
  returns: 'any',
  run(editor, text) {
    const interpreter = interpreterOf(editor);
    try {
      const { dialect, frame } = interpreter;
      // In Vim9 script it may be a call that gives nothing.
      if (dialect.isVim9) return plainValue(dialect.compiler.effect(parseWhole(interpreter, text))(frame));
      return compileText(interpreter, text)(frame);
    } catch (error) {
      if (!(error instanceof VimError) || /^E(15|488):/.test(error.message)) throw error;
      editor.messages.report(error);
      throw vimError('E15', text);
    }
  },
});

export const execute = builtin({
  name: 'execute',
  summary: 'Run a command or a List of them, and give their output; {silent} is "", "silent" or "silent!".',
  params: [any('command', 'string|list<string>'), optional(string('silent'))],
  returns: 'string',
  unsafe: true,
  run(editor, command, silent = 'silent') {
    const { messages } = editor;
    const interpreter = interpreterOf(editor);
    if (command instanceof Handle) throw vimError('E908', command.type);
    const lines = command instanceof List ? command.items.map(asString) : undefined;
    const run = lines
      ? () => interpreter.runLines(new StoredLines({ lines, numbers: [] }))
      : () => interpreter.runText(asString(command));
    const errors = silent === 'silent!';
    const work = silent.startsWith('silent') ? () => messages.withSilence(run, { errors }) : run;
    return messages.capture(work, { hidesSilentErrors: errors });
  },
});

export const interrupt = builtin({
  name: 'interrupt',
  summary: 'Stop the script as CTRL-C does.',
  params: [],
  returns: 'void',
  run() {
    throw new Interrupt();
  },
});

export const garbageCollect = builtin({
  name: 'garbagecollect',
  summary: 'Nothing needs doing: unused values, cycles included, are freed as a matter of course.',
  params: [optional(boolean('atexit'))],
  returns: 'void',
  run: () => 0,
});
