// Command-line mode: reads one line, for `:`, a search, an expression or a prompt.
import { noteModeChange, noteSafeState } from '../../display/screen/idle-events';
import { keyNumber, keyOfNumber } from '../../workspace/options/key-value';
import { fire } from '../../editor/autocommands/fire';
import { announceLineChange, type CommandLineRequest, EditedLine } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import { historyForType } from '../../editor/history/history';
import { readKey } from '../../editor/input/read-key';
import { isInScript } from '../../editor/input/waiting';
import type { Bytes } from '../../text/bytes';
import { isKeyword } from '../../text/char-class';
import { Cancellation, vimError } from '../../text/errors';
import { Key, keyName, keyText, parseKeys, withoutModifiers } from '../../text/keys';
import { codePointAt } from '../../text/utf8';
import { HistoryBrowser } from './history-browser';
import { IncrementalSearch } from './incremental-search';
import { expandsAbbreviation, HISTORY_KEYS, LINE_KEYS } from './keys';
import type { Outcome, Session } from './session';
import { Wildcards } from './wildcards';
import { editInWindow } from './window';

const DEEPEST_NESTING = 50;
const BY_KEY = new Map(LINE_KEYS.flatMap((entry) => entry.keys.map((name) => [parseKeys(name), entry] as const)));
const TEXT = { takes: 'text' } as const;
const IGNORED = /Mouse|Drag|Release|Scroll|Focus|CursorHold/;

/** A special key that has no meaning here goes in as its name, which is handy after `:map`. */
function insertKey(session: Session, key: Bytes): void {
  const text = keyText(key);
  const endsWord = text === undefined || !isKeyword(codePointAt(text, 0), session.editor.buffer.keywords);
  if (text === undefined && IGNORED.test(keyName(key))) return;
  if (!(endsWord && expandsAbbreviation(session, key))) session.line.insert(text ?? keyName(key));
}

function opensWindow({ options: { cedit }, typeahead }: Editor, key: Bytes): boolean {
  if (key === Key.CommandWindow) return true;
  if (typeahead.normalDepth > 0 || cedit === '') return false;
  return key === keyOfNumber(keyNumber(cedit) ?? 0);
}

function handleKey(session: Session, key: Bytes): Outcome {
  const entry = BY_KEY.get(key) ?? BY_KEY.get(withoutModifiers(key));
  if (key === Key.Cmd || key === Key.ScriptCmd) return entry!.run(session, key);
  const { text } = session.line;
  const isCompleting = session.wildcards.handle(key);
  if (isCompleting ? text !== session.line.text : !entry || !HISTORY_KEYS.includes(entry))
    session.history.forgetTyped();
  if (isCompleting) return undefined;
  if (opensWindow(session.editor, key)) {
    session.wasTyped = true;
    return editInWindow(session);
  }
  const outcome = entry ? entry.run(session, key) : 'insert';
  return outcome === 'insert' ? insertKey(session, key) : outcome;
}

/** Returns the key that ended the line, and how. */
function edit(session: Session): { key: Bytes; isAccepted: boolean } {
  const { editor, line } = session;
  const { typeahead } = editor;
  for (;;) {
    // An error while the line is being typed is no reason not to run it.
    editor.messages.forgetFailure();
    if (!line.completion) noteSafeState(editor);
    const { caret } = line;
    const key = readKey(editor, TEXT);
    if (key === Key.Ignore || key === Key.Nop) continue;
    if (typeahead.lastWasTyped) session.supplied ??= line.text;
    session.wasTyped ||= typeahead.lastWasTyped;
    line.isSilent &&= !typeahead.lastWasTyped;
    const outcome = handleKey(session, key);
    if (outcome) return { key, isAccepted: outcome === 'accept' };
    announceLineChange(editor, line);
    session.search.update();
    if (line.caret !== caret) fire(editor, 'CursorMovedC', { match: line.type });
  }
}

