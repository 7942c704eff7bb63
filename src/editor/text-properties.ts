import type { EditableText } from '../buffer/editable-text';

/** Property types and where they are placed. */
export class TextProperties {}

export class BufferProperties {
  constructor(readonly text: EditableText) {}
}
