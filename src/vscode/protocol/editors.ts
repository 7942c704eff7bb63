import type { Part } from '../../face';
import type { Unicode } from '../../text/bytes';
import type { DocumentInfo, Point } from './documents';

export interface Selection {
  readonly anchor: Point;
  readonly active: Point;
}

/** 'edit' came with a change to the text, and 'jump' with the closing of a peek or another change of editors. */
export type SelectionSource = 'mouse' | 'edit' | 'jump' | 'command';

export type CursorStyle = 'block' | 'block-outline' | 'line' | 'line-thin' | 'underline' | 'underline-thin';

export interface CursorFrame {
  readonly editor: number;
  /** The first is the primary one. */
  readonly selections: readonly Selection[];
  readonly reveal?: Reveal;
}

/** Scroll so that a point shows. */
export interface Reveal {
  readonly point: Point;
  /**
   * VS Code leaves a margin around what it reveals. These are revealed in the point's place, so that the margin ends
   * where Vim's window would. The point's own turn comes only if it is still out of view.
   */
  readonly aims: readonly Point[];
  /** It goes to the middle of the window. */
  readonly centres?: boolean;
}

/**
 * Lines from 0, both ends included, and the characters at which the first one starts and the last one ends on screen.
 * The gaps between them are closed folds.
 */
export type VisibleRanges = readonly (readonly [first: number, last: number, start: number, end: number])[];

export interface Indentation {
  readonly tabSize: number;
  readonly indentSize: number;
  readonly insertSpaces: boolean;
}

export interface EditorState extends Indentation {
  /** VS Code makes a new editor each time that a tab is shown. */
  readonly id: number;
  readonly document: DocumentInfo;
  /** It is no part of its group's tab, but has the focus: a peek editor, a comment, the Output panel. */
  readonly isGuest: boolean;
  /** It is the left side of a diff view. */
  readonly isOriginal: boolean;
  readonly selections: readonly Selection[];
  readonly visible: VisibleRanges;
}

/** The shape of the editor groups, which are its leaves, in order. Sizes count within their parent. */
export interface GroupTree {
  readonly size: number;
  readonly direction?: 'row' | 'column';
  readonly children?: readonly GroupTree[];
}

export interface TabState {
  /** Tabs that show the same thing have the same key. */
  readonly key: string;
  readonly label: Unicode;
  readonly kind: 'text' | 'diff' | 'notebook' | 'other';
}

export interface TabAddress {
  readonly group: number;
  readonly key: string;
}

export interface LayoutState {
  /** Rises with each look at the layout. */
  readonly serial: number;
  /** Each group's text editor, if it shows one. */
  readonly groups: readonly (EditorState | undefined)[];
  /** Each group's active tab, if it has any. */
  readonly tabs: readonly (TabState | undefined)[];
  readonly activeGroup: number;
  /** The files that have a tab, shown or not. */
  readonly tabPaths: readonly Unicode[];
  /** The open documents that have a tab. */
  readonly tabDocuments: readonly number[];
}

/** A document, by itself or in the diff view beside another; or what the tab with a key shows or has shown. */
export type Content = { readonly document: number; readonly against?: number } | { readonly key: string };

export interface Arrangement {
  /** Missing when the shape and the sizes stay. */
  readonly tree?: GroupTree;
  /** What to show in each group; undefined leaves the group alone. */
  readonly contents: readonly (Content | undefined)[];
  readonly activeGroup: number;
  /** Tabs to close first, by the groups as they are. The last one of something that has changes stays. */
  readonly closing: readonly TabAddress[];
  /** The keys of tabs to close last, wherever they are then behind another. */
  readonly leaving: readonly string[];
  /** What is shown loses the tabs that it has behind others. */
  readonly gathers: boolean;
}

export interface CommandOutcome {
  readonly result: unknown;
  readonly layout: LayoutState;
}

export interface EditorCalls {
  /** `eventsHeard` tells whether it has crossed with news of other selections. */
  select(frame: CursorFrame, eventsHeard: number): void;
  setCursorStyle(editor: number, style: CursorStyle | undefined): void;
  setIndentation(editor: number, indentation: Indentation): void;
  arrange(arrangement: Arrangement): LayoutState;
  /** Closes a tab, and drops its changes. */
  discardTab(tab: TabAddress): LayoutState;
  /** Undefined, with nothing done, if it is the last tab of something that has changes. */
  closeSpareTab(tab: TabAddress): LayoutState | undefined;
  closeAllTabs(): LayoutState;
  /** Closes the tabs of a document. Changes are dropped only with `discard`. */
  close(document: number, discard: boolean): void;
  /** Closes a peek editor, and gives the focus back to the active group's own. */
  leaveGuest(): LayoutState;
  groupTree(): GroupTree;
  layout(): LayoutState;
  /** Returns once every key that has been pressed so far has been sent. */
  awaitKeys(): void;
  /** Runs a typing command. Returns the selections, or undefined if the editor is not the active one or has moved on. */
  typeInto(editor: number, version: number, command: string, args?: unknown): readonly Selection[] | undefined;
  /**
   * Commands act on whichever editor has the focus, so it fails unless that is still `editor`. It is left to run on after
   * `patience` milliseconds.
   */
  execute(editor: number | undefined, command: string, args: readonly unknown[], patience?: number): CommandOutcome;
}

export interface EditorEvents {
  layout(state: LayoutState): void;
  /** Selections that the engine didn't set. The extension had carried out `callsDone` of the engine's calls by then. */
  selections(editor: number, selections: readonly Selection[], cause: SelectionSource, callsDone: number): void;
  /** It came after the layout that has `serial`. */
  scrolled(editor: number, visible: VisibleRanges, serial: number): void;
  indentation(editor: number, indentation: Indentation): void;
  focus(hasFocus: boolean): void;
  /** A key has brought the focus back from a side bar or the panel. */
  returned(from: Part): void;
}
