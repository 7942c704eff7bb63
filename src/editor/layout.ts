import { Dict } from '../values/value';
import type { Window } from './window';

export class TabPage {
  readonly variables = new Dict();
  /** In the order of their numbers. */
  constructor(public windows: Window[]) {}
}

/** The tab pages and their windows. */
export class Layout {
  tab: TabPage;
  tabs: TabPage[];

  constructor(first: Window) {
    this.tab = new TabPage([first]);
    this.tabs = [this.tab];
  }

  allWindows(): Window[] {
    return this.tabs.flatMap((tab) => tab.windows);
  }
}
