// The commands about the script that is being sourced, and those of languages that Vimwright doesn't run.
import { skipBlanks } from '../../text/ascii';
import { unsupported, vimError } from '../../text/errors';
import { readArgument } from '../commands/argument';
import { recover } from '../runtime/exceptions';
import { FINISH, NEXT } from '../runtime/frame';
import { readFunctionLines } from './function-body';
import { readHeredocHeader, readHeredocLines } from './heredoc';
import { failing, languageCommand } from './statement';

const LATEST_VERSION = 4;

export const finishCommand = languageCommand({
  names: ['fini[sh]'],
  summary: 'Stop sourcing the script.',
  ends: 'bar',
  compile(parser, head) {
    const error = parser.endBare(head);
    return (frame) => {
      if (error || !frame.details?.lines) throw error ?? vimError('E168');
      return FINISH;
    };
  },
});

export const scriptVersionCommand = languageCommand({
  names: ['scriptv[ersion]'],
  summary: 'Choose the rules, 1 to 4, by which the rest of the script is read.',
  ends: 'bar',
  compile(parser, head) {
    const { text, end } = readArgument(parser.interpreter.editor, parser.text, head.argumentStart);
    parser.endAt(end);
    return ({ details, script }) => {
      if (!details?.lines || !script) throw vimError('E984');
      if (!/^0*[1-9]\d*$/.test(text)) throw vimError('E475', text);
      if (Number(text) > LATEST_VERSION) throw vimError('E999', text);
      script.version = Number(text);
      return NEXT;
    };
  },
});

const vim9ScriptCommand = languageCommand({
  names: ['vim9s[cript]'],
  summary: 'Vim9 script is not available: say so, and skip the rest of the file.',
  ends: 'bar',
  compile(parser) {
    const { interpreter } = parser;
    parser.endAt(parser.text.length);
    return (frame) => {
      interpreter.messages.containFailure(() => recover(interpreter, unsupported('Vim9 script'), 'vim9script'));
      return frame.details?.lines ? FINISH : NEXT;
    };
  },
});

const vim9FunctionCommand = languageCommand({
  names: ['def'],
  summary: 'Vim9 functions are not available: say so, and skip the lines up to `:enddef`.',
  bang: true,
  ends: 'line',
  compile(parser, head) {
    const hasBody = parser.text.includes('(', head.argumentStart);
    parser.endAt(parser.text.indexOf('\n', head.argumentStart));
    if (hasBody) readFunctionLines(parser, { isVim9: true });
    return failing(parser.interpreter, unsupported('Vim9 script'));
  },
});

const foreignCommand = languageCommand({
  names: ['py[thon]', 'py3', 'python3', 'pyx', 'pythonx', 'lua', 'rub[y]', 'pe[rl]', 'tcl', 'mz[scheme]'],
  summary: 'Other languages are not available: say so, and skip any `<< marker` block.',
  range: true,
  ends: 'line',
  compile(parser, { name, start, argumentStart }) {
    const { text } = parser;
    const isBlock = text.startsWith('<<', skipBlanks(text, argumentStart));
    const lineEnd = isBlock ? text.indexOf('\n', argumentStart) : -1;
    parser.endAt(lineEnd);
    const line = text.slice(start, lineEnd < 0 ? undefined : lineEnd);
    if (isBlock) readHeredocLines(parser, readHeredocHeader(line, argumentStart + 2 - start));
    return failing(parser.interpreter, unsupported(`:${name}`));
  },
});

export const UNAVAILABLE_COMMANDS = [vim9ScriptCommand, vim9FunctionCommand, foreignCommand].map((command) => ({
  ...command,
  isUnavailable: true,
}));
