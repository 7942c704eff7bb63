// The engine's one face: all that a host may import of it.
export type { TextBuffer } from '../editor/buffer';
export type { Window } from '../editor/window';
export type { Workbench } from '../editor/workbench';
export { Vim } from './vim';
