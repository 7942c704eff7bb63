// `window.tabGroups`. When a group comes or goes VS Code sends them all again, and every tab is then a new object.
import type { Host } from './host';
import { EventEmitter, TabInputCustom, TabInputNotebook, TabInputText, TabInputTextDiff } from './values';

const INPUTS = {
  text: ({ uri }) => new TabInputText(uri),
  diff: ({ original, uri }) => new TabInputTextDiff(original, uri),
  notebook: ({ uri }) => new TabInputNotebook(uri, 'jupyter-notebook'),
  picture: ({ uri }) => new TabInputCustom(uri, 'imagePreview.previewEditor'),
};

export class Tabs {
  all = [];
  private readonly tabsChanged = new EventEmitter();
  private readonly groupsChanged = new EventEmitter();
  readonly onDidChangeTabs = this.tabsChanged.event;
  readonly onDidChangeTabGroups = this.groupsChanged.event;

  constructor(private readonly host: Host) {}

  get activeTabGroup() {
    return this.all.find(({ isActive }) => isActive);
  }

  async close(closing, preserveFocus = false) {
    const items = [closing].flat();
    const tabs = items.flatMap((item) => item.tabs ?? item);
    const known = this.all.flatMap((group) => group.tabs);
    const sources = tabs.map(({ source }) => source);
    if (!sources.every((source) => known.some((tab) => tab.source === source)))
      throw new Error('Tab close: Invalid tab not found!');
    return this.host.ask('close', async ({ groups }) => {
      let isClosed = true;
      for (const source of sources) isClosed = (await groups.close(source, preserveFocus)) && isClosed;
      return isClosed;
    });
  }

  update(state): void {
    const [groupsBefore, activeBefore] = [this.all, this.activeTabGroup];
    const tabsBefore = groupsBefore.flatMap(({ tabs }) => tabs);
    const isRegrouped =
      state.length !== groupsBefore.length || state.some(({ group }, index) => groupsBefore[index].source !== group);
    const changed = [];
    this.all = state.map(({ group: source, isActive, tabs: states }, index) => {
      const group = (!isRegrouped && groupsBefore[index]) || { source, viewColumn: index + 1 };
      const tabs = states.map(({ tab: source, ...flags }) => {
        const known = group.tabs?.find((tab) => tab.source === source);
        if (known && Object.keys(flags).some((flag) => flags[flag] !== known[flag])) changed.push(known);
        const label = source.uri.path.split('/').pop();
        return Object.assign(known ?? { source, group, label, input: INPUTS[source.kind](source) }, flags);
      });
      return Object.assign(group, { isActive, tabs, activeTab: tabs.find((tab) => tab.isActive) });
    });
    const missing = (these, those) => these.filter(({ source }) => !those.some((other) => other.source === source));
    const tabs = this.all.flatMap((group) => group.tabs);
    const [opened, closed] = [missing(tabs, tabsBefore), missing(tabsBefore, tabs)];
    if (isRegrouped || activeBefore !== this.activeTabGroup) {
      const change = { opened: missing(this.all, groupsBefore), closed: missing(groupsBefore, this.all) };
      this.groupsChanged.fire({ ...change, changed: [this.activeTabGroup] });
    }
    if (opened.length + closed.length + changed.length > 0) this.tabsChanged.fire({ opened, closed, changed });
  }
}
