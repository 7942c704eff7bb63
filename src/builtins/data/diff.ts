// `diff()`: the differences between two Lists of Strings.
import { type Hunk, hunksBetween, linesAt, type Side } from '../../editor/screen/differences';
import { builtin } from '../../script/builtin';
import { dict, list, optional } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { asBoolean, asInteger, asString } from '../../values/convert';

const IGNORING_FLAGS = ['iblank', 'icase', 'iwhite', 'iwhiteall', 'iwhiteeol'];

/** Hunks whose contexts would meet go together. */
function groupsOf(hunks: readonly Hunk[], context: number): Hunk[][] {
  const groups: Hunk[][] = [];
  for (const hunk of hunks) {
    const above = groups.at(-1)?.at(-1)?.here;
    if (above && hunk.here.first - above.first - above.count <= 2 * context) groups.at(-1)!.push(hunk);
    else groups.push([hunk]);
  }
  return groups;
}

/** One hunk that spans a group and its context. */
function spanOf(group: readonly Hunk[], context: number, lineCount: number): Hunk {
  const [top, bottom] = [group[0], group[group.length - 1]];
  const above = Math.min(context, top.here.first - 1);
  const below = Math.min(context, lineCount + 1 - bottom.here.first - bottom.here.count);
  const side = (name: keyof Hunk): Side => ({
    first: top[name].first - above,
    count: above + bottom[name].first + bottom[name].count - top[name].first + below,
  });
  return { here: side('here'), there: side('there') };
}

const heading = ({ first, count }: Side): Bytes =>
  count === 1 ? String(first) : `${count === 0 ? first - 1 : first},${count}`;

function unified(from: readonly Bytes[], to: readonly Bytes[], group: readonly Hunk[], span: Hunk): Bytes {
  const marked = (mark: Bytes, lines: readonly Bytes[]): Bytes => lines.map((line) => `${mark}${line}\n`).join('');
  const shared = (first: number, end: number): Bytes => marked(' ', to.slice(first - 1, end - 1));
  let text = `@@ -${heading(span.here)} +${heading(span.there)} @@\n`;
  let line = span.there.first;
  for (const { here, there } of group) {
    text += shared(line, there.first) + marked('-', linesAt(from, here)) + marked('+', linesAt(to, there));
    line = there.first + there.count;
  }
  return text + shared(line, span.there.first + span.there.count);
}

export const diff = builtin({
  name: 'diff',
  summary: 'The differences between two Lists of Strings, as unified text or, with "output" in {options}, as indices.',
  params: [list('fromlist', 'list<string>'), list('tolist', 'list<string>'), optional(dict('options'))],
  returns: 'any',
  run(_editor, fromList, toList, options) {
    const [from, to] = [fromList, toList].map(({ items }) => items.map(asString));
    const output = asString(options?.entries.get('output') ?? 'unified');
    if (output !== 'unified' && output !== 'indices') throw vimError('E106', output);
    const context = Math.max(asInteger(options?.entries.get('context') ?? 0), 0);
    const flags = IGNORING_FLAGS.filter((flag) => asBoolean(options?.entries.get(flag) ?? 0));
    const groups = groupsOf(hunksBetween(from, to, flags.join()), context);
    // Indices leave out the context, although it joins their hunks.
    const spans = groups.map((group) => spanOf(group, output === 'unified' ? context : 0, from.length));
    if (output === 'unified') return groups.map((group, index) => unified(from, to, group, spans[index])).join('');
    return spans.map(({ here, there }) => ({
      from_idx: here.first - 1,
      from_count: here.count,
      to_idx: there.first - 1,
      to_count: there.count,
    }));
  },
});
