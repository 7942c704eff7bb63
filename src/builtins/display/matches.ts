import { DEFAULT_MATCH_PRIORITY, existingGroup, matchPattern } from '../../display/highlight/matches';
import { findWindow } from '../../display/layout/find';
import type { Editor } from '../../editor/editor';
import type { MatchItem, MatchPosition, Matches } from '../../editor/highlighting/matches';
import { builtin } from '../../script/builtin';
import { any, number, optional, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { charAt } from '../../text/utf8';
import { asInteger, asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { Dict, List, type Value } from '../../values/value';

function matchesOf(editor: Editor, id: number | undefined): Matches {
  const window = id === undefined ? editor.window : findWindow(editor, id);
  if (!window) throw vimError('E957');
  return window.matches;
}

const concealOf = ({ entries }: Dict): Bytes | undefined =>
  charAt(asString(entries.get('conceal') ?? ''), 0) || undefined;

/** A position with a line or column out of range is left out. */
function positionsFrom(items: readonly Value[]): MatchPosition[] {
  return items.flatMap((item): MatchPosition[] => {
    if (!(item instanceof List) && typeof item !== 'number') throw vimError('E290');
    const [line = 0, col = 0, length = 1] = item instanceof List ? item.items.map(asInteger) : [item];
    if (line <= 0 || col < 0 || length < 0) return [];
    return [col === 0 ? [line] : [line, col, length]];
  });
}

interface Placement {
  readonly group: Bytes;
  readonly priority: number | undefined;
  readonly id: number | undefined;
  readonly options: Value | undefined;
}

function add(
  editor: Editor,
  { group, priority = DEFAULT_MATCH_PRIORITY, id = -1, options = new Dict() }: Placement,
  what: () => Partial<MatchItem>,
): number {
  if (!(options instanceof Dict)) throw vimError('E715');
  const window = options.entries.get('window');
  const matches = matchesOf(editor, window === undefined ? undefined : asInteger(window));
  if (group === '') return -1;
  return matches.add({ id, priority, group: existingGroup(editor, group), conceal: concealOf(options), ...what() });
}

function describe({ id, group, priority, pattern, positions = [], conceal }: MatchItem): DataRecord {
  const numbered = Object.fromEntries(positions.map((position, index) => [`pos${index + 1}`, position]));
  return { group: group.name, pattern: pattern?.text, priority, id, ...numbered, conceal };
}

function restore(editor: Editor, matches: Matches, description: Dict): void {
  const { entries } = description;
  const pattern = entries.get('pattern');
  const positions: Value[] = [];
  while (entries.has(`pos${positions.length + 1}`)) positions.push(entries.get(`pos${positions.length + 1}`)!);
  matches.add({
    id: asInteger(entries.get('id')!),
    priority: asInteger(entries.get('priority')!),
    group: existingGroup(editor, asString(entries.get('group')!)),
    conceal: concealOf(description),
    ...(pattern === undefined
      ? { positions: positionsFrom(positions) }
      : { pattern: matchPattern(editor, asString(pattern)) }),
  });
}

const isDescription = (item: Value): item is Dict =>
  item instanceof Dict &&
  ['group', 'priority', 'id', item.entries.has('pos1') ? 'pos1' : 'pattern'].every((key) => item.entries.has(key));

const PLACEMENT = [optional(number('priority')), optional(number('id')), optional(any('dict', 'dict'))] as const;

export const matchBuiltins = [
  builtin({
    name: 'matchadd',
    summary: 'Highlight a pattern in a window, and return the id of the match.',
    params: [string('group'), string('pattern'), ...PLACEMENT],
    returns: 'number',
    failure: -1,
    run(editor, group, pattern, priority, id, options) {
      if (id === 1 || id === 2 || id === 3) throw vimError('E798', id);
      return pattern === ''
        ? -1
        : add(editor, { group, priority, id, options }, () => ({ pattern: matchPattern(editor, pattern) }));
    },
  }),
  builtin({
    name: 'matchaddpos',
    summary: 'Highlight lines or positions in a window, and return the id of the match.',
    params: [string('group'), any('pos', 'list'), ...PLACEMENT],
    returns: 'number',
    failure: -1,
    run(editor, group, positions, priority, id, options) {
      if (!(positions instanceof List)) throw vimError('E686', 'matchaddpos()');
      if (id === 1 || id === 2) throw vimError('E798', id);
      if (positions.items.length === 0) return -1;
      return add(editor, { group, priority, id, options }, () => ({ positions: positionsFrom(positions.items) }));
    },
  }),
  builtin({
    name: 'matchdelete',
    summary: 'Remove a match by its id.',
    params: [number('id'), optional(number('win'))],
    returns: 'flag',
    failure: -1,
    run(editor, id, window) {
      const matches = matchesOf(editor, window);
      if (id < 1) throw vimError('E802', id);
      if (!matches.remove(id)) throw vimError('E803', id);
    },
  }),
  builtin({
    name: 'clearmatches',
    summary: "Remove all of a window's matches.",
    params: [optional(number('win'))],
    returns: 'void',
    run: (editor, window) => matchesOf(editor, window).clear(),
  }),
  builtin({
    name: 'getmatches',
    summary: "A window's matches, as a List of Dicts.",
    params: [optional(number('win'))],
    returns: 'list<dict>',
    run: (editor, window) => matchesOf(editor, window).items.map(describe),
  }),
  builtin({
    name: 'setmatches',
    summary: "Replace a window's matches with a List such as getmatches() gives.",
    params: [any('list', 'list'), optional(number('win'))],
    returns: 'flag',
    failure: -1,
    run(editor, descriptions, window) {
      const matches = matchesOf(editor, window);
      if (!(descriptions instanceof List)) throw vimError('E714');
      if (!descriptions.items.every(isDescription)) throw vimError('E474');
      matches.clear();
      for (const description of descriptions.items) restore(editor, matches, description);
    },
  }),
  builtin({
    name: 'matcharg',
    summary: 'The group and the pattern of :match, :2match or :3match.',
    params: [number('nr')],
    returns: 'list<string>',
    run({ window }, id) {
      const item = window.matches.find(id);
      return id < 1 || id > 3 ? [] : [item?.group.name ?? '', item?.pattern?.text ?? ''];
    },
  }),
];
