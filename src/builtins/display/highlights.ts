import { ATTRIBUTES, clearHighlight, linkHighlight, setHighlightKey } from '../../display/highlight/define';
import type { Editor } from '../../editor/editor';
import { HIGHLIGHT_KEYS, type HighlightGroup, type HighlightKey } from '../../editor/highlighting/highlights';
import { builtin } from '../../script/builtin';
import { list, number, optional, strictBoolean, strictString, string } from '../../script/parameters';
import { asciiLower } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asBoolean, asString } from '../../values/convert';
import type { Data, DataRecord } from '../../values/data';
import { Dict, TRUE, type Value } from '../../values/value';

const isAttributeKey = (key: HighlightKey): boolean => key === 'term' || key === 'cterm' || key === 'gui';

function describe(group: HighlightGroup, resolves: boolean): DataRecord {
  const { settings, link, defaultLink, isCleared } = resolves ? group.resolved : group;
  const record: Record<string, Data | undefined> = { id: group.id, name: group.name };
  for (const key of HIGHLIGHT_KEYS) {
    const value = settings[key];
    record[key] =
      value && isAttributeKey(key) ? Object.fromEntries(value.split(',').map((name) => [name, TRUE])) : value;
  }
  return {
    ...record,
    linksto: link?.name,
    default: link && defaultLink ? TRUE : undefined,
    cleared: isCleared ? TRUE : undefined,
  };
}

function settingText(key: HighlightKey, value: Value): Bytes {
  if (!isAttributeKey(key)) {
    if (typeof value !== 'string') throw vimError('E928');
    return value;
  }
  if (!(value instanceof Dict)) throw vimError('E715');
  return [...value.entries].flatMap(([name, isOn]) => (asBoolean(isOn) ? name : [])).join() || 'NONE';
}

function applyDescription(editor: Editor, { entries }: Dict): boolean {
  const name = asString(entries.get('name') ?? '');
  if (name === '') return false;
  const flag = (key: string): boolean => asBoolean(entries.get(key) ?? 0);
  const group = editor.highlights.obtain(name);
  const link = entries.get('linksto');
  if (flag('cleared')) clearHighlight(editor, group);
  if (link !== undefined)
    linkHighlight(editor, group, asString(link), { isDefault: flag('default'), force: flag('force') });
  if (flag('cleared') || link !== undefined || (flag('default') && !group.isCleared)) return true;
  for (const key of HIGHLIGHT_KEYS)
    if (entries.has(key)) setHighlightKey(editor, group, key, settingText(key, entries.get(key)!));
  return true;
}

function attributeOf({ name, settings }: HighlightGroup, what: Bytes, mode: 'term' | 'cterm' | 'gui'): Bytes {
  if (what.startsWith('n') && what !== 'nocombine') return name;
  const color = /^(fg|bg|sp|ul)#?$/.exec(what)?.[1];
  if (color) return settings[(mode + color) as HighlightKey] ?? '';
  const attribute = what === 'inverse' ? 'reverse' : ATTRIBUTES.find((each) => what !== '' && each.startsWith(what));
  return attribute && settings[mode]?.split(',').includes(attribute) ? '1' : '';
}

const lookUp = (name: string, summary: string, result: (group: HighlightGroup | undefined) => number) =>
  builtin({
    name,
    summary,
    params: [string('name')],
    returns: name.endsWith('exists') ? 'flag' : 'number',
    run({ highlights, buffer }, group) {
      if (!highlights.find(group)) buffer.syntax.loaded();
      return result(highlights.find(group));
    },
  });

export const highlightBuiltins = [
  lookUp('hlID', 'The id of a highlight group, or 0.', (group) => group?.id ?? 0),
  lookUp('highlightID', 'An old name for hlID().', (group) => group?.id ?? 0),
  lookUp('hlexists', 'Whether a highlight group exists.', (group) => Number(group !== undefined)),
  lookUp('highlight_exists', 'An old name for hlexists().', (group) => Number(group !== undefined)),
  builtin({
    name: 'hlget',
    summary: 'The settings of one highlight group or of all, as a List of Dicts.',
    params: [optional(strictString('name')), optional(strictBoolean('resolve'))],
    returns: 'list<dict>',
    run({ highlights }, name, resolves = false) {
      const groups = name === undefined ? highlights.all : [highlights.find(name) ?? []].flat();
      return groups.map((group) => describe(group, resolves));
    },
  }),
  builtin({
    name: 'hlset',
    summary: 'Define highlight groups from a List such as hlget() gives.',
    params: [list('list')],
    returns: 'flag',
    failure: -1,
    run(editor, { items }) {
      for (const item of items) {
        if (!(item instanceof Dict)) throw vimError('E715');
        if (!applyDescription(editor, item)) return -1;
      }
      return 0;
    },
  }),
  builtin({
    name: 'synIDtrans',
    summary: "The id of the group at the end of a group's links.",
    params: [number('synID')],
    returns: 'number',
    run: ({ highlights }, id) => highlights.withId(id)?.resolved.id,
  }),
  builtin({
    name: 'synIDattr',
    summary: "A group's name, or one of its colours or attributes.",
    params: [number('synID'), string('what'), optional(string('mode'))],
    returns: 'string',
    run({ highlights, options }, id, what, given = '') {
      const mode = (['term', 'cterm', 'gui'] as const).find((each) => each[0] === asciiLower(given)[0]);
      const group = highlights.withId(id);
      return group && attributeOf(group, asciiLower(what), mode ?? (options.termguicolors ? 'gui' : 'cterm'));
    },
  }),
];
