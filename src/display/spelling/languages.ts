// Finds and loads the spell files that 'spelllang' and 'spellfile' name (:help spell-load).
import { fire } from '../../editor/autocommands/fire';
import type { TextBuffer } from '../../editor/buffers/buffer';
import type { Editor } from '../../editor/editor';
import { findInRuntimePath } from '../../files/glob';
import { absolutePath, splitPathList, statusOf, tailStart } from '../../files/paths';
import { Checker } from '../../spelling/checker';
import { Dictionary, type Language } from '../../spelling/dictionary';
import { ALL_REGIONS } from '../../spelling/entry';
import { readSoundIndex } from '../../spelling/files/sound-index';
import { readSpellFile } from '../../spelling/files/spell-file';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

/** A damaged file gives its error once. */
function dictionaryAt(editor: Editor, name: Bytes): Dictionary | undefined {
  const { spelling, host, messages } = editor;
  const path = absolutePath(editor, name);
  if (spelling.dictionaries.has(path)) return spelling.dictionaries.get(path);
  spelling.dictionaries.set(path, undefined);
  const dictionary = messages.attempt(() => {
    const data = host.files.read(path);
    if (data === undefined) throw vimError('E484', name);
    const list = readSpellFile(data);
    const indexPath = path.replace(/spl$/, 'sug');
    return new Dictionary(name, list, () => {
      const index = list.soundIndexStamp && host.files.read(indexPath);
      return index ? messages.attempt(() => readSoundIndex(index, list.soundIndexStamp!, indexPath)) : undefined;
    });
  });
  spelling.dictionaries.set(path, dictionary);
  return dictionary;
}

/** An item of 'spelllang' is `en`, `en_us`, or a file such as `en_us.utf-8.spl`, whose region is for 'spellfile' alone. */
function splitRegion(editor: Editor, item: Bytes): { name: Bytes; region: Bytes | undefined } {
  const found = (item.endsWith('.spl') ? /_([a-zA-Z]{2})(?![a-zA-Z])/ : /_(..)$/).exec(item);
  if (!found || found.index < tailStart(editor, item)) return { name: item, region: undefined };
  return { name: item.slice(0, found.index) + item.slice(found.index + 3), region: asciiLower(found[1]) };
}

/** The first list for a language in 'runtimepath', and all the additions to it. */
function findFiles(editor: Editor, name: Bytes): Bytes[] {
  if (name.endsWith('.spl')) return [name];
  for (const encoding of ['utf-8', 'ascii']) {
    const [main] = findInRuntimePath(editor, `spell/${name}.${encoding}.spl`);
    if (main) return [main, ...findInRuntimePath(editor, `spell/${name}.${encoding}.add.spl`)];
  }
  return [];
}

/** An autocommand may supply the file. Returns whether there was one. */
function announceMissing(editor: Editor, buffer: TextBuffer, name: Bytes): boolean {
  return buffer.file.locks.inUse.during(() => fire(editor, 'SpellFileMissing', { buffer, match: name }));
}

function filesFor(editor: Editor, buffer: TextBuffer, name: Bytes): Bytes[] {
  let files = findFiles(editor, name);
  if (files.length === 0 && announceMissing(editor, buffer, name)) files = findFiles(editor, name);
  if (files.length === 0)
    editor.messages.say(`Warning: Cannot find word list "${name}.utf-8.spl" or "${name}.ascii.spl"`);
  return files;
}

/** Additions that are for other regions only are left out. */
function inRegion(editor: Editor, dictionary: Dictionary | undefined, region: Bytes | undefined): Language[] {
  if (!dictionary) return [];
  const index = region === undefined ? -1 : dictionary.list.regions.indexOf(region);
  if (index >= 0) return [{ dictionary, regions: 1 << index }];
  if (region !== undefined && dictionary.isAddition && dictionary.list.regions.length > 0) return [];
  if (region !== undefined && !dictionary.isAddition) editor.messages.say(`Warning: region ${region} not supported`);
  return [{ dictionary, regions: ALL_REGIONS }];
}

function loadLanguages(editor: Editor, buffer: TextBuffer): Checker {
  const items = splitPathList(buffer.options.spelllang);
  const chosen = items.filter((item) => item !== '' && item !== 'cjk').map((item) => splitRegion(editor, item));
  const languages = chosen.flatMap(({ name, region }) =>
    filesFor(editor, buffer, name).flatMap((file) =>
      inRegion(editor, dictionaryAt(editor, file), file === name ? undefined : region),
    ),
  );
  const shared = chosen.every(({ region }) => region === chosen[0].region) ? chosen[0]?.region : undefined;
  const own = splitPathList(buffer.options.spellfile)
    .filter((name) => statusOf(editor, `${name}.spl`))
    .map((name) => dictionaryAt(editor, `${name}.spl`))
    .filter((dictionary) => !languages.some((language) => language.dictionary === dictionary));
  const additions = [editor.spelling.internal?.dictionary, ...own].flatMap((each) => inRegion(editor, each, shared));
  // With no language at all, every word would be wrong.
  return new Checker(languages.length > 0 ? [...languages, ...additions] : [], items.includes('cjk'));
}

const keyOf = ({ options }: TextBuffer): Bytes => `${options.spelllang}\n${options.spellfile}`;

/** It has no languages if none was found. */
export function checkerFor(editor: Editor, buffer = editor.buffer): Checker {
  const { checkers } = editor.spelling;
  const key = keyOf(buffer);
  if (!checkers.has(key)) {
    // An autocommand for a missing file may set the options again.
    checkers.set(key, new Checker([]));
    checkers.set(key, loadLanguages(editor, buffer));
  }
  return checkers.get(key)!;
}

/**
 * Some commands work only with 'spell' set, and others whenever there is a language. Those that are given their text
 * need only the name of one, and find nothing if it is missing.
 */
export function requireChecker(editor: Editor, { needsOption = false, isGivenText = false } = {}): Checker {
  const checker = needsOption && !editor.window.options.spell ? undefined : checkerFor(editor);
  const hasLanguage = isGivenText ? editor.buffer.options.spelllang !== '' : checker?.languages.length;
  if (!checker || !hasLanguage) throw vimError('E756');
  return checker;
}

/** Looks for the files again, so that what is wrong with them is said when the option is set. */
export function applySpelling(editor: Editor): void {
  const { spelling, buffer, window } = editor;
  spelling.checkers.delete(keyOf(buffer));
  for (const [path, dictionary] of spelling.dictionaries) if (!dictionary) spelling.dictionaries.delete(path);
  if (window.options.spell) checkerFor(editor);
}

/** A language may have a script that sets 'spellcapcheck' (:help set-spc-auto). */
export function applySpellLanguage(editor: Editor): void {
  applySpelling(editor);
  const name = /^(?:cjk,)?([-a-zA-Z\d]+)/.exec(editor.buffer.options.spelllang)?.[1];
  for (const path of name ? findInRuntimePath(editor, `spell/${name}.vim`) : []) editor.commands.source(path);
}
