// Finding tags: in tags files (:help tags-file-format), or by 'tagfunc'.
import { helpTagFiles } from '../../files/help/subjects';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { foldCase } from '../../text/case';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import { toDict } from '../../values/data';
import { Dict, List, NULL, type Value } from '../../values/value';
import { expandEnvironment } from '../../files/environment';
import { findInPath } from '../../files/find';
import {
  absolutePath,
  fullPath,
  headOf,
  isAbsolute,
  joinPath,
  shortPath,
  simplifyPath,
  splitPathList,
  tailOf,
} from '../../files/paths';
import { optionCallback } from '../../editor/scripting/option-expression';
import { canonicalEncoding } from '../options/rules';
import { compileFor, testString } from '../../navigation/search/patterns';

export interface Tag {
  readonly name: Bytes;
  /** Relative to the current directory, or full. */
  readonly file: Bytes;
  /** A line number or a search, without the `;"` that may follow. */
  readonly address: Bytes;
  readonly fields: ReadonlyMap<Bytes, Bytes>;
  /** It is visible only in its own file. */
  readonly isStatic: boolean;
  readonly userData?: Value;
  /** It comes from 'tagfunc', and not from a file that anyone may have written. */
  readonly isFromScript?: boolean;
}

interface TagQuery {
  /** A name, or a pattern after a slash. */
  readonly name: Bytes;
  /** For 'tagfunc': `c` for a Normal mode command, `i` for Insert completion. */
  readonly flags?: Bytes;
  /** Matches in this file come first. The default is the current one. */
  readonly path?: Bytes;
  readonly userData?: Value;
  /** With no tags file, the workspace's symbols serve. They take too long for a search that nobody asked for. */
  readonly takesSymbols?: boolean;
}

/** The files of 'tags' that exist; in a help buffer, those of the documentation in 'runtimepath'. */
export function tagFiles(editor: Editor): Bytes[] {
  const { options } = editor.buffer;
  if (options.buftype === 'help') return helpTagFiles(editor);
  const found = splitPathList(options.tags, ', ').flatMap((item) => {
    const [path, ...stops] = item.split(';');
    const list = [headOf(editor, path), ...stops].join(';').replace(/[, ]/g, '\\$&') || ',';
    return [...findInPath(editor, tailOf(editor, path), { list, suffixes: '' })];
  });
  return [...new Set(found)];
}

