// What `:function` shows.
import { showOrigin } from '../../files/origin';
import { skipPattern, testString } from '../../navigation/search/patterns';
import { passesFilter } from '../../editor/scripting/modifiers';
import { Key } from '../../text/keys';
import type { Head } from '../commands/head';
import { NEXT, type Run, TypedFunction, type UserFunction } from '../runtime/frame';
import type { Interpreter } from '../runtime/interpreter';
import type { StatementParser } from './parser';

const FLAG_ORDER = ['abort', 'range', 'dict', 'closure'] as const;

function showHeading({ editor, messages }: Interpreter, listed: UserFunction, indent: string): void {
  const { parameters, isVariadic, flags } = listed.definition;
  const names = parameters.map(({ name, initial }) => (initial ? `${name} = ${initial.text}` : name));
  if (isVariadic) names.push('...');
  const words = FLAG_ORDER.filter((flag) => flags.includes(flag)).map((flag) => ` ${flag}`);
  messages.line(
    indent +
      (listed instanceof TypedFunction
        ? listed.heading()
        : `function ${listed.name}(${names.join(', ')})${words.join('')}`),
  );
  if (editor.options.verbose > 0) showOrigin(editor, { script: listed.script?.number ?? 0, line: listed.line });
}

export function listFunction(interpreter: Interpreter, listed: UserFunction): void {
  const { messages } = interpreter;
  const { lines, numbers } = listed.definition.source;
  listed.publish();
  showHeading(interpreter, listed, '   ');
  lines.forEach((line, index) => messages.line(String(numbers[index]).padEnd(3) + line));
  messages.line(listed instanceof TypedFunction ? '   enddef' : '   endfunction');
}

/** All functions, or those whose names match `/pattern`, which sees `<SNR>` as the key of that name. */
export function compileFunctionList(parser: StatementParser, { argumentStart: start }: Head): Run {
  const { interpreter, text } = parser;
  const { editor } = interpreter;
  const end = text[start] === '/' ? skipPattern(text, start + 1, '/', true) : start;
  const pattern = text.slice(start + 1, end);
  parser.endAt(text.indexOf('|', end));
  return () => {
    for (const listed of [...interpreter.functions.values()]) {
      if (passesFilter(editor, listed.name) && testString(editor, pattern, listed.name.replace(/^<SNR>/, Key.SNR)))
        showHeading(interpreter, listed, '');
    }
    return NEXT;
  };
}
