import type { CompletionItem } from '../../editor/completion';
import type { Editor } from '../../editor/editor';
import type { Query } from './query';

export const definitionMatches = (_editor: Editor, _query: Query): CompletionItem[] => [];
export const includedMatches = (_editor: Editor, _query: Query, _own: boolean): CompletionItem[] => [];
export const tagMatches = (_editor: Editor, _query: Query): CompletionItem[] => [];
export const commandMatches = (_editor: Editor): CompletionItem[] => [];
export const commandStart = (_editor: Editor): number => 0;
