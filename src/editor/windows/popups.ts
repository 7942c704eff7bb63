// Popup windows (:help popup). Each has a window that is in no tab page's list, so no host gives it an editor.
import type { Bytes } from '../../text/bytes';
import type { Funcref, Value } from '../../values/value';
import type { Editor } from '../editor';
import type { TabPage } from './layout';
import type { Window } from './window';

export const CORNERS = ['topleft', 'topright', 'botleft', 'botright', 'center'] as const;
export const DEFAULT_ZINDEX = 50;

/** Above, right, below and left. */
export type Sides = readonly number[];

export class Popup {
  /** The screen cell of the corner that `pos` names, from 1. With 0 it is centred. */
  line = 0;
  col = 0;
  pos: (typeof CORNERS)[number] = 'topleft';
  /** It was placed by the cursor, and so belongs with the text. */
  isAtCursor = false;
  /** 0 is no limit. */
  minwidth = 0;
  maxwidth = 0;
  minheight = 0;
  maxheight = 0;
  /** Below zero it shows the last lines. */
  firstline = 0;
  zindex = DEFAULT_ZINDEX;
  fixed = false;
  posinvert = true;
  scrollbar = true;
  cursorline = false;
  mapping = true;
  drag = false;
  dragall = false;
  resize = false;
  hidden = false;
  close: Bytes = 'none';
  title: Bytes = '';
  padding: Sides = [0, 0, 0, 0];
  border: Sides = [0, 0, 0, 0];
  /** Four sides and then four corners, or none for the default. */
  borderchars: Bytes[] = [];
  borderhighlight: Bytes[] = [];
  scrollbarhighlight: Bytes = '';
  thumbhighlight: Bytes = '';
  /** First and last column, then first and last row, of each part that is left out. Below zero counts from the end. */
  mask: number[][] = [];
  time = 0;
  timer: number | undefined;
  /** It closes when the cursor leaves these byte columns. */
  moved: { window: Window; line: number; first: number; last: number } | undefined;
  property: { window: Window; type: Bytes; id: number } | undefined;
  filter: Funcref | undefined;
  /** As `MapMode` flags. */
  filterModes = ~0;
  filterFailures = 0;
  callback: Funcref | undefined;
  role: 'notification' | 'preview' | 'info' | undefined;
  /** The cursor's line when the window last scrolled after it. */
  followedLine = 1;
  isClosing = false;

  constructor(
    readonly window: Window,
    /** Undefined if it shows on every tab page. */
    readonly tab: TabPage | undefined,
    /** Closes it, and gives its callback the result. */
    readonly finish: (result: Value) => void,
  ) {}
}

export class Popups {
  /** The newest first. */
  all: Popup[] = [];
  isFiltering = false;
  /** The depth of `:normal` at which keys count as typed: that of `feedkeys()` while it runs them. */
  typingDepth = 0;

  constructor(private readonly editor: Editor) {}

  withId(id: number): Popup | undefined {
    const popup = this.all.find(({ window }) => window.id === id);
    if (popup && !popup.tab) popup.window.tab = this.editor.layout.tab;
    return popup;
  }

  /** The current tab page's own, then those of every tab page. */
  here(): Popup[] {
    const { tab } = this.editor.layout;
    return [...this.all.filter((popup) => popup.tab === tab), ...this.all.filter((popup) => !popup.tab)];
  }

  withRole(role: Popup['role']): Popup | undefined {
    return this.here().find((popup) => popup.role === role);
  }

  /** The topmost first. */
  shown(): Popup[] {
    return this.here()
      .filter(({ hidden }) => !hidden)
      .sort((a, b) => b.zindex - a.zindex);
  }
}
