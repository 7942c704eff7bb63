// The comparison of the windows of a tab page that have 'diff'. Each buffer is compared with the first, and differences
// that touch there make one block.
import type { Bytes } from '../../text/bytes';
import { VimError, vimError } from '../../text/errors';
import type { TextBuffer } from '../buffers/buffer';
import type { Editor } from '../editor';
import { lookingAt } from '../scripting/option-expression';
import type { TabPage } from '../windows/layout';
import type { Window } from '../windows/window';
import { type Hunk, hunksBetween, linesAt } from './differences';
import { type Block, REACH, recompare, shifted, type Texts } from './recompare';

type State = readonly (Bytes | number)[];

export interface Comparison {
  /** What it was made from. */
  readonly state: State;
  readonly buffers: readonly TextBuffer[];
  readonly blocks: readonly Block[];
  /** For the next one, unless anchors or "iblank" leave the lines between blocks out of step. */
  readonly basis?: { readonly diffopt: Bytes; readonly texts: Texts; readonly ticks: readonly number[] };
  /** Why 'diffanchors' was left out of it. */
  readonly failure?: VimError;
}

export const MOST_COMPARED = 8;
const MOST_ANCHORS = 20;

export const hasDiffItem = ({ options }: Editor, item: string): boolean => options.diffopt.split(',').includes(item);

/** For each buffer that is compared, its first window. */
export function comparedWindows({ windows }: TabPage): Window[] {
  const found: Window[] = [];
  for (const window of windows)
    if (window.options.diff && !found.some(({ buffer }) => buffer === window.buffer)) found.push(window);
  return found;
}

/** The first other window of the tab page that has 'diff' and another buffer. */
export function counterpartOf({ tab, buffer, options }: Window): Window | undefined {
  return options.diff ? tab.windows.find((other) => other.options.diff && other.buffer !== buffer) : undefined;
}

function merged(pairs: readonly (readonly Hunk[])[]): Block[] {
  const hunks = pairs.flatMap((each, index) => each.map((hunk) => ({ ...hunk, index: index + 1 })));
  hunks.sort((a, b) => a.here.first - b.here.first);
  // How far each buffer's lines are from the same ones in the first.
  const offsets = new Array<number>(pairs.length + 1).fill(0);
  const blocks: Block[] = [];
  for (let next = 0; next < hunks.length;) {
    const { first } = hunks[next].here;
    const starts = offsets.map((offset) => first + offset);
    let end = first;
    for (; next < hunks.length && hunks[next].here.first <= end; next++) {
      const { here, there, index } = hunks[next];
      end = Math.max(end, here.first + here.count);
      offsets[index] = there.first + there.count - here.first - here.count;
    }
    blocks.push(starts.map((start, index) => ({ first: start, count: end + offsets[index] - start })));
  }
  return blocks;
}

const blocksBetween = ([base, ...others]: Texts, diffopt: Bytes): Block[] =>
  merged(others.map((lines) => hunksBetween(base, lines, diffopt)));

/** Each anchor starts a section, which is compared apart from the others. */
function blocksOf(texts: Texts, anchors: readonly number[][], diffopt: Bytes): Block[] {
  const count = Math.min(...anchors.map(({ length }) => length));
  const edges = anchors.map((lines, index) => [
    1,
    ...lines.slice(0, count).sort((a, b) => a - b),
    texts[index].length + 1,
  ]);
  return edges[0].slice(1).flatMap((_, section) => {
    const parts = texts.map((lines, index) => {
      const [first, end] = edges[index].slice(section);
      return linesAt(lines, { first, count: end - first });
    });
    return shifted(
      blocksBetween(parts, diffopt),
      edges.map((starts) => starts[section] - 1),
    );
  });
}

function anchorsOf(editor: Editor, window: Window): number[] {
  const { options, lineCount } = window.buffer;
  const lines = lookingAt(editor, window, () => editor.commands.addresses(options.diffanchors));
  if (lines.length > MOST_ANCHORS) throw vimError('E1549', MOST_ANCHORS);
  if (lines.some((line) => line < 1 || line > lineCount + 1)) throw vimError('E16');
  return lines;
}

const textOf = (buffer: TextBuffer): Bytes[] => (buffer.isEmpty ? [] : buffer.lines());

