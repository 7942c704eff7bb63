import type { TextBuffer, Window } from '../../face';
import type { LineRange } from '../../text/position';
import type { CursorStyle, EditorState, Indentation, Selection, TabState, VisibleRanges } from '../protocol/editors';

/** One editor group and the window that it shows, with what VS Code last had of it. */
export class Pane {
  /** The buffer that both sides last agreed on. */
  buffer: TextBuffer;
  /** Undefined while the group shows no text editor. */
  editor: EditorState | undefined;
  /** The group's active tab. Undefined while it has none. */
  tab: TabState | undefined;
  /** The buffer that 'diff' has put beside its own, in the diff view. */
  against: TextBuffer | undefined;
  visible: VisibleRanges = [];
  /** The selections and the cursor style that were last sent. */
  sentSelections = '';
  /** The version of the document that those selections were last known to suit. */
  sentVersion = 0;
  sentStyle: CursorStyle | undefined;
  /** Selections of VS Code's that the engine has no form for, which stand until its own cursor or text changes. */
  nativeSelections: { readonly selections: readonly Selection[]; readonly stamp: string } | undefined;
  /** What the editor last reported, and what it has been asked for since. */
  indentation: Indentation | undefined;
  askedIndentation: string[] = [];
  paintedKey = '[]';
  /** It has been asked to scroll, and has yet to say where to. */
  isScrolling = false;

  constructor(readonly window: Window) {
    this.buffer = window.buffer;
  }

  /** Returns whether the editor is a new one. */
  show(editor: EditorState | undefined, tab: TabState | undefined): boolean {
    const isNew = editor?.id !== this.editor?.id;
    this.buffer = this.window.buffer;
    this.editor = editor;
    this.tab = tab;
    this.visible = editor?.visible ?? [];
    if (!isNew) return false;
    this.sentSelections = '';
    this.sentStyle = this.nativeSelections = undefined;
    this.indentation = editor;
    this.askedIndentation = [];
    this.paintedKey = '[]';
    return true;
  }

  /** The lines on screen, from the first to the last, folded ones included. */
  get shownLines(): LineRange {
    return { first: (this.visible[0]?.[0] ?? 0) + 1, last: (this.visible.at(-1)?.[1] ?? 0) + 1 };
  }
}
