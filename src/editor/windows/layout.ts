import type { Comparison } from '../screen/comparison';
import type { TagJump } from '../history/tag-stack';
import type { Part } from '../intents';
import type { Bytes } from '../../text/bytes';
import { Dict } from '../../values/value';
import type { Frame } from './frame';
import type { Window } from './window';

export class TabPage {
  readonly variables = new Dict();
  /** From the top left to the bottom right. */
  windows: Window[];
  /** The hidden windows that were made here, the latest first. */
  readonly hidden: Window[] = [];
  root: Frame;
  /** The window that is current when the tab page is, and the one that CTRL-W p goes to. */
  window: Window;
  previousWindow: Window | undefined;
  /** The latest that was made of its windows with 'diff'. */
  comparison: Comparison | undefined;
  /** The part of the workbench that has had the focus since `previousWindow` had it. */
  previousPart: Part | undefined;
  /** Set by `:tcd`. */
  directory: Bytes | undefined;
  previousDirectory: Bytes | undefined;
  /** False once it has been closed. */
  exists = true;
  isClosing = false;

  constructor(first: Window) {
    this.windows = [first];
    this.root = first.pane;
    this.window = first;
    first.tab = this;
  }

  /** The windows as scripts count them: a hidden one is above the rest. */
  get numbered(): readonly Window[] {
    return this.hidden.length === 0 ? this.windows : [...this.hidden, ...this.windows];
  }
}

/** The tab pages and their windows. */
export class Layout {
  tab: TabPage;
  tabs: TabPage[];
  /** The tab page that `g<Tab>` goes to. */
  previousTab: TabPage | undefined;
  lastWindowId: number;
  /** The events of leaving have begun. */
  isExiting = false;
  /** A command ended the program, and not the end of its input. */
  wasAskedToExit = false;
  /** Windows in no tab page's list, which exist for a moment so that commands can run in a buffer that isn't shown. */
  readonly hiddenWindows: Window[] = [];
  /** Their ids, by depth. */
  private readonly hiddenIds: number[] = [];
  /** The directory of `:cd` while a window's or a tab page's own is in effect, and the one that `:cd -` goes to. */
  globalDirectory: Bytes | undefined;
  /** The tag that was last shown in a preview window, which is on no stack. */
  previewedTag: TagJump | undefined;
  previousDirectory: Bytes | undefined;

  constructor(first: Window) {
    this.tab = new TabPage(first);
    this.tabs = [this.tab];
    this.lastWindowId = first.id;
  }

  allWindows(): Window[] {
    return this.tabs.flatMap((tab) => tab.windows);
  }

  /** The first hidden window of each depth takes an ordinary id, which scripts see in those of later windows. */
  hiddenWindowId(): number {
    return (this.hiddenIds[this.hiddenWindows.length] ??= ++this.lastWindowId);
  }

  get hasOneWindow(): boolean {
    return this.tabs.length === 1 && this.tab.windows.length === 1;
  }
}
