// What stands behind `"+` and `"*`: the host's clipboard, or a script's functions (:help clipboard-providers).
import type { Editor } from '../../editor/editor';
import type { Register } from '../../editor/modes/registers';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';
import { Dict, FALSE, Funcref, isNumber, List, TRUE, Tuple, type Value } from '../../values/value';
import { registerFromLines, registerFromText, registerText, registerType, shapeIn } from './contents';

const NO_PROVIDER = 'none';

const entryOf = (dict: Value | undefined, key: Bytes): Value | undefined =>
  dict instanceof Dict ? dict.entries.get(key) : undefined;

const providerNamed = ({ variables }: Editor, name: Bytes): Value | undefined =>
  entryOf(variables.get('clipproviders'), name);

const usesProvider = ({ variables }: Editor): boolean => variables.get('clipmethod') !== NO_PROVIDER;

export const hasClipboard = (editor: Editor): boolean => editor.host.clipboard !== undefined || usesProvider(editor);

/** The host has one clipboard for both names. */
export const clipboardName = (editor: Editor, name: Bytes): Bytes => (usesProvider(editor) ? name : '+');

function callBack({ script, locks }: Editor, callback: Value, args: Value[]): Value {
  if (!(callback instanceof Funcref) && typeof callback !== 'string') throw vimError('E921');
  return locks.text.during(() => script.call(callback, args));
}

function isAvailable(editor: Editor, name: Bytes): boolean {
  const provider = providerNamed(editor, name);
  const check = entryOf(provider, 'available');
  if (check === undefined) return provider instanceof Dict;
  const answer = callBack(editor, check, []);
  if (!isNumber(answer) && answer !== TRUE && answer !== FALSE) throw vimError('E474');
  return answer !== 0 && answer !== FALSE;
}

/** Takes the first provider of a 'clipmethod' that is available. The host's clipboard stands for "wayland" and "x11". */
export function chooseProvider(editor: Editor, methods: Bytes): void {
  const isHosts = (name: Bytes) => name === 'wayland' || name === 'x11';
  const names = methods === '' ? [] : methods.split(',');
  if (names.some((name) => !isHosts(name) && providerNamed(editor, name) === undefined)) throw vimError('E474');
  const chosen = names.find((name) => (isHosts(name) ? editor.host.clipboard : isAvailable(editor, name)));
  editor.variables.set('clipmethod', chosen === undefined || isHosts(chosen) ? NO_PROVIDER : chosen);
}

/** Undefined if the provider has no such callback, or one of its callbacks is running. */
function askProvider(editor: Editor, action: 'copy' | 'paste', name: Bytes, ...args: Value[]): Value | undefined {
  const callback = entryOf(entryOf(providerNamed(editor, asString(editor.variables.get('clipmethod'))), action), name);
  const { provider } = editor.locks;
  if (callback === undefined || provider.isHeld) return undefined;
  return provider.during(() => callBack(editor, callback, [name, ...args]));
}

function registerFromAnswer(answer: Value): Register | undefined {
  const [type, lines] = answer instanceof List || answer instanceof Tuple ? answer.items : [];
  if (typeof type !== 'string' || !(lines instanceof List)) throw vimError('E474');
  if (!/^([vcVl]|[b\x16]\d*|)$/.test(type)) throw vimError('E474');
  const { kind = 'line', width } = shapeIn(type) ?? {};
  return lines.items.length === 0 ? undefined : registerFromLines(lines.items.map(asString), kind, width);
}

function pasteFromProvider(editor: Editor, name: Bytes): Register | undefined {
  const { registers } = editor;
  const answer = registers.pasted?.has(name) ? undefined : askProvider(editor, 'paste', name);
  if (answer !== undefined) registers.set(name, registerFromAnswer(answer));
  registers.pasted?.add(name);
  return registers.get(name);
}

/** Runs `work`, during which a provider is asked for each register only once. */
export function pastingOnce(editor: Editor, work: () => void): void {
  const { registers } = editor;
  if (registers.pasted || !usesProvider(editor)) return work();
  registers.pasted = new Set();
  try {
    work();
  } finally {
    registers.pasted = undefined;
  }
}

/** Text that we put on the host's clipboard keeps its kind; other text is linewise if it ends in a line break. */
export function readClipboard(editor: Editor, name: Bytes): Register | undefined {
  const { host, registers, cursors } = editor;
  if (usesProvider(editor)) return pasteFromProvider(editor, name);
  const sent = registers.get('+');
  if (registers.isClipboardDue) return sent;
  const text = host.clipboard?.read()?.replaceAll('\r\n', '\n');
  if (text === undefined || (sent && registerText(sent) === text)) return sent;
  if (cursors.areSeveral && text === registers.sharedClipboard) return sent;
  return text === '' ? undefined : registerFromText(text);
}

export function writeClipboard(editor: Editor, name: Bytes, register: Register | undefined): void {
  const { host, registers, cursors } = editor;
  if (usesProvider(editor))
    askProvider(editor, 'copy', name, register ? registerType(register) : 'v', new List(register?.lines.slice()));
  else if (cursors.holdsClipboard) registers.isClipboardDue = true;
  else host.clipboard?.write(register ? registerText(register) : '');
}
