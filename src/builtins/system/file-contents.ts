// Reading and writing whole files, apart from any buffer.
import { absolutePath } from '../../files/paths';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, number, optional, strictString, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { unsupported, vimError } from '../../text/errors';
import { blobOf, bytesOf, fromLines, toLines } from '../../values/byte-data';
import { asString } from '../../values/convert';
import { Blob, List, NullBlob, NullList, type Value } from '../../values/value';
import { checkItemCount, MOST_BYTES } from '../../values/limits';

const BYTE_ORDER_MARK = '\xef\xbb\xbf';

function contentsOf(editor: Editor, name: Bytes): Bytes {
  const path = absolutePath(editor, name);
  const status = name === '' ? undefined : editor.host.files.status(path);
  if (status?.kind === 'directory') throw vimError('E17', name);
  if (status && status.size > MOST_BYTES) throw unsupported('files larger than 256 MB');
  // Reading a device other than the empty one might never end.
  const isReadable = status && (!status.kind.endsWith('device') || path === '/dev/null');
  const contents = isReadable ? editor.host.files.read(path) : undefined;
  if (contents === undefined) throw vimError('E484', name || '<empty>');
  return contents;
}

function sizedBlob(bytes: Bytes): Blob {
  checkItemCount(bytes.length);
  return blobOf(bytes);
}

function textLines(contents: Bytes): Bytes[] {
  const lines = toLines(contents.replaceAll(BYTE_ORDER_MARK, '').replace(/(?<!\r)\r+\n/g, '\n'));
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

export const readfile = builtin({
  name: 'readfile',
  summary: 'The lines of a file: untouched if {type} is "b", and only the first {max}, or the last for a negative one.',
  params: [string('fname', 'name'), optional(string('type')), optional(number('max'))],
  returns: 'list<string>',
  run(editor, name, type, most = Infinity) {
    const contents = contentsOf(editor, name);
    if (type === 'B') return sizedBlob(contents);
    const lines = type === 'b' ? toLines(contents) : textLines(contents);
    return new List(most < 0 ? lines.slice(most) : lines.slice(0, most));
  },
});

export const readblob = builtin({
  name: 'readblob',
  summary: 'The bytes of a file as a Blob: {size} of them from {offset}, which counts from the end if negative.',
  params: [string('fname'), optional(number('offset')), optional(number('size'))],
  returns: 'blob',
  run(editor, name, offset = 0, size = -1) {
    const rest = contentsOf(editor, name).slice(offset);
    return sizedBlob(size === -1 ? rest : rest.slice(0, Math.max(size, 0)));
  },
});

function bytesToWrite(data: Value, isBinary: boolean): Bytes {
  if (data instanceof Blob) return bytesOf(data);
  if (!(data instanceof List)) throw vimError('E475', 'writefile() first argument must be a List or a Blob');
  return fromLines(data.items.map(asString)) + (isBinary || data.items.length === 0 ? '' : '\n');
}

export const writefile = builtin({
  name: 'writefile',
  summary: 'Write lines or a Blob to a file. Flags: "b" no last line feed, "a" append, "D" delete on return, "s" sync.',
  params: [any('object', 'list|blob'), string('fname'), optional(string('flags'))],
  unsafe: true,
  returns: 'flag',
  failure: -1,
  run(editor, data, name, flags = '') {
    const { files } = editor.host;
    if (data instanceof NullList || data instanceof NullBlob) return -1;
    const contents = bytesToWrite(data, flags.includes('b'));
    const path = absolutePath(editor, name);
    let isWritten = false;
    if (flags.includes('D')) editor.script.defer(() => isWritten && files.remove(path));
    const options = { append: flags.includes('a'), sync: flags.includes('s') };
    const failure = name === '' ? 'cannot open' : files.write(path, contents, options);
    if (failure) throw failure === 'cannot open' ? vimError('E482', name || '<empty>') : vimError('E80');
    isWritten = true;
  },
});

export const filecopy = builtin({
  name: 'filecopy',
  summary: 'Copy the file {from} to {to}, which must not exist; true if it worked.',
  params: [strictString('from'), strictString('to')],
  unsafe: true,
  returns: 'flag',
  run(editor, from, to) {
    const { files } = editor.host;
    const [source, target] = [from, to].map((name) => absolutePath(editor, name));
    const link = files.readLink(source);
    if (link !== undefined && files.makeLink) return files.makeLink(target, link);
    const status = files.status(source);
    const contents = status?.kind === 'file' ? files.read(source) : undefined;
    if (!status || contents === undefined || files.status(target, { followLinks: false })) return false;
    return files.write(target, contents) === undefined && files.setPermissions(target, status.permissions);
  },
});
