// The extension host's copies of the text editors. A setter changes the copy at once, and the window later.
import { Kind, type View } from '../window/view';
import type { TextDocument } from './documents';
import type { Host } from './host';
import { EventEmitter, Position, Range, Selection } from './values';

const selectionsOf = (points) => points.map((ends) => new Selection(...ends));
const rangesOf = (points) => points.map((ends) => new Range(...ends));

export class TextEditor {
  visibleRanges: Range[];
  viewColumn: number | undefined;
  knownSelections: Selection[];
  knownOptions: object;

  constructor(
    private readonly host: Host,
    private readonly view: View,
    readonly document: TextDocument,
    { selections, visible, options, column },
  ) {
    this.knownSelections = selectionsOf(selections);
    this.knownOptions = options;
    this.visibleRanges = rangesOf(visible);
    this.viewColumn = column;
  }

  get selection() {
    return this.knownSelections[0];
  }

  set selection(selection) {
    this.selections = [selection];
  }

  get selections() {
    return this.knownSelections;
  }

  set selections(selections) {
    this.knownSelections = selections;
    this.inWindow((view) => {
      const offsets = selections.map(({ anchor, active }) =>
        [anchor, active].map((at) => view.model.lines.offsetAt(at)),
      );
      view.select(offsets, Kind.Command);
    });
  }

  get options() {
    return this.knownOptions;
  }

  set options(change) {
    this.knownOptions = { ...this.knownOptions, ...change };
    this.inWindow((view, window) => {
      const options = { ...view.options, ...change };
      if (JSON.stringify(options) !== JSON.stringify(view.options))
        window.tell((host) => host.editors.configured(view, options));
      view.options = options;
    });
  }

  revealRange(range: Range, type?: number) {
    this.inWindow((view) => view.reveal(range.start.line, type));
  }

  setDecorations() {}

  /** It says true for a read-only document too. */
  async edit(build) {
    const { view, host } = this;
    if (!host.editors.byView.has(view)) throw new Error('TextEditor#edit not possible on closed editors');
    const edits = [];
    let eol;
    const replace = (at, newText) => edits.push({ range: at instanceof Position ? new Range(at, at) : at, newText });
    const setEndOfLine = (kind) => (eol = kind === 1 ? '\n' : '\r\n');
    build({ replace, insert: replace, delete: (range) => replace(range, ''), setEndOfLine });
    const { version } = this.document;
    return host.ask('edit', ({ views }) => {
      const { model } = view;
      if (!views.includes(view)) throw new Error('Illegal argument: TextEditor');
      if (model.version !== version) return false;
      if (eol) model.setEol(eol);
      if (!view.isReadOnly) model.edit(edits.map((edit) => model.editOf(edit)));
      return true;
    });
  }

  private inWindow(work): void {
    this.host.send((window) => window.views.includes(this.view) && work(this.view, window));
  }
}

export class Editors {
  byView = new Map<View, TextEditor>();
  active: TextEditor | undefined;
  readonly activeChanged = new EventEmitter();
  readonly visibleChanged = new EventEmitter();
  readonly selectionChanged = new EventEmitter();
  readonly rangesChanged = new EventEmitter();
  readonly optionsChanged = new EventEmitter();
  readonly columnChanged = new EventEmitter();

  constructor(private readonly host: Host) {}

  get all(): TextEditor[] {
    return [...this.byView.values()];
  }

  update(views: View[], added, active: View | undefined): void {
    const { host, byView, active: before } = this;
    const removed = [...byView.keys()].filter((view) => !views.includes(view));
    for (const view of removed) byView.delete(view);
    for (const [view, state] of added)
      byView.set(view, new TextEditor(host, view, host.documents.byModel.get(view.model), state));
    this.active = byView.get(active);
    if (added.length + removed.length > 0) this.visibleChanged.fire(this.all);
    if (this.active !== before) this.activeChanged.fire(this.active);
  }

  selected(view: View, points, kind: number | undefined): void {
    const selections = selectionsOf(points);
    this.change(view, { knownSelections: selections }, this.selectionChanged, { selections, kind });
  }

  scrolled(view: View, points): void {
    this.change(view, { visibleRanges: rangesOf(points) }, this.rangesChanged);
  }

  configured(view: View, options): void {
    this.change(view, { knownOptions: options }, this.optionsChanged, { options });
  }

  moved(view: View, viewColumn: number): void {
    this.change(view, { viewColumn }, this.columnChanged);
  }

  private change(view: View, fields, emitter: EventEmitter, event = fields): void {
    const textEditor = this.byView.get(view);
    if (textEditor) emitter.fire({ textEditor: Object.assign(textEditor, fields), ...event });
  }
}
