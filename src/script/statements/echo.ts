// The commands that take a series of expressions: `:echo` and its kin, and `:execute`.
import type { Bytes } from '../../text/bytes';
import { VimError } from '../../text/errors';
import { printable } from '../../text/printable';
import { display, show } from '../../values/show';
import type { Value } from '../../values/value';
import type { Head } from '../commands/head';
import type { Expression } from '../expression/tree';
import { type Frame, NEXT } from '../runtime/frame';
import type { StatementParser } from './parser';
import { languageCommand } from './statement';

/** A double quote starts a String here, not a comment. */
function readExpressions(parser: StatementParser, head: Head): Expression[] {
  const reader = parser.expressionParser(head.argumentStart);
  const trees: Expression[] = [];
  while (reader.peek() === 34 || !parser.endsAt(reader.index)) {
    trees.push(reader.parse());
    if (trees.at(-1)!.kind === 'invalid') break;
  }
  parser.endAt(reader.index);
  return trees;
}

type Text = (frame: Frame) => Bytes;

function joined(items: readonly Text[]): Text {
  if (items.length === 1) return items[0];
  return (frame) => {
    let text = '';
    for (const item of items) text += (text === '' ? '' : ' ') + item(frame);
    return text;
  };
}

function readMessage(parser: StatementParser, head: Head): Text {
  const { compiler, isVim9 } = parser.dialect;
  const asMessage = (value: Value): Bytes => (typeof value === 'string' ? value : show(value, isVim9));
  const items = readExpressions(parser, head).map((tree) => compiler.shown(tree));
  return joined(items.map((item) => (frame) => asMessage(item(frame))));
}

export const echoCommand = languageCommand({
  names: ['ec[ho]', 'echon'],
  summary: 'Show the values of expressions: on a new line with spaces between, or with `:echon` just as they are.',
  completes: 'expression',
  compile(parser, head) {
    const { messages } = parser.interpreter;
    const { compiler, isVim9 } = parser.dialect;
    const items = readExpressions(parser, head).map((tree) => compiler.shown(tree));
    return (frame) => {
      items.forEach((item, index) => {
        const text = display(item(frame), isVim9);
        if (head.name === 'echon') messages.write(text, messages.echoGroup);
        else if (index === 0) messages.line(text, messages.echoGroup);
        else messages.write(` ${text}`, messages.echoGroup);
      });
      return NEXT;
    };
  },
});

export const echoMessageCommand = languageCommand({
  names: ['echom[sg]', 'echow[indow]', 'echoc[onsole]'],
  summary: 'Show the values of expressions as a message that `:messages` keeps.',
  range: true,
  completes: 'expression',
  compile(parser, head) {
    const { messages } = parser.interpreter;
    const isEmpty = head.argumentStart === parser.text.length;
    const text = readMessage(parser, head);
    return (frame) => {
      if (!isEmpty) messages.say(printable(text(frame)), messages.echoGroup);
      return NEXT;
    };
  },
});

export const echoErrorCommand = languageCommand({
  names: ['echoe[rr]'],
  summary: 'Give the values of expressions as an error, which `:try` can catch.',
  completes: 'expression',
  compile(parser, head) {
    const { messages } = parser.interpreter;
    const { line } = parser;
    const text = readMessage(parser, head);
    return (frame) => {
      const error = new VimError(text(frame));
      if (line > 0) frame.line = line;
      // Unlike other errors, it doesn't end the commands around it.
      messages.containFailure(() => messages.report(error));
      return NEXT;
    };
  },
});

export const executeCommand = languageCommand({
  names: ['exe[cute]'],
  summary: 'Run the String values of expressions, joined by spaces, as commands.',
  completes: 'expression',
  compile(parser, head) {
    const { interpreter } = parser;
    const text = joined(readExpressions(parser, head).map((tree) => parser.compiler.text(tree)));
    // At the top of a script, a `:function` that is begun in the string takes its body from the lines that follow.
    const more =
      parser.open.length === 0 && parser.source === interpreter.frame.details?.lines ? parser.source : undefined;
    return (frame) => {
      const commands = text(frame);
      return interpreter.messages.failed && frame.aborts ? NEXT : interpreter.runText(commands, more);
    };
  },
});
