import { findBuffer } from '../../files/find-buffer';
import { isSameFile } from '../../files/paths';
import {
  buffersWithSigns,
  defineSign,
  jumpToSign,
  placeSign,
  SIGN_HIGHLIGHTS,
  type SignAttributes,
  signsIn,
  signType,
  undefineSign,
  unplaceSigns,
} from '../../workspace/signs/signs';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { SignType } from '../../editor/highlighting/signs';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

interface Target {
  /** 0 stands for `*`. */
  id?: number;
  line?: number;
  name?: Bytes;
  group?: Bytes;
  priority?: number;
  buffer?: TextBuffer;
}

/** Leading zeros don't count in a sign's name. */
const signName = (word: Bytes): Bytes => word.replace(/^0+(?=.)/, '');

function splitName(text: Bytes): [Bytes, Bytes] {
  const [whole, word] = /^([^ \t]*)[ \t]*/.exec(text)!;
  if (word === '') throw vimError('E156');
  return [signName(word), text.slice(whole.length)];
}

function define(editor: Editor, text: Bytes): void {
  const [name, rest] = splitName(text);
  const attributes: SignAttributes = {};
  for (const { 0: word, index } of rest.matchAll(/(\\.|[^ \t])+/g)) {
    const [, key, value] = /^(\w+)=(.*)$/.exec(word) ?? [];
    const highlight = SIGN_HIGHLIGHTS.find((each) => each === key);
    if (highlight) attributes[highlight] = value;
    else if (key === 'text' || key === 'icon') attributes[key] = value.replace(/\\(.)/g, '$1');
    else if (key === 'priority') attributes.priority = parseInt(value) || 0;
    else throw vimError('E475', rest.slice(index));
  }
  defineSign(editor, name, attributes);
}

function showType({ messages }: Editor, type: SignType): void {
  const icon = type.icon === undefined ? '' : ` icon=${type.icon} (not supported)`;
  const fields = (['text', 'priority', ...SIGN_HIGHLIGHTS] as const).filter((key) => type[key] !== undefined);
  messages.say(`sign ${type.name}${icon}${fields.map((key) => ` ${key}=${type[key]}`).join('')}`);
}

function bufferArgument(editor: Editor, key: string, text: Bytes): TextBuffer {
  const [digits] = /^\d*/.exec(text)!;
  if (key === 'buffer' && digits !== text) throw vimError('E488b', text.slice(digits.length));
  const buffer =
    key === 'buffer'
      ? findBuffer(editor, Number(digits))
      : editor.buffers.all().find(({ path }) => text !== '' && isSameFile(editor, path, text));
  if (!buffer) throw vimError('E158', text);
  return buffer;
}

function parseTarget(editor: Editor, text: Bytes, allowsStar = false): Target {
  const target: Target = {};
  for (const { 0: word, index } of text.matchAll(/[^ \t]+/g)) {
    const [, key, value] = /^(\w+)=(.*)$/.exec(word) ?? [];
    if (index === 0 && /^\d+$/.test(word)) target.id = Number(word);
    else if (word === '*' && allowsStar && target.id === undefined) target.id = 0;
    else if (key === 'line' || key === 'priority') target[key] = parseInt(value) || 0;
    else if (key === 'name') target.name = signName(value);
    else if (key === 'group' && value !== '') target.group = value;
    else if (key !== 'file' && key !== 'buffer') throw vimError('E474');
    else return { ...target, buffer: bufferArgument(editor, key, text.slice(index + key.length + 1)) };
  }
  return target;
}

function listPlaced(editor: Editor, { buffer, group = '' }: Target): void {
  const { messages } = editor;
  messages.line('--- Signs ---', 'Title');
  for (const each of buffersWithSigns(editor)) {
    if (buffer && each !== buffer) continue;
    messages.line(`Signs for ${each.name || '[NULL]'}:`, 'Directory');
    for (const { sign, line } of signsIn(each, { group })) {
      const name = sign.type.isDefined ? sign.type.name : '[Deleted]';
      messages.line(
        `    line=${line}  id=${sign.id}${sign.group && `  group=${sign.group}`}  name=${name}  priority=${sign.priority}`,
      );
    }
  }
  messages.line();
}

function place(editor: Editor, text: Bytes): void {
  const target = parseTarget(editor, text);
  const { id, name, line, priority, group = '', buffer = editor.buffer } = target;
  if (!id && name === undefined && line === undefined) return listPlaced(editor, target);
  if (!id || name === undefined) throw vimError('E474');
  placeSign(editor, buffer, { id, group, name, priority, line: line && line > 0 ? line : undefined });
}

function unplace(editor: Editor, text: Bytes): void {
  const { id, name, line, group = '', buffer } = parseTarget(editor, text, true);
  if (name !== undefined || line !== undefined) throw vimError('E474');
  if (id !== undefined) return void unplaceSigns(editor, buffer, { group, id });
  const [atCursor] = signsIn(editor.buffer, { group, line: editor.window.cursor.line });
  if (!atCursor) throw vimError('E159');
  editor.buffer.signs.remove(atCursor.sign);
}

function jump(editor: Editor, text: Bytes): void {
  if (text === '') throw vimError('E471');
  const { id, name, line, group = '', buffer = editor.buffer } = parseTarget(editor, text);
  if (!id || name !== undefined || line !== undefined) throw vimError('E474');
  jumpToSign(editor, buffer, group, id);
}

const ACTIONS = new Map<Bytes, (editor: Editor, text: Bytes) => void>([
  ['define', define],
  ['undefine', (editor, text) => undefineSign(editor, splitName(text)[0])],
  [
    'list',
    (editor, text) => {
      const types = text === '' ? editor.signs.types.values() : [signType(editor, splitName(text)[0])];
      for (const type of types) showType(editor, type);
    },
  ],
  ['place', place],
  ['unplace', unplace],
  ['jump', jump],
]);

export const sign = exCommand({
  names: ['sig[n]'],
  summary: 'Define, list, place, remove or jump to signs.',
  range: { unit: 'other', default: 'current' },
  argument: { required: true, ends: 'line', completes: 'sign' },
  run(editor, { argument }) {
    const [whole, word] = /^([^ \t]*)[ \t]*/.exec(argument)!;
    const action = ACTIONS.get(word);
    if (!action) throw vimError('E160', argument);
    action(editor, argument.slice(whole.length));
  },
});
