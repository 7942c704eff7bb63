// Finds the mapping that the front of the typeahead spells, and replaces it.
import type { Bytes } from '../../text/bytes';
import { isAltCharacter, Key, modifiersOf, simplifyKey, splitKeys } from '../../text/keys';
import { clamp } from '../../text/position';
import { asString } from '../../values/convert';
import { closeRevisions } from '../history/changes';
import type { Editor } from '../editor';
import { type Mapping, type MappingTable, MapMode } from './mappings';
import { flagsFor, KeyFlag } from './typeahead';

const TEXT_MODES = MapMode.Insert | MapMode.CommandLine;

/** The modes whose mappings apply to the next key. */
export function currentMapModes({ mode, options, buffer, commandLine }: Editor): number {
  switch (mode.current) {
    case 'normal':
      return !mode.visual ? MapMode.Normal : mode.visual.select ? MapMode.Select : MapMode.Visual;
    case 'operator':
      return MapMode.Operator;
    case 'prompt':
      return 0;
    case 'command line':
      return options.paste ? 0 : MapMode.CommandLine | (commandLine.current?.usesLanguage ? MapMode.Language : 0);
    default:
      return options.paste ? 0 : MapMode.Insert | (buffer.options.iminsert === 1 ? MapMode.Language : 0);
  }
}

/** Removes keys from the front of the queue. The typed ones are recorded, and end the undo step. */
export function consumeKeys(editor: Editor, count: number): void {
  const { typeahead } = editor;
  const { queue } = typeahead.pending;
  const before = typeahead.typedCount;
  if (editor.cursors.areSeveral) {
    editor.cursors.willTakeKeys(count);
    // They were recorded, and began their undo step, at the first cursor.
    if (editor.cursors.isFollowing) return queue.drop(count);
  }
  for (let index = 0; index < count; index++) {
    if (!(queue.flagsAt(index) & KeyFlag.Typed)) continue;
    typeahead.record(queue.keyAt(index));
    typeahead.typedCount++;
  }
  queue.drop(count);
  if (typeahead.typedCount === before || typeahead.undoHold > 0) return;
  const { current } = editor.mode;
  const isOneChange =
    current === 'command line' ||
    (current !== 'normal' && current !== 'operator' && current !== 'prompt' && !editor.insert.hasMoved);
  if (!isOneChange) closeRevisions(editor);
}

/** The key at `index` as mappings see it. As in Vim, 'langmap' changes only ASCII keys here. */
function visibleKey({ options, typeahead }: Editor, index: number, modes: number): Bytes {
  const { queue } = typeahead.pending;
  const key = queue.keyAt(index);
  if (options.langmap === '' || key.length > 1 || modes & (TEXT_MODES | MapMode.Select)) return key;
  const applies = options.langremap || queue.flagsAt(index) & KeyFlag.Typed;
  return applies ? typeahead.langmap.translate(options.langmap, key) : key;
}

/** Whether the queue agrees with the left-hand side, for as many keys as both have. */
function agrees(editor: Editor, { lhsKeys, aliasOf }: Mapping, modes: number): boolean {
  const { queue } = editor.typeahead.pending;
  const first = queue.flagsAt(0);
  if (first & KeyFlag.ScriptMapping && lhsKeys[0] !== Key.SNR && lhsKeys[0] !== Key.Plug) return false;
  if (modes === MapMode.Language && !(first & KeyFlag.Typed)) return false;
  // VS Code reports Alt as a modifier, so there an accented letter that was typed is only a letter.
  if (aliasOf && editor.workbench && first & KeyFlag.Typed && splitKeys(aliasOf).some(isAltCharacter)) return false;
  const count = Math.min(lhsKeys.length, queue.length);
  for (let index = 0; index < count; index++) {
    if (queue.flagsAt(index) & KeyFlag.NoMapping && lhsKeys[0] !== Key.Plug) return false;
    if (index === 0) continue;
    const key = visibleKey(editor, index, modes);
    if (key !== lhsKeys[index] && simplifyKey(key) !== lhsKeys[index]) return false;
  }
  return true;
}

type Search = Mapping | 'incomplete' | undefined;

function searchTable(editor: Editor, table: MappingTable, modes: number, mayWait: boolean, found?: Mapping): Search {
  const { queue } = editor.typeahead.pending;
  let best = found;
  for (const mapping of table.startingWith(visibleKey(editor, 0, modes))) {
    if (!(mapping.modes & modes) || !agrees(editor, mapping, mapping.modes & modes)) continue;
    const { length } = mapping.lhsKeys;
    if (length > queue.length) {
      if (mayWait && !best?.nowait) return 'incomplete';
    } else if (!best || length > best.lhsKeys.length) best = mapping;
  }
  return best;
}

/** The longest mapping that the queue starts with; 'incomplete' if more keys could still make a longer one. */
export function findMapping(editor: Editor, modes: number, mayWait: boolean): Search {
  const { queue } = editor.typeahead.pending;
  const key = queue.keyAt(0);
  if (queue.flagsAt(0) & KeyFlag.NoMapping && key !== Key.Plug) return undefined;
  const own = editor.buffer.mappings.keys;
  const local = own.isEmpty ? undefined : searchTable(editor, own, modes, mayWait);
  const found = local === 'incomplete' ? local : searchTable(editor, editor.mappings.keys, modes, mayWait, local);
  if (found || key.length < 4 || modifiersOf(key) === 0 || simplifyKey(key) === key) return found;
  const flags = queue.flagsAt(0);
  queue.set(0, simplifyKey(key), flags);
  const simplified = findMapping(editor, modes, mayWait);
  queue.set(0, key, flags);
  return simplified;
}

