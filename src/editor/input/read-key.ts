// Reading one key: from the typeahead after mappings have rewritten it, or else from the user.
import type { Bytes } from '../../text/bytes';
import { Interrupt, vimError } from '../../text/errors';
import { isSpecialKey, Key, modifiersOf, parseKeys, simplifyKey, splitKeys, withoutModifiers } from '../../text/keys';
import { asString } from '../../values/convert';
import { FALSE, TRUE } from '../../values/value';
import { fire } from '../autocommands/fire';
import type { Editor } from '../editor';
import { MapMode } from './mappings';
import { consumeKeys, currentMapModes, expandMapping, findFallback, findMapping, startsWithPrefix } from './remapping';
import { type AwaitedKey, KeyFlag, type Reader } from './typeahead';
import { pollKeys, waitForKeys } from './waiting';
import { isPlainKeyAt, readsQueueFreely } from './plain-keys';
import { popupBarsMappings, takenByPopup } from './popup-filters';

export interface ReadOptions extends Reader {
  /** Keys that start no mapping just now: `0` inside a count, or a key of CTRL-X mode. */
  readonly unmapped?: (key: Bytes) => boolean;
  /** Between commands: `CursorHold` or `CursorHoldI` may fire, and then the result is `Key.Ignore`. */
  readonly idle?: boolean;
  /** The command has yet to look at the text, so the host may change it meanwhile. */
  readonly early?: boolean;
  /** Keeps the modifiers of a character, as in `<S-Space>`. Otherwise only special keys and Tab keep theirs. */
  readonly modifiers?: boolean;
  /** Doesn't turn `<*C-a>` into 0x01, nor a key of the keypad into its character. */
  readonly exact?: boolean;
  /** The key is part of a command's text, which popups' filters don't see. */
  readonly unfiltered?: boolean;
}

const KEYPAD_NAMES = '<kPlus><kMinus><kDivide><kMultiply><kEnter><kPoint><k0><k1><k2><k3><k4><k5><k6><k7><k8><k9>';
const KEYPAD_MEANINGS = splitKeys(parseKeys('+-/*<CR>.0123456789<Home><End><PageUp><PageDown><Del><Insert>'));
const KEYPAD = new Map(
  splitKeys(parseKeys(`${KEYPAD_NAMES}<kHome><kEnd><kPageUp><kPageDown><kDel><kInsert>`)).map((key, index) => [
    key,
    KEYPAD_MEANINGS[index],
  ]),
);

const ENDS_LINE: readonly Bytes[] = [Key.CR, Key.NL, Key.Esc, Key.CtrlC];

const awaitedKey = ({ idle, early }: ReadOptions): AwaitedKey => (idle ? 'first' : early ? 'following' : 'other');

/** Moves a key that the user has typed to where mappings see it. */
function admitKey({ typeahead, messages, mode }: Editor): boolean {
  const { arrived, queue } = typeahead.pending;
  if (arrived.length === 0) return false;
  queue.insert(queue.length, [arrived.keyAt(0)], arrived.flagsAt(0));
  arrived.drop(1);
  // A list of completions, or the lines of a prompt, stay for as long as the line is being typed.
  if (
    messages.shown.length > 0 &&
    (mode.current !== 'command line' || ENDS_LINE.includes(queue.keyAt(queue.length - 1)))
  )
    messages.shown = [];
  return true;
}

/** Waits for the next key of a mapping. False if none comes in time. */
function awaitRestOfMapping(editor: Editor, key: AwaitedKey, isPatient: boolean): boolean {
  const { typeahead, options, host } = editor;
  if (typeahead.normalDepth > 0) return false;
  if (admitKey(editor)) return true;
  typeahead.awaitsMapping = true;
  try {
    let outcome = waitForKeys(editor, options.timeout && !isPatient ? host.now() + options.timeoutlen : Infinity, key);
    if (outcome === 'timed out' && typeahead.holdsMapping) outcome = waitForKeys(editor, Infinity, key);
    return outcome === 'typed' && admitKey(editor);
  } finally {
    typeahead.awaitsMapping = typeahead.holdsMapping = false;
  }
}

function togglesPaste(editor: Editor): boolean {
  const { mode, options, typeahead } = editor;
  const { queue } = typeahead.pending;
  if (mode.current === 'command line' || mode.current === 'prompt') return false;
  const keys = splitKeys(parseKeys(options.pastetoggle));
  if (keys.length > queue.length || keys.some((key, index) => key !== queue.keyAt(index))) return false;
  consumeKeys(editor, keys.length);
  editor.commands.run('set invpaste');
  return true;
}

