/** The registers. */
export class Registers {}