/** Whether a typed key would start a mapping of the current mode, or go on with the one that is awaited. */
export function isMapped(editor: Editor, key: Bytes): boolean {
  const { buffer, mappings, typeahead } = editor;
  const { reader, awaitsMapping } = typeahead;
  if (!awaitsMapping && (!reader || (reader.map ?? true) !== true)) return false;
  const modes = currentMapModes(editor);
  const keys = [...(awaitsMapping ? typeahead.pending.queue.toArray() : []), key];
  const isAlike = (typed: Bytes, mapped: Bytes | undefined) => typed === mapped || simplifyKey(typed) === mapped;
  const fits = (mapping: Mapping) =>
    (mapping.modes & modes) !== 0 && keys.every((typed, index) => isAlike(typed, mapping.lhsKeys[index]));
  return [buffer.mappings.keys, mappings.keys, mappings.fallbacks].some((table) =>
    [keys[0], simplifyKey(keys[0])].some((first) => table.startingWith(first).some(fits)),
  );
}

/** Whether a mapping of the user's has the same keys as one of the host's, or more or fewer of them. */
export function isOverruled({ buffer, mappings }: Editor, { lhs, lhsKeys }: Mapping, modes: number): boolean {
  const isAlike = (own: Mapping) => (own.modes & modes) !== 0 && (own.lhs.startsWith(lhs) || lhs.startsWith(own.lhs));
  return [buffer.mappings, mappings].some(({ keys }) => keys.startingWith(lhsKeys[0]).some(isAlike));
}

/** As `findMapping`, among the host's mappings of last resort. */
export function findFallback(editor: Editor, modes: number, mayWait: boolean): Search {
  const { queue } = editor.typeahead.pending;
  let best: Mapping | undefined;
  for (const mapping of editor.mappings.fallbacks.startingWith(visibleKey(editor, 0, modes))) {
    if (!(mapping.modes & modes) || !agrees(editor, mapping, modes) || isOverruled(editor, mapping, modes)) continue;
    if (mapping.applies?.() === false) continue;
    const { length } = mapping.lhsKeys;
    if (length > queue.length && mayWait) return 'incomplete';
    if (length <= queue.length && length > (best?.lhsKeys.length ?? 0)) best = mapping;
  }
  return best;
}

/** Whether the queue starts with a key that is no command by itself, so that Vim too would wait for ever for the next. */
export function startsWithPrefix(editor: Editor, modes: number): boolean {
  const prefixes = modes & MapMode.Normal ? 'cdgyz[]\x17' : modes & (MapMode.Visual | MapMode.Operator) ? 'agi[]' : '';
  return prefixes.includes(visibleKey(editor, 0, modes));
}

/** The keys that an `<expr>` mapping or abbreviation gives; undefined after an error. `char` becomes `v:char`. */
export function evaluateMapping(editor: Editor, { rhs, origin, evaluate }: Mapping, char: Bytes): Bytes[] | undefined {
  const { typeahead, locks, window, variables } = editor;
  const { cursor, wantedColumn } = window;
  const expression = splitKeys(rhs).join('');
  variables.set('char', char);
  typeahead.expressionDepth++;
  try {
    return locks.text.during(() =>
      editor.messages.attempt(() => splitKeys(evaluate?.() ?? asString(editor.script.evaluate(expression, origin)))),
    );
  } finally {
    typeahead.expressionDepth--;
    window.cursor = { ...cursor, line: clamp(cursor.line, 1, window.buffer.lineCount) };
    window.wantedColumn = wantedColumn;
  }
}

/** The two forms of a left-hand side such as `<C-i>` count as one, for as long as both are mapped together. */
function startsWithItself({ buffer, mappings }: Editor, keys: readonly Bytes[], { lhs, lhsKeys }: Mapping): boolean {
  const startsWith = (start: readonly Bytes[]) => start.every((key, index) => key === keys[index]);
  const isAlias = ({ aliasOf, lhsKeys: simple }: Mapping) => aliasOf === lhs && startsWith(simple);
  return startsWith(lhsKeys) || [buffer.mappings, mappings].some((all) => all.keys.startingWith(keys[0]).some(isAlias));
}

/** Replaces the left-hand side at the front of the queue. */
export function expandMapping(editor: Editor, mapping: Mapping): void {
  const { typeahead, mode } = editor;
  const wasSilent = (typeahead.pending.queue.flagsAt(0) & KeyFlag.Silent) !== 0;
  consumeKeys(editor, mapping.lhsKeys.length);
  if (mode.visual?.select && mapping.modes & MapMode.Visual) {
    mode.visual.select = false;
    typeahead.insert(Key.Select);
  }
  // After an error, a key that does nothing ends the wait, so that the message shows.
  const keys = mapping.expr ? (evaluateMapping(editor, mapping, '') ?? [Key.Ignore]) : mapping.rhsKeys;
  const flags = flagsFor({ remap: mapping.remap, silent: mapping.silent || wasSilent });
  const { queue } = typeahead.pending;
  queue.insert(0, keys, flags);
  if (mapping.remap === true && startsWithItself(editor, keys, mapping))
    queue.set(0, keys[0], flags | KeyFlag.NoMapping);
  typeahead.lastMappingScript = mapping.origin.script;
}
