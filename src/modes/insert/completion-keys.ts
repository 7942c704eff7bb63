import type { Editor } from '../../editor/editor';
import type { Bytes } from '../../text/bytes';
import type { InsertKey } from './command';

export const takenByCompletion = (_editor: Editor, _key: Bytes): boolean => false;
export const isCompletionKey = (_editor: Editor, _key: Bytes): boolean => false;
export function afterCompletionKey(_editor: Editor, _key: Bytes): void {}
export const completionKeys: readonly InsertKey[] = [];
