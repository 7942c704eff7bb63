// A popup's options, from a Dict and back (:help popup_create-arguments).
import { tabNumber, windowWithId } from '../../display/layout/find';
import { screenCellOf } from '../../display/popups/place';
import { updateView } from '../../display/view/update';
import type { Editor } from '../../editor/editor';
import { MapMode } from '../../editor/input/mappings';
import { CORNERS, DEFAULT_ZINDEX, type Popup, type Sides } from '../../editor/windows/popups';
import { wordAtCursor } from '../../navigation/search/cursor-word';
import { zeroOrOne } from '../../script/parameters';
import type { Bytes } from '../../text/bytes';
import { vimError } from '../../text/errors';
import { clamp } from '../../text/position';
import { charAt } from '../../text/utf8';
import { asBoolean, asInteger, asString } from '../../values/convert';
import type { DataRecord } from '../../values/data';
import { type Dict, type Funcref, List, NullList, type Value } from '../../values/value';
import { resolveCallback } from '../script/callbacks';

type Setter = (popup: Popup, value: Value, editor: Editor) => void;
type KeysOf<Type> = { [Key in keyof Popup]: Popup[Key] extends Type ? Key : never }[keyof Popup];

const HIGHEST_ZINDEX = 32000;
const WIDEST_PADDING = 1000;
const FILTER_MODES: Readonly<Record<string, number>> = {
  n: MapMode.Normal,
  v: MapMode.Visual | MapMode.Select,
  x: MapMode.Visual,
  s: MapMode.Select,
  o: MapMode.Operator,
  i: MapMode.Insert,
  l: MapMode.Language,
  c: MapMode.CommandLine,
  a: ~0,
};

export function itemsOf(value: Value): Value[] {
  if (!(value instanceof List)) throw vimError('E714');
  return value.items;
}

const setting = <Type>(
  convert: (value: Value, editor: Editor) => Type,
  ...names: KeysOf<Type>[]
): Record<string, Setter> =>
  Object.fromEntries(
    names.map((name): [string, Setter] => [
      name!,
      (popup, value, editor) => Object.assign(popup, { [name!]: convert(value, editor) }),
    ]),
  );

const asFlag = (value: Value, { script }: Editor): boolean =>
  script.isVim9 ? zeroOrOne('flag').convert(value, 2, 'popup_create') : asBoolean(value);

const asCallback = (value: Value, editor: Editor): Funcref | undefined =>
  value === '' || value === 0 ? undefined : resolveCallback(editor, value);

/** A side that is left out has one cell. */
const asSides = (value: Value, most: number): Sides =>
  [0, 1, 2, 3].map((side) => clamp(asInteger(itemsOf(value)[side] ?? 1), 0, most));

const coordinate =
  (name: 'line' | 'col'): Setter =>
  (popup, value, editor) => {
    if (typeof value !== 'string') return void (popup[name] = asInteger(value));
    if (!value.startsWith('cursor')) throw vimError('E475', value);
    if (!/^cursor( *[-+] *\d+)? *$/.test(value)) throw vimError('E15', value);
    const { window } = editor.layout.tab;
    updateView(editor, window);
    const { row, column } = screenCellOf(editor, window, window.cursor);
    const offset = Number(value.slice('cursor'.length).replaceAll(' ', ''));
    // Zero would mean the middle of the screen.
    popup[name] = (name === 'line' ? row : column) + 1 + offset || -1;
    popup.isAtCursor = true;
  };

function movedFrom(value: Value, { window }: Editor): Popup['moved'] {
  const { line, col } = window.cursor;
  if (value instanceof List) {
    const numbers = value.items.map(asInteger);
    if (numbers.length !== 2 && numbers.length !== 3) throw vimError('E475b', 'moved');
    const [given, first, last] = numbers.length === 2 ? [line, ...numbers] : numbers;
    return given === 0 ? undefined : { window, line: given, first, last };
  }
  const unit = asString(value);
  if (!['any', 'word', 'WORD', 'expr'].includes(unit)) throw vimError('E475', unit);
  const word = unit === 'any' ? undefined : wordAtCursor(window, unit === 'WORD' ? 'string' : 'keyword or string');
  return { window, line, first: word?.col ?? col, last: word ? word.col + word.text.length - 1 : col };
}

function borderCharsFrom(value: Value): Bytes[] {
  const chars = itemsOf(value).map((item) => charAt(asString(item), 0));
  if (chars.length === 0 || chars.length > 2) return chars.slice(0, 8);
  return Array.from({ length: 8 }, (_, index) => (index < 4 ? chars[0] : chars.at(-1)!));
}

function maskFrom(value: Value): number[][] {
  const isPart = (part: Value) => part instanceof List && part.items.length === 4;
  if (!(value instanceof List) || value instanceof NullList || !value.items.every(isPart))
    throw vimError('E475b', 'mask');
  return value.items.map((part) => itemsOf(part).map(asInteger));
}

