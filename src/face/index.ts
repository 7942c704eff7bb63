// The engine's one face: all that a host may import of it.
export type { TextBuffer } from '../editor/buffers/buffer';
export type { Caret } from '../editor/cursors';
export type { Intent, Intents } from '../editor/intents';
export type { Window } from '../editor/windows/window';
export type { Launch } from '../engine/launch';
export type { OptionName } from '../options/values';
export type { IndentedText } from './languages';
export type { ModeName } from './mode';
export type { Remembered } from './remembered';
export type { OptionSetting, Setup, Undo } from './setup';
export type { NativeEdit, NativeKey, SelectionAction, Workbench } from '../editor/workbench';
export type { SelectionCause } from './cursor';
export { insideBuffer, type Span } from './spans';
export { Vim } from './vim';
export type { Layer } from '../drawing/canvas';
export { settingColour } from '../drawing/colours';
export type { Box, Colour, Sign, Style, TextStyle, Theme } from '../drawing/look';
export type { WindowShape } from './window-shape';
