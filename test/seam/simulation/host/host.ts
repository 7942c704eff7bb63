// The extension host: what extensions have registered, and the channel by which they ask things of the window.
import type { Model } from '../window/model';
import type { Window } from '../window/window';
import type { World } from '../world';
import { createApi } from './api';
import { Documents } from './documents';
import { Editors } from './editors';
import { Tabs } from './tabs';
import { FileSystemError, type Uri } from './values';

export class Host {
  readonly clock;
  readonly api;
  readonly documents = new Documents(this);
  readonly editors = new Editors(this);
  readonly tabs = new Tabs(this);
  readonly commands = new Map<string, (...args) => unknown>();
  readonly fileSystems = new Map();
  readonly contentProviders = new Map();
  readonly foldingProviders = new Set();
  readonly pasteProviders = new Set();
  /** What the extension has written to the console as errors. */
  readonly logged: string[] = [];
  /** Decides, by a request's name, whether it fails or is never answered. */
  mishap: ((name: string) => 'fails' | 'hangs' | undefined) | undefined;
  private readonly toWindow;

  constructor(
    readonly world: World,
    manifest,
  ) {
    this.clock = world.clock;
    this.toWindow = this.clock.channel(2);
    this.api = createApi(this, manifest);
  }

  send(work: (window: Window) => void): void {
    this.toWindow(() => work(this.world.window));
  }

  ask(name: string, work: (window: Window) => unknown): Promise<unknown> {
    const mishap = this.mishap?.(name);
    return new Promise((resolve, reject) =>
      this.send(async (window) => {
        this.world.log?.(`the window ${mishap ?? 'does'}: ${name}`);
        if (mishap === 'hangs') return;
        try {
          if (mishap === 'fails') throw new Error(`${name} failed`);
          const answer = await work(window);
          window.tell(() => resolve(answer));
        } catch (error) {
          window.tell(() => reject(error));
        }
      }),
    );
  }

  async readProvided(uri: Uri) {
    const [files, contents] = [this.fileSystems.get(uri.scheme), this.contentProviders.get(uri.scheme)];
    if (!files && !contents) throw FileSystemError.FileNotFound(uri);
    const bytes = await (files ? files.readFile(uri) : contents.provideTextDocumentContent(uri));
    return { bytes: Buffer.from(bytes).toString('latin1'), isReadOnly: !files };
  }

  writeProvided(uri: Uri, bytes: string) {
    return this.fileSystems.get(uri.scheme).writeFile(uri, Buffer.from(bytes, 'latin1'), {});
  }

  async providePaste(model: Model, text: string, token): Promise<void> {
    const data = new Map([['text/plain', { asString: () => this.ask('readPaste', () => text) }]]);
    const document = this.documents.byModel.get(model);
    for (const { provider } of document ? this.pasteProviders : [])
      await provider.provideDocumentPasteEdits(document, [], data, { triggerKind: 0 }, token);
  }

  async provideFolds(model: Model) {
    const document = this.documents.byModel.get(model);
    const applies = ({ selector: { scheme, pattern } }) =>
      scheme === model.uri.scheme && pattern.replace(/\[(.)\]/g, '$1') === model.uri.path;
    const found = [...this.foldingProviders].findLast(applies);
    const ranges = document && (await found?.provider.provideFoldingRanges(document));
    return ranges?.map(({ start, end }) => [start, end]);
  }
}
