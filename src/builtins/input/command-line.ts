// The line being typed, and its completion.
import { commandContext, type Context, contextOfKind, contextOfLine } from '../../completion/command-line/context';
import { checkCompletionKind, COMPLETION_KINDS } from '../../completion/command-line/kinds';
import { findMatches } from '../../completion/command-line/matches';
import { announceLineChange, type EditedLine, showsPopup } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { boolean, number, optional, strictNumber, strictString, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { vimError } from '../../text/errors';
import { Key } from '../../text/keys';
import type { Data } from '../../values/data';

const about = (name: string, summary: string, none: '' | 0, read: (line: EditedLine, editor: Editor) => Data) =>
  builtin({
    name,
    summary,
    params: [],
    returns: none === 0 ? 'number' : 'string',
    run: (editor) => (editor.commandLine.current ? read(editor.commandLine.current, editor) : none),
  });

const PUBLIC_KINDS: Readonly<Record<string, Bytes>> = { event_or_group: 'event', abbreviation: 'mapping' };

function kindName(context: Context | undefined): Bytes {
  const kind = context ? (PUBLIC_KINDS[context.kind] ?? context.kind) : '';
  if (!COMPLETION_KINDS.includes(kind)) return '';
  return context?.callback ? `${kind},${context.callback}` : kind;
}

export const lineQueries = [
  about('getcmdline', 'The text of the command line being typed.', '', (line) =>
    line.request.secret ? '' : line.text,
  ),
  about('getcmdpos', 'The byte position of the caret in the command line, from 1.', 0, ({ caret }) => caret + 1),
  about('getcmdtype', 'The character for the kind of command line being typed.', '', ({ type }) => type),
  about('getcmdprompt', 'The prompt of the input() that is being answered.', '', ({ request }) => request.prompt ?? ''),
  about(
    'getcmdscreenpos',
    'The screen column of the caret in the command line, from 1.',
    0,
    ({ prompt, text, caret }) => displayWidth(prompt + text.slice(0, caret)) + 1,
  ),
  about('getcmdcompltype', 'The kind of completion at the caret of the command line.', '', (line, editor) =>
    kindName(contextOfLine(editor, line)),
  ),
  about(
    'getcmdcomplpat',
    'The text that completion would work on at the caret of the command line.',
    '',
    // With nothing to complete, input() still gives its whole text, and a command none.
    (line, editor) => line.text.slice(contextOfLine(editor, line)?.start ?? (line.type === '@' ? 0 : line.text.length)),
  ),
  about(
    'wildmenumode',
    "Whether the menu of the command line's completions is shown.",
    0,
    ({ completion }) => completion?.showsMenu === true,
  ),
];

export const getcmdwintype = builtin({
  name: 'getcmdwintype',
  summary: 'The character for the kind of the command-line window, while that is open.',
  params: [],
  returns: 'string',
  run: ({ commandLine }) => commandLine.window?.type ?? '',
});

export const setcmdline = builtin({
  name: 'setcmdline',
  summary: 'Replace the command line being typed, and put the caret at {pos} or at the end; 1 if there is none.',
  params: [strictString('str'), optional(strictNumber('pos'))],
  returns: 'flag',
  run(editor, text, position = Infinity) {
    if (position < 1) throw vimError('E487');
    const line = editor.commandLine.current;
    if (!line) return 1;
    line.setText(text);
    line.caret = Math.min(position - 1, text.length);
    if (line.requestedCaret !== undefined) line.requestedCaret = line.caret;
    announceLineChange(editor, line, true);
    return 0;
  },
});

export const setcmdpos = builtin({
  name: 'setcmdpos',
  summary: 'Say where the caret goes once the expression of CTRL-R = or CTRL-\\ e is done; 1 outside a command line.',
  params: [number('pos')],
  returns: 'flag',
  run({ commandLine: { current } }, position) {
    if (current && position > 0) current.requestedCaret = position - 1;
    return current === undefined;
  },
});

/** Most kinds take the whole pattern, blanks included. */
function contextFor(editor: Editor, pattern: Bytes, type: Bytes): Context | undefined {
  if (type === 'cmdline') return commandContext(editor, pattern);
  const [kind, callback] = type.split(',');
  if (!COMPLETION_KINDS.includes(kind)) throw vimError('E475', type);
  if (kind.startsWith('custom') && !callback) throw vimError('E475', type);
  checkCompletionKind(type);
  return kind === 'shellcmdline' || kind === 'mapping'
    ? contextOfKind(editor, kind, pattern, 0)
    : { kind, start: 0, callback };
}

export const getcompletion = builtin({
  name: 'getcompletion',
  summary: 'The completions of {pat} for a kind of :command-complete, or as a whole command with "cmdline".',
  params: [string('pat'), strictString('type'), optional(boolean('filtered'))],
  returns: 'list<string>',
  run(editor, pattern, type, filtered) {
    const context = contextFor(editor, pattern, type);
    return context
      ? findMatches(editor, context, { line: pattern, caret: pattern.length, keepsIgnored: !filtered })
      : [];
  },
});

export const getcompletiontype = builtin({
  name: 'getcompletiontype',
  summary: 'The kind of completion at the end of a command.',
  params: [strictString('pat')],
  returns: 'string',
  run: (editor, pattern) => kindName(commandContext(editor, pattern)),
});

export const cmdcompleteInfo = builtin({
  name: 'cmdcomplete_info',
  summary: "The matches of the command line's completion, and which is selected.",
  params: [],
  returns: 'dict',
  run(editor) {
    const line = editor.commandLine.current;
    if (!line?.completion) return {};
    const { line: original, matches, selected } = line.completion;
    return { cmdline_orig: original, pum_visible: showsPopup(editor), selected, matches };
  },
});

export const wildtrigger = builtin({
  name: 'wildtrigger',
  summary: "Start completion in the command line as 'wildchar' does, but with no bell when nothing matches.",
  params: [],
  returns: 'void',
  run({ commandLine: { current }, typeahead }) {
    if (current && !current.completion?.showsMenu && !typeahead.seemsBusy)
      typeahead.insert(Key.Wildcard, { remap: false });
  },
});