/** Undefined if it takes more than an edit to get from `last` to these buffers. */
function afterEdit(last: Comparison, buffers: TextBuffer[], diffopt: Bytes, state: State): Comparison | undefined {
  const { basis } = last;
  const isSameSet =
    buffers.length === last.buffers.length && buffers.every((each, index) => each === last.buffers[index]);
  if (basis?.diffopt !== diffopt || !isSameSet || basis.texts.every(({ length }) => length <= 4 * REACH))
    return undefined;
  const ticks = buffers.map(({ changedTick }) => changedTick);
  if (ticks.every((tick, index) => tick === basis.ticks[index])) return undefined;
  const texts = buffers.map((buffer, index) =>
    ticks[index] === basis.ticks[index] ? basis.texts[index] : textOf(buffer),
  );
  const blocks = recompare(basis.texts, last.blocks, texts, (parts) => blocksBetween(parts, diffopt));
  return { state, buffers, blocks, basis: { diffopt, texts, ticks } };
}

function compare(editor: Editor, windows: readonly Window[], state: State, last?: Comparison): Comparison {
  const { diffopt } = editor.options;
  const buffers = windows.map(({ buffer }) => buffer);
  const mended = last && afterEdit(last, buffers, diffopt, state);
  if (mended) return mended;
  const texts = buffers.map(textOf);
  let anchors = buffers.map((): number[] => []);
  let failure: VimError | undefined;
  try {
    if (hasDiffItem(editor, 'anchor')) anchors = windows.map((window) => anchorsOf(editor, window));
  } catch (error) {
    if (!(error instanceof VimError)) throw error;
    failure = error;
  }
  const isInStep = !hasDiffItem(editor, 'anchor') && !hasDiffItem(editor, 'iblank');
  const basis = isInStep ? { diffopt, texts, ticks: buffers.map(({ changedTick }) => changedTick) } : undefined;
  return { state, buffers, failure, basis, blocks: blocksOf(texts, anchors, diffopt) };
}

/** The comparison as one window sees it. */
export class Differences {
  constructor(
    private readonly window: Window,
    private readonly editor: Editor,
  ) {}

  /** It is made again when a text or a rule has changed, but not when a mark that is an anchor moves. */
  get comparison(): Comparison | undefined {
    const { editor, window } = this;
    if (!counterpartOf(window)) return undefined;
    const { tab } = window;
    const windows = comparedWindows(tab);
    const state: (Bytes | number)[] = [editor.options.diffopt];
    for (const { buffer } of windows)
      state.push(buffer.number, buffer.changedTick, buffer.lineCount, buffer.options.diffanchors);
    const last = tab.comparison;
    if (last?.state.length === state.length && last.state.every((part, index) => part === state[index])) return last;
    // Finding an anchor can ask for the folds, which ask for this.
    tab.comparison = { state, buffers: [], blocks: [] };
    return (tab.comparison = compare(editor, windows, state, last));
  }

  /** The blocks, with this buffer's side and that of one other. */
  hunks(other = counterpartOf(this.window)?.buffer): Hunk[] {
    const { buffers = [], blocks = [] } = this.comparison ?? {};
    const [here, there] = [buffers.indexOf(this.window.buffer), buffers.indexOf(other!)];
    return there < 0 ? [] : blocks.map((block) => ({ here: block[here], there: block[there] }));
  }

  /** How many more lines another buffer has in the block that ends just above a line. */
  fillerAbove(line: number): number {
    const { buffers = [], blocks = [] } = this.comparison ?? {};
    const index = buffers.indexOf(this.window.buffer);
    const firstEndingFrom = (wanted: number): number => {
      let [low, high] = [0, blocks.length];
      while (low < high) {
        const middle = (low + high) >> 1;
        if (blocks[middle][index].first + blocks[middle][index].count < wanted) low = middle + 1;
        else high = middle;
      }
      return low;
    };
    const ending = blocks.slice(firstEndingFrom(line), firstEndingFrom(line + 1));
    if (ending.length === 0 || !hasDiffItem(this.editor, 'filler')) return 0;
    return ending.reduce((sum, block) => sum + Math.max(...block.map(({ count }) => count)) - block[index].count, 0);
  }

  /** The fold level of each line, counted from 0, with 'foldmethod' diff: 1 far from any difference. */
  foldLevels(): Uint8Array {
    const levels = new Uint8Array(this.window.buffer.lineCount);
    if (!counterpartOf(this.window)) return levels;
    const context = Math.max(Number(/context:(\d+)/.exec(this.editor.options.diffopt)?.[1] ?? 6), 1);
    levels.fill(1);
    for (const { here } of this.hunks())
      levels.fill(0, Math.max(here.first - 1 - context, 0), here.first - 1 + here.count + context);
    return levels;
  }

  /** The line of `other` that stands beside one of this window, for 'cursorbind'. */
  lineBeside(other: Window, line: number): number {
    const hunk = other.options.diff ? this.hunks(other.buffer).findLast(({ here }) => here.first <= line) : undefined;
    if (!hunk) return line;
    const { here, there } = hunk;
    const offset = line - here.first;
    return there.first + (offset < here.count ? Math.min(offset, there.count) : offset - here.count + there.count);
  }
}
