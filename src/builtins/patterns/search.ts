// The functions that search the current buffer from the cursor.
import { clampCursor } from '../../navigation/cursor/cursor';
import { noteJump } from '../../navigation/cursor/jumps';
import { COUNT_TIMEOUT, countMatches } from '../../navigation/search/count';
import { findDeclaration } from '../../navigation/search/declaration';
import { compileStored, resolvePattern } from '../../navigation/search/last-pattern';
import { firstGroup, searchPairs, searchSkipping, type SkippingSearch } from '../../navigation/search/pairs';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { any, boolean, dict, number, optional, string } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import type { Position } from '../../text/position';
import { asBoolean, asInteger, asString } from '../../values/convert';
import { asCondition } from '../../script/vim9/operations';
import { Funcref, List, type Value } from '../../values/value';

interface Limits {
  readonly flags?: Bytes;
  readonly stopLine?: number;
  readonly timeout?: number;
  readonly skip?: Value;
}

/** Text after the expression is E15 here, and not E488. */
function evaluateWhole({ script }: Editor, expression: Bytes): Value {
  try {
    return script.evaluate(expression);
  } catch (error) {
    throw error instanceof VimError && error.message.startsWith('E488:') ? vimError('E15', expression) : error;
  }
}

function skipTest(editor: Editor, skip: Value | undefined): (() => boolean) | undefined {
  const holds = editor.script.isVim9 ? asCondition : asBoolean;
  if (skip instanceof Funcref) return () => holds(editor.script.call(skip, []));
  const expression = skip === undefined ? '' : asString(skip);
  return expression === '' ? undefined : () => holds(evaluateWhole(editor, expression));
}

/** `allowed` has the flags of this function alone. */
function searchOptions(
  editor: Editor,
  allowed: string,
  { flags = '', stopLine = 0, timeout = 0, skip }: Limits,
): SkippingSearch {
  const unknown = flags.search(/[^bcemnprswWz]/);
  if (unknown >= 0) throw vimError('E475', flags.slice(unknown));
  const isMisplaced = [...'empr'].some((flag) => flags.includes(flag) && !allowed.includes(flag));
  if (isMisplaced || (flags.includes('n') && flags.includes('s'))) throw vimError('E475', flags);
  const wrapFlag = flags.lastIndexOf('w') - flags.lastIndexOf('W');
  return {
    forward: !flags.includes('b'),
    wrap: stopLine === 0 && !flags.includes('r') && (wrapFlag === 0 ? editor.options.wrapscan : wrapFlag > 0),
    acceptsStart: flags.includes('c'),
    toEnd: flags.includes('e'),
    fromColumn: flags.includes('z'),
    stopLine: stopLine || undefined,
    deadline: timeout > 0 ? editor.host.now() + timeout : undefined,
    skip: skipTest(editor, skip),
  };
}

function arrive(editor: Editor, position: Position, flags: Bytes = ''): void {
  if (flags.includes('n')) return;
  if (flags.includes('s')) noteJump(editor);
  editor.window.moveTo(position);
  clampCursor(editor);
}

function find(editor: Editor, pattern: Bytes, limits: Limits) {
  const options = searchOptions(editor, 'ep', limits);
  if ((limits.stopLine ?? 0) < 0 || (limits.timeout ?? 0) < 0) return undefined;
  const hit = searchSkipping(editor, compileStored(editor, resolvePattern(editor, pattern)), options);
  if (hit) arrive(editor, hit.position, limits.flags);
  return hit;
}

const LIMIT_PARAMETERS = [optional(number('stopline')), optional(number('timeout'))] as const;
const SEARCH_PARAMETERS = [
  string('pattern'),
  optional(string('flags')),
  ...LIMIT_PARAMETERS,
  optional(any('skip', 'func|string|number|bool')),
] as const;

export const search = builtin({
  name: 'search',
  summary: 'Moves the cursor to the next match of {pattern}, and gives its line, or 0.',
  params: SEARCH_PARAMETERS,
  returns: 'number',
  evaluates: 5,
  run(editor, pattern, flags, stopLine, timeout, skip) {
    const hit = find(editor, pattern, { flags, stopLine, timeout, skip });
    return hit && (flags?.includes('p') ? firstGroup(hit.match) + 1 : hit.position.line);
  },
});

