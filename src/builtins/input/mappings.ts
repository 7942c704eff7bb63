import {
  defineMapping,
  type FoundMapping,
  mappingsInReach,
  removeMapping,
  sharesStart,
  tableFor,
} from '../../workspace/mappings/define';
import {
  modeLetters,
  MODES_BY_LETTER,
  showLeft,
  showRight,
  translateKeys,
  translateLeft,
  translateRight,
} from '../../workspace/mappings/notation';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, boolean, dict, optional, string } from '../../script/parameters';
import { byCount } from '../../script/runtime/signatures';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { escapeKeys, simplifyKey, splitKeys } from '../../text/keys';
import { asBoolean, asInteger, asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { Dict } from '../../values/value';

/** Only the first letter counts, and one that names no mode stands for those of `:map`. */
const modesOfArgument = (mode: Bytes = ''): number => MODES_BY_LETTER[mode.slice(0, 1)] ?? MODES_BY_LETTER[''];

function describe({ mapping, local }: FoundMapping, abbreviation: boolean): DataRecord {
  const simple = escapeKeys(splitKeys(mapping.lhs).map(simplifyKey).join(''));
  return {
    lhs: showLeft(mapping.lhs),
    lhsraw: mapping.lhs,
    lhsrawalt: simple === mapping.lhs ? undefined : simple,
    rhs: mapping.written,
    noremap: mapping.remap !== true,
    script: mapping.remap === 'script',
    expr: mapping.expr,
    silent: mapping.silent,
    sid: mapping.origin.script,
    scriptversion: 1,
    lnum: mapping.origin.line,
    buffer: local,
    nowait: mapping.nowait,
    mode: modeLetters(mapping.modes),
    abbr: abbreviation,
    mode_bits: mapping.modes,
  };
}

export const maparg = builtin({
  name: 'maparg',
  summary: 'The right-hand side of the mapping or abbreviation {name}, or with {dict} all about it.',
  params: [string('name'), optional(string('mode')), optional(boolean('abbr')), optional(boolean('dict'))],
  returns: 'string',
  resultType: byCount(3, 'string', 'any'),
  run(editor, name, mode, abbreviations = false, asDict) {
    const { exact } = translateLeft(editor, name);
    for (const local of name === '' ? [] : [true, false]) {
      const [mapping] = tableFor(editor, { abbreviations, local }).find(exact, modesOfArgument(mode));
      if (mapping) return asDict ? describe({ mapping, local }, abbreviations) : showRight(mapping.rhs);
    }
    return asDict ? {} : '';
  },
});

export const mapcheck = builtin({
  name: 'mapcheck',
  summary: 'The right-hand side of a mapping that starts with {name}, or that {name} starts with.',
  params: [string('name'), optional(string('mode')), optional(boolean('abbr'))],
  returns: 'string',
  run(editor, name, mode, abbreviations = false) {
    const { exact } = translateLeft(editor, name);
    const [first] = splitKeys(exact);
    const found = [true, false]
      .flatMap((local) => tableFor(editor, { abbreviations, local }).startingWith(first))
      .find(({ modes, lhs }) => modes & modesOfArgument(mode) && sharesStart(lhs, exact));
    return found ? showRight(found.rhs) : '';
  },
});

export const maplist = builtin({
  name: 'maplist',
  summary: 'All mappings, or all abbreviations, as maparg() describes them.',
  params: [optional(boolean('abbr'))],
  returns: 'list<dict>',
  run: (editor, abbreviations = false) =>
    mappingsInReach(editor, abbreviations)
      .filter(({ mapping }) => mapping.aliasOf === undefined)
      .sort((a, b) => Number(a.local) - Number(b.local))
      .map((found) => describe(found, abbreviations)),
});

export const hasmapto = builtin({
  name: 'hasmapto',
  summary: 'Whether the right-hand side of some mapping contains {what}.',
  params: [string('what'), optional(string('mode')), optional(boolean('abbr'))],
  returns: 'flag',
  run(editor, what, mode = 'nvo', abbreviations = false) {
    const keys = translateKeys(editor, what);
    const modes = [...mode].reduce((bits, letter) => bits | (MODES_BY_LETTER[letter] ?? 0), 0);
    return [true, false].some((local) =>
      tableFor(editor, { abbreviations, local }).some(
        (mapping) => (mapping.modes & modes) !== 0 && mapping.rhs.includes(keys),
      ),
    );
  },
});

/** Several letters must all name modes of `:map`, or all of `:map!`. */
function modesOfLetters(letters: Bytes, abbreviations: boolean): number {
  const each = [...(letters || ' ')].map((letter) => MODES_BY_LETTER[letter === ' ' ? '' : letter] ?? -1);
  const modes = each.reduce((all, bits) => all | bits);
  const isWithin = (letter: string) => (modes & ~MODES_BY_LETTER[letter]) === 0;
  if (isWithin('!') || (!abbreviations && ['', 'l', 't'].some(isWithin))) return modes;
  throw vimError('E1276', letters);
}

function restore(editor: Editor, mode: Bytes, abbreviations: boolean, { entries }: Dict): void {
  const modes = modesOfLetters(mode, abbreviations);
  const [lhs, written, simple] = ['lhsraw', 'rhs', 'lhsrawalt'].map((key) => entries.get(key));
  if (!entries.has('lhs') || lhs === undefined || written === undefined || lhs === '') throw vimError('E460');
  const number = (key: string) => asInteger(entries.get(key) ?? 0);
  const origin = { script: number('sid'), line: number('lnum') };
  const definition = {
    modes,
    lhs: asString(lhs),
    rhs: translateRight(editor, asString(written), { special: true, script: origin.script || undefined }),
    written: asString(written),
    remap: number('script') ? ('script' as const) : !number('noremap'),
    expr: number('expr') !== 0,
    silent: number('silent') !== 0,
    nowait: number('nowait') !== 0,
    origin,
  };
  const table = tableFor(editor, { abbreviations, local: number('buffer') !== 0 });
  if (table.find(definition.lhs, modes).length > 0) removeMapping(table, modes, definition.lhs);
  defineMapping(table, definition, simple ? asString(simple) : undefined);
}

export const mapset = builtin({
  name: 'mapset',
  summary: 'Restore a mapping from what maparg() or maplist() gave; {dict} may be the only argument.',
  params: [any('mode', 'string|dict'), optional(boolean('abbr')), optional(dict('dict'))],
  returns: 'void',
  unsafe: true,
  run(editor, first, abbreviations = false, description) {
    if (!(first instanceof Dict)) {
      const mode = asString(first);
      if (!description) throw vimError('E1206', 3);
      return restore(editor, mode, abbreviations, description);
    }
    const [mode, abbr] = [first.entries.get('mode'), first.entries.get('abbr')];
    if (mode === undefined || abbr === undefined) throw vimError('E460');
    restore(editor, asString(mode), asBoolean(abbr), first);
  },
});
