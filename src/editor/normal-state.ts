/** What Normal mode remembers between commands. */
export class NormalState {}