export const searchpos = builtin({
  name: 'searchpos',
  summary: 'As search(), but gives the line and the column.',
  params: SEARCH_PARAMETERS,
  returns: 'list<number>',
  evaluates: 5,
  failure: [0, 0],
  run(editor, pattern, flags, stopLine, timeout, skip) {
    const hit = find(editor, pattern, { flags, stopLine, timeout, skip });
    const group = flags?.includes('p') ? [hit ? firstGroup(hit.match) + 1 : 0] : [];
    return hit ? [hit.position.line, hit.position.col + 1, ...group] : [0, 0, ...group];
  },
});

function findPairs(editor: Editor, start: Bytes, middle: Bytes, end: Bytes, limits: Limits): Position[] {
  const options = searchOptions(editor, 'mr', limits);
  for (const limit of [limits.stopLine ?? 0, limits.timeout ?? 0]) if (limit < 0) throw vimError('E475', limit);
  const found = searchPairs(editor, { start, middle, end }, options, limits.flags?.includes('r') ?? false);
  for (const position of found) arrive(editor, position, limits.flags);
  return found;
}

const PAIR_PARAMETERS = [
  string('start'),
  string('middle'),
  string('end'),
  optional(string('flags')),
  optional(any('skip', 'func|string|number|bool')),
  ...LIMIT_PARAMETERS,
] as const;

export const searchpair = builtin({
  name: 'searchpair',
  summary: 'Moves the cursor to the other end, or the middle, of a nested pair, and gives its line, or 0.',
  params: PAIR_PARAMETERS,
  returns: 'number',
  evaluates: 5,
  run(editor, start, middle, end, flags, skip, stopLine, timeout) {
    const found = findPairs(editor, start, middle, end, { flags, stopLine, timeout, skip });
    return flags?.includes('m') ? found.length : found.at(-1)?.line;
  },
});

export const searchpairpos = builtin({
  name: 'searchpairpos',
  summary: 'As searchpair(), but gives the line and the column.',
  params: PAIR_PARAMETERS,
  returns: 'list<number>',
  evaluates: 5,
  failure: [0, 0],
  run(editor, start, middle, end, flags, skip, stopLine, timeout) {
    const position = findPairs(editor, start, middle, end, { flags, stopLine, timeout, skip }).at(-1);
    return position ? [position.line, position.col + 1] : [0, 0];
  },
});

export const searchdecl = builtin({
  name: 'searchdecl',
  summary: 'Moves the cursor to the declaration of {name}, as gd does or with {global} gD; gives 1 if there is none.',
  params: [string('name'), optional(boolean('global')), optional(boolean('thisblock'))],
  returns: 'flag',
  failure: 1,
  run(editor, name, isGlobal, inOpenBlock = false) {
    const position = findDeclaration(editor, name, { isLocal: !isGlobal, inOpenBlock, keepsPattern: true });
    if (position) arrive(editor, position, 's');
    return !position;
  },
});

function countPosition(value: Value): Position {
  if (!(value instanceof List)) throw vimError('E475', 'pos');
  if (value.items.length !== 3) throw vimError('E475', 'List format should be [lnum, col, off]');
  const [line, col, offset] = value.items.map(asInteger);
  return { line, col: col - 1, offset };
}

export const searchcount = builtin({
  name: 'searchcount',
  summary: 'A Dict that tells how many matches the last search pattern has, and which one the cursor is at.',
  params: [optional(dict('options'))],
  returns: 'dict',
  run(editor, given) {
    const option = <Result>(key: Bytes, convert: (value: Value) => Result, fallback: Result): Result => {
      const value = given?.entries.get(key);
      return value === undefined ? fallback : convert(value);
    };
    const timeout = option('timeout', asInteger, COUNT_TIMEOUT);
    const limit = option('maxcount', asInteger, editor.options.maxsearchcount);
    const recomputes = option('recompute', asBoolean, true);
    const text = option('pattern', asString, editor.search.pattern);
    const position = option('pos', countPosition, editor.window.cursor);
    if (text === '') return {};
    if (recomputes || !editor.search.count) {
      const regex = compileStored(editor, resolvePattern(editor, given?.entries.has('pattern') ? text : ''));
      editor.search.count = { ...countMatches(editor, regex, position, limit, timeout), position };
    }
    const { current, total, isExact, incomplete, limit: maxcount } = editor.search.count;
    return { current, total, exact_match: isExact, incomplete, maxcount };
  },
});
