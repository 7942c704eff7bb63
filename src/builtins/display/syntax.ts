import { lineArgument } from '../../display/view/positions';
import { stretchAt, syntaxStretches } from '../../display/syntax/scanner';
import { parseCharFields } from '../../options/definition/formats';
import { builtin } from '../../script/builtin';
import { any, boolean, number } from '../../script/parameters';

export const syntaxBuiltins = [
  builtin({
    name: 'synID',
    summary: 'The id of the syntax group at a position; with {trans}, of the one that shows through transparent items.',
    params: [any('lnum', 'string|number'), number('col'), boolean('trans')],
    returns: 'number',
    run(editor, lnum, col, seesThrough) {
      const line = lineArgument(editor, lnum);
      const stretch = col <= editor.buffer.line(line).length ? stretchAt(editor.buffer, line, col - 1) : undefined;
      return (seesThrough ? stretch?.shown : stretch?.group)?.id;
    },
  }),
  builtin({
    name: 'synstack',
    summary: 'The ids of the syntax items at a position, from the outermost in.',
    params: [any('lnum', 'string|number'), number('col')],
    returns: 'list<number>',
    run(editor, lnum, col) {
      return stretchAt(editor.buffer, lineArgument(editor, lnum), col - 1)?.groups.map(({ id }) => id) ?? [];
    },
  }),
  builtin({
    name: 'synconcealed',
    summary:
      'Whether a position is concealed, the text in its place, and a number that its neighbours in the item share.',
    params: [any('lnum', 'string|number'), number('col')],
    returns: 'list',
    run(editor, lnum, col) {
      const { conceallevel, listchars } = editor.window.options;
      const stretches = syntaxStretches(editor.buffer, lineArgument(editor, lnum));
      const stretch = stretches.find(({ start, end }) => start < col && col <= end);
      const hidden = conceallevel > 0 ? stretch?.concealment : undefined;
      if (!hidden) return [0, '', 0];
      const fallback = conceallevel === 1 ? (parseCharFields(listchars)?.get('conceal')?.[0] ?? ' ') : '';
      const items = [...new Set(stretches.flatMap((each) => each.concealment ?? []))];
      return [1, conceallevel < 3 ? (hidden.char ?? fallback) : '', items.indexOf(hidden) + 1];
    },
  }),
];
