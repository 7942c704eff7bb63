// Turns 'statusline' into pieces of coloured text.
import type { Editor } from '../../editor/editor';
import { evaluateSetting, lookingAt } from '../../editor/scripting/option-expression';
import type { Window } from '../../editor/windows/window';
import { asStore, type OptionStore, SETTINGS } from '../../options/values';
import { asciiUpper } from '../../text/ascii';
import type { Bytes } from '../../text/bytes';
import { printable } from '../../text/printable';
import { asString } from '../../values/convert';
import type { Value } from '../../values/value';
import { ITEMS, type ItemValue } from './items';
import { type FormatNode, parseFormat, type Width } from './parse';
import { fitField, type Piece, truncate } from './pieces';

/** How often the result of a `%{% %}` may hold another, and how many may be evaluated in all. */
const DEEPEST_EXPANSION = 100;
const MOST_EXPANSIONS = 2000;

function formatNumber(number: number, isHex: boolean, { least, most, leftAligned, zeroPadded }: Width): Bytes {
  const digits = asciiUpper(number.toString(isHex ? 16 : 10));
  // One that doesn't fit shows its first digits and how many were dropped: 14532 is 14>3.
  const dropped = digits.length - most + 2;
  if (digits.length > most) return `${digits.slice(0, Math.max(most - 2, 0)) || 0}>${dropped}`;
  return leftAligned ? digits.padEnd(least) : digits.padStart(least, zeroPadded ? '0' : ' ');
}

class Formatter {
  private group: Bytes | undefined;
  private expansions = 0;
  /** What the last thing written was, for the rule about flags. */
  private previous: 'text' | 'item' | 'flag' = 'flag';
  /** How many items have had a value. */
  private filled = 0;

  constructor(
    private readonly editor: Editor,
    private readonly evaluate: (source: Bytes) => Bytes,
  ) {}

  format(nodes: readonly FormatNode[], depth = 0): Piece[] {
    return nodes.flatMap((node) => this.formatNode(node, depth));
  }

  private formatNode(node: FormatNode, depth: number): Piece[] {
    switch (node.kind) {
      case 'text':
        this.previous = 'text';
        return [{ text: printable(node.text), group: this.group }];
      case 'separator':
      case 'truncation':
        return [{ text: '', marker: node.kind }];
      case 'highlight':
        this.group = node.group;
        return [];
      case 'item':
        return this.field(ITEMS[node.letter]?.(this.editor) ?? '', node.width);
      case 'group': {
        const { filled, group } = this;
        const pieces = this.format(node.nodes, depth).filter(({ marker }) => marker !== 'separator');
        // A group whose items are all empty vanishes, unless it leaves another colour behind.
        return fitField(this.filled === filled && this.group === group ? [] : pieces, node.width, group);
      }
      case 'expression': {
        const text = this.evaluate(node.source);
        if (
          node.givesFormat &&
          text.includes('%') &&
          depth < DEEPEST_EXPANSION &&
          this.expansions++ < MOST_EXPANSIONS
        ) {
          return this.format(parseFormat(text), depth + 1);
        }
        return this.field(/^\d{1,15}$/.test(text) ? { number: Number(text) } : { flag: text }, node.width);
      }
    }
  }

  private field(value: ItemValue, width: Width): Piece[] {
    const { group, previous } = this;
    if (typeof value === 'object' && 'number' in value) {
      this.filled++;
      this.previous = 'item';
      return [{ text: formatNumber(value.number, value.isHex ?? false, width), group }];
    }
    let text = typeof value === 'string' ? value : value.flag;
    if (text === '') return [];
    const isFlag = typeof value === 'object';
    if (isFlag && text.length > 1 && text[0] === { text: ',', flag: ' ', item: '' }[previous]) text = text.slice(1);
    this.filled++;
    this.previous = isFlag ? 'flag' : 'item';
    return fitField([{ text: printable(text), group }], width, group);
  }
}

function withGlobals<Result>({ variables }: Editor, values: Record<string, Value>, work: () => Result): Result {
  const { entries } = variables.global;
  for (const [name, value] of Object.entries(values)) entries.set(name, value);
  try {
    return work();
  } finally {
    for (const name of Object.keys(values)) entries.delete(name);
  }
}

/** The option `name` of `store`, or `format` in its place, for a window. Nothing is cut to the window's width. */
function formatStatusLine(editor: Editor, window: Window, name: 'statusline' | 'rulerformat', format: Bytes): Piece[] {
  const store = asStore(window.options);
  const evaluate = (source: Bytes): Bytes =>
    editor.messages.attempt(() => asString(evaluateSetting(editor, store, name, source))) ?? '';
  const actual = { actual_curbuf: String(editor.buffer.number), actual_curwin: String(editor.window.id) };
  // `%!` is evaluated in the window that is really current.
  const expanded = format.startsWith('%!')
    ? withGlobals(editor, { statusline_winid: window.id }, () =>
        lookingAt(editor, editor.window, () => evaluate(format.slice(2))),
      )
    : format;
  const formatter = new Formatter(editor, (source) => withGlobals(editor, actual, () => evaluate(source)));
  return lookingAt(editor, window, () => formatter.format(parseFormat(expanded)));
}

function disable(store: OptionStore, name: 'statusline' | 'rulerformat'): void {
  const owner = Object.hasOwn(store, name) ? store : (Object.getPrototypeOf(store) as OptionStore);
  if (owner === store) delete store[name];
  else owner[name] = '';
  owner[SETTINGS].delete(name);
}

/**
 * The user's status line for a window, or with none their ruler, cut to `width`. An error in it empties the option, or
 * every redraw would repeat it.
 */
export function statusLineOf(editor: Editor, window: Window, width = window.width): Piece[] {
  const { messages, options, locks } = editor;
  const name = window.options.statusline === '' && options.ruler ? 'rulerformat' : 'statusline';
  const format = name === 'statusline' ? window.options.statusline : options.rulerformat.replace(/^(?=.)(?!%!)/, '%=');
  if (format === '' || locks.drawing.isHeld) return [];
  const { errorCount } = messages;
  const { cursor, wantedColumn } = window;
  let hasFailed = true;
  try {
    return locks.drawing.during(() => {
      const pieces = formatStatusLine(editor, window, name, format);
      hasFailed = messages.errorCount !== errorCount;
      return truncate(pieces, Math.max(width, 1));
    });
  } finally {
    Object.assign(window, { cursor, wantedColumn });
    if (hasFailed) disable(asStore(window.options), name);
  }
}
