/** The histories of commands, searches, expressions and input. */
export class History {}
