// The engine's one face: all that a host may import of it.
export type { TextBuffer } from '../editor/buffers/buffer';
export type { Window } from '../editor/windows/window';
export type { Workbench } from '../editor/workbench';
export { Vim } from './vim';
