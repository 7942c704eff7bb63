// Editor groups and their tabs. A tab changes at once, and its editors follow when its documents have been read.
import type { Uri } from '../host/values';
import { addLeaf, countLeaves, type Layout, removeLeaf } from './layout';
import type { Model } from './model';
import { View, type ViewState } from './view';
import type { Window } from './window';

export interface Input {
  /** A 'picture' stands for every tab with no text editor. */
  readonly kind: 'text' | 'diff' | 'notebook' | 'picture';
  readonly uri: Uri;
  readonly original?: Uri;
}

export interface Tab extends Input {
  isPreview: boolean;
  models: Model[];
  /** Its editors as they were last shown. */
  left?: ViewState[];
}

export const inputOf = (uri: Uri): Input => ({
  kind: uri.path.endsWith('.png') ? 'picture' : uri.path.endsWith('.ipynb') ? 'notebook' : 'text',
  uri,
});

const nameOf = ({ kind, uri, original }: Input) => `${kind} ${uri} ${original}`;

export class Group {
  tabs: Tab[] = [];
  /** The latest first. */
  recent: Tab[] = [];
  views: View[] = [];
  /** The one that takes the focus for the group. */
  main: View | undefined;
  shown: Tab | undefined;
  peek: View | undefined;

  constructor(private readonly groups: Groups) {}

  get column(): number {
    return this.groups.all.indexOf(this) + 1;
  }

  get activeTab(): Tab | undefined {
    return this.recent[0];
  }
}

export class Groups {
  all = [new Group(this)];
  /** The latest first. */
  private recent = [...this.all];
  layout: Layout = { orientation: 0, groups: [{ size: 1000 }] };

  constructor(private readonly window: Window) {}

  get active(): Group {
    return this.recent[0];
  }

  get tabs(): Tab[] {
    return this.all.flatMap(({ tabs }) => tabs);
  }

  /** `column` is a ViewColumn. A group that is missing is made. */
  inColumn(column = -1): Group {
    if (column === -1) return this.active;
    const index = column === -2 ? this.active.column : column - 1;
    while (!this.all[index]) this.add(this.all.at(-1), 0);
    return this.all[index];
  }

  add(after: Group, orientation: 0 | 1): Group {
    const group = new Group(this);
    this.layout = addLeaf(this.layout, after.column - 1, orientation);
    this.all.splice(after.column, 0, group);
    this.recent.push(group);
    return group;
  }

  focus(group: Group, view = group.main): void {
    this.recent = [group, ...this.recent.filter((other) => other !== group)];
    if (view?.role === 'cell') group.main = view;
    this.window.focus = view;
    this.window.publish();
  }

  async open(input: Input, group: Group, { preserveFocus = false, preview = true, selection = undefined } = {}) {
    const tab = this.addTab(input, group, preview);
    group.recent = [tab, ...group.recent.filter((other) => other !== tab)];
    if (!preserveFocus) this.recent = [group, ...this.recent.filter((other) => other !== group)];
    await this.show(group, !preserveFocus);
    const view = group.shown === tab ? group.main : undefined;
    if (selection) view?.select([[selection.start, selection.end].map((at) => view.model.lines.offsetAt(at))], 3);
    if (selection) view?.reveal(selection.start.line, 2);
    return view;
  }

  openInBackground(model: Model): void {
    if (this.tabs.some(({ uri }) => String(uri) === String(model.uri))) return;
    const group = this.active;
    group.recent.push(Object.assign(this.addTab(inputOf(model.uri), group, false), { models: [model] }));
    void this.show(group, false);
  }

  noteDirty(model: Model): void {
    for (const tab of this.tabs) if (model.isDirty && tab.models.includes(model)) tab.isPreview = false;
    this.window.publish();
  }

