import type { Editor } from '../../editor/editor';

export function applyModelines(_editor: Editor): void {}