/** Those that `popup_move()` takes. */
export const PLACING: Readonly<Record<string, Setter>> = {
  ...setting(asInteger, 'minwidth', 'maxwidth', 'minheight', 'maxheight'),
  ...setting(asFlag, 'fixed'),
  line: coordinate('line'),
  col: coordinate('col'),
  pos(popup, value) {
    const corner = CORNERS.find((name) => name === value);
    if (!corner) throw vimError('E475', asString(value));
    popup.pos = corner;
  },
  textprop(popup, value, { window }) {
    const type = asString(value);
    popup.property = type === '' ? undefined : { window, id: 0, ...popup.property, type };
  },
  textpropwin({ property }, value, editor) {
    if (property) property.window = windowWithId(editor, asInteger(value)) ?? editor.window;
  },
  textpropid({ property }, value) {
    if (property) property.id = asInteger(value);
  },
};

const ALL: Readonly<Record<string, Setter>> = {
  ...PLACING,
  ...setting(asInteger, 'firstline'),
  ...setting(asFlag, 'posinvert', 'scrollbar', 'cursorline', 'mapping', 'drag', 'dragall', 'resize'),
  ...setting(asString, 'title', 'scrollbarhighlight', 'thumbhighlight'),
  ...setting(asCallback, 'filter', 'callback'),
  zindex: (popup, value) => (popup.zindex = clamp(asInteger(value) || DEFAULT_ZINDEX, 1, HIGHEST_ZINDEX)),
  padding: (popup, value) => (popup.padding = asSides(value, WIDEST_PADDING)),
  border: (popup, value) => (popup.border = asSides(value, 1)),
  borderchars: (popup, value) => (popup.borderchars = borderCharsFrom(value)),
  mask: (popup, value) => (popup.mask = maskFrom(value)),
  moved: (popup, value, editor) => (popup.moved = movedFrom(value, editor)),
  wrap: ({ window }, value, editor) => (window.options.wrap = asFlag(value, editor)),
  highlight: ({ window }, value) => (window.options.wincolor = asString(value)),
  borderhighlight(popup, value) {
    if (value instanceof NullList) throw vimError('E714');
    const names = itemsOf(value).map(asString);
    popup.borderhighlight = names.length === 1 ? Array<Bytes>(4).fill(names[0]) : names.slice(0, 4);
  },
  close(popup, value) {
    if (value !== 'none' && value !== 'button' && value !== 'click') throw vimError('E475c', 'close', asString(value));
    popup.close = value;
  },
  filtermode(popup, value) {
    popup.filterModes = [...asString(value)].reduce((modes, letter) => modes | (FILTER_MODES[letter] ?? 0), 0);
  },
  time(popup, value, { timers, host }) {
    if (popup.timer !== undefined) timers.byId.delete(popup.timer);
    const delay = (popup.time = asInteger(value));
    popup.timer = delay > 0 ? timers.add({ delay, repeat: 1, run: () => popup.finish(0) }, host.now()) : undefined;
  },
};

export function applyOptions(editor: Editor, popup: Popup, { entries }: Dict, setters = ALL): void {
  for (const [name, set] of Object.entries(setters)) if (entries.has(name)) set(popup, entries.get(name)!, editor);
}

const describeSides = (sides: Sides): Sides | undefined =>
  sides.every((cells) => cells === 0) ? undefined : sides.every((cells) => cells === 1) ? [] : sides;

const AS_THEY_ARE = [
  ...['line', 'col', 'pos', 'minwidth', 'maxwidth', 'minheight', 'maxheight', 'firstline', 'zindex', 'fixed'],
  ...['posinvert', 'scrollbar', 'cursorline', 'mapping', 'drag', 'dragall', 'resize', 'close', 'title', 'time'],
  ...['filter', 'callback'],
] as KeysOf<Value | boolean | undefined>[];

export function describeOptions(editor: Editor, popup: Popup): DataRecord {
  const { window, moved, property, tab } = popup;
  const unlessEmpty = <Item>(items: Item[]) => (items.length > 0 ? items : undefined);
  return {
    ...Object.fromEntries(AS_THEY_ARE.map((name) => [name, popup[name!]])),
    wrap: window.options.wrap,
    highlight: window.options.wincolor,
    padding: describeSides(popup.padding),
    border: describeSides(popup.border),
    borderchars: unlessEmpty(popup.borderchars),
    borderhighlight: unlessEmpty(popup.borderhighlight),
    mask: unlessEmpty(popup.mask),
    scrollbarhighlight: popup.scrollbarhighlight || undefined,
    thumbhighlight: popup.thumbhighlight || undefined,
    moved: moved ? [moved.line, moved.first, moved.last] : [0, 0, 0],
    mousemoved: [0, 0, 0],
    tabpage: !tab ? -1 : tab === editor.layout.tab ? 0 : tabNumber(editor, tab),
    textprop: property?.type,
    textpropid: property?.id,
    textpropwin: property?.window.id,
  };
}
