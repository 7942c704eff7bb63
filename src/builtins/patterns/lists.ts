// The functions that list every match in some lines.
import { findBuffer } from '../../files/find-buffer';
import { lineArgumentIn } from '../../display/view/positions';
import { compileFor } from '../../navigation/search/patterns';
import { EditorScope } from '../../navigation/search/scope';
import type { Editor } from '../../editor/editor';
import { builtin } from '../../script/builtin';
import { dict, list, optional, strictString } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { checkInterrupt } from '../../text/interrupt';
import type { DataRecord } from '../../values/data';
import { display } from '../../values/show';
import { type Dict, FALSE, TRUE, type Value } from '../../values/value';

function wantsSubmatches(options: Dict | undefined): boolean {
  const value = options?.entries.get('submatches') ?? FALSE;
  if (value !== TRUE && value !== FALSE) throw vimError('E475b', 'submatches');
  return value === TRUE;
}

/** `place` names the text with an index. An item that is no String has no matches. */
function allMatches(
  editor: Editor,
  texts: readonly Value[],
  pattern: Bytes,
  options: Dict | undefined,
  place: (index: number) => DataRecord,
): DataRecord[] {
  const regex = compileFor(editor, pattern);
  const withGroups = wantsSubmatches(options);
  const scope = new EditorScope(editor);
  const found: DataRecord[] = [];
  texts.forEach((text, index) => {
    if (typeof text !== 'string') return;
    for (let match = regex.matchText(text, 0, scope); match;) {
      const submatches = withGroups ? match.groups().slice(1) : undefined;
      found.push({ ...place(index), byteidx: match.start, text: match.group(0), submatches });
      checkInterrupt(scope.interrupt);
      // An empty match is the last.
      match = match.end > match.start && match.end < text.length ? regex.matchText(text, match.end, scope) : undefined;
    }
  });
  return found;
}

export const matchstrlist = builtin({
  name: 'matchstrlist',
  summary: 'A List with a Dict for each match of {pat} in the Strings of {list}.',
  params: [list('list', 'list<string>'), strictString('pat'), optional(dict('dict'))],
  returns: 'list',
  run: (editor, { items }, pattern, options) => allMatches(editor, items, pattern, options, (idx) => ({ idx })),
});

const stringOrNumber = (name: string) => ({
  name,
  accepts: 'string|number' as const,
  convert(value: Value, position: number): Value {
    if (typeof value === 'object') throw vimError('E1220', position);
    return value;
  },
});

export const matchbufline = builtin({
  name: 'matchbufline',
  summary: 'A List with a Dict for each match of {pat} in the lines {lnum} to {end} of a buffer.',
  params: [
    stringOrNumber('buf'),
    strictString('pat'),
    stringOrNumber('lnum'),
    stringOrNumber('end'),
    optional(dict('dict')),
  ],
  returns: 'list',
  run(editor, name, pattern, from, to, options) {
    const buffer = findBuffer(editor, name);
    if (!buffer) throw vimError('E158', display(name));
    if (!buffer.isLoaded) throw vimError('E681');
    const first = lineArgumentIn(editor, buffer, from);
    const last = lineArgumentIn(editor, buffer, to);
    if (first < 1) throw vimError('E475b', 'lnum');
    if (last < first) throw vimError('E475b', 'end_lnum');
    const lines = buffer.lines({ first, last: Math.min(last, buffer.lineCount) });
    return allMatches(editor, lines, pattern, options, (index) => ({ lnum: first + index }));
  },
});
