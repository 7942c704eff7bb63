import type { Unicode } from '../../text/bytes';

/** `#rrggbb`, `#rrggbbaa`, or the id of a theme colour. */
export type Colour = string;

export interface TextStyle {
  readonly foreground?: Colour;
  readonly background?: Colour;
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly strikethrough?: boolean;
}

export interface Style extends TextStyle {
  /** High-contrast themes mark things with a border in place of a background. */
  readonly border?: Colour;
  /** The text takes no room. */
  readonly hidden?: boolean;
  /** Text that is drawn before the range, `gap` cells after what precedes it. */
  readonly inserted?: TextStyle & { readonly text: Unicode; readonly gap?: number };
  /** A list that floats below the start of the range, or above it. */
  readonly menu?: { readonly rows: readonly Unicode[]; readonly selected: number; readonly above: boolean };
}

/** Start line, start character, end line and end character, as VS Code counts them. */
export type PaintedRange = readonly [number, number, number, number];

export interface Stroke {
  readonly style: Style;
  readonly ranges: PaintedRange[];
}

export interface PaintCalls {
  /** All that an editor shows. What was painted before and is not here goes. */
  paint(editor: number, strokes: Stroke[]): void;
}
