/** The keys of the last change, for the dot command. */
export class Repeat {}
