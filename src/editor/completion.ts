/** Insert mode's completion and its menu. */
export class Completion {}
