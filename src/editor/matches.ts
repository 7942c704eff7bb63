/** A window's :match and matchadd() patterns. */
export class Matches {}
