import { positionList } from '../../display/view/positions';
import { findTags, tagFiles } from '../../workspace/tags/find';
import { checkTagStackUnlocked } from '../../workspace/tags/jump';
import { findWindow } from '../../display/layout/find';
import { fullPath } from '../../files/paths';
import type { Editor } from '../../editor/editor';
import type { TagJump, TagStack } from '../../editor/history/tag-stack';
import { builtin } from '../../script/builtin';
import { dict, number, optional, strictString, string } from '../../script/parameters';
import { vimError } from '../../text/errors';
import { clamp } from '../../text/position';
import { asInteger, asString } from '../../values/convert';
import { Dict, List, type Value } from '../../values/value';

function jumpFrom(editor: Editor, item: Value): TagJump[] {
  if (!(item instanceof Dict)) return [];
  const { entries } = item;
  const from = positionList(editor, entries.get('from') ?? 0);
  if (!from || !entries.has('tagname')) return [];
  return [
    {
      name: asString(entries.get('tagname')!),
      from: { buffer: from.bufferNumber || editor.buffer.number, position: from.position },
      match: asInteger(entries.get('matchnr') ?? 1) - 1,
      buffer: asInteger(entries.get('bufnr') ?? 0),
      userData: entries.get('user_data'),
    },
  ];
}

function changeStack(editor: Editor, tags: TagStack, { entries }: Dict, action: string): void {
  const [items, index] = [entries.get('items'), entries.get('curidx')];
  if (items !== undefined && !(items instanceof List)) throw vimError('E714');
  if (index !== undefined) tags.index = clamp(asInteger(index) - 1, 0, tags.jumps.length);
  if (action === 't') tags.jumps = tags.jumps.slice(0, tags.index);
  if (!items) return;
  if (action === 'r') tags.jumps = [];
  tags.index = tags.jumps.length;
  for (const jump of items.items.flatMap((item) => jumpFrom(editor, item))) tags.push(jump);
}

export const tagBuiltins = [
  builtin({
    name: 'tagfiles',
    summary: "The files of 'tags' that exist.",
    params: [],
    returns: 'list<string>',
    run: tagFiles,
  }),
  builtin({
    name: 'taglist',
    summary: 'A Dict for each tag whose name matches a pattern; those in {filename} come first.',
    params: [string('expr'), optional(string('filename'))],
    returns: 'list<dict>',
    run(editor, pattern, file) {
      if (pattern === '') return 0;
      const tags = findTags(editor, { name: `/${pattern}`, path: file ? fullPath(editor, file) : '' }) ?? [];
      return tags.map((tag) => ({
        kind: '',
        ...Object.fromEntries(tag.fields),
        name: tag.name,
        filename: tag.file,
        cmd: tag.address,
        static: tag.isStatic,
        user_data: tag.userData,
      }));
    },
  }),
  builtin({
    name: 'gettagstack',
    summary: "A window's tag stack.",
    params: [optional(number('winnr'))],
    returns: 'dict',
    run(editor, window = 0) {
      const tags = findWindow(editor, window)?.tags;
      const items = tags?.jumps.map(({ name, match, buffer, userData, from: { buffer: source, position } }) => ({
        tagname: name,
        matchnr: match + 1,
        bufnr: buffer,
        user_data: userData,
        from: [source, position.line, position.col + 1, position.offset ?? 0],
      }));
      return tags && { length: tags.jumps.length, curidx: tags.index + 1, items };
    },
  }),
  builtin({
    name: 'settagstack',
    summary: "Replace a window's tag stack, append to it, or cut it at the current entry and append.",
    params: [number('nr'), dict('dict'), optional(strictString('action'))],
    returns: 'flag',
    failure: -1,
    methodBase: 2,
    run(editor, window, changes, action = 'r') {
      const tags = findWindow(editor, window)?.tags;
      if (!tags) return -1;
      if (!/^[art]$/.test(action)) throw vimError('E962', action);
      checkTagStackUnlocked(editor);
      changeStack(editor, tags, changes, action);
      return 0;
    },
  }),
];
