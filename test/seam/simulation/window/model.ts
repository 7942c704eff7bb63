// A document as the window has it: the text, its versions, its undo stack and its dirty mark.
import type { Uri } from '../host/values';
import { Lines } from '../lines';
import type { Window } from './window';

/** In offsets. */
export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** Where a marker goes. `edits` are in descending order. With `sticks`, text that is inserted at it goes after it. */
export function offsetAfter(offset: number, edits: Edit[], sticks = false): number {
  for (const { start, end, text } of edits) {
    if (offset > end || (offset === end && !(sticks && start === end))) offset += text.length - (end - start);
    else if (offset > start) offset = Math.min(offset, start + text.length);
  }
  return offset;
}

/** The one edit that turns a text into another. */
export function difference(before: string, after: string): Edit {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (tail < most - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return { start: head, end: before.length - tail, text: after.slice(head, after.length - tail) };
}

const withLineFeeds = (text: string) => text.replace(/\r\n?/g, '\n');

/** Most line breaks decide for all, and a lone carriage return counts as one. */
export const eolOf = (text: string) =>
  (text.match(/\r/g)?.length ?? 0) > (text.match(/\r\n?|\n/g)?.length ?? 0) / 2 ? '\r\n' : '\n';

export class Model {
  lines: Lines;
  eol: string;
  version = 1;
  languageId = 'plaintext';
  encoding = 'utf8';
  isDirty = false;
  isReadOnly = false;
  /** A save found a newer file. Auto save then leaves it alone. */
  isInConflict = false;
  /** The file as it was last read or written. */
  stamp: { modified: number; size: number } | undefined;
  /** An extension has opened it, which keeps it for some minutes. */
  isHeld = false;
  /** The notebook's own model, for a cell. */
  notebook: Model | undefined;
  cells: Model[] | undefined;
  /** The text after each step of the undo stack, and the step that is on disk. */
  private steps: Lines[];
  private step = 0;
  private saved: Lines;

  constructor(
    private readonly window: Window,
    readonly uri: Uri,
    text: string,
  ) {
    this.eol = eolOf(text);
    this.lines = this.saved = new Lines(withLineFeeds(text));
    this.steps = [this.lines];
  }

  get text(): string {
    return this.lines.text.replaceAll('\n', this.eol);
  }

  editOf({ range, newText }): Edit {
    return { start: this.lines.offsetAt(range.start), end: this.lines.offsetAt(range.end), text: newText };
  }

  /** `moveCursors` puts them where the command that edits wants them. */
  edit(edits: Edit[], moveCursors?: () => void): void {
    if (!this.change(edits, undefined, moveCursors)) return;
    this.steps.splice(++this.step, Infinity, this.lines);
    this.setDirty(true);
  }

  setEol(eol: string): void {
    if (eol === this.eol) return;
    this.eol = eol;
    this.edit([{ start: 0, end: this.lines.text.length, text: this.lines.text }], () => undefined);
  }

  /** Undo is -1, and redo 1. */
  travel(direction: number): void {
    const target = this.steps[this.step + direction];
    if (!target || this.isReadOnly) return;
    this.step += direction;
    this.change([difference(this.lines.text, target.text)], direction < 0 ? 1 : 2);
    this.setDirty(target !== this.saved);
  }

  /** Takes the file's text. If that is the text already, the version stays. */
  reload(text: string): void {
    const edit = difference(this.lines.text, withLineFeeds(text));
    const isOtherEol = eolOf(text) !== this.eol;
    this.eol = eolOf(text);
    const whole = { start: 0, end: this.lines.text.length, text };
    if (this.change([isOtherEol ? whole : edit])) this.steps.splice(++this.step, Infinity, this.lines);
    this.markSaved();
  }

  markSaved(): void {
    this.saved = this.steps[this.step];
    this.isInConflict = false;
    this.setDirty(false);
  }

  setDirty(isDirty: boolean): void {
    const { window } = this;
    if (isDirty) window.files.noteEdit(this.notebook ?? this);
    if (this.notebook) return this.notebook.setDirty(isDirty || this.notebook.isDirty);
    if (isDirty === this.isDirty) return;
    this.isDirty = isDirty;
    window.tell((host) => host.documents.setDirty(this, isDirty));
    window.groups.noteDirty(this);
  }

  private change(unsorted: Edit[], reason?: number, moveCursors?: () => void): boolean {
    const { window, lines: before } = this;
    const edits = unsorted
      .filter(({ start, end, text }) => start < end || text !== '')
      .map((edit) => ({ ...edit, text: withLineFeeds(edit.text) }))
      .sort((a, b) => a.end - b.end || a.start - b.start)
      .reverse();
    if (edits.length === 0) return false;
    if (edits.some((edit, index) => index > 0 && edit.end > edits[index - 1].start))
      throw new Error('Overlapping ranges are not allowed');
    const joined = edits.reduce(
      (all, { start, end, text }) => all.slice(0, start) + text + all.slice(end),
      before.text,
    );
    this.lines = new Lines(joined);
    this.version++;
    const views = window.views.filter(({ model }) => model === this);
    for (const view of views) view.follow(before, edits, moveCursors === undefined || view !== window.focus);
    // An editor can tell of its visible ranges before the document tells of the edit.
    if (window.random.percent(50)) for (const view of views) view.tellVisible();
    const { lines, version, eol, isDirty } = this;
    window.tell((host) => host.documents.change(this, { lines, version, eol, isDirty }, edits, reason));
    moveCursors?.();
    for (const view of views) view.tell();
    return true;
  }
}
