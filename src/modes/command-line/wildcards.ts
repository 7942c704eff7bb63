// The keys of completion: 'wildchar' as 'wildmode' directs it, and those of the menu.
import { contextOfLine } from '../../completion/command-line/context';
import { escapeMatch, findMatches, isFileKind, longestCommonStart } from '../../completion/command-line/matches';
import { keyOfNumber } from '../../workspace/options/key-value';
import type { EditedLine, LineCompletion } from '../../editor/modes/command-line';
import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import { displayWidth } from '../../text/columns';
import { control, Key } from '../../text/keys';
import { clamp } from '../../text/position';
import { printable } from '../../text/printable';

const DEFAULT_MENU_HEIGHT = 20;

/** Each method that returns false found nothing to complete there, so that its key is plain text. */
export class Wildcards {
  /** How many times 'wildchar' has been used on these matches. */
  private uses = 0;
  private hasListed = false;

  constructor(
    private readonly editor: Editor,
    private readonly line: EditedLine,
  ) {}

  /** Sees every key first, and ends the completion for one that has no part in it. True if it has used the key. */
  handle(key: Bytes): boolean {
    const { options, typeahead } = this.editor;
    const isTypedWildchar = typeahead.lastWasTyped && key === keyOfNumber(options.wildchar);
    if (isTypedWildchar || key === Key.Wildcard || key === keyOfNumber(options.wildcharm)) {
      return this.expand(key === Key.Wildcard) || key === Key.Wildcard;
    }
    const { completion } = this.line;
    if (key === Key.ShiftTab && typeahead.lastWasTyped) return completion ? this.step(-1) : this.startFromLast();
    if (!completion) return false;
    if (key === control('n') || key === control('p')) return this.step(key === control('n') ? 1 : -1);
    if (completion.showsMenu && this.handleMenuKey(completion, key)) return true;
    if (key === control('a') || key === control('l')) this.select(-1);
    this.line.completion = undefined;
    return false;
  }

  list(): boolean {
    const found = this.find();
    if (found) this.show(found);
    return found !== undefined;
  }

  insertAll(): boolean {
    const found = this.find();
    if (found?.matches.length) this.put(found, found.matches.join(' '));
    return found !== undefined;
  }

  insertLongest(): boolean {
    const found = this.find();
    if (found) this.putLongest(found);
    return found !== undefined;
  }

  /** The words of the part of 'wildmode' for one use; the last part holds for all later ones. */
  private behaviour(use: number): Bytes[] {
    const parts = this.editor.options.wildmode.split(',');
    return parts[Math.min(use, parts.length - 1)].split(':');
  }

  private find(isQuiet = false): LineCompletion | undefined {
    const { editor, line } = this;
    const { caret, text } = line;
    const context = contextOfLine(editor, line, true);
    if (!context) return undefined;
    const byLastUse = this.behaviour(0).includes('lastused');
    const found = editor.messages.attempt(() => findMatches(editor, context, { line: text, caret, byLastUse })) ?? [];
    if (found.length === 0 && !isQuiet) editor.messages.beep();
    if (found.length === 0 && context.modes !== undefined) return undefined;
    const matches = found.map((match) => escapeMatch(editor, context, match));
    const { start, kind } = context;
    return { matches, selected: -1, start, kind, original: text.slice(start, caret), line: text, showsMenu: false };
  }

  private expand(isQuiet: boolean): boolean {
    const { line } = this;
    if (isQuiet && line.isFromHistory) {
      line.isFromHistory = false;
      return true;
    }
    if (line.completion && !(isQuiet && line.text !== line.completion.line && line.completion.selected < 0)) {
      this.continueWith(line.completion, this.behaviour(this.uses++));
      return true;
    }
    const found = this.find(isQuiet);
    if (found?.matches.length) this.begin(found);
    return found !== undefined;
  }

  private begin(found: LineCompletion): void {
    const { line, editor } = this;
    const words = this.behaviour(0);
    const keepsTyped = words.includes('noselect') && editor.options.wildmenu;
    if (found.matches.length === 1 && !keepsTyped) return this.put(found, found.matches[0]);
    line.completion = found;
    this.uses = 1;
    this.hasListed = false;
    const { caret } = line;
    if (words.includes('longest')) this.putLongest(found);
    else if (!keepsTyped && (words.includes('full') || !words.includes('list'))) this.select(0);
    this.present(found, words);
    const isStuck = words.includes('longest') && line.caret === caret && !this.hasListed && !found.showsMenu;
    if (isStuck && !this.behaviour(1).includes('longest')) this.continueWith(found, this.behaviour(this.uses++));
  }

