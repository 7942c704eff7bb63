// The commands that look through included files (:help include-search).
import { withTilde } from '../../files/paths';
import { type SourceFile, sourceLines } from '../../workspace/lookup/included-files';
import { type IncludeAction, searchIncludes } from '../../workspace/lookup/includes';
import { skipPattern } from '../../navigation/search/patterns';
import { type ExCommand, exCommand } from '../../script/ex-command';
import { skipBlanks } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';

/** `[count] word` or `[count] /pattern/`. Only after the second can another command follow. */
function parse(text: Bytes, magic: boolean): { count: number; pattern: Bytes; isWholeWord: boolean; end: number } {
  const [head, digits] = /^(\d*)[ \t]*/.exec(text)!;
  const count = Number(digits || 1);
  if (text[head.length] !== '/')
    return { count, pattern: text.slice(head.length), isWholeWord: true, end: text.length };
  const close = skipPattern(text, head.length + 1, '/', magic);
  return { count, pattern: text.slice(head.length + 1, close), isWholeWord: false, end: skipBlanks(text, close + 1) };
}

const searching = (name: string, action: IncludeAction, summary: string): ExCommand =>
  exCommand({
    names: [name],
    summary,
    range: { unit: 'lines', default: 'all' },
    bang: true,
    argument: {
      required: true,
      ends(text, { options }) {
        const { end } = parse(text, options.magic);
        return text[end] === '|' ? end : text.length;
      },
    },
    run(editor, { argument, range, bang }) {
      const { end, ...search } = parse(argument, editor.options.magic);
      if (end < argument.length && argument[end] !== '"') throw vimError('E488b', argument.slice(end));
      searchIncludes(editor, {
        ...search,
        action,
        definitions: name[0] === 'd',
        skipsComments: !bang,
        force: bang,
        range,
      });
    },
  });

const USE = 'line that matches {pattern}, here or in an included file';
const DEFINITION = 'definition of {name}, here or in an included file';

export const includeCommands = [
  searching('is[earch]', 'show', `Show the [count]th ${USE}.`),
  searching('il[ist]', 'list', `List each ${USE}.`),
  searching('ij[ump]', 'jump', `Go to the [count]th ${USE}.`),
  searching('isp[lit]', 'split', `In a new window, go to the [count]th ${USE}.`),
  searching('ps[earch]', 'preview', `In the preview window, go to the [count]th ${USE}.`),
  searching('ds[earch]', 'show', `Show the [count]th ${DEFINITION}.`),
  searching('dli[st]', 'list', `List each ${DEFINITION}.`),
  searching('dj[ump]', 'jump', `Go to the [count]th ${DEFINITION}.`),
  searching('dsp[lit]', 'split', `In a new window, go to the [count]th ${DEFINITION}.`),
];

export const checkpath = exCommand({
  names: ['che[ckpath]'],
  summary: "List the included files that are not found in 'path', or with ! all of them.",
  bang: true,
  run(editor, { bang }) {
    const { messages } = editor;
    const indent = (depth: number): Bytes => '  '.repeat(depth);
    // The files that lead to the current line; each is named once, before the first thing listed below it.
    const chain: SourceFile[] = [];
    const named = new Set<SourceFile>();
    let hasListed = false;
    for (const { file, inclusion } of sourceLines(editor)) {
      chain.splice(file.depth, Infinity, file);
      if (!inclusion || !(bang || inclusion.outcome === 'not found')) continue;
      if (!hasListed) messages.line(`--- Included files ${bang ? '' : 'not found '}in path ---`, 'Title');
      hasListed = true;
      for (const outer of chain.slice(1).filter((each) => !named.has(each))) {
        named.add(outer);
        messages.line(`${indent(outer.depth - 1)}${withTilde(editor, outer.name)} -->`);
      }
      const { written, outcome } = inclusion;
      const note = !bang ? '' : outcome === 'listed' ? '  (Already listed)' : '  NOT FOUND';
      messages.line(indent(file.depth) + (typeof outcome === 'object' ? outcome.name : written + note), 'Directory');
    }
    if (!hasListed) messages.say(bang ? 'No included files' : 'All included files were found');
  },
});
