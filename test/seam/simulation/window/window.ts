// VS Code's window, which has the truth about documents, editors and the focus. The extension host hears of it later.
import type { Host } from '../host/host';
import type { Uri } from '../host/values';
import type { World } from '../world';
import { COMMANDS } from './commands';
import { Files } from './files';
import { Groups } from './groups';
import { Keyboard } from './keyboard';
import { Pasting } from './pasting';
import type { Model } from './model';
import type { Fold, View } from './view';

function foldsByIndent(lines: string[]): Fold[] {
  const indents = lines.map((line) => line.search(/\S/));
  return indents.flatMap((indent, first) => {
    let last = first;
    for (let line = first + 1; line < lines.length && (indents[line] < 0 || indents[line] > indent); line++)
      last = line;
    while (last > first && indents[last] < 0) last--;
    return indent >= 0 && last > first ? [[first, last]] : [];
  });
}

export class Window {
  readonly clock;
  readonly disk;
  readonly random;
  readonly files: Files;
  readonly groups = new Groups(this);
  readonly keyboard = new Keyboard(this);
  readonly pasting = new Pasting(this);
  settings = {};
  /** The text editor that keys go to. */
  focus: View | undefined;
  clipboard = '';
  readonly contexts = new Map<string, unknown>();
  readonly extensionCommands = new Set<string>();
  readonly statusItems = new Map<string, string>();
  readonly notices: string[] = [];
  readonly dialogs: string[] = [];
  private readonly toHost;
  private told = { views: new Map<View, number>(), active: undefined };

  constructor(readonly world: World) {
    ({ clock: this.clock, disk: this.disk, random: this.random } = world);
    this.toHost = this.clock.channel(2);
    this.files = new Files(this);
  }

  get views(): View[] {
    return this.groups.all.flatMap(({ views, peek }) => (peek ? [...views, peek] : views));
  }

  /** What the editor's commands act on. */
  get activeView(): View | undefined {
    return this.focus ?? this.groups.active.main;
  }

  isReadOnly({ path }: Uri): boolean {
    return Object.keys(this.settings['files.readonlyInclude'] ?? {}).some((glob) => path.endsWith(glob.slice(2)));
  }

  /** A provider turns off folding by indentation. */
  async foldsOf(model: Model): Promise<Fold[]> {
    const provided = await this.ask((host) => host.provideFolds(model));
    const folds = provided ?? foldsByIndent(model.lines.all);
    return folds.filter(([first, last]) => first < last && last < model.lines.all.length);
  }

  tell(news: (host: Host) => void): void {
    this.toHost(() => news(this.world.host));
  }

  ask(question: (host: Host) => unknown): Promise<unknown> {
    return new Promise((resolve, reject) =>
      this.tell(async (host) => {
        try {
          const answer = await question(host);
          host.send(() => resolve(answer));
        } catch (error) {
          host.send(() => reject(error));
        }
      }),
    );
  }

  async execute(id: string, ...args): Promise<unknown> {
    if (this.extensionCommands.has(id)) return this.ask((host) => host.commands.get(id)?.(...args));
    const command = COMMANDS[id.replace(/^default:/, '')] ?? this.world.lacks(`the command ${id}`);
    return command(this, ...args);
  }

  /** Tells the host of the editors and the tabs. The two travel apart, in either order. */
  publish(): void {
    const { views } = this;
    if (!views.includes(this.focus)) this.focus = undefined;
    const tabsFirst = this.random.percent(70);
    if (tabsFirst) this.publishTabs();
    const { told, activeView: active } = this;
    const added = views.filter((view) => !told.views.has(view)).map((view) => [view, view.describe()]);
    const moved = views.filter((view) => told.views.has(view) && told.views.get(view) !== view.column);
    const columns = new Map(views.map((view) => [view, view.column]));
    if (added.length > 0 || views.length !== told.views.size || active !== told.active)
      this.tell((host) => host.editors.update(views, added, active));
    for (const view of moved) this.tell((host) => host.editors.moved(view, columns.get(view)));
    this.told = { views: columns, active };
    const names = new Set(this.groups.tabs.flatMap(({ uri, original }) => [String(uri), String(original)]));
    const isUsed = (model) => names.has(String(model.uri)) || views.some((view) => view.model === model);
    for (const model of this.files.sweep(isUsed)) this.tell((host) => host.documents.close(model));
    if (!tabsFirst) this.publishTabs();
  }

  private publishTabs(): void {
    const { groups, files } = this;
    const state = groups.all.map((group) => ({
      group,
      isActive: group === groups.active,
      tabs: group.tabs.map((tab) => ({
        tab,
        isActive: tab === group.activeTab,
        isPreview: tab.isPreview,
        isDirty: files.models.get(String(tab.uri))?.isDirty ?? false,
      })),
    }));
    this.tell((host) => host.tabs.update(state));
  }
}
