import { findInRuntimePath } from '../../files/glob';
import { isInRuntime } from '../../files/runtime-folder';
import { clearHighlight, defineHighlight, linkHighlight, resetHighlights } from '../../display/highlight/define';
import { showHighlight } from '../../display/highlight/listing';
import { fire } from '../../editor/autocommands/fire';
import type { Editor } from '../../editor/editor';
import { passesFilter } from '../../editor/scripting/modifiers';
import { exCommand } from '../../script/ex-command';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asString } from '../../values/convert';

function firstWord(text: Bytes): [word: Bytes, rest: Bytes] {
  const [whole, word] = /^([^ \t]*)[ \t]*/.exec(text)!;
  return [word, text.slice(whole.length)];
}

function link(editor: Editor, text: Bytes, how: { isDefault: boolean; force: boolean }): void {
  const [from, rest] = firstWord(text);
  const [to, extra] = firstWord(rest);
  if (to === '') throw vimError('E412', text);
  if (extra !== '') throw vimError('E413', text);
  linkHighlight(editor, editor.highlights.obtain(from), to, how);
}

function runHighlight(editor: Editor, argument: Bytes, force: boolean): void {
  const { highlights } = editor;
  let [word, rest] = firstWord(argument);
  const isDefault = 'default'.startsWith(word);
  if (isDefault) [word, rest] = firstWord(rest);
  if (word === '') throw vimError('E475', argument);
  if ('link'.startsWith(word)) return link(editor, rest, { isDefault, force });
  if ('clear'.startsWith(word)) {
    return rest === '' ? resetHighlights(editor) : clearHighlight(editor, highlights.obtain(firstWord(rest)[0]));
  }
  const group = rest === '' ? highlights.find(word) : highlights.obtain(word);
  if (!group) throw vimError('E411', word);
  if (rest === '') showHighlight(editor, group);
  else if (!isDefault || group.isCleared) defineHighlight(editor, group, rest);
}

export const highlight = exCommand({
  names: ['hi[ghlight]'],
  summary: 'List, define, link or clear highlight groups.',
  bang: true,
  argument: { completes: 'highlight' },
  allowedInSandbox: true,
  run(editor, { argument, bang }) {
    if (argument !== '') return runHighlight(editor, argument, bang);
    for (const group of editor.highlights.all) if (passesFilter(editor, group.name)) showHighlight(editor, group);
  },
});

function loadScheme(editor: Editor, name: Bytes): void {
  const file = `colors/${name}.vim`;
  const [path] = [
    ...findInRuntimePath(editor, file),
    ...findInRuntimePath(editor, `pack/*/start/*/${file} pack/*/opt/*/${file}`, { list: editor.options.packpath }),
  ];
  if (path === undefined) throw vimError('E185', name);
  // Vim's own schemes count on their own background, so the host's theme stands in for them.
  if (!editor.workbench || !isInRuntime(editor, path)) editor.commands.source(path);
  else {
    resetHighlights(editor);
    editor.variables.global.entries.set('colors_name', name);
  }
}

export const colorScheme = exCommand({
  names: ['colo[rscheme]'],
  summary: "Load a colour scheme from 'runtimepath', or show the current one's name.",
  argument: { completes: 'color' },
  run(editor, { argument }) {
    const { locks, messages, variables } = editor;
    if (argument === '') return messages.say(asString(variables.global.entries.get('colors_name') ?? 'default'));
    // A scheme that sets 'background' would load itself again.
    if (locks.colorScheme.isHeld) return;
    locks.colorScheme.during(() => {
      fire(editor, 'ColorSchemePre', { match: argument });
      loadScheme(editor, argument);
      fire(editor, 'ColorScheme', { match: argument });
    });
  },
});
