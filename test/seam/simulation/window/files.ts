// How documents are read, saved, reloaded and dropped.
import iconv from 'iconv-lite';
import { FileSystemError, type Uri } from '../host/values';
import { Model } from './model';
import type { Window } from './window';

const MARKS = { utf8bom: '\xef\xbb\xbf', utf16le: '\xff\xfe', utf16be: '\xfe\xff' };
const WATCHER_MS = 100;
const BACKGROUND_TAB_MS = 800;
/** Past this many documents that only extensions hold, the ten oldest are closed. */
const MOST_HELD = 60;

const codecOf = (encoding: string) => (encoding === 'utf8bom' ? 'utf8' : encoding);

export function decode(bytes: string, wanted = 'utf8') {
  const marked = Object.keys(MARKS).find((name) => bytes.startsWith(MARKS[name]));
  const encoding = marked ?? (wanted === 'utf8bom' ? 'utf8' : wanted);
  if (!encoding.startsWith('utf16') && bytes.slice(0, 512).includes('\0'))
    throw new Error('File seems to be binary and cannot be opened as text');
  return { encoding, text: iconv.decode(Buffer.from(bytes, 'latin1'), codecOf(encoding)) };
}

export const encode = (text: string, encoding = 'utf8'): string =>
  (MARKS[encoding] ?? '') + iconv.encode(text, codecOf(encoding)).toString('latin1');

export class Files {
  readonly models = new Map<string, Model>();
  private readonly timers = new Map<Model, unknown[]>();
  private readonly saving = new Map<Model, Promise<boolean>>();
  private untitled = 0;

  constructor(private readonly window: Window) {
    const { disk, clock } = window;
    disk.onChange = (path) =>
      clock.setTimeout(() => {
        const model = this.models.get(`file://${path}`);
        const isNews = () => !model.isDirty && !this.saving.has(model) && this.isNewer(model);
        if (model && isNews()) void this.reload(model, isNews);
      }, clock.delay(WATCHER_MS));
  }

  create(text: string, uri: Uri): Model {
    const model = this.add(
      new Model(this.window, uri.path ? uri : uri.with({ path: `Untitled-${++this.untitled}` }), text),
    );
    if (text !== '' || uri.path !== '') model.setDirty(true);
    return model;
  }

  async resolve(uri: Uri, encoding?: string): Promise<Model> {
    const known = () => this.models.get(String(uri));
    if (known() && encoding && encoding !== known().encoding) {
      if (known().isDirty) throw new Error('Cannot re-open a dirty text document with different encoding.');
      known().encoding = encoding;
      await this.reload(known());
    }
    if (uri.scheme === 'vscode-notebook-cell') await this.resolve(uri.with({ scheme: 'file', fragment: '' }));
    if (known()) return known();
    if (uri.scheme === 'untitled') return this.create('', uri);
    const { bytes, stamp, isReadOnly } = await this.read(uri);
    if (known()) return known();
    const decoded = decode(bytes, encoding);
    const model = new Model(this.window, uri, decoded.text);
    Object.assign(model, { stamp, isReadOnly, encoding: decoded.encoding });
    if (!uri.path.endsWith('.ipynb')) return this.add(model);
    model.cells = JSON.parse(decoded.text).cells.map(({ source }, index) => {
      const cell = new Model(
        this.window,
        uri.with({ scheme: 'vscode-notebook-cell', fragment: `c${index}` }),
        source.join(''),
      );
      return this.add(Object.assign(cell, { notebook: model }));
    });
    return this.add(model);
  }

  hold(model: Model): Model {
    model.isHeld = true;
    const held = [...this.models.values()].filter(({ isHeld }) => isHeld);
    if (held.length >= MOST_HELD) this.release(held.slice(0, 10));
    return model;
  }

  release(models = [...this.models.values()]): void {
    for (const model of models) model.isHeld = false;
    this.window.publish();
  }

  /** Forgets the documents that nothing uses, and returns them. */
  sweep(isUsed: (model: Model) => boolean): Model[] {
    const isKept = (model: Model) =>
      model.isHeld ||
      model.isDirty ||
      this.saving.has(model) ||
      isUsed(model) ||
      model.cells?.some(({ isHeld }) => isHeld);
    const dropped = [...this.models.values()].filter((model) => !isKept(model.notebook ?? model) && !isUsed(model));
    for (const { uri } of dropped) this.models.delete(String(uri));
    return dropped;
  }

