// Asking the user.
import type { CommandLineRequest } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import { confirmChoice } from '../../editor/input/confirm';
import { checkKeyInterrupt, promptNumber } from '../../editor/input/prompt';
import { PendingKeys } from '../../editor/input/typeahead';
import { builtin } from '../../script/builtin';
import { any, number, optional, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { List } from '../../values/value';
import { checkCompletionKind } from '../../completion/command-line/kinds';

/** Unlike other reads, this one waits for the user when `:normal` has run out of keys. */
function ask(
  editor: Editor,
  prompt: Bytes,
  { text = '', ...request }: Omit<CommandLineRequest, 'type'>,
): Bytes | undefined {
  const { typeahead, messages } = editor;
  const lines = prompt.split('\n');
  for (const line of lines.slice(0, -1)) messages.line(line, messages.echoGroup);
  const { normalDepth } = typeahead;
  typeahead.normalDepth = 0;
  typeahead.lastFlags = 0;
  typeahead.stuff(text.replace(/[\r\n\x1b]/g, ' '));
  try {
    const answer = typeahead.withinExecution(() =>
      editor.keys.readLine({ ...request, type: '@', prompt: lines.at(-1) }),
    );
    checkKeyInterrupt(editor);
    return answer;
  } finally {
    typeahead.normalDepth = normalDepth;
  }
}

export const input = builtin({
  name: 'input',
  summary: 'Ask for a line of text, which starts as {text} and completes as {completion} says.',
  params: [string('prompt'), optional(string('text')), optional(string('completion'))],
  returns: 'string',
  run(editor, prompt, text, completion) {
    if (completion !== undefined) checkCompletionKind(completion);
    return ask(editor, prompt, { text, completion }) ?? '';
  },
});

export const inputdialog = builtin({
  name: 'inputdialog',
  summary: 'As input(), but Esc gives {cancelreturn}.',
  params: [string('prompt'), optional(string('text')), optional(string('cancelreturn'))],
  returns: 'string',
  run: (editor, prompt, text, cancelled = '') => ask(editor, prompt, { text }) ?? cancelled,
});

export const inputsecret = builtin({
  name: 'inputsecret',
  summary: 'As input(), but the text shows as stars and stays out of the history.',
  params: [string('prompt'), optional(string('text'))],
  returns: 'string',
  run: (editor, prompt, text) => ask(editor, prompt, { text, secret: true }) ?? '',
});

export const inputlist = builtin({
  name: 'inputlist',
  summary: 'Show lines and ask for a number; 0 if the user cancels.',
  params: [any('textlist', 'list<string>')],
  returns: 'number',
  run(editor, lines) {
    if (!(lines instanceof List)) throw vimError('E686', 'inputlist()');
    for (const line of lines.items) editor.messages.line(asString(line));
    return promptNumber(editor);
  },
});

export const inputsave = builtin({
  name: 'inputsave',
  summary: 'Put the typeahead aside, so that a prompt reads from the user.',
  params: [],
  returns: 'flag',
  run({ typeahead }) {
    typeahead.saved.push(typeahead.pending);
    typeahead.pending = new PendingKeys();
  },
});

export const inputrestore = builtin({
  name: 'inputrestore',
  summary: 'Bring back the typeahead that inputsave() put aside.',
  params: [],
  returns: 'flag',
  run({ typeahead, options }) {
    const saved = typeahead.saved.pop();
    if (saved) typeahead.restore(saved);
    return saved === undefined && options.verbose > 1;
  },
});

export const confirm = builtin({
  name: 'confirm',
  summary: 'Ask the user to pick one of {choices} by its letter; gives its number, or 0 if they cancel.',
  params: [string('msg'), optional(string('choices')), optional(number('default')), optional(string('type'))],
  returns: 'number',
  run: (editor, message, choices, preferred = 1) => confirmChoice(editor, message, choices || '&Ok', preferred),
});
