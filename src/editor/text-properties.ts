/** Property types and where they are placed. */
export class TextProperties {}