/** Expands mappings until the queue starts with a key to use, which gives true, or is empty. */
function resolveMappings(editor: Editor, reading: ReadOptions, blocks: boolean): boolean {
  const { map = true, unmapped } = reading;
  const { typeahead, options } = editor;
  let mayWait = true;
  let mayWaitForFallback = true;
  // Once the user's mappings have timed out, keys that come while one of the host's is awaited don't revive them.
  let isPastOwn = false;
  for (let depth = 0; typeahead.pending.queue.length > 0;) {
    if (map === false || (editor.popups.all.length > 0 && popupBarsMappings(editor))) return true;
    const modes = map === true ? currentMapModes(editor) : MapMode.Language;
    const isUnmapped = unmapped?.(typeahead.pending.queue.keyAt(0));
    const own = isUnmapped || isPastOwn ? undefined : findMapping(editor, modes, mayWait);
    const hasFallbacks = !own && !isUnmapped && !editor.mappings.fallbacks.isEmpty;
    const isPatient = hasFallbacks && startsWithPrefix(editor, modes);
    const found = hasFallbacks ? findFallback(editor, modes, isPatient ? mayWaitForFallback : mayWait) : own;
    if (found === undefined) {
      if (options.pastetoggle === '' || !togglesPaste(editor)) return true;
    } else if (found === 'incomplete') {
      if (!blocks && typeahead.normalDepth === 0 && typeahead.pending.arrived.length === 0) return false;
      isPastOwn ||= !mayWait;
      if (isPatient) mayWaitForFallback = awaitRestOfMapping(editor, awaitedKey(reading), true);
      else mayWait = awaitRestOfMapping(editor, awaitedKey(reading), false);
    } else if (++depth >= options.maxmapdepth) {
      typeahead.discardMapped();
      consumeKeys(editor, Math.min(found.lhsKeys.length, typeahead.pending.queue.length));
      editor.messages.report(vimError('E223'));
      typeahead.insert(Key.Ignore, { remap: false });
      return true;
    } else {
      isPastOwn = false;
      expandMapping(editor, found);
      if (typeahead.hasStuffed) return false;
    }
  }
  return false;
}

/** The key that ends a command that `:normal` has left incomplete. */
function fillerKey({ mode, options, commandLine, typeahead }: Editor): Bytes {
  const isStuckInWindow = commandLine.window !== undefined && typeahead.lastWasFiller && typeahead.lastKey === Key.Esc;
  const needsCancel = mode.current === 'command line' || (options.insertmode && mode.current === 'insert');
  typeahead.lastFlags = KeyFlag.Filler | KeyFlag.NoAbbreviation;
  return needsCancel || isStuckInWindow ? Key.CtrlC : Key.Esc;
}

/** Waits for the user. False after `CursorHold`, or when the host wants the mode to look at things afresh. */
function awaitKey(editor: Editor, options: ReadOptions): boolean {
  const key = awaitedKey(options);
  const { typeahead, mode } = editor;
  const event = mode.current === 'normal' ? 'CursorHold' : 'CursorHoldI';
  const mayHold = key === 'first' && !typeahead.hasHeld && !mode.visual && typeahead.recordingRegister === '';
  const holds = mayHold && editor.autocommands.has(event);
  const deadline = holds ? editor.host.now() + editor.options.updatetime : Infinity;
  const outcome = waitForKeys(editor, deadline, key, options);
  if (outcome !== 'timed out') return outcome !== 'roused';
  typeahead.hasHeld = true;
  fire(editor, event);
  return false;
}

function takeKey(editor: Editor, options: ReadOptions): Bytes {
  const { typeahead, host } = editor;
  typeahead.checkExecution(true);
  for (;;) {
    if (host.interrupt[0] !== 0 && !typeahead.isEmpty) {
      host.interrupt[0] = 0;
      typeahead.discardAll();
      throw new Interrupt();
    }
    const { stuffed } = typeahead.pending;
    if (stuffed.length > 0) {
      const key = stuffed.keyAt(0);
      typeahead.lastFlags = stuffed.flagsAt(0) | (typeahead.lastFlags & KeyFlag.Silent);
      stuffed.drop(1);
      typeahead.pending.newlyStuffed = 0;
      return key;
    }
    if (resolveMappings(editor, options, true)) {
      const { queue } = typeahead.pending;
      const key = queue.keyAt(0);
      typeahead.lastFlags = queue.flagsAt(0);
      typeahead.hasHeld = false;
      typeahead.checkExecution(true);
      consumeKeys(editor, 1);
      return key;
    }
    if (typeahead.hasStuffed) continue;
    typeahead.checkExecution(true);
    if (typeahead.normalDepth > 0) return fillerKey(editor);
    if (!admitKey(editor) && !awaitKey(editor, options)) {
      typeahead.lastFlags = 0;
      return Key.Ignore;
    }
  }
}