  private continueWith(completion: LineCompletion, words: Bytes[]): void {
    if (words.includes('longest')) this.putLongest(completion);
    else if (words.includes('full') && !(words.includes('noselect') && !completion.showsMenu)) this.step(1);
    else if (words.includes('noselect') && completion.showsMenu) this.step(1);
    this.present(completion, words);
  }

  private present(completion: LineCompletion, words: Bytes[]): void {
    if (words.includes('list') && !this.hasListed) this.show(completion);
    this.hasListed ||= words.includes('list');
    completion.showsMenu ||= this.editor.options.wildmenu && (words.includes('full') || words.includes('noselect'));
  }

  private startFromLast(): boolean {
    const found = this.find();
    if (!found?.matches.length) return found !== undefined;
    this.line.completion = found;
    this.uses = 1;
    this.hasListed = false;
    this.select(found.matches.length - 1);
    if (found.matches.length === 1) this.line.completion = undefined;
    else this.present(found, this.behaviour(0));
    return true;
  }

  /** The typed text lies between the last match and the first. */
  private step(by: number): true {
    const { selected, matches } = this.line.completion!;
    const places = matches.length + 1;
    return this.select(((selected + 1 + by + places) % places) - 1);
  }

  private select(index: number): true {
    const completion = this.line.completion!;
    completion.selected = index;
    this.put(completion, completion.matches[index] ?? completion.original);
    return true;
  }

  private put({ start }: LineCompletion, text: Bytes): void {
    this.line.replace(start, Math.max(this.line.caret, start), text);
  }

  private putLongest(found: LineCompletion): void {
    const common = longestCommonStart(this.editor, found.kind, found.matches);
    if (common.length >= found.original.replace(/[*?][^]*/, '').length && common !== '') this.put(found, common);
  }

  private handleMenuKey(completion: LineCompletion, key: Bytes): boolean {
    const isPopup = this.editor.options.wildoptions.includes('pum');
    const [previous, next, parent, child] = isPopup
      ? [Key.Up, Key.Down, Key.Left, Key.Right]
      : [Key.Left, Key.Right, Key.Up, Key.Down];
    if (key === previous || key === next) return this.step(key === next ? 1 : -1);
    if (isPopup && (key === Key.PageUp || key === Key.PageDown))
      return this.page(completion, key === Key.PageDown ? 1 : -1);
    const movesInTree = isFileKind(completion.kind) && (key === parent || key === child);
    if (!movesInTree && key !== control('e') && key !== control('y')) return false;
    if (key === control('e')) this.select(-1);
    if (key === parent) this.goToParent(completion);
    this.line.completion = undefined;
    if (movesInTree) this.expand(false);
    return true;
  }

  private page({ selected, matches }: LineCompletion, direction: number): true {
    const last = matches.length - 1;
    if (selected === -1 || selected === (direction > 0 ? last : 0)) return this.step(direction);
    const height = Math.min(matches.length, this.editor.options.pumheight || DEFAULT_MENU_HEIGHT);
    return this.select(clamp(selected + direction * (height > 3 ? height - 2 : height), 0, last));
  }

  private goToParent(completion: LineCompletion): void {
    const directory = this.line.text.slice(completion.start, this.line.caret).replace(/[^/]*\/?$/, '');
    const isOutside = directory === '' || directory.endsWith('../');
    this.put(completion, isOutside ? `${directory}../` : directory.replace(/[^/]+\/$/, ''));
  }

  /** In columns, as many as fit. Of files, only the last part is shown, unless the pattern's directory has wildcards. */
  private show({ matches, kind, original }: LineCompletion): void {
    const { messages, options } = this.editor;
    const showsTails = isFileKind(kind) && !/[*?[].*\//.test(original);
    const names = matches.map((match) => printable(showsTails ? match.replace(/^.*\/(?=.)/, '') : match));
    const width = names.reduce((most, name) => Math.max(most, displayWidth(name)), 0) + 2;
    const rows = Math.ceil(names.length / Math.max(Math.floor((options.columns + 2) / width), 1));
    if (this.line.type !== '@') messages.shown = [];
    for (let row = 0; row < rows; row++) {
      messages.line();
      for (let index = row, column = 0; index < names.length; index += rows, column += width) {
        messages.padTo(column);
        messages.write(names[index], names[index].endsWith('/') ? 'Directory' : undefined);
      }
    }
  }
}
