/** A buffer's :syntax rules. */
export class Syntax {}