function reduce(key: Bytes, options: ReadOptions): Bytes {
  if (options.exact) return key;
  const simple = simplifyKey(key);
  const base = withoutModifiers(simple);
  const meaning = KEYPAD.get(base) ?? base;
  const keepsModifiers = options.modifiers || meaning === Key.Tab || isSpecialKey(meaning);
  return keepsModifiers ? simplifyKey(simple.slice(0, -base.length) + meaning) : meaning;
}

/** Lets `KeyInputPre` see the key, and change it through `v:char`. */
function announce(editor: Editor, key: Bytes, typedchar: Bytes): Bytes {
  const { variables, typeahead, locks } = editor;
  const { lastFlags } = typeahead;
  const typed = typeahead.lastWasTyped;
  variables.set('char', key);
  try {
    return locks.text.during(() => {
      const event = { typed: typed ? TRUE : FALSE, typedchar };
      fire(editor, 'KeyInputPre', { match: editor.keys.modeName(), event });
      return splitKeys(asString(variables.get('char')))[0] ?? key;
    });
  } finally {
    variables.set('char', '');
    typeahead.lastFlags = lastFlags;
  }
}

const DEFAULTS: ReadOptions = {};

/** One whole key, waiting for it if need be. When `:normal` has run out of keys it gives Esc, or CTRL-C. */
export function readKey(editor: Editor, options = DEFAULTS): Bytes {
  return isPlainKeyAt(editor, 0) && readsQueueFreely(editor)
    ? editor.typeahead.takePlain(1)
    : readAnyKey(editor, options);
}

function readAnyKey(editor: Editor, options: ReadOptions): Bytes {
  const { typeahead } = editor;
  const { unread } = typeahead.pending;
  if (unread && (unread.flags & KeyFlag.Stuffed || !typeahead.hasStuffed)) {
    typeahead.pending.unread = undefined;
    typeahead.lastFlags = unread.flags;
    return unread.key;
  }
  let key = takeKey(editor, options);
  typeahead.lastModifiers = 0;
  typeahead.lastKeypadKey = undefined;
  if (key.length >= 3) {
    if (KEYPAD.has(key)) typeahead.lastKeypadKey = key;
    typeahead.lastModifiers = modifiersOf(options.exact ? key : simplifyKey(key));
    key = reduce(key, options);
  }
  typeahead.endRead();
  typeahead.isSafe = false;
  const typedText = typeahead.takeTypedText();
  if (editor.autocommands.has('KeyInputPre') && key !== Key.Ignore) key = announce(editor, key, typedText);
  if (editor.popups.all.length > 0 && !options.unfiltered && takenByPopup(editor, key)) {
    // A filter can change anything, so whoever can look at things afresh does.
    const looksAfresh = options.idle || options.modifiers || editor.mode.current === 'command line';
    return looksAfresh ? Key.Ignore : readKey(editor, options);
  }
  return (typeahead.lastKey = key);
}

/** The key that `readKey` would give, if there is one without waiting. Mappings are expanded. */
export function peekKey(editor: Editor, options = DEFAULTS): Bytes | undefined {
  const { typeahead } = editor;
  const { unread, stuffed } = typeahead.pending;
  if (unread) return unread.key;
  if (stuffed.length > 0) return stuffed.keyAt(0);
  typeahead.checkExecution(false);
  while (!resolveMappings(editor, options, false)) {
    if (typeahead.normalDepth > 0) return undefined;
    pollKeys(editor);
    if (!admitKey(editor)) return undefined;
  }
  const key = typeahead.pending.queue.keyAt(0);
  return key.length >= 3 ? reduce(key, options) : key;
}

/** Makes the next `readKey` give the key that was just read again. */
export function unreadKey({ typeahead }: Editor, key: Bytes): void {
  typeahead.pending.unread = { key, flags: typeahead.lastFlags };
}
