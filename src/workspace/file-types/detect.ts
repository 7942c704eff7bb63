import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { withBuffer } from '../buffers/context';
import { setOption } from '../options/access';
import { FILE_TYPES, LANGUAGE_TYPES } from './table';

const BACKUP_SUFFIX = /(~|\.(bak|old|orig|new|in|dpkg-dist|rpmsave))$/;

const rows = (): string[][] => FILE_TYPES.split(';').map((row) => row.split(/[ \n]+/).filter(Boolean));

export const knownFileTypes = (): Bytes[] => rows().map(([type]) => type);

/** By the file's whole name, its extension, or its first line. */
export function guessFileType(path: Bytes, firstLine: Bytes): Bytes | undefined {
  const table = rows();
  const typeFor = (clue: Bytes | undefined) => table.find((row) => clue && row.includes(clue, 1))?.[0];
  const name = /[^\\/]*$/.exec(path)![0];
  const interpreter = /^#![ \t]*(?:[^ \t]*\/)?(?:env[ \t]+(?:-\w+[ \t]+)*)?([A-Za-z]+)/.exec(firstLine)?.[1];
  const found = typeFor(`=${name}`) ?? typeFor(/\.([^.=!]+)$/.exec(name)?.[1]);
  if (!found && BACKUP_SUFFIX.test(name)) return guessFileType(name.replace(BACKUP_SUFFIX, ''), firstLine);
  return found ?? typeFor(interpreter && `!${interpreter}`) ?? (firstLine.startsWith('<?xml') ? 'xml' : undefined);
}

/**
 * Gives a loaded buffer the file type for one of VS Code's languages, with its FileType event. A type that the user's
 * scripts or a modeline chose stays, unless `wasChosen` says that the user has just picked the language.
 */
export function setFileTypeFromLanguage(editor: Editor, buffer: TextBuffer, language: Bytes, wasChosen = false): void {
  const type = Object.hasOwn(LANGUAGE_TYPES, language) ? LANGUAGE_TYPES[language] : language.replace(/[^-.\w]/g, '');
  const { filetype } = buffer.options;
  const isOurs = filetype === '' || filetype === guessFileType(buffer.name, buffer.line(1));
  if (type === filetype || (!wasChosen && (type === '' || !isOurs))) return;
  withBuffer(editor, buffer, () => setOption(editor, 'filetype', type, 'local'));
}
