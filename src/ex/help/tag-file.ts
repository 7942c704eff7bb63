// The `tags` file of a folder of help files (:help write-local-help).
import { joinPath } from '../../files/paths';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

const TAG = /(?<=^|[ \t])\*([^ \t|*]+)\*(?=[ \t\r]|$)/g;

export interface HelpTag {
  readonly name: Bytes;
  readonly path: Bytes;
}

/** An example starts after a line that ends in `>`, lasts while lines are indented, and holds no tags. */
function tagsIn(text: Bytes): Bytes[] {
  let isExample = false;
  return text.split('\n').flatMap((line) => {
    if (isExample && /^([ \t]|\r?$)/.test(line)) return [];
    isExample = /(^| )>[a-z\d]*\r?$/.test(line);
    return [...line.matchAll(TAG)].map(([, name]) => name);
  });
}

export function writeTagFile(editor: Editor, directory: Bytes): void {
  const { files } = editor.host;
  const names = (files.list(directory) ?? []).filter((name) => name.endsWith('.txt'));
  if (names.length === 0) throw vimError('E151', joinPath(editor, directory, '**/*.??[tx]'));
  const tags = names.flatMap((file) =>
    tagsIn(files.read(joinPath(editor, directory, file)) ?? '').map((name) => ({ name, file })),
  );
  tags.sort((a, b) => Number(a.name > b.name) - Number(a.name < b.name));
  const rows = tags.map(({ name, file }) => `${name}\t${file}\t/*${name.replace(/[\\/]/g, '\\$&')}*\n`);
  const path = joinPath(editor, directory, 'tags');
  if (files.write(path, rows.join(''))) throw vimError('E152', path);
  const repeated = tags.find(({ name }, index) => name === tags[index - 1]?.name);
  if (repeated) throw vimError('E154', repeated.name, directory, repeated.file);
}

export function readTagFile(editor: Editor, directory: Bytes): HelpTag[] {
  const rows = (editor.host.files.read(joinPath(editor, directory, 'tags')) ?? '')
    .split('\n')
    .map((row) => row.split('\t'));
  return rows.flatMap(([name, file]) =>
    file && !name.startsWith('!_') ? [{ name, path: joinPath(editor, directory, file) }] : [],
  );
}
