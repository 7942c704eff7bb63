// How things look, in terms that any host can draw. The colours that no script has chosen come from the host's theme.
import type { Unicode } from '../text/bytes';

/** One that CSS would take, such as `#rrggbb`, or else the host's name for a colour of its theme. */
export type Colour = string;

export interface TextStyle {
  readonly foreground?: Colour;
  readonly background?: Colour;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
}

/** Rows of text that float over the window. Its top left corner is `row` rows and `column` cells from a position. */
export interface Box {
  readonly rows: readonly Unicode[];
  readonly row: number;
  readonly column: number;
  /** The index of the row that stands out. */
  readonly selected?: number;
}

/** A rectangle of one colour, in cells. With no width or no height it is a thin line. */
export interface Patch {
  readonly row: number;
  readonly column: number;
  readonly width: number;
  readonly height: number;
  readonly colour: Colour;
}

/** One layer of a popup, `row` rows from a position and `column` cells from the start of the line. */
export interface Sheet extends Omit<Patch, 'colour'> {
  /** A sheet covers those of a lower level. */
  readonly level: number;
  /** Each covers those before it. */
  readonly patches: readonly Patch[];
  readonly rows: readonly Unicode[];
  /** Its background is not drawn: it tells what the text must be readable on. */
  readonly ink: TextStyle;
  readonly isOutlined?: boolean;
}

export interface Sign {
  readonly text: Unicode;
  /** As `#rrggbb`: one for light themes and one for dark. */
  readonly colours: readonly [Colour, Colour];
  readonly background?: Colour;
}

export interface Style extends TextStyle {
  /** High-contrast themes mark things with a border in place of a background. */
  readonly border?: Colour;
  /** The text takes no room. */
  readonly hidden?: boolean;
  /** Text that is drawn before the range, `gap` cells after what precedes it. */
  readonly inserted?: TextStyle & {
    readonly text: Unicode;
    readonly gap?: number;
    /** It covers the text and takes no room. */
    readonly overlays?: boolean;
  };
  /** The background runs across the window. */
  readonly wholeLine?: boolean;
  /** A band of the background in this cell of the line, counted from 0. */
  readonly column?: number;
  /** Text in the gutter. */
  readonly sign?: Sign;
  readonly box?: Box;
  readonly sheet?: Sheet;
}

export interface Theme {
  /** The standard highlight groups that follow it, by name. */
  readonly groups: Readonly<Record<string, Style | undefined>>;
  readonly colours: Readonly<Record<'foreground' | 'background' | 'faint' | 'error' | 'warning' | 'info', Colour>>;
  /** The first sixteen colours of a terminal. */
  readonly terminal: readonly Colour[];
  readonly cursor: TextStyle;
  /** The user's own colours, which lie over the groups for a search's matches and for the one at the cursor. */
  readonly match: TextStyle;
  readonly currentMatch: TextStyle;
  /** How a `:s` that is being typed shows, unless that is switched off: its new text in the old one's place, or after it. */
  readonly substitution?: { readonly keepsOld: boolean; readonly old: Style; readonly new: Style };
}