/** The end of an address: searches and line numbers, with semicolons between them. */
const ADDRESS =
  /^(?:\d+|\/(?:\\.|[^/\\])*\/|\?(?:\\.|[^?\\])*\?)(?:;(?:\d+|\/(?:\\.|[^/\\])*\/|\?(?:\\.|[^?\\])*\?))*(?=;"|$)/;

function namedFile(editor: Editor, given: Bytes, tagsFile: Bytes): Bytes {
  const expanded = expandEnvironment(editor, given);
  const isRelative = editor.options.tagrelative && !isAbsolute(editor, expanded);
  return isRelative ? simplifyPath(editor, joinPath(editor, headOf(editor, tagsFile), expanded)) : expanded;
}

function parseTag(editor: Editor, line: Bytes, tagsFile: Bytes): Tag {
  const [, name, given, rest] = /^([^\t]+)\t([^\t]+)\t([^]*?)\r?$/.exec(line) ?? [];
  if (name === undefined) throw vimError('E431', tagsFile);
  const address = ADDRESS.exec(rest)?.[0] ?? rest.replace(/\|?;"(\t[^]*)?$/, '');
  const fields = new Map<Bytes, Bytes>();
  for (const field of rest.slice(address.length).split('\t').slice(1)) {
    const colon = field.indexOf(':');
    if (field !== '') fields.set(colon < 0 ? 'kind' : field.slice(0, colon), field.slice(colon + 1));
  }
  const isStatic = fields.delete('file');
  return { name, file: namedFile(editor, given, tagsFile), address, fields, isStatic };
}

function ignoresCase({ buffer, options }: Editor, name: Bytes): boolean {
  const { tagcase } = buffer.options;
  const isLowerCase = foldCase(name) === name;
  if (tagcase === 'followscs') return options.ignorecase && (!options.smartcase || isLowerCase);
  return tagcase === 'ignore' || (tagcase === 'smart' && isLowerCase) || (tagcase === 'followic' && options.ignorecase);
}

function nameMatcher(editor: Editor, name: Bytes, ignoreCase: boolean): (candidate: Bytes) => boolean {
  if (name[0] === '/') {
    compileFor(editor, name.slice(1));
    return (candidate) => testString(editor, name.slice(1), candidate, { ignoreCase });
  }
  const significant = (text: Bytes) => text.slice(0, editor.options.taglength || undefined);
  const wanted = ignoreCase ? foldCase(significant(name)) : significant(name);
  return (candidate) => {
    const part = significant(candidate);
    return ignoreCase ? part.length === wanted.length && foldCase(part) === wanted : part === wanted;
  };
}

/** The text of a tags file, converted from the encoding that its header names. */
function readTagsFile(editor: Editor, file: Bytes): Bytes {
  const { files } = editor.host;
  const text = files.read(absolutePath(editor, file)) ?? '';
  const header = /^(?:!_TAG_[^\n]*\n)*/.exec(text)![0];
  const encoding = canonicalEncoding(/^!_TAG_FILE_ENCODING\t([^\t\r\n]+)/m.exec(header)?.[1] ?? 'utf-8');
  return encoding === 'utf-8' ? text : (files.convert(text, encoding, 'utf-8', { lossy: true }) ?? text);
}

/**
 * Emacs's format has a section for each file, after a form feed. A tag is the start of its line, a DEL, its name and a
 * CTRL-A unless that is the last word of the start, and its line number. A section can include another tags file.
 */
function* emacsTags(editor: Editor, file: Bytes, text: Bytes, search: TagSearch): Generator<Tag> {
  for (const section of text.split(/^\f\r?\n/m).slice(1)) {
    const [heading, ...lines] = section.split(/\r?\n/);
    const comma = heading.lastIndexOf(',');
    if (comma < 0) throw vimError('E431', file);
    const source = namedFile(editor, heading.slice(0, comma), file);
    if (heading.slice(comma) === ',include') yield* tagsInFile(editor, source, search);
    for (const line of lines) {
      const [, start = '', given, address] = /^([^\x7f]*)\x7f(?:([^\x01]*)\x01)?(\d+,\d*)/.exec(line) ?? [];
      const name = given ?? start.match(/[\w\x80-\xff]+/g)?.at(-1);
      if (name && search.matches(name)) yield { name, file: source, address, fields: new Map(), isStatic: false };
    }
  }
}

interface TagSearch {
  matches(name: Bytes): boolean;
  /** The one name that can match: only the lines that start with it are looked at. */
  readonly exact: Bytes | undefined;
  /** The full paths of the files that have been read. */
  readonly seen: Set<Bytes>;
}

function* tagsInFile(editor: Editor, file: Bytes, search: TagSearch): Generator<Tag> {
  const { matches, exact, seen } = search;
  const path = fullPath(editor, file);
  if (seen.has(path)) return;
  seen.add(path);
  const text = readTagsFile(editor, file);
  if (text[0] === '\f') return yield* emacsTags(editor, file, text, search);
  for (let start = 0; start < text.length;) {
    if (exact !== undefined && start > 0 && (start = text.indexOf(`\n${exact}\t`, start - 1) + 1) === 0) return;
    const newline = text.indexOf('\n', start);
    const end = newline < 0 ? text.length : newline;
    const line = text.slice(start, end);
    const tab = line.indexOf('\t');
    start = end + 1;
    checkInterrupt(editor.host.interrupt);
    if (line.startsWith('!_TAG_') || /^[ \t\r]*$/.test(line)) continue;
    if (tab < 0 || matches(line.slice(0, tab))) yield parseTag(editor, line, file);
  }
}

function tagFromDict(item: Value): Tag {
  const fields = new Map<Bytes, Bytes>();
  if (item instanceof Dict)
    for (const [key, value] of item.entries) if (typeof value === 'string') fields.set(key, value);
  const [name, file, address, userData] = ['name', 'filename', 'cmd', 'user_data'].map((key) => {
    const value = fields.get(key);
    fields.delete(key);
    return value;
  });
  if (name === undefined || file === undefined || address === undefined) throw vimError('E987');
  return { name, file, address, fields, isStatic: false, userData, isFromScript: true };
}

function askTagFunction(
  editor: Editor,
  { name, flags = '', path = editor.buffer.path, userData }: TagQuery,
): Tag[] | undefined {
  const { window } = editor;
  const callback = editor.locks.tagStack.isHeld ? undefined : optionCallback(editor, 'tagfunc');
  if (!callback) return undefined;
  const isPattern = name[0] === '/';
  const info = toDict({ user_data: userData, buf_ffname: path || undefined });
  const { cursor } = window;
  const args = [
    isPattern ? name.slice(1).replace(/^\^/, flags.includes('i') ? '\\<' : '^') : name,
    flags + (isPattern ? 'r' : ''),
    info,
  ];
  const result = editor.locks.tagStack.during(() => editor.script.call(callback, args));
  if (result !== NULL && !(result instanceof List)) throw vimError('E987');
  if (!window.exists) throw vimError('E1299');
  window.cursor = { ...cursor, line: Math.min(cursor.line, window.buffer.lineCount) };
  return result instanceof List ? result.items.map(tagFromDict) : undefined;
}

function symbolTags(editor: Editor, name: Bytes): Tag[] | undefined {
  const literal = name[0] === '/' ? (/\w+/.exec(name.replace(/\\./g, ' '))?.[0] ?? '') : name;
  const symbols = editor.workbench?.project.findSymbols(literal) ?? [];
  if (symbols.length === 0) return undefined;
  const matches = nameMatcher(editor, name, ignoresCase(editor, name));
  return symbols
    .filter(({ text }) => matches(text))
    .map(({ text, path, start, kind }) => ({
      name: text,
      file: shortPath(editor, path),
      address: String(start.line),
      fields: new Map([['kind', kind]]),
      isStatic: false,
    }));
}

export const isInFile = (editor: Editor, tag: Tag, path: Bytes): boolean => fullPath(editor, tag.file) === path;

/** The matches, best first (:help tag-priority). Undefined when there is nowhere to look. */
export function findTags(editor: Editor, query: TagQuery): Tag[] | undefined {
  const supplied = askTagFunction(editor, query);
  if (supplied) return supplied;
  const files = tagFiles(editor);
  if (files.length === 0) return query.takesSymbols ? symbolTags(editor, query.name) : undefined;
  const { name, path = editor.buffer.path } = query;
  const ignoreCase = ignoresCase(editor, name);
  const exact = name[0] === '/' || ignoreCase || editor.options.taglength > 0 ? undefined : name;
  const search = { matches: nameMatcher(editor, name, ignoreCase), exact, seen: new Set<Bytes>() };
  const matchesCase = nameMatcher(editor, name, false);
  const unique = new Map<string, Tag>();
  for (const file of files) {
    for (const tag of tagsInFile(editor, file, search))
      unique.set([tag.name, tag.file, tag.address, ...tag.fields].join('\t'), tag);
  }
  const rank = (tag: Tag) =>
    (isInFile(editor, tag, path) ? Number(!tag.isStatic) : 2 + Number(tag.isStatic)) + (matchesCase(tag.name) ? 0 : 4);
  return [...unique.values()]
    .map((tag) => ({ tag, rank: rank(tag) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ tag }) => tag);
}
