// The script that `:mkview` writes: it brings back a window's options, folds and cursor (:help views-sessions).
import type { FoldSpan } from '../../editor/folding/fold-list';
import type { Window } from '../../editor/windows/window';
import { asStore, globalsOf, optionNamed, wasSet, WINDOW_NAMES } from '../../options/values';
import type { Bytes } from '../../text/bytes';
import { quote } from '../../values/show';

export function optionLines({ options }: Window, parts: readonly Bytes[]): Bytes[] {
  const isWanted = (name: string): boolean => parts.includes(name.startsWith('fold') ? 'folds' : 'options');
  // An expression may have come from a modeline, and would be trusted when it came back from a script.
  const names = WINDOW_NAMES.filter(
    (name) => !optionNamed(name).own && !optionNamed(name).expression && name !== 'scroll' && name !== 'diff',
  );
  return names
    .filter((name) => isWanted(name) && (wasSet(options, name) || name === 'foldlevel' || name === 'foldenable'))
    .map((name) => {
      const value = asStore(options)[name];
      return `let &l:${name} = ${typeof value === 'string' ? quote(value) : Number(value)}`;
    });
}

/** Inner folds come first, because a range takes in the whole of a closed fold. */
const creationLines = (spans: FoldSpan[]): Bytes[] =>
  spans.flatMap(({ first, last, nested }) => [...creationLines(nested), `silent! ${first},${last}fold`]);

/** Opens again the folds that are open now, once all have been closed. */
function stateLines(window: Window, spans: FoldSpan[], depth = 0): Bytes[] {
  return spans.flatMap(({ first, nested }) =>
    window.folds.around(first)[depth].isShut
      ? []
      : [`silent! ${first}foldopen`, ...stateLines(window, nested, depth + 1)],
  );
}

export function foldLines(window: Window): Bytes[] {
  const { folds, options } = window;
  if (folds.borrowedAt !== undefined) return [];
  const spans = folds.spans();
  const creation = options.foldmethod === 'manual' ? ['silent! normal! zE', ...creationLines(spans)] : [];
  return spans.length === 0 ? creation : [...creation, 'silent! %foldclose!', ...stateLines(window, spans)];
}

export function viewScript(window: Window): Bytes[] {
  const parts = globalsOf(window.options).viewoptions.split(',');
  const { cursor, view } = window;
  const place = `call winrestview({'lnum': ${cursor.line}, 'col': ${cursor.col}, 'topline': ${view.topLine}})`;
  return [
    ...optionLines(window, parts),
    ...(parts.includes('folds') ? foldLines(window) : []),
    ...(parts.includes('cursor') ? [place] : []),
  ];
}
