/** The digraphs that the user has defined. */
export class Digraphs {}
