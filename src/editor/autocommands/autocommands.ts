/** The groups and their commands. */
export class Autocommands {}
