// Which matches fit what has been typed, and the menu that shows them.
import { fire } from '../../editor/autocommands/fire';
import type { CompletionItem, CompletionMenu, Matches } from '../../editor/modes/completion';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { foldCase, toLower } from '../../text/case';
import { columnOf, displayWidth } from '../../text/columns';
import { fuzzyMatcher } from '../../text/fuzzy';
import { splitChars } from '../../text/utf8';
import type { DataRecord } from '../../values/data';
import { FALSE, TRUE } from '../../values/value';
import { screenPosition } from '../../display/layout/find';
import { describeItem, hasOption } from './items';
import { type MenuPlace, showInfo } from './info';

/** What stands from the completion's start when an item is inserted. */
export const textOf = ({ start, original }: Matches, item: CompletionItem): Bytes =>
  item.start === undefined ? item.word : original.slice(0, item.start - start.col) + item.word;

export const wantsMenu = (editor: Editor): boolean =>
  hasOption(editor.buffer, 'menu') ||
  hasOption(editor.buffer, 'menuone') ||
  editor.completion.matches?.isAutomatic === true;

export const isFuzzy = (editor: Editor): boolean =>
  hasOption(editor.buffer, 'fuzzy') && editor.completion.kind !== 'thesaurus';

/** The items with their scores for `typed`, the best first; one that doesn't match has none. */
export function ranked(matches: Matches, typed: Bytes): { item: CompletionItem; score: number | undefined }[] {
  const match = fuzzyMatcher(typed, true);
  const scored = matches.items.map((item) => ({ item, score: match(textOf(matches, item))?.score }));
  return scored.sort((a, b) => (b.score ?? -Number.MAX_VALUE) - (a.score ?? -Number.MAX_VALUE));
}

export function sortByScore(editor: Editor, matches: Matches): void {
  const typed = matches.leader ?? matches.original;
  if (isFuzzy(editor) && !hasOption(editor.buffer, 'nosort') && typed !== '')
    matches.items = ranked(matches, typed).map(({ item }) => item);
}

export function fittingItems(editor: Editor, matches: Matches): CompletionItem[] {
  const { leader, items } = matches;
  if (!leader) return items;
  const fuzzy = isFuzzy(editor) ? fuzzyMatcher(leader, true) : undefined;
  const { smartcase } = editor.options;
  const isExact =
    smartcase && editor.completion.kind === 'keyword' && !editor.buffer.options.infercase && toLower(leader) !== leader;
  const folded = foldCase(leader);
  return items.filter((item) => {
    const text = textOf(matches, item);
    if (item.isPinned) return true;
    if (fuzzy) return fuzzy(text) !== undefined;
    return item.ignoresCase && !isExact ? foldCase(text).startsWith(folded) : text.startsWith(leader);
  });
}

export function commonStart(matches: Matches, items: readonly CompletionItem[]): Bytes {
  let common = splitChars(textOf(matches, items[0]));
  for (const item of items) {
    const chars = splitChars(textOf(matches, item));
    const differs = common.findIndex(
      (char, at) => char !== chars[at] && !(item.ignoresCase && foldCase(char) === foldCase(chars[at] ?? '')),
    );
    if (differs >= 0) common = common.slice(0, differs);
  }
  return common.join('');
}

/** Where the menu would be on a screen of the window's size, as `pum_getpos()` gives it. */
export function menuGeometry(editor: Editor, { items, start }: CompletionMenu): DataRecord & MenuPlace {
  const { window, options, buffer } = editor;
  const { row: top, column: left } = screenPosition(editor, window);
  const cursorRow = top + Math.max(start.line - window.view.topLine, 0);
  const below = options.lines - options.cmdheight - cursorRow - 1;
  const wanted = Math.min(items.length, options.pumheight || Infinity);
  const isAbove = below < Math.min(wanted, 10) && cursorRow > below;
  const height = Math.min(wanted, isAbove ? cursorRow : below);
  const widest = (text: (item: CompletionItem) => Bytes | undefined): number =>
    items.reduce((most, item) => Math.max(most, text(item) ? displayWidth(text(item)!) + 1 : 0), 0);
  const width =
    widest((item) => item.abbr || item.word) + widest((item) => item.kind) + widest((item) => item.menu || item.file);
  return {
    height,
    width: Math.min(Math.max(width, options.pumwidth), options.pummaxwidth || Infinity),
    row: isAbove ? cursorRow - height : cursorRow + 1,
    col: left + columnOf(buffer.line(start.line), start.col, buffer.tabStops),
    size: items.length,
    scrollbar: height < items.length ? TRUE : FALSE,
  };
}

function announceChange(editor: Editor, menu: CompletionMenu): void {
  const { completion } = editor;
  if (completion.isAnnouncing || !editor.autocommands.has('CompleteChanged')) return;
  const item = menu.items[menu.selected];
  const event = { completed_item: item ? describeItem(item) : {}, ...menuGeometry(editor, menu) };
  completion.isAnnouncing = true;
  try {
    editor.locks.text.during(() => fire(editor, 'CompleteChanged', { event }));
  } finally {
    completion.isAnnouncing = false;
  }
}

function noticeFor({ items, selected }: Matches): Bytes {
  if (items.length === 0) return 'Pattern not found';
  if (!selected) return 'Back at original';
  return items.length === 1 ? 'The only match' : `match ${items.indexOf(selected) + 1} of ${items.length}`;
}

export function updateMenu(editor: Editor, matches: Matches): void {
  const { completion } = editor;
  const items = fittingItems(editor, matches);
  const fewest = hasOption(editor.buffer, 'menuone') || matches.isAutomatic ? 1 : 2;
  const isShown = wantsMenu(editor) && matches.items.length >= fewest && items.length > 0;
  const wasShown = completion.menu !== undefined;
  completion.notice = matches.isAutomatic ? '' : noticeFor(matches);
  completion.menu = isShown
    ? { items, selected: matches.selected ? items.indexOf(matches.selected) : -1, start: matches.start }
    : undefined;
  showInfo(editor, completion.menu, (menu) => menuGeometry(editor, menu));
  if (isShown || wasShown) announceChange(editor, completion.menu ?? { items, selected: -1, start: matches.start });
}
