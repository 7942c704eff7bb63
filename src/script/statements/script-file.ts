// The commands about the script that is being sourced, and those of languages that Vimwright doesn't run.
import { skipBlanks } from '../../text/ascii';
import { vimError } from '../../text/errors';
import { FINISH, NEXT } from '../runtime/frame';
import { readHeredocHeader, readHeredocLines } from './heredoc';
import { compileLua } from './lua';
import { languageCommand, unavailable } from './statement';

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
    const { text, end } = parser.readArgument(head);
    parser.endAt(end);
    return ({ details, script }) => {
      if (!details?.lines || !script) throw vimError('E984');
      if (script.isVim9) throw vimError('E1040');
      if (!/^0*[1-9]\d*$/.test(text)) throw vimError('E475', text);
      if (Number(text) > LATEST_VERSION) throw vimError('E999', text);
      script.version = Number(text);
      return NEXT;
    };
  },
});

export const foreignCommand = languageCommand({
  names: ['py[thon]', 'lua', 'rub[y]', 'pe[rl]', 'tcl', 'mz[scheme]'],
  summary: 'Other languages are not available: say so, and skip any `<< marker` block.',
  range: true,
  ends: 'line',
  isUnavailable: true,
  compile(parser, { name, start, argumentStart }) {
    const { text } = parser;
    const isBlock = text.startsWith('<<', skipBlanks(text, argumentStart));
    const lineEnd = isBlock ? text.indexOf('\n', argumentStart) : -1;
    parser.endAt(lineEnd);
    const line = text.slice(start, lineEnd < 0 ? undefined : lineEnd);
    if (isBlock) readHeredocLines(parser, readHeredocHeader(line, argumentStart + 2 - start));
    const calls =
      name === 'lua' && !isBlock ? compileLua(parser.interpreter.editor, text.slice(argumentStart)) : undefined;
    return calls ? () => (calls(), NEXT) : unavailable(name!);
  },
});
