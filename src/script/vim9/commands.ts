// The commands that Vim9 script adds to the language.
import { vimError } from '../../text/errors';
import { failing, type LanguageCommand, languageCommand } from '../statements/statement';
import { CLASS_COMMANDS } from './classes';
import type { Vim9Compiler } from './compiler';
import { refusing } from './forms';
import { defCommand, defCompileCommand } from './functions';
import { exportCommand, importCommand, vim9ScriptCommand } from './modules';

const FLOW = /^(if|elseif|else|endif|for|endfor|continue|break|while|endwhile|try|catch|finally|endtry)$/;

const dialectCommand = languageCommand({
  names: ['vim9[cmd]', 'leg[acy]'],
  summary: 'Run one command as Vim9 script, or as legacy script.',
  ends: 'line',
  compile(parser, head) {
    const { interpreter, base } = parser;
    const isVim9 = head.name === 'vim9cmd';
    if (head.argumentStart >= parser.text.length || /^[|\n]/.test(parser.text[head.argumentStart]))
      return refusing(vimError(isVim9 ? 'E1164' : 'E1234'))(parser, head);
    parser.dialect = base.isVim9 === isVim9 ? base : isVim9 ? interpreter.vim9 : interpreter.legacy;
    const inner = { ...parser.dialect.readHead(parser, head.argumentStart), start: head.start };
    if (!isVim9 && (base.compiler as Partial<Vim9Compiler>).scope && FLOW.test(inner.name ?? ''))
      throw vimError('E1189', parser.text.slice(head.argumentStart));
    const { run, name } = parser.compile(inner);
    if (interpreter.commands.language.get(name!)?.opensBlock) return run;
    return (frame) => interpreter.inDialect(isVim9, () => run(frame));
  },
});

/** The dialects of Vim9 script read these themselves. */
const declarationCommand = languageCommand({
  names: ['va[r]', 'final'],
  summary: 'Declare a Vim9 variable; with `:final`, one that gets no other value.',
  completes: 'expression',
  compile: (parser, head) => refusing(vimError('E1124', `:${head.name}`))(parser, head),
});

const endDefCommand = languageCommand({
  names: ['endd[ef]'],
  summary: 'End the definition of a `:def` function.',
  ends: 'bar',
  compile(parser, head) {
    parser.endBare(head);
    return failing(parser.interpreter, vimError('E193', ':enddef'));
  },
});

export const VIM9_COMMANDS: readonly LanguageCommand[] = [
  vim9ScriptCommand,
  dialectCommand,
  declarationCommand,
  defCommand,
  endDefCommand,
  defCompileCommand,
  importCommand,
  exportCommand,
  ...CLASS_COMMANDS,
];
