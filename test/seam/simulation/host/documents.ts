// The extension host's copies of the documents.
import type { Lines } from '../lines';
import type { Edit, Model } from '../window/model';
import type { Host } from './host';
import { EventEmitter, Position, Range } from './values';

/** VS Code goes on without a save participant that takes this long. */
const LONGEST_PARTICIPANT_MS = 1500;

const positionOf = ({ line, character }) => new Position(line, character);

export class TextDocument {
  isDirty = false;
  isClosed = false;
  declare lines: Lines;
  declare version: number;
  declare languageId: string;
  declare encoding: string;
  private lineBreak: string;

  constructor(
    private readonly host: Host,
    readonly model: Model,
    readonly uri = model.uri,
    readonly fileName = uri.path,
    readonly isUntitled = uri.scheme === 'untitled',
  ) {}

  take({ eol, ...state }): this {
    return Object.assign(this, state, { lineBreak: eol });
  }

  get eol() {
    return this.lineBreak === '\n' ? 1 : 2;
  }

  get lineCount() {
    return this.lines.all.length;
  }

  getText(range?: Range) {
    const { lines } = this;
    const text = range ? lines.text.slice(lines.offsetAt(range.start), lines.offsetAt(range.end)) : lines.text;
    return this.eol === 1 ? text : text.replaceAll('\n', '\r\n');
  }

  lineAt(at) {
    const line = at.line ?? at;
    const text = this.lines.all[line];
    if (text === undefined) throw new Error('Illegal value for `line`');
    return { lineNumber: line, text, range: new Range(line, 0, line, text.length) };
  }

  /** Offsets count each character of a line break. */
  offsetAt(position) {
    const { lines } = this;
    return lines.offsetAt(position) + Math.min(position.line, lines.all.length - 1) * (this.eol - 1);
  }

  positionAt(offset: number) {
    return positionOf(this.lines.pointAt(this.getText().slice(0, offset).replace(/\r/g, '').length));
  }

  validatePosition(position) {
    return positionOf(this.lines.pointAt(this.lines.offsetAt(position)));
  }

  async save() {
    if (this.isClosed) throw new Error('Document has been closed');
    return this.host.ask('save', ({ files }) => files.save(this.model));
  }
}

export class Documents {
  readonly byModel = new Map<Model, TextDocument>();
  readonly opened = new EventEmitter();
  readonly closed = new EventEmitter();
  readonly changed = new EventEmitter();
  readonly saving = new EventEmitter();
  readonly didSave = new EventEmitter();
  readonly notebooks = new Map<Model, object>();
  readonly notebookSaved = new EventEmitter();

  constructor(private readonly host: Host) {}

  get all(): TextDocument[] {
    return [...this.byModel.values()];
  }

  find(uri): TextDocument | undefined {
    return this.all.find((document) => String(document.uri) === String(uri));
  }

  open(model: Model, state): void {
    if (model.cells) return this.openNotebook(model);
    this.byModel.set(model, new TextDocument(this.host, model).take(state));
    this.opened.fire(this.byModel.get(model));
  }

  close(model: Model): void {
    const document = this.byModel.get(model);
    this.byModel.delete(model);
    this.notebooks.delete(model);
    if (document) this.closed.fire(Object.assign(document, { isClosed: true }));
  }

  change(model: Model, state, edits: Edit[], reason: number | undefined): void {
    const document = this.byModel.get(model);
    if (!document) return;
    const { lines: before } = document;
    const contentChanges = edits.map(({ start, end, text }) => {
      const range = new Range(positionOf(before.pointAt(start)), positionOf(before.pointAt(end)));
      const rangeOffset = document.offsetAt(range.start);
      const rangeLength = document.offsetAt(range.end) - rangeOffset;
      return { range, rangeOffset, rangeLength, text: text.replaceAll('\n', state.eol) };
    });
    this.changed.fire({ document: document.take(state), contentChanges, reason });
  }

  setDirty(model: Model, isDirty: boolean): void {
    const document = this.byModel.get(model);
    if (document) this.changed.fire({ document: Object.assign(document, { isDirty }), contentChanges: [] });
    else if (this.notebooks.has(model)) this.notebooks.get(model).isDirty = isDirty;
  }

  setEncoding(model: Model, encoding: string): void {
    const document = this.byModel.get(model);
    if (document && document.encoding !== encoding)
      this.changed.fire({ document: Object.assign(document, { encoding }), contentChanges: [] });
  }

  async willSave(model: Model, reason: number): Promise<void> {
    const document = this.byModel.get(model);
    const awaited = [];
    if (document) this.saving.fire({ document, reason, waitUntil: (promise) => awaited.push(promise) });
    if (awaited.length > 0)
      await Promise.race([Promise.allSettled(awaited), this.host.clock.sleep(LONGEST_PARTICIPANT_MS)]);
  }

  /** The copy is then called clean, even if the document was edited while it was being written. */
  saved(model: Model): void {
    if (this.byModel.has(model)) this.setDirty(model, false);
    if (this.byModel.has(model)) this.didSave.fire(this.byModel.get(model));
    else if (this.notebooks.has(model)) this.notebookSaved.fire(this.notebooks.get(model));
  }

  private openNotebook(model: Model): void {
    const cells = model.cells.map((cell, index) => ({ index, document: this.byModel.get(cell) }));
    this.notebooks.set(model, {
      uri: model.uri,
      notebookType: 'jupyter-notebook',
      isDirty: false,
      isUntitled: false,
      cellCount: cells.length,
      getCells: () => cells,
      cellAt: (index) => cells[index],
      save: () => this.host.ask('save', ({ files }) => files.save(model)),
    });
  }
}
