// From what the user asks help for to the tags that fit it, the best first (:help {subject}).
import type { Editor } from '../../editor/editor';
import { compileFor } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';
import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { VimError } from '../../text/errors';
import { findInRuntimePath } from '../glob';
import { headOf, joinPath, splitPathList, statusOf } from '../paths';
import { type HelpTag, readTagFile } from './tag-file';

const MOST_MATCHES = 300;

/** No tag can hold these chars. */
const NAMES: Readonly<Record<string, Bytes>> = { '*': 'star', '|': 'bar', '"': 'quote' };

const Penalty = { Letter: 100, Feature: 100, FarFromStart: 200, OtherCase: 5000, MidWord: 10_000 } as const;

/** Where Vimwright's own pages are written when help is first opened. */
export const ownHelpFolder = (editor: Editor): Bytes => joinPath(editor, editor.host.files.temporaryDirectory(), 'doc');

/** Those in 'runtimepath', the one beside 'helpfile', and our own. */
export function helpTagFiles(editor: Editor): Bytes[] {
  const others = [headOf(editor, editor.options.helpfile), ownHelpFolder(editor)]
    .map((folder) => joinPath(editor, folder, 'tags'))
    .filter((path, index) => statusOf(editor, path) && (index > 0 || editor.options.helpfile !== ''));
  return [...new Set([...findInRuntimePath(editor, 'doc/tags doc/tags-??'), ...others])];
}

/** A subject that was taken from a text may have its punctuation around it. */
function withoutSurroundings(subject: Bytes): Bytes {
  const [, ...kept] = /^\(?('[^']+')|^(\{[^}]*\})|^`(.+)`[,.]?$|^([^\\]*?\()[{[]/.exec(subject) ?? [];
  return kept.find(Boolean) ?? subject;
}

/** `i^x^y`, and the control chars themselves, become `i_CTRL-X_CTRL-Y`. */
function withKeyNames(subject: Bytes): Bytes {
  return subject.replace(/\^([a-zA-Z?@[\\\]^])|[\0-\x1f]/g, (whole, letter: Bytes | undefined, at: number) => {
    const key = letter ? asciiUpper(letter) : String.fromCharCode(whole.charCodeAt(0) + 64);
    const rest = subject.slice(at + whole.length);
    const before = at > 0 && !/[_\\]/.test(subject[at - 1]) ? '_' : '';
    return `${before}CTRL-${key}${/^([_\0-\x1f]|\^[a-zA-Z?@[\\\]^]|$)/.test(rest) ? '' : '_'}`;
  });
}

function patternFor(subject: Bytes): Bytes {
  // An item of a pattern, such as `\zs`.
  if (/^\\(.$|[%_z@].)/.test(subject)) return `\\V/${subject.replaceAll('\\', '\\\\')}`;
  return subject
    .replace(/^\[(?=:|\+\+)|(?<=^\/|CTRL-)\\|[$.~^]/g, '\\$&')
    .replace(/[|"]/g, (char) => NAMES[char])
    .replace(/[*?]/g, (char) => (char === '*' ? '.*' : '.'));
}

const isAlphanumeric = (char: Bytes | undefined): boolean => /[a-zA-Z\d]/.test(char ?? '');

function penaltyOf(name: Bytes, start: number, isOtherCase: boolean): number {
  const isMidWord = isAlphanumeric(name[start]) && isAlphanumeric(name[start - 1]);
  return (
    name.length +
    Penalty.Letter * name.replace(/[^a-zA-Z\d]/g, '').length +
    (isMidWord ? start + Penalty.MidWord : start > 2 ? start * Penalty.FarFromStart : start) +
    (isOtherCase ? Penalty.OtherCase : 0) +
    (/^\+./.test(name) ? Penalty.Feature : 0)
  );
}

/** Gives a tag's penalty, or undefined if it doesn't fit. */
function judgeFor(editor: Editor, subject: Bytes, tags: readonly HelpTag[]): (name: Bytes) => number | undefined {
  const literal = subject.replace(/[*|"]/g, (char) => NAMES[char]);
  const isTag = /[*?[\\]/.test(subject) && tags.some(({ name }) => name === literal);
  const pattern = isTag ? `\\V${literal.replaceAll('\\', '\\\\')}` : patternFor(subject);
  try {
    const [loose, exact] = [true, false].map((ignoreCase) => compileFor(editor, pattern, { ignoreCase }));
    const scope = new EditorScope(editor);
    return (name) => {
      const match = loose.matchText(name, 0, scope);
      const same = match && exact.matchText(name, 0, scope);
      return match && penaltyOf(name, (same ?? match).start, !same);
    };
  } catch (error) {
    if (error instanceof VimError) return () => undefined;
    throw error;
  }
}

/** Of one tag in several languages, `preferred` comes first, then those of 'helplang', then English. */
export function findHelpTags(editor: Editor, asked: Bytes, preferred?: Bytes): HelpTag[] {
  const tags = helpTagFiles(editor).flatMap((path) => readTagFile(editor, path));
  const judge = judgeFor(editor, withKeyNames(withoutSurroundings(asked)), tags);
  const languages = [...(preferred ? [preferred] : []), ...splitPathList(editor.options.helplang), 'en'];
  const placeOf = (language: Bytes): number =>
    languages.includes(language) ? languages.indexOf(language) : languages.length;
  return tags
    .flatMap((tag) => {
      const penalty = judge(tag.name);
      return penalty === undefined ? [] : { tag, penalty: penalty + placeOf(tag.language) };
    })
    .sort((a, b) => a.penalty - b.penalty || Number(a.tag.name > b.tag.name) - Number(a.tag.name < b.tag.name))
    .slice(0, MOST_MATCHES)
    .map(({ tag }) => tag);
}

/** For completion: a tag names its language if it is in another than the user's first, or also in one. */
export function helpSubjects(editor: Editor, typed: Bytes): Bytes[] {
  const tags = findHelpTags(editor, typed || 'help');
  const [usual] = splitPathList(editor.options.helplang);
  const translated = new Set(tags.filter(({ language }) => language !== 'en').map(({ name }) => name));
  const names = tags.map(({ name, language }) =>
    language === usual || !translated.has(name) ? name : `${name}@${language}`,
  );
  return [...new Set(names)];
}
