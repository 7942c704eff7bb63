// Feeding keys and reading them.
import type { Editor } from '../../editor/editor';
import { checkKeyInterrupt } from '../../editor/input/prompt';
import { peekKey, readKey, type ReadOptions } from '../../editor/input/read-key';
import { builtin } from '../../script/builtin';
import { interpreterOf } from '../../script/ports';
import { dict, number, optional, strictNumber, strictString, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { isSpecialKey, Key, keyNotation } from '../../text/keys';
import { printable } from '../../text/printable';
import { codePointAt } from '../../text/utf8';
import { asBoolean, asString } from '../../values/convert';
import type { Dict } from '../../values/value';

/** Runs Normal commands until no key is left. Unless it may wait, an incomplete command is ended as in `:normal`. */
function runTypeahead(editor: Editor, mayWait: boolean, takesTyped: boolean): void {
  const { typeahead, popups } = editor;
  const { typingDepth } = popups;
  if (!mayWait) typeahead.normalDepth++;
  popups.typingDepth = typeahead.normalDepth;
  try {
    while (!typeahead.isEmpty || (takesTyped && peekKey(editor, { map: false }) !== undefined))
      editor.keys.runCommand();
    typeahead.checkExecution(true);
  } catch (error) {
    // The keys were meant for a mode that an interrupt has ended.
    typeahead.discardAll();
    throw error;
  } finally {
    if (!mayWait) typeahead.normalDepth--;
    popups.typingDepth = typingDepth;
  }
}

export const feedkeys = builtin({
  name: 'feedkeys',
  summary: 'Queue keys as if a mapping or the user gave them; with "x" in {mode}, run them now.',
  params: [string('string'), optional(string('mode'))],
  returns: 'void',
  unsafe: true,
  run(editor, keys, mode = '') {
    const { typeahead } = editor;
    const has = (flag: string) => mode.includes(flag);
    const options = { remap: mode.lastIndexOf('n') <= mode.lastIndexOf('m'), typed: has('t') };
    if (has('L') && has('t') && keys.includes(Key.CtrlC)) editor.host.interrupt[0] = 1;
    else if (has('L')) typeahead.type(keys);
    else if (has('i')) typeahead.insert(keys, options);
    else typeahead.append(keys, options);
    if (has('x')) editor.messages.amongKeys(() => runTypeahead(editor, has('!'), has('L')));
  },
});

function parseOptions(options: Dict | undefined): ReadOptions {
  const cursor = asString(options?.entries.get('cursor') ?? 'msg');
  if (!['hide', 'keep', 'msg'].includes(cursor)) throw vimError('E475c', 'cursor', cursor);
  return { map: false, takes: 'character', modifiers: true, exact: !asBoolean(options?.entries.get('simplify') ?? 1) };
}

/** `how` is -1 to wait, 0 to take a key that is there, and 1 only to look. Empty when there is none. */
const getKey = (editor: Editor, how: number, options: ReadOptions): Bytes =>
  editor.typeahead.withinExecution(() => takeKey(editor, how, options));

function takeKey(editor: Editor, how: number, options: ReadOptions): Bytes {
  if (Math.abs(how) > 1 && editor.script.isVim9) throw vimError('E1023', how);
  if (how === 1) return peekKey(editor, options) ?? '';
  for (;;) {
    if (how !== -1 && peekKey(editor, options) === undefined) return '';
    const key = readKey(editor, options);
    checkKeyInterrupt(editor);
    if (key !== Key.Ignore) return key;
  }
}

export const getchar = builtin({
  name: 'getchar',
  summary: 'Wait for a key (0: take one if it is there; 1: only look). A character comes as its number.',
  params: [optional(number('expr', 'number|bool')), optional(dict('opts'))],
  returns: 'any',
  run(editor, how = -1, options) {
    const key = getKey(editor, how, parseOptions(options));
    if (!asBoolean(options?.entries.get('number') ?? 1)) return key;
    if (how === 1 && key !== '') return key.charCodeAt(0);
    return isSpecialKey(key) ? key : codePointAt(key, 0);
  },
});

export const getcharstr = builtin({
  name: 'getcharstr',
  summary: 'As getchar(), but the result is always a String.',
  params: [optional(number('expr', 'number|bool')), optional(dict('opts'))],
  returns: 'string',
  run(editor, how = -1, options) {
    if (options?.entries.has('number')) throw vimError('E475', 'number');
    return getKey(editor, how, parseOptions(options));
  },
});

export const getcharmod = builtin({
  name: 'getcharmod',
  summary: 'The modifiers of the last key that are not part of its character, as bits.',
  params: [],
  returns: 'number',
  run: ({ typeahead }) => typeahead.lastModifiers,
});

export const keytrans = builtin({
  name: 'keytrans',
  summary: 'Keys in the <> notation that :map takes.',
  params: [strictString('string')],
  returns: 'string',
  run: (_editor, keys) => keyNotation(keys),
});

export const state = builtin({
  name: 'state',
  summary: 'Letters for what the editor is busy with; {what} picks some of them.',
  params: [optional(string('what'))],
  returns: 'string',
  run({ typeahead, mode, autocommands, jobs, timers, keys }, what) {
    const counts = {
      m: !typeahead.isEmpty,
      o: mode.current === 'operator' || (mode.current === 'normal' && !typeahead.isSafe),
      x: autocommands.depth > 0,
      a: /^(i|R|Rv)[cx]$/.test(keys.modeName()),
      w: jobs.held > 0,
      S: !typeahead.isSafe,
      c: Math.min(timers.depth, 3),
    };
    const wanted = Object.entries(counts).filter(([letter]) => what?.includes(letter) ?? true);
    return wanted.map(([letter, count]) => letter.repeat(Number(count))).join('');
  },
});

/** These switch off pauses, prompts and drawing that Vimwright doesn't have to begin with. */
const MOOT_OVERRIDES = ['ui_delay', 'no_wait_return', 'redraw', 'redraw_flag', 'nfa_fail', 'no_query_mouse'];

export const testOverride = builtin({
  name: 'test_override',
  summary:
    'For tests: with "char_avail", act as if no key were waiting; with "starting", as if start-up were over; with "unreachable", allow such code in a `:def`; with "autoload", load imports at once; "ALL" ends them.',
  params: [strictString('name'), strictNumber('val')],
  methodBase: 2,
  returns: 'void',
  run(editor, name, value) {
    const { typeahead, autocommands } = editor;
    const { overrides } = interpreterOf(editor);
    if (MOOT_OVERRIDES.includes(name)) return;
    if (name === 'starting') autocommands.feignsStarted = value !== 0;
    else if (name === 'char_avail') typeahead.feignsIdleness = value !== 0;
    else if (name === 'unreachable' || name === 'autoload') overrides[name as keyof typeof overrides] = value !== 0;
    else if (name === 'ALL')
      typeahead.feignsIdleness = autocommands.feignsStarted = overrides.unreachable = overrides.autoload = false;
    else throw vimError('E475', name);
  },
});

export const strtrans = builtin({
  name: 'strtrans',
  summary: 'A string with the characters that cannot be printed spelled out, as ^A or <80>.',
  params: [string('string')],
  returns: 'string',
  run: (_editor, text) => printable(text),
});

export const testFeedinput = builtin({
  name: 'test_feedinput',
  summary: 'For tests: add keys as if they came from the keyboard.',
  params: [string('string')],
  returns: 'void',
  unsafe: true,
  run: ({ typeahead }, keys) => typeahead.type(keys),
});
