// The user's own word lists: those of 'spellfile', and one that lasts until the editor ends (:help zg).
import { checkerFor } from '../../display/spelling/languages';
import type { Editor } from '../../editor/editor';
import { absolutePath, headOf, isDirectory, joinPath, splitPathList, withTilde } from '../../files/paths';
import { isInRuntime } from '../../files/runtime-folder';
import { Dictionary } from '../../spelling/dictionary';
import { readSpellFile } from '../../spelling/files/spell-file';
import { Draft, isStorable } from '../../spelling/make/draft';
import { readPlainList } from '../../spelling/make/plain-list';
import { type Bytes, toBytes, toUnicode } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { setOption } from '../options/access';
import { makeSpellFile, sourceOf } from './make';

export type Verdict = 'good' | 'wrong' | 'rare' | 'undo';

const FLAGS = { good: '', wrong: '/!', rare: '/?' };
const INTERNAL_NAME = 'internal.add.spl';

/** A line that no longer holds becomes a comment. */
function withVerdict(lines: readonly Bytes[], word: Bytes, verdict: Verdict): Bytes[] {
  const isReplaced = (line: Bytes): boolean =>
    (verdict === 'wrong' || verdict === 'undo') && line.startsWith(word) && /^([/\r]|$)/.test(line.slice(word.length));
  const kept = lines.map((line) => (isReplaced(line) ? `#${line.slice(1)}` : line));
  return verdict === 'undo' ? kept : [...kept, word + FLAGS[verdict]];
}

const report = ({ messages }: Editor, word: Bytes, verdict: Verdict, place: Bytes): void =>
  messages.say(`Word '${word}' ${verdict === 'undo' ? 'removed from' : 'added to'} ${place}`);

function judgeForNow(editor: Editor, word: Bytes, verdict: Verdict): void {
  const { spelling } = editor;
  const lines = withVerdict(spelling.internal?.lines ?? [], word, verdict);
  const draft = new Draft(false);
  readPlainList(draft, sourceOf(editor, INTERNAL_NAME, lines.join('\n')));
  spelling.internal = { lines, dictionary: new Dictionary(INTERNAL_NAME, readSpellFile(draft.encode('').spellFile)) };
  spelling.reload(INTERNAL_NAME);
  report(editor, word, verdict, 'the internal word list');
}

/** In the user's own folder, the first of 'runtimepath'. Never among the runtime's files, which an update replaces. */
function chooseSpellFile(editor: Editor): void {
  const { host, buffer, options } = editor;
  const language = /^[^,._]*/.exec(buffer.options.spelllang)![0];
  const folder = splitPathList(options.runtimepath)
    .map((entry) => absolutePath(editor, joinPath(editor, entry, 'spell')))
    .find((path) => {
      const parent = headOf(editor, path);
      if (isInRuntime(editor, path)) return false;
      return isDirectory(editor, parent) ? host.files.allows(parent, 'write') : host.files.makeDirectory(parent);
    });
  if (!folder || checkerFor(editor).languages.length === 0) throw vimError('E764', 'spellfile');
  setOption(editor, 'spellfile', joinPath(editor, folder, `${language}.utf-8.add`).replaceAll(',', '\\,'), 'local');
}

/** `list` counts in 'spellfile' from 1, and is 0 for the internal list. */
export function judgeWord(editor: Editor, word: Bytes, verdict: Verdict, list: number): void {
  const { host, buffer } = editor;
  if (!isStorable(word) || toBytes(toUnicode(word)) !== word) throw vimError('E1280');
  if (list === 0) return judgeForNow(editor, word, verdict);
  if (buffer.options.spellfile === '') chooseSpellFile(editor);
  const name = splitPathList(buffer.options.spellfile)[list - 1];
  if (name === undefined) throw vimError('E765', list);
  const path = absolutePath(editor, name);
  const shown = [...editor.buffers.all()].find((each) => each.path === path && each.isLoaded);
  if (shown?.isChanged) throw vimError('E139');
  const before = host.files.status(path) ? host.files.read(path) : '';
  if (before === undefined) throw vimError('E484', name);
  const lines = withVerdict(before === '' ? [] : before.replace(/\n$/, '').split('\n'), word, verdict);
  const after = lines.map((line) => `${line}\n`).join('');
  if (after === before) return;
  if (!isDirectory(editor, headOf(editor, path))) host.files.makeDirectory(headOf(editor, path));
  if (host.files.write(path, after)) throw vimError('E484', name);
  makeSpellFile(editor, [`${path}.spl`, path], { overwrites: true, isQuiet: true });
  if (shown) editor.commands.run(`checktime ${shown.number}`);
  report(editor, word, verdict, withTilde(editor, path));
}
