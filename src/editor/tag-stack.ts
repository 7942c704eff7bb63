/** A window's tag jumps. */
export class TagStack {}