  noteEdit(model: Model): void {
    const { clock, settings, groups } = this.window;
    const savesItself = settings['files.autoSave'] === 'afterDelay' && model.uri.scheme !== 'untitled';
    const save = () => savesItself && !model.isInConflict && this.save(model, { reason: 2 });
    const show = () => model.isDirty && (!savesItself || model.isInConflict) && groups.openInBackground(model);
    this.timers.get(model)?.forEach(clock.clearTimeout);
    const delay = settings['files.autoSaveDelay'] ?? 1000;
    this.timers.set(model, [clock.setTimeout(save, delay), clock.setTimeout(show, BACKGROUND_TAB_MS)]);
  }

  /** One save of a document runs at a time. */
  save(model: Model, options = {}): Promise<boolean> {
    const saved = Promise.resolve(this.saving.get(model)).then(() => this.saveNow(model, options));
    this.saving.set(model, saved);
    return saved.finally(() => {
      if (this.saving.get(model) === saved) this.saving.delete(model);
      this.window.publish();
    });
  }

  async revert(model: Model): Promise<void> {
    if (model.uri.scheme !== 'untitled') return this.reload(model);
    model.isHeld = false;
    model.reload('');
  }

  private async saveNow(model: Model, { reason = 1, force = false, participates = true }): Promise<boolean> {
    const { window } = this;
    if (model.isReadOnly || model.uri.scheme === 'untitled') return false;
    if (!model.isDirty && !force) return true;
    if (participates && !model.cells) await window.ask((host) => host.documents.willSave(model, reason));
    const versions = () => [model, ...(model.cells ?? [])].map(({ version }) => version).join();
    const [before, bytes] = [versions(), encode(model.cells ? notebookText(model) : model.text, model.encoding)];
    await window.clock.work(3);
    if (model.uri.scheme !== 'file') await window.ask((host) => host.writeProvided(model.uri, bytes));
    else {
      // VS Code takes a newer file of the same size for the same file, and doesn't mind one that has these very bytes.
      const theirs = window.disk.read(model.uri.path);
      if (this.isNewer(model) && theirs.length !== model.stamp.size && theirs !== bytes) {
        model.isInConflict = true;
        window.notices.push(`Failed to save '${model.uri.path}': The content of the file is newer.`);
        window.groups.openInBackground(model);
        return false;
      }
      window.disk.write(model.uri.path, bytes);
      model.stamp = this.stampOf(model.uri);
    }
    await window.clock.work(15);
    if (versions() === before) model.markSaved();
    window.tell((host) => host.documents.saved(model));
    return !model.isDirty;
  }

  /** An edit that is made while the file is read wins. */
  private async reload(model: Model, isStillWanted = () => true): Promise<void> {
    const { version } = model;
    const file = await this.read(model.uri).catch(() => undefined);
    if (!file) return model.markSaved();
    if (model.version !== version || !isStillWanted()) return;
    const { text, encoding } = decode(file.bytes, model.encoding);
    Object.assign(model, { stamp: file.stamp, encoding });
    this.window.tell((host) => host.documents.setEncoding(model, encoding));
    model.cells?.forEach((cell, index) => cell.reload(JSON.parse(text).cells[index].source.join('')));
    model.reload(text);
  }

  private async read(uri: Uri) {
    const { window } = this;
    if (uri.scheme !== 'file') return window.ask((host) => host.readProvided(uri));
    await window.clock.work(3);
    const file = { bytes: window.disk.read(uri.path), stamp: this.stampOf(uri), isReadOnly: window.isReadOnly(uri) };
    if (file.bytes === undefined) throw FileSystemError.FileNotFound(uri);
    await window.clock.work(3);
    return file;
  }

  private stampOf({ path }: Uri) {
    const entry = this.window.disk.entry(path);
    return entry && { modified: entry.modified, size: entry.contents?.length };
  }

  private isNewer({ uri, stamp }: Model): boolean {
    return this.stampOf(uri)?.modified > stamp?.modified;
  }

  private add(model: Model): Model {
    this.models.set(String(model.uri), model);
    const { lines, version, eol, languageId, encoding } = model;
    this.window.tell((host) => host.documents.open(model, { lines, version, eol, languageId, encoding }));
    return model;
  }
}

function notebookText(model: Model): string {
  const notebook = JSON.parse(model.text);
  model.cells.forEach(({ text }, index) => (notebook.cells[index].source = text.split(/(?<=\n)/)));
  return `${JSON.stringify(notebook, undefined, 1)}\n`;
}
