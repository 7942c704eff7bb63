// The `tags` files of a folder of help files: one for English, and `tags-xx` for each other language (:help :helptags).
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { escapeFileName } from '../escape';
import { glob } from '../glob';
import { absolutePath, headOf, joinPath, pathWithin } from '../paths';

const TAG = /(?<=^|[ \t])\*([^ \t|*]+)\*(?=[ \t\r]|$)/g;

export interface HelpTag {
  readonly name: Bytes;
  readonly folder: Bytes;
  readonly file: Bytes;
  readonly language: Bytes;
}

/** `help.txt` is in English, and `help.jax` in Japanese. */
export const languageOf = (file: Bytes): Bytes | undefined =>
  file.endsWith('.txt') ? 'en' : /\.([a-z]{2})x$/.exec(file)?.[1];

/** An example starts after a line that ends in `>`, lasts while lines are indented, and holds no tags. */
function tagsIn(text: Bytes): Bytes[] {
  let isExample = false;
  return text.split('\n').flatMap((line) => {
    if (isExample && /^([ \t]|\r?$)/.test(line)) return [];
    isExample = /(^| )>[a-z\d]*\r?$/.test(line);
    return [...line.matchAll(TAG)].map(([, name]) => name);
  });
}

function writeTagFile(
  editor: Editor,
  folder: Bytes,
  name: Bytes,
  helpFiles: readonly Bytes[],
  namesItself: boolean,
): void {
  const { files } = editor.host;
  const tags = helpFiles.flatMap((file) =>
    tagsIn(files.read(joinPath(editor, folder, file)) ?? '').map((tag) => [
      tag,
      file,
      `/*${tag.replace(/[\\/]/g, '\\$&')}*`,
    ]),
  );
  if (namesItself) tags.push(['help-tags', name, '1']);
  tags.sort(([a], [b]) => Number(a > b) - Number(a < b));
  const path = joinPath(editor, folder, name);
  if (files.write(path, tags.map((row) => `${row.join('\t')}\n`).join(''))) throw vimError('E152', path);
  const repeated = tags.find(([tag], index) => tag === tags[index - 1]?.[0]);
  if (repeated) throw vimError('E154', repeated[0], folder, repeated[1]);
}

/** `folder` is a full path. With `namesItself`, the tag `help-tags` leads to the file. */
export function writeTagFiles(editor: Editor, folder: Bytes, namesItself = false): void {
  const files = glob(editor, `${escapeFileName(editor, folder)}/**/*`, { only: 'files', keepIgnored: true }).map(
    (path) => pathWithin(editor, folder, path) ?? path,
  );
  const languages = new Set(files.flatMap((file) => languageOf(file) ?? []));
  if (languages.size === 0) throw vimError('E151', joinPath(editor, folder, '**'));
  for (const language of languages) {
    const own = files.filter((file) => languageOf(file) === language);
    writeTagFile(editor, folder, language === 'en' ? 'tags' : `tags-${language}`, own, namesItself);
  }
}

export function readTagFile(editor: Editor, path: Bytes): HelpTag[] {
  const [folder, language] = [headOf(editor, path), /tags-(..)$/.exec(path)?.[1] ?? 'en'];
  const rows = (editor.host.files.read(absolutePath(editor, path)) ?? '').matchAll(
    /^(?!!_TAG_)([^\t\n]+)\t([^\t\n]+)/gm,
  );
  return [...rows].map(([, name, file]) => ({ name, folder, file, language }));
}
