// Functions and classes as text objects, and motions by them, in every language whose extension tells of its symbols.
import type { Editor } from '../../editor/editor';
import type { CodeSymbol } from '../../editor/project';
import { comparePositions, type Position } from '../../text/position';
import type { Plugin, PluginMapping } from '../definition/plugin';
import { givenCount, objectKeys, select } from '../editing/commands';
import { moveAsMotion } from '../jumps/motion';
import { bodyOf, contains, lastCharOf, wholeOf } from './extents';

const symbolsOf = ({ workbench, buffer }: Editor): readonly CodeSymbol[] => workbench?.project.symbols(buffer) ?? [];

/** With a count, the one that many levels out. */
function around(editor: Editor, kind: CodeSymbol['kind'], count: number): CodeSymbol | undefined {
  const { buffer, cursor } = editor.window;
  return symbolsOf(editor)
    .filter((symbol) => symbol.kind === kind && contains(wholeOf(buffer, symbol), cursor))
    .at(-count);
}

/** The first word of the declaration, which some languages leave out of the symbol. */
function startOf({ buffer }: Editor, symbol: CodeSymbol): Position {
  const { line } = symbol.start;
  return 'first' in wholeOf(buffer, symbol)
    ? { line, col: Math.max(buffer.line(line).search(/[^ \t]/), 0) }
    : symbol.start;
}

export const codeSymbols: Plugin = (context) => {
  const { editor, settings, keysFor } = context;

  const objects = (letter: string, kind: 'function' | 'class', wholeModes = 'xo'): PluginMapping[] =>
    (['a', 'i'] as const).map((scope) => ({
      modes: scope === 'a' ? wholeModes : 'xo',
      keys: scope + letter,
      summary: scope === 'a' ? `The ${kind}.` : `The body of the ${kind}.`,
      does: objectKeys(context, `symbol_${scope}_${kind}`, (count) => {
        const symbol = around(editor, kind, count);
        return symbol && (scope === 'a' ? wholeOf(editor.buffer, symbol) : bodyOf(editor, symbol));
      }),
    }));

  function motions(
    key: string,
    what: string,
    isStop: (symbol: CodeSymbol) => boolean,
    edge: 'start' | 'end',
  ): PluginMapping[] {
    const placeOf = (symbol: CodeSymbol) =>
      edge === 'start' ? startOf(editor, symbol) : lastCharOf(editor.buffer, symbol);
    return [1, -1].map((direction) => {
      const bracket = direction > 0 ? ']' : '[';
      const keys = bracket + (key || bracket);
      const move = keysFor(`symbol_${keys}`, () => {
        const ahead = symbolsOf(editor)
          .filter(isStop)
          .map(placeOf)
          .filter((place) => comparePositions(place, editor.window.cursor) * direction > 0)
          .sort((a, b) => comparePositions(a, b) * direction);
        const to = ahead.slice(0, givenCount(editor) || 1).at(-1);
        if (to) moveAsMotion(editor, to, edge === 'end' && direction > 0 ? 'inclusive' : 'exclusive', true);
        else select(editor, undefined);
      });
      const summary = `To the ${edge} of the ${direction > 0 ? 'next' : 'previous'} ${what}.`;
      return { modes: 'nxo', keys, summary, does: () => (symbolsOf(editor).some(isStop) ? move : keys) };
    });
  }

  const isFunction = ({ kind }: CodeSymbol) => kind === 'function';
  return {
    mappings: [
      // Visual `af` grows the selection.
      ...(settings.textObjects
        ? [...objects('f', 'function', 'o'), ...objects('m', 'function'), ...objects('c', 'class')]
        : []),
      ...motions('m', 'function', isFunction, 'start'),
      ...motions('M', 'function', isFunction, 'end'),
      ...motions('', 'top-level symbol or heading', ({ kind, depth }) => depth === 0 || kind === 'heading', 'start'),
    ],
  };
};