  /** The last tab of a changed document is not closed: VS Code would ask. */
  async close(tab: Tab, preserveFocus = false): Promise<boolean> {
    const { window } = this;
    const group = this.all.find(({ tabs }) => tabs.includes(tab));
    if (!group) return true;
    const model = window.files.models.get(String(tab.uri));
    const isLast = !this.tabs.some((other) => other !== tab && String(other.uri) === String(tab.uri));
    const isBlank = model?.uri.scheme === 'untitled' && !model.uri.path.startsWith('/') && model.text === '';
    if (model?.isDirty && isLast && !isBlank) {
      window.dialogs.push(`Do you want to save the changes you made to ${tab.uri.path}?`);
      return false;
    }
    if (isLast && model?.uri.scheme === 'untitled') Object.assign(model, { isDirty: false, isHeld: false });
    const takesFocus = group === this.active && !preserveFocus;
    this.removeTab(tab, group);
    // VS Code answers before the next tab has its editor.
    if (group.tabs.length > 0 || this.all.length === 1) void this.show(group, takesFocus, window.clock.nextTurn());
    else {
      this.remove(group);
      if (takesFocus) this.focus(this.active);
      window.publish();
    }
    return true;
  }

  /** The groups that the layout has no place for give their tabs to the last one that it has. */
  async setLayout(layout: Layout): Promise<void> {
    const count = countLeaves(layout);
    const last = this.inColumn(count);
    const hadFocus = this.window.focus !== undefined;
    for (const group of this.all.slice(count)) {
      for (const tab of group.recent.toReversed()) {
        const moved = this.addTab(tab, last, false);
        Object.assign(moved, {
          models: tab.models,
          left: tab === group.shown ? group.views.map((view) => view.save()) : tab.left,
        });
        // An editor that shows the same document takes over the cursor of the one that goes.
        if (moved === last.shown) moved.left?.forEach((state, index) => last.views[index].takeOver(state));
        last.recent = [moved, ...last.recent.filter((other) => other !== moved)];
      }
      this.remove(group);
    }
    this.layout = layout;
    await this.show(last, false);
    if (hadFocus && !this.window.focus) this.focus(this.active);
  }

  private remove(group: Group): void {
    this.layout = removeLeaf(this.layout, group.column - 1);
    this.all = this.all.filter((other) => other !== group);
    this.recent = this.recent.filter((other) => other !== group);
  }

  private addTab(input: Input, group: Group, isPreview: boolean): Tab {
    const known = group.tabs.find((tab) => nameOf(tab) === nameOf(input));
    if (known) return Object.assign(known, { isPreview: known.isPreview && isPreview });
    const { kind, uri, original } = input;
    isPreview &&= !this.window.files.models.get(String(uri))?.isDirty;
    const tab = { kind, uri, original, isPreview, models: [] };
    group.tabs.splice(group.tabs.indexOf(group.activeTab) + 1, 0, tab);
    const replaced = isPreview && group.tabs.find((other) => other.isPreview && other !== tab);
    if (replaced) this.removeTab(replaced, group);
    return tab;
  }

  private removeTab(tab: Tab, group: Group): void {
    group.tabs = group.tabs.filter((other) => other !== tab);
    group.recent = group.recent.filter((other) => other !== tab);
  }

  private async show(group: Group, takesFocus: boolean, turn?: Promise<void>): Promise<void> {
    const { window } = this;
    const tab = group.activeTab;
    if (tab !== group.shown) {
      if (group.shown) group.shown.left = group.views.map((view) => view.save());
      Object.assign(group, { views: [], main: undefined, peek: undefined, shown: undefined });
      window.publish();
      const uris = !tab || tab.kind === 'picture' ? [] : tab.original ? [tab.original, tab.uri] : [tab.uri];
      const models = await Promise.all(uris.map((uri) => window.files.resolve(uri))).catch(() => []);
      if (tab) tab.models = models;
      if (tab) await turn;
      if (group.activeTab !== tab || group.column === 0) return;
      if (group.shown !== tab) this.makeViews(group, tab);
    }
    if (takesFocus && group === this.active) this.focus(group);
    window.publish();
  }

  private makeViews(group: Group, tab: Tab): void {
    const models = tab.models[0]?.cells ?? tab.models;
    const roleOf = (index) => ({ text: 'tab', notebook: 'cell', diff: index ? 'modified' : 'original' })[tab.kind];
    group.views = models.map((model, index) => new View(this.window, model, group, roleOf(index)));
    group.main = tab.kind === 'notebook' ? group.views[0] : group.views.at(-1);
    group.shown = tab;
    tab.left?.forEach((state, index) => void group.views[index]?.restore(state));
  }
}
