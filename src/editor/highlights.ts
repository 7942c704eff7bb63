/** The highlight groups. */
export class Highlights {}