/** A line that was dropped is remembered too. The searches of one mapping leave only the last. */
function remember({ editor, line, wasTyped }: Session): void {
  const name = historyForType(line.type);
  if (!name || line.text === '' || line.request.secret) return;
  if (name !== 'search' && wasTyped) editor.history[name].add(line.text, editor.options.history);
  if (name !== 'search' || editor.modifiers.keeppatterns) return;
  editor.history.search.add(line.text, editor.options.history, line.type, editor.typeahead.typedCount);
}

function announceLeaving(editor: Editor, { type }: EditedLine, key: Bytes): void {
  if (!editor.autocommands.has('CmdlineLeavePre') && !editor.autocommands.has('CmdlineLeave')) return;
  editor.variables.with({ char: key }, () => {
    fire(editor, 'CmdlineLeavePre', { match: type });
    fire(editor, 'CmdlineLeave', { match: type });
  });
}

function startLine(editor: Editor, request: CommandLineRequest): Session {
  const line = new EditedLine(request, editor.commandLine.current);
  if (line.depth > DEEPEST_NESTING) throw vimError('E169');
  const { iminsert, imsearch } = editor.buffer.options;
  line.usesLanguage = '/?@'.includes(line.type) && (line.type === '@' || imsearch === -1 ? iminsert : imsearch) === 1;
  line.isSilent = editor.typeahead.lastWasSilent;
  const history = new HistoryBrowser(editor, line);
  const search = new IncrementalSearch(editor, line);
  return { editor, line, history, search, wildcards: new Wildcards(editor, line), wasTyped: false };
}

function finishLine(session: Session, key: Bytes, isAccepted: boolean): void {
  session.editor.commandLine.searchStart = undefined;
  session.search.finish(isAccepted);
  announceLeaving(session.editor, session.line, key);
  remember(session);
}

function readLine(editor: Editor, request: CommandLineRequest): { text: Bytes | undefined; wasTyped: boolean } {
  const { mode, commandLine } = editor;
  const session = startLine(editor, request);
  const { line } = session;
  let isAccepted = false;
  commandLine.current = line;
  mode.during('command line', () => {
    try {
      fire(editor, 'CmdlineEnter', { match: line.type });
      noteModeChange(editor);
      const ending = edit(session);
      ({ isAccepted } = ending);
      finishLine(session, ending.key, isAccepted);
    } catch (error) {
      if (error instanceof Cancellation) finishLine(session, Key.CtrlC, false);
      throw error;
    } finally {
      session.search.finish(false);
      commandLine.current = line.outer;
    }
  });
  noteModeChange(editor);
  const text = editor.cursors.agreeOn({ text: isAccepted ? line.text : undefined, supplied: session.supplied });
  return { text, wasTyped: session.wasTyped };
}

/** Reads a line in Command-line mode. Undefined if the user cancels. */
export const readCommandLine = (editor: Editor, request: CommandLineRequest): Bytes | undefined =>
  editor.messages.amongKeys(() => readLine(editor, request).text);

/** Reads a line after `:` and runs it; an open `:if` or `:function` asks for more. Returns the first line. */
export function runTypedCommand(editor: Editor): Bytes | undefined {
  const { commandLine, messages, registers } = editor;
  let lastTyped: { text: Bytes; serial: number } | undefined;
  const read = (type: ':' | '-') => {
    const { text, wasTyped } = readLine(editor, { type });
    if (text && wasTyped && type === ':') lastTyped = { text, serial: ++commandLine.typedCount };
    return text;
  };
  const text = read(':');
  if (text === undefined) return undefined;
  if (lastTyped && !editor.normal.hasOperator && !isInScript(editor)) editor.workbench?.takeEdits();
  // The line break that ends the line on a terminal reaches `:redir` too.
  if (messages.silence === 0 && !messages.isCapturing) messages.redirection?.write('\n');
  try {
    const options = { typed: true, nextLine: (depth: number) => read(depth > 0 ? ':' : '-') };
    editor.cursors.runLine(text, lastTyped !== undefined, () => editor.commands.run(text, undefined, options));
  } finally {
    // A line that was typed while this one ran is the later of the two.
    if (lastTyped?.serial === commandLine.typedCount) registers.lastCommandLine = lastTyped.text;
  }
  return text;
}
